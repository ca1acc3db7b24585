"""Function designators and procedure statements (Report 3.2, 4.7)."""

import ast
from collections.abc import Sequence
from functools import partial

from formalgol.checker import entities
from formalgol.checker.calls import is_standard_function
from formalgol.compiler import python as py
from formalgol.compiler.actuals import actual, arguments_for, expression_by_name, procedure_code
from formalgol.compiler.context import Compiler, expression_rule, statement_rule
from formalgol.compiler.facts import all_parts
from formalgol.compiler.layout import Actual, Use
from formalgol.compiler.operators import standard_function
from formalgol.compiler.variables import settled, value_of
from formalgol.runtime.core.procedures import PLAIN_ARGUMENTS, plain_heading
from formalgol.runtime.core.sites import Site
from formalgol.syntax import tree
from formalgol.values.types import PRIMITIVE, Kind, Type


@expression_rule(tree.Name)
def _name(compiler: Compiler, name: tree.Name) -> ast.expr:
    entity = compiler.entity(name)
    if entity.shape.kind is Kind.PROCEDURE:
        return _call(compiler, name, [], entity.shape.type)
    code = value_of(compiler, entity)
    return code if isinstance(code, ast.Name) else _noted(compiler, name, [], code)


@expression_rule(tree.FunctionCall)
def _function_designator(compiler: Compiler, node: tree.FunctionCall) -> ast.expr:
    return _call(compiler, node.name, node.arguments, compiler.type_of(node))


@statement_rule(tree.ProcedureStatement)
def _procedure_statement(compiler: Compiler, node: tree.ProcedureStatement) -> py.Code:
    return [py.run(_call(compiler, node.name, node.arguments, None))]


def _call(
    compiler: Compiler, name: tree.Name, nodes: Sequence[tree.Expression], result: Type | None
) -> ast.expr:
    """`result` is None if no value is wanted."""
    entity = compiler.entity(name)
    if is_standard_function(entity):
        return standard_function(compiler, name, nodes[0])
    if not isinstance(entity, entities.Procedure | entities.Standard):
        return _noted(compiler, name, nodes, _formal_call(compiler, entity, nodes, result))
    signature, arguments = entity.signature, []
    if signature.formals is None:
        arguments.append(py.list_of([compiler.value(node) for node in nodes]))
    else:
        for formal, node in zip(signature.formals, nodes, strict=True):
            arguments += arguments_for(compiler, signature, formal, node)
    return _noted(compiler, name, nodes, _packed_call(procedure_code(compiler, entity), arguments))


def _noted(
    compiler: Compiler, name: tree.Name, nodes: Sequence[tree.Expression], code: ast.expr
) -> ast.expr:
    """Code that may run other code, on a line that says by what name and with what parameters."""
    actuals = [Actual(node, compiler.analysis.entities.get(node)) for node in nodes]
    line = compiler.at(Site(name.place), code).lineno
    compiler.layout.uses[line] = Use(compiler.entity(name), actuals)
    return code


def _packed_call(function: ast.expr, arguments: list[ast.expr]) -> ast.expr:
    plain, rest = arguments[:PLAIN_ARGUMENTS], arguments[PLAIN_ARGUMENTS:]
    return py.call(function, *plain, py.tuple_of(rest)) if rest else py.call(function, *plain)


def _formal_call(
    compiler: Compiler,
    formal: entities.Entity,
    nodes: Sequence[tree.Expression],
    result: Type | None,
) -> ast.expr:
    """The run fits the parameters to the procedure, unless that takes just these as they are."""
    procedure = compiler.load(formal)
    actuals = py.tuple_of([actual(compiler, node) for node in nodes])
    code = py.method(procedure, "evaluate" if result else "call", actuals)
    code = compiler.convert(code, Type.UNKNOWN, result)
    # The parameters are compiled again, so they must not hold further parameters.
    is_plain = all(
        compiler.analysis.types.get(n) in PRIMITIVE and all_parts(compiler, n) for n in nodes
    )
    if result is Type.UNKNOWN or not is_plain:
        return code
    types = [compiler.type_of(node) for node in nodes]
    for by_value in (False, True) if nodes else (True,):
        passing = compiler.value if by_value else partial(expression_by_name, compiler)
        arguments = [passing(node, each) for node, each in zip(nodes, types, strict=True)]
        heading = plain_heading(result, types, by_value=by_value)
        fits = py.binary(py.attribute(procedure, "heading"), "=", py.literal(heading))
        fits = settled(compiler, formal, heading, fits)
        code = py.usually(fits, _packed_call(py.attribute(procedure, "code"), arguments), code)
    return code
