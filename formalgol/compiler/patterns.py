"""Patterns, classes, productions and schemas (paper 4 and 5.4)."""

import ast

from formalgol.checker.calls import is_standard_function
from formalgol.checker.stand_ins import ClassPattern, Explained, LateOperation
from formalgol.compiler import python as py
from formalgol.compiler import references
from formalgol.compiler.context import Compiler, expression_rule, statement_rule
from formalgol.compiler.declarations import define
from formalgol.compiler.facts import simple_variable
from formalgol.compiler.formula_operators import formula_tuple
from formalgol.compiler.lists import element, list_value, meaning, occurrence, place
from formalgol.patterns import classes, predicates, rewriting
from formalgol.runtime.formulae import building
from formalgol.runtime.lists.building import segment
from formalgol.runtime.references import of_parameter
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values import patterns
from formalgol.values.lists import Segment
from formalgol.values.types import Kind, Type


@expression_rule(extension.InstanceTest)
def _instance_test(compiler: Compiler, node: extension.InstanceTest) -> ast.expr:
    subject, pattern = _instance_arguments(compiler, node)
    top = meaning(compiler, node.pattern)
    is_formula = compiler.analysis.types.get(node.subject) is Type.FORM
    if not (is_formula and (head := _head(compiler, top)) and _is_plain(compiler, top)):
        return compiler.call(predicates.is_instance, subject, pattern)
    # Most tests fail at the top operator, and then the pattern need not even be built.
    first, again = compiler.kept(subject, copy=True)
    may_match = compiler.call(predicates.has_head, first, py.literal(head))
    return py.both(may_match, compiler.call(predicates.is_instance, again, pattern))


def _head(compiler: Compiler, node: tree.Expression) -> str | None:
    """The operator or the standard function with which an expression builds a formula."""
    if compiler.analysis.types.get(node) is not Type.FORM:
        return None
    if isinstance(node, tree.FunctionCall):
        function = compiler.entity(node.name)
        return function.name if is_standard_function(function) else None
    return node.operator if isinstance(node, tree.Unary | tree.Binary) else None


def _is_plain(compiler: Compiler, node: tree.Expression) -> bool:
    """Whether building a pattern can neither fail nor have an effect."""
    match node := meaning(compiler, node):
        case tree.Number() | extension.TypePattern():
            return True
        case tree.Name():
            variable = simple_variable(compiler, node)
            return bool(variable and variable.type is Type.FORM and not variable.by_name)
        case extension.Extractor(tree.Name(), part):
            return _is_plain(compiler, part)
        case tree.Unary(_, part) | tree.FunctionCall(_, [part]) if _head(compiler, node):
            return _is_plain(compiler, part)
        case tree.Binary(_, left, right) if _head(compiler, node):
            return _is_plain(compiler, left) and _is_plain(compiler, right)
    return False


def _instance_arguments(compiler: Compiler, node: extension.InstanceTest) -> list[ast.expr]:
    subject = meaning(compiler, node.subject)
    if isinstance(subject, extension.Selection):
        code = occurrence(compiler, subject)
    elif isinstance(subject, extension.Retrieval) and isinstance(
        node.pattern, extension.ListExpression
    ):
        code = list_value(compiler, subject)
    else:
        code = element(compiler, node.subject)
    return [code, element(compiler, node.pattern)]


@expression_rule(extension.ContainsTest)
def _contains_test(compiler: Compiler, node: extension.ContainsTest) -> ast.expr:
    return compiler.call(predicates.contains, *_contains_arguments(compiler, node))


def _contains_arguments(compiler: Compiler, node: extension.ContainsTest) -> list[ast.expr]:
    arguments = [compiler.value(node.subject), compiler.value(node.pattern)]
    if node.extractors:
        ends = [references.variable(compiler, variable) for variable in node.extractors]
        arguments.append(py.tuple_of(ends))
    return arguments


@expression_rule(extension.TypePattern)
def _type_pattern(compiler: Compiler, node: extension.TypePattern) -> ast.expr:
    return compiler.constant(patterns.TypeWord(node.word))


