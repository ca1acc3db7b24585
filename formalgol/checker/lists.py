"""Symbolic expressions: lists, description lists and selectors (paper 3.2)."""

from collections.abc import Iterable

from formalgol.checker import entities
from formalgol.checker.calls import symbolic_value
from formalgol.checker.context import READINGS, Checker, expression_rule
from formalgol.checker.formulae import is_special
from formalgol.checker.stand_ins import Length
from formalgol.checker.variables import check_reference
from formalgol.errors import AlgolError
from formalgol.runtime.lists.descriptions import INDEX
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values.types import DYNAMIC, PRIMITIVE, Kind, Type, value_noun


def check_symbolic(checker: Checker, node: tree.Expression, need: str) -> None:
    """Refuse what can never be a symbol or a list. `need` is like "A selector needs a list"."""
    found = checker.expression(node)
    if found not in DYNAMIC:
        raise AlgolError(f"{need}, but this is {value_noun(found)}.", node.place)


def check_place(checker: Checker, node: tree.Expression, need: str) -> None:
    """Check a symbolic expression through which the variable at its root may be changed."""
    check_symbolic(checker, node, need)
    while isinstance(node, extension.Selection | tree.Parenthesized):
        node = node.inner if isinstance(node, tree.Parenthesized) else node.source
    if is_variable(checker, node):
        assert isinstance(node, tree.Variable)
        check_reference(checker, node)


def is_variable(checker: Checker, node: tree.Expression) -> bool:
    """Whether it is a variable, and not a call of a procedure without parameters."""
    if not isinstance(node, tree.Name):
        return isinstance(node, tree.Subscripted)
    entity = checker.find(node.text)
    return entity is not None and entity.shape.kind in (Kind.SIMPLE, Kind.UNSPECIFIED)


def check_owner(checker: Checker, node: tree.Expression) -> None:
    check_place(checker, node, "A description list belongs to a symbol or a form variable")


@expression_rule(extension.Contents)
def _contents(checker: Checker, node: extension.Contents) -> Type:
    check_symbolic(checker, node.symbol, "Contents brackets need an atomic symbol")
    return Type.SYMBOL


# Lists


@expression_rule(extension.ListExpression)
def _list(checker: Checker, node: extension.ListExpression) -> Type:
    for element in node.elements:
        check_element(checker, element)
    return Type.SYMBOL


def check_element(checker: Checker, node: tree.Expression) -> None:
    """Check an element of a list, which may also be described, or be a function's bare name."""
    if isinstance(node, extension.Described):
        if isinstance(node.subject, extension.Described):
            raise AlgolError(
                "An element has only one description list.",
                node.place,
                hint="Write one / before all the attributes: A/[color: red][size: 1].",
            )
        check_element(checker, node.subject)
        check_descriptions(checker, node.descriptions)
    else:
        symbolic_value(checker, node)


@expression_rule(extension.OperatorValue)
def _operator_value(checker: Checker, node: extension.OperatorValue) -> Type:
    return Type.SYMBOL


# Description lists


@expression_rule(extension.Described)
def _described_elsewhere(checker: Checker, node: extension.Described) -> Type:
    raise AlgolError(
        "Only an element of a list can have a description list written after it.",
        node.place,
        hint="To describe a variable, write a statement of its own: S ← /[color: red].",
    )


def check_descriptions(checker: Checker, descriptions: Iterable[extension.Description]) -> None:
    for description in descriptions:
        check_attribute(checker, description.attribute)
        for value in description.values:
            check_value(checker, description.attribute, value)


def check_attribute(checker: Checker, node: tree.Expression) -> None:
    if checker.expression(node) is Type.STRING:
        raise AlgolError(
            "An attribute must be an atomic symbol or a formula, but this is a string.",
            node.place,
            hint="Declare the attribute as a symbol, and write it without quotation marks.",
        )


def check_value(checker: Checker, attribute: tree.Expression, value: tree.Expression) -> None:
    """In `[index: J]` the value is the variable J itself, which is to be assigned to."""
    is_index = isinstance(attribute, tree.Name) and is_special(checker, attribute, INDEX)
    if is_index and isinstance(value, tree.Name) and checker.lookup(value).shape.type in PRIMITIVE:
        name = extension.NameOf(tree.Name(value.text, place=value.place), place=value.place)
        checker.analysis.readings[value] = name
        checker.analysis.types[value] = checker.expression(name)
    else:
        check_element(checker, value)


@expression_rule(extension.Retrieval)
def _retrieval(checker: Checker, node: extension.Retrieval) -> Type:
    check_attribute(checker, node.attribute)
    check_owner(checker, node.owner)
    return Type.SYMBOL


def _as_retrieval(checker: Checker, call: tree.FunctionCall) -> extension.Retrieval | None:
    """`color(apple)`, where color is a symbol, a form or one of the reserved attributes."""
    entity = checker.find(call.name.text)
    is_attribute = isinstance(entity, entities.Variable) or (
        isinstance(entity, entities.Standard) and entity.signature.formals == ()
    )
    if not (entity and is_attribute and entity.shape.type in (Type.SYMBOL, Type.FORM)):
        return None
    if len(call.arguments) > 1 or (
        entity.shape.type is Type.FORM and not _may_own(call.arguments[0])
    ):
        raise AlgolError(
            f"{entity.name} is a variable, so it cannot be called.",
            call.place,
            hint="For a product write F × (…), and for the value at a point eval (X) F (2).",
        )
    return extension.Retrieval(call.name, call.arguments[0], place=call.place)


def _may_own(node: tree.Expression) -> bool:
    return not isinstance(node, tree.Number | tree.Unary | tree.Binary)


def _as_length(checker: Checker, call: tree.FunctionCall) -> Length | None:
    if is_special(checker, call.name, "length") and len(call.arguments) == 1:
        return Length(call.arguments[0], place=call.place)
    return None


READINGS.extend([_as_retrieval, _as_length])


@expression_rule(Length)
def _length(checker: Checker, node: Length) -> Type:
    if (found := checker.expression(node.source)) in PRIMITIVE:
        message = f"Length needs a list or a string, but this is {value_noun(found)}."
        raise AlgolError(message, node.source.place)
    return Type.INTEGER


# Selectors


@expression_rule(extension.Selection)
def _selection(checker: Checker, node: extension.Selection) -> Type:
    check_selector(checker, node.selector)
    check_symbolic(checker, node.source, "A selector needs a list")
    return Type.SYMBOL


def check_selector(checker: Checker, node: extension.Selector) -> None:
    match node:
        case extension.Ordinal(index, kind):
            if index:
                checker.require(index, Type.NUMBER, "A position")
            if kind:
                check_element(checker, kind)
        case extension.Offset(distance, _, anchor):
            checker.require(distance, Type.NUMBER, "A position")
            check_selector(checker, anchor)
        case extension.Between(start, stop):
            check_selector(checker, start)
            check_selector(checker, stop)
        case extension.AllBeside(_, position):
            check_selector(checker, position)
        case extension.AllOfKind(kind):
            check_element(checker, kind)
        case extension.First(operand) | extension.Last(operand):
            checker.expression(operand)
