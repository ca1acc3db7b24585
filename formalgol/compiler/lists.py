"""Symbolic expressions: lists, description lists and selections (paper 3.2).

Such an expression is compiled in one of several ways, as its use demands: for its value, as a
list, as an element that keeps its description, as a place to edit, or as the owner of attributes.
"""

import ast
from collections.abc import Callable, Sequence
from typing import Any

from formalgol.checker.stand_ins import Length
from formalgol.compiler import python as py
from formalgol.compiler import references
from formalgol.compiler.context import Compiler, actual_rule, expression_rule
from formalgol.patterns.predicates import at_end, instances_of
from formalgol.runtime.core.actuals import Expression
from formalgol.runtime.lists import building, descriptions, places, selectors, symbols
from formalgol.runtime.references import Indirect, Symbolic
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values import lists
from formalgol.values.types import NUMERIC, Kind, Type


def meaning(compiler: Compiler, node: tree.Expression) -> tree.Expression:
    """The expression without its parentheses, as the checker has read it."""
    while isinstance(node, tree.Parenthesized):
        node = node.inner
    return compiler.reading(node)


@expression_rule(extension.Contents)
def _contents(compiler: Compiler, node: extension.Contents) -> ast.expr:
    return compiler.call(symbols.contents, compiler.value(node.symbol))


@expression_rule(extension.OperatorValue)
def _operator_value(compiler: Compiler, node: extension.OperatorValue) -> ast.expr:
    return compiler.constant(lists.Operator(node.operator))


@expression_rule(Length)
def _length(compiler: Compiler, node: Length) -> ast.expr:
    return compiler.call(building.length, list_value(compiler, node.source))


# Lists


@expression_rule(extension.ListExpression)
def _list(compiler: Compiler, node: extension.ListExpression) -> ast.expr:
    return _joined(compiler, node.elements)


def _joined(compiler: Compiler, elements: Sequence[tree.Expression]) -> ast.expr:
    parts = []
    for node in elements:
        code = element(compiler, node)
        parts.append(py.tuple_of([code]) if isinstance(node, extension.ListExpression) else code)
    return compiler.call(building.join, py.tuple_of(parts))


def element(compiler: Compiler, node: tree.Expression) -> ast.expr:
    if isinstance(node, extension.Described):
        subject = element(compiler, node.subject)
        local = compiler.deeper_expression(lambda: description(compiler, node.descriptions))
        return compiler.call(lists.Described, subject, local)
    return compiler.value(node)