@expression_rule(extension.OfPattern)
def _of_pattern(compiler: Compiler, node: extension.OfPattern) -> ast.expr:
    source = node.source
    if isinstance(source, tree.Name):
        entity = compiler.entity(source)
        if entity.shape.kind is Kind.UNSPECIFIED:
            return compiler.call(of_parameter, py.literal(source.text), compiler.load(entity))
        if entity.shape.kind is Kind.PROCEDURE:
            test = references.procedure(compiler, source)
            return references.referring(compiler, patterns.Satisfying, test)
    return references.referring(compiler, patterns.OneOf, references.variable(compiler, source))


@expression_rule(extension.Extractor)
def _extractor(compiler: Compiler, node: extension.Extractor) -> ast.expr:
    variable = references.variable(compiler, node.variable)
    return compiler.call(building.extractor, variable, element(compiler, node.pattern))


@expression_rule(extension.Dollar)
def _dollar(compiler: Compiler, node: extension.Dollar) -> ast.expr:
    if node.count is None:
        return compiler.constant(Segment(None))
    return compiler.call(segment, compiler.value(node.count, Type.INTEGER))


# Operator classes


@expression_rule(extension.ClassOperation)
def _class_operation(compiler: Compiler, node: extension.ClassOperation) -> ast.expr:
    way = building.build_with if node.builds else building.class_pattern_or_operation
    variable = references.variable(compiler, node.operator_class)
    return compiler.call(way, variable, formula_tuple(compiler, _operands(node)))


@expression_rule(ClassPattern)
@expression_rule(LateOperation)
def _lasting_class_operation(compiler: Compiler, node: ClassPattern | LateOperation) -> ast.expr:
    kind = patterns.ClassOperation if isinstance(node, ClassPattern) else patterns.LateOperation
    variable = references.variable(compiler, node.written.operator_class)
    return references.referring(compiler, kind, variable, _operands(node.written))


def _operands(node: extension.ClassOperation) -> list[tree.Expression]:
    return [node.left, node.right] if node.left else [node.right]


# Classes of elements


@expression_rule(extension.ClassName)
def _class_name(compiler: Compiler, node: extension.ClassName) -> ast.expr:
    return compiler.call(classes.class_name, place(compiler, node.symbol))


@statement_rule(extension.ClassDefinition)
def _class_definition(compiler: Compiler, node: extension.ClassDefinition) -> list[ast.stmt]:
    name = compiler.value(node.name)
    if node.parameter is None:
        test = _combination(compiler, node.body)
    else:
        procedure = compiler.entity(node.name)
        define(compiler, procedure)
        test = compiler.load(procedure)
    return [py.run(compiler.call(classes.define_class, name, test))]


def _combination(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """The test for `(|B|) ∧ ¬(|C|)` and the like."""

    def inner(part: tree.Expression) -> ast.expr:
        return compiler.deeper_expression(lambda: _combination(compiler, part))

    match node:
        case tree.Unary(_, operand):
            return compiler.call(classes.complement, inner(operand))
        case tree.Binary(sign, left, right):
            way = classes.intersection if sign == "∧" else classes.union
            return compiler.call(way, inner(left), inner(right))
    return compiler.call(classes.later_membership, compiler.value(node))


# Schemas


@expression_rule(extension.Production)
def _production(compiler: Compiler, node: extension.Production) -> ast.expr:
    arrow = compiler.constant(".→" if node.stops else "→")
    sides = compiler.value(node.pattern), compiler.value(node.replacement)
    code = compiler.call(building.production, arrow, *sides)
    for name in compiler.analysis.undotted.get(node, ()):
        watch = building.watch_for_value(name.text, name.place, compiler.analysis.warn)
        code = compiler.call(watch, code, compiler.value(name))
    return code


@expression_rule(extension.Transformation)
def _transformation(compiler: Compiler, node: extension.Transformation) -> ast.expr:
    return compiler.call(rewriting.transform, *_transformation_arguments(compiler, node))


def _transformation_arguments(compiler: Compiler, node: extension.Transformation) -> list[ast.expr]:
    return [compiler.value(node.formula), place(compiler, node.schema)]


@expression_rule(Explained)
def _explained(compiler: Compiler, node: Explained) -> ast.expr:
    term = node.term
    if isinstance(term, extension.InstanceTest):
        return compiler.call(predicates.explain_instance, *_instance_arguments(compiler, term))
    if isinstance(term, extension.ContainsTest):
        return compiler.call(predicates.explain_contains, *_contains_arguments(compiler, term))
    return compiler.call(rewriting.explain_transform, *_transformation_arguments(compiler, term))
