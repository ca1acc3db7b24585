"""Formula expressions: names, dotted operators, postponed forms and evaluation (paper 3.1)."""

import ast
from collections.abc import Sequence

from formalgol.checker.calls import is_standard_function
from formalgol.checker.stand_ins import Replacement
from formalgol.compiler import python as py
from formalgol.compiler import references
from formalgol.compiler.context import Compiler, expression_rule
from formalgol.compiler.formula_operators import operation
from formalgol.compiler.variables import value_of
from formalgol.runtime.formulae import building
from formalgol.runtime.formulae.evaluation import evaluate
from formalgol.runtime.formulae.substitution import replace, substitute
from formalgol.runtime.lists.building import spread
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values import formulae
from formalgol.values.types import Type


@expression_rule(extension.NameOf)
def _name_of(compiler: Compiler, node: extension.NameOf) -> ast.expr:
    variable = node.variable
    if isinstance(variable, tree.Subscripted):
        return _on_array(compiler, formulae.ArrayFormula, variable.name, variable.subscripts)
    return compiler.call(building.name_of, references.variable(compiler, variable))


@expression_rule(extension.DottedUnary)
def _dotted_unary(compiler: Compiler, node: extension.DottedUnary) -> ast.expr:
    return operation(compiler, node.operator, [node.operand], Type.FORM)


@expression_rule(extension.DottedBinary)
def _dotted_binary(compiler: Compiler, node: extension.DottedBinary) -> ast.expr:
    return operation(compiler, node.operator, [node.left, node.right], Type.FORM)


@expression_rule(extension.ConditionalFormula)
def _conditional_formula(compiler: Compiler, node: extension.ConditionalFormula) -> ast.expr:
    parts = node.condition, node.consequent, node.alternative
    return compiler.call(building.conditional, *[compiler.value(part) for part in parts])


@expression_rule(extension.ProcedureFormula)
def _procedure_formula(compiler: Compiler, node: extension.ProcedureFormula) -> ast.expr:
    entity = compiler.entity(node.name)
    if is_standard_function(entity):
        return operation(compiler, entity.name, node.arguments, Type.FORM)
    procedure = references.procedure(compiler, node.name)
    return references.referring(compiler, formulae.ProcedureFormula, procedure, node.arguments)


@expression_rule(extension.ArrayFormula)
def _array_formula(compiler: Compiler, node: extension.ArrayFormula) -> ast.expr:
    return _on_array(compiler, formulae.ArrayFormula, node.name, node.subscripts)


@expression_rule(extension.AssignmentFormula)
def _assignment_formula(compiler: Compiler, node: extension.AssignmentFormula) -> ast.expr:
    target = node.variable
    if isinstance(target, tree.Subscripted):
        return _on_array(
            compiler, formulae.Assignment, target.name, [*target.subscripts, node.value]
        )
    variable = references.variable(compiler, target)
    return references.referring(compiler, formulae.Assignment, variable, [node.value])


def _on_array(
    compiler: Compiler,
    kind: type[formulae.ArrayFormula | formulae.Assignment],
    name: tree.Name,
    operands: Sequence[tree.Expression],
) -> ast.expr:
    return references.referring(compiler, kind, references.array(compiler, name), operands)


@expression_rule(extension.Substitution)
def _substitution(compiler: Compiler, node: extension.Substitution) -> ast.expr:
    return _substituted(compiler, node)


@expression_rule(extension.Evaluation)
def _evaluation(compiler: Compiler, node: extension.Evaluation) -> ast.expr:
    formula = _substituted(compiler, node) if node.names else compiler.value(node.formula)
    return compiler.call(evaluate, formula)


def _substituted(
    compiler: Compiler, node: extension.Substitution | extension.Evaluation
) -> ast.expr:
    names, formula = _group(compiler, node.names), compiler.value(node.formula)
    return compiler.call(substitute, names, formula, _group(compiler, node.values))


def _group(compiler: Compiler, members: Sequence[tree.Expression]) -> ast.expr:
    """`(X, Y)`, or `(<S>)`, which stands for the elements of the list in S."""
    match members:
        case [extension.Contents(symbol)]:
            return compiler.call(spread, compiler.value(symbol))
    return py.tuple_of([compiler.value(member) for member in members])


@expression_rule(Replacement)
def _replacement(compiler: Compiler, node: Replacement) -> ast.expr:
    spellings = [py.literal(entity.name) for entity in node.local]
    loaders = [py.thunk(value_of(compiler, entity)) for entity in node.local]
    local = ast.Dict([*spellings], loaders)
    outermost = compiler.constant(compiler.toplevel.value_named)
    return compiler.call(replace, compiler.value(node.formula), local, outermost)
