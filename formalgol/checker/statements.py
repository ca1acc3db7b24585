"""Assignments, and compound, conditional and for statements (Report 4.1 to 4.6)."""

from collections.abc import Iterator
from contextlib import contextmanager

from formalgol.checker import entities
from formalgol.checker.calls import symbolic_value
from formalgol.checker.context import Checker, element_rule, statement_rule
from formalgol.checker.labels import check_region
from formalgol.errors import AlgolError, Place
from formalgol.syntax import tree
from formalgol.values.types import PRIMITIVE, Type, may_become, value_noun


@statement_rule(tree.Dummy)
def _dummy(checker: Checker, node: tree.Dummy) -> None:
    """A dummy statement cannot be wrong."""


@statement_rule(tree.Compound)
def _compound(checker: Checker, node: tree.Compound) -> None:
    for statement in node.statements:
        checker.statement(statement)


@statement_rule(tree.If)
def _if(checker: Checker, node: tree.If) -> None:
    for condition, statement in node.branches:
        checker.condition(condition)
        checker.statement(statement)
    if node.otherwise:
        checker.statement(node.otherwise)


@statement_rule(tree.Assignment)
def _assignment(checker: Checker, node: tree.Assignment) -> None:
    types = [checker.target(target) for target in node.targets]
    declared = list(dict.fromkeys(found for found in types if found in PRIMITIVE))
    if len(declared) > 1:
        raise AlgolError(
            "The variables of a multiple assignment must have one type, but here one is "
            f"{declared[0]} and another {declared[1]} (Report 4.2.4).",
            node.place,
        )
    is_symbolic = set(types) == {Type.SYMBOL}
    value = symbolic_value(checker, node.value) if is_symbolic else checker.expression(node.value)
    for target in node.targets:
        _check_assignable(checker, value, target, node.place)


def _check_assignable(checker: Checker, value: Type, target: tree.Expression, place: Place) -> None:
    wanted = checker.analysis.types[target]
    if not may_become(value, wanted):
        name = target.name if isinstance(target, tree.Subscripted) else target
        subject = name.text if isinstance(name, tree.Name) else "This variable"
        raise AlgolError(
            f"{subject} is of type {wanted}, so it cannot be assigned {value_noun(value)} "
            "(Report 4.2.4).",
            place,
        )


@contextmanager
def loop(checker: Checker, node: tree.Statement) -> Iterator[None]:
    """Note what the part of a loop that is checked within may change."""
    outer, calls, regions = checker.writes, checker.calls, checker.regions_entered
    checker.writes = checker.analysis.writes[node] = set()
    yield
    if checker.calls != calls:
        checker.analysis.calling.add(node)
    if checker.regions_entered == regions + 1:
        checker.analysis.innermost.add(node)
    outer |= checker.writes
    checker.writes = outer


@statement_rule(tree.For)
def _for(checker: Checker, node: tree.For) -> None:
    controlled = checker.target(node.variable)
    entity = checker.analysis.entities.get(node.variable)
    if isinstance(entity, entities.Variable) and entity.is_result:
        raise AlgolError(
            f"{entity.name} is a procedure, so it cannot be a controlled variable (Report 4.6.1).",
            node.variable.place,
        )
    if controlled is Type.BOOLEAN:
        raise AlgolError(
            "A controlled variable cannot be Boolean (Report 4.6.1).", node.variable.place
        )
    for element in node.elements:
        supplied = element_rule.of(element)(checker, element)
        _check_assignable(checker, supplied, node.variable, element.place)
    with loop(checker, node):
        check_region(checker, node, [node.body])


@element_rule(tree.Once)
def _once(checker: Checker, node: tree.Once) -> Type:
    return checker.expression(node.value)


@element_rule(tree.While)
def _while(checker: Checker, node: tree.While) -> Type:
    supplied = checker.expression(node.value)
    checker.condition(node.condition)
    return supplied


@element_rule(tree.StepUntil)
def _step_until(checker: Checker, node: tree.StepUntil) -> Type:
    checker.require(node.start, Type.NUMBER, "The start")
    checker.require(node.step, Type.NUMBER, "The step")
    checker.require(node.limit, Type.NUMBER, "The limit")
    return Type.NUMBER