def list_value(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """The value where a list is needed: there the lone value of an attribute is a list of one."""
    read = meaning(compiler, node)
    if isinstance(read, extension.Retrieval):
        return _retrieved(compiler, descriptions.retrieve_list, read)
    return compiler.value(node)


def place(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """What holds the value, as a variable through which it can be edited."""
    match read := meaning(compiler, node):
        case tree.Name() | tree.Subscripted() if _is_variable(compiler, read):
            return references.variable(compiler, read, to_edit=True)
        case extension.NameOf(tree.Name() as name):
            return references.variable(compiler, name)
        case extension.Contents(symbol):
            return compiler.call(symbols.variable_within, compiler.value(symbol))
        case extension.Selection(chosen, source):
            whole = compiler.deeper_expression(lambda: place(compiler, source))
            return compiler.call(places.selected, selector(compiler, chosen), whole)
        case extension.Retrieval():
            return _retrieved(compiler, places.Retrieved, read)
    return compiler.call(places.Unstored, compiler.value(node))


def _is_variable(compiler: Compiler, node: tree.Variable) -> bool:
    if isinstance(node, tree.Subscripted):
        return True
    return compiler.entity(node).shape.kind in (Kind.SIMPLE, Kind.UNSPECIFIED)


@actual_rule(extension.Contents)
@actual_rule(extension.NameOf)
@actual_rule(extension.Retrieval)
@actual_rule(extension.Selection)
def _symbolic_parameter(compiler: Compiler, node: tree.Expression) -> ast.expr:
    get = py.thunk(compiler.value(node))
    if not _is_stored(compiler, node):
        return compiler.call(Expression, compiler.constant(compiler.type_of(node)), get)
    kind = Indirect if isinstance(node, extension.Contents | extension.NameOf) else Symbolic
    return compiler.call(kind, get, py.thunk(place(compiler, node)))


def _is_stored(compiler: Compiler, node: tree.Expression) -> bool:
    """Whether a symbolic expression leads from a variable, and not from a call or the like."""
    match read := meaning(compiler, node):
        case (
            extension.Contents(whole)
            | extension.Selection(_, whole)
            | extension.Retrieval(_, whole)
        ):
            return _is_stored(compiler, whole)
        case extension.NameOf(tree.Name()):
            return compiler.type_of(read) is Type.SYMBOL
    return isinstance(read, tree.Variable) and _is_variable(compiler, read)


# Description lists


def description(compiler: Compiler, entries: Sequence[extension.Description]) -> ast.expr:
    pairs = [
        py.tuple_of([compiler.value(entry.attribute), _joined(compiler, entry.values)])
        for entry in entries
    ]
    return compiler.call(descriptions.description, py.tuple_of(pairs))


def owner(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """That whose description list is meant in `the color of …`."""
    if isinstance(meaning(compiler, node), extension.NameOf | extension.Retrieval):
        return compiler.call(descriptions.owner_named, compiler.value(node))
    return compiler.call(descriptions.owner_meant, place(compiler, node))


@expression_rule(extension.Retrieval)
def _retrieval(compiler: Compiler, node: extension.Retrieval) -> ast.expr:
    return _retrieved(compiler, descriptions.retrieve, node)


def _retrieved(compiler: Compiler, way: Callable[..., Any], node: extension.Retrieval) -> ast.expr:
    return compiler.call(way, compiler.value(node.attribute), owner(compiler, node.owner))


# Selectors


@expression_rule(extension.Selection)
def _selection(compiler: Compiler, node: extension.Selection) -> ast.expr:
    if isinstance(chosen := node.selector, extension.Ordinal) and chosen.index and not chosen.kind:
        number = compiler.value(chosen.index, Type.INTEGER)
        return compiler.call(selectors.nth, number, list_value(compiler, node.source))
    return _selected(compiler, selectors.select, node)


def occurrence(compiler: Compiler, node: extension.Selection) -> ast.expr:
    """A selected element with its local description list, which a pattern may ask about."""
    return _selected(compiler, selectors.select_occurrence, node)


def _selected(compiler: Compiler, way: Callable[..., Any], node: extension.Selection) -> ast.expr:
    return compiler.call(way, selector(compiler, node.selector), list_value(compiler, node.source))


def selector(compiler: Compiler, node: extension.Selector | None) -> ast.expr:
    match node:
        case extension.Ordinal(index, kind):
            number = compiler.value(index, Type.INTEGER) if index else compiler.constant(None)
            return compiler.call(selectors.Ordinal, number, _kind(compiler, kind))
        case extension.Offset(distance, side, anchor):
            steps, way = compiler.value(distance, Type.INTEGER), compiler.constant(side)
            return compiler.call(selectors.Offset, steps, way, selector(compiler, anchor))
        case extension.Between(start, stop):
            return _between(compiler, start, stop)
        case extension.AllBeside("after", position):
            return _between(compiler, position, None)
        case extension.AllBeside("before", position):
            return _between(compiler, None, position)
        case extension.AllOfKind(kind):
            return compiler.call(selectors.Every, _kind(compiler, kind))
        case extension.First(operand):
            return _at_end(compiler, operand, from_end=False)
        case extension.Last(operand):
            return _at_end(compiler, operand, from_end=True)
    return compiler.constant(None)


def _between(
    compiler: Compiler, after: extension.Position | None, before: extension.Position | None
) -> ast.expr:
    return compiler.call(selectors.Between, selector(compiler, after), selector(compiler, before))


def _kind(compiler: Compiler, node: tree.Expression | None) -> ast.expr:
    return compiler.call(instances_of, element(compiler, node)) if node else compiler.constant(None)


def _at_end(compiler: Compiler, operand: tree.Expression, *, from_end: bool) -> ast.expr:
    """`last k` counts if k is an integer, and else looks for k. A form is never a count."""
    found = compiler.type_of(operand)
    if found is Type.FORM:
        number = compiler.constant(None if from_end else 1)
        return compiler.call(selectors.Ordinal, number, _kind(compiler, operand))
    is_count = found in NUMERIC and not from_end
    value = compiler.value(operand, Type.INTEGER if is_count else None)
    return compiler.call(at_end, value, compiler.constant(from_end))
