"""Assignment statements (Report 4.2).

The subscripts of the left parts come first, then the expression, and then the stores (4.2.3).
"""

import ast
from collections.abc import Callable
from typing import NamedTuple

from formalgol.checker import entities
from formalgol.compiler import arrays, variables
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule, target_rule
from formalgol.compiler.facts import has_slot, is_foreseeable
from formalgol.syntax import tree
from formalgol.values.types import Type


class LeftPart(NamedTuple):
    """The code that finds a variable, and a maker of the code that then stores a value in it."""

    find: py.Code
    store: Callable[[ast.expr], py.Code]


@statement_rule(tree.Assignment)
def _assignment(compiler: Compiler, node: tree.Assignment) -> py.Code:
    first, *others = node.targets
    if not others:
        if _gives_result(compiler, node):
            return [ast.Return(compiler.value(node.value, compiler.type_of(first)))]
        return assign_expression(compiler, first, node.value)
    if all(is_foreseeable(compiler, target) for target in node.targets):
        parts = [_sure_element(compiler, target) for target in node.targets]
    else:
        parts = [left_part(compiler, target, early=True) for target in node.targets]
    code = [statement for part in parts for statement in part.find]
    value, source = compiler.temporary(), compiler.type_of(node.value)
    code.append(py.assign(value, compiler.value(node.value, source)))
    for target, part in zip(node.targets, parts, strict=True):
        code += part.store(compiler.convert(py.load(value), source, compiler.type_of(target)))
    return code


def _gives_result(compiler: Compiler, node: tree.Assignment) -> bool:
    """Whether this sets a procedure's value, and is the last thing that the procedure does."""
    result = compiler.procedure and compiler.procedure.result
    is_last = node in compiler.last_statements and compiler.current is compiler.home
    return (
        is_last and result is not None and compiler.analysis.entities.get(node.targets[0]) is result
    )


def assign_expression(
    compiler: Compiler, target: tree.Expression, node: tree.Expression
) -> py.Code:
    calling = compiler.analysis.calling
    find, store = left_part(compiler, target, early=node in calling or target in calling)
    return find + store(compiler.value(node, compiler.type_of(target)))


def assign(compiler: Compiler, target: tree.Expression, value: ast.expr, source: Type) -> py.Code:
    """Assign a value of type `source`, for which there is code already."""
    find, store = left_part(compiler, target, early=True)
    return find + store(compiler.convert(value, source, compiler.type_of(target)))


def left_part(compiler: Compiler, target: tree.Expression, *, early: bool) -> LeftPart:
    """Unless it must be found `early`, an element is found after the value, as Python does it."""
    target = compiler.reading(target)
    if isinstance(target, tree.Name):
        find, store = _simple(compiler, compiler.entity(target))
    elif not isinstance(target, tree.Subscripted):
        variable = target_rule.of(target)(compiler, target)
        find, store = _through(compiler, py.attribute(variable, "assign"))
    elif has_slot(compiler, target):
        find, store = _element(compiler, target, early)
    else:
        array, subscripts = compiler.entity(target.name), arrays.subscripts(compiler, target)
        pinned = py.method(compiler.load(array), "pinned_element", subscripts)
        find, store = _through(compiler, pinned)
    return LeftPart([compiler.placed(target.place, each) for each in find], store)


def _simple(compiler: Compiler, entity: entities.Entity) -> LeftPart:
    if variables.is_actual(entity):
        return _through(compiler, py.method(compiler.load(entity), "pinned"))
    if variables.has_locator(entity):
        return _by_name(compiler, entity)
    if isinstance(entity, entities.Variable) and entity.is_boxed:
        return LeftPart([], lambda value: [py.set_attribute(compiler.load(entity), "value", value)])
    return LeftPart([], lambda value: [compiler.assign(compiler.name(entity), value)])


def _through(compiler: Compiler, storing_function: ast.expr) -> LeftPart:
    name = compiler.temporary()
    return LeftPart(
        [py.assign(name, storing_function)], lambda value: [py.run(py.call(py.load(name), value))]
    )


def _by_name(compiler: Compiler, parameter: entities.Entity) -> LeftPart:
    cell, found = compiler.load(parameter, variables.CELL), compiler.temporary()
    locate = py.assign(found, py.call(compiler.load(parameter, variables.LOCATE)))

    def store(value: ast.expr) -> py.Code:
        name = compiler.temporary()
        container, key = py.index(py.load(found), 0), py.index(py.load(found), 1)
        in_container = py.set_item(container, key, py.load(name))
        in_cell = py.set_attribute(cell, "cell_contents", py.load(name))
        return [py.assign(name, value), py.when(py.is_none(cell), [in_container], [in_cell])]

    return LeftPart([py.when(py.is_none(cell), [locate])], store)


def _element(compiler: Compiler, target: tree.Subscripted, early: bool) -> LeftPart:
    row, position, site = arrays.slot(compiler, target, lasting=early)
    find = []
    if early:
        names = compiler.temporary(), compiler.temporary()
        find = [py.assign(names[0], row), py.assign(names[1], position)]
        row, position = py.load(names[0]), py.load(names[1])
        find.append(compiler.at(site, py.run(py.index(row, position))))
    return LeftPart(find, lambda value: [compiler.at(site, py.set_item(row, position, value))])


def _sure_element(compiler: Compiler, target: tree.Expression) -> LeftPart:
    """It need not be found early, as its subscripts can neither change nor fail."""
    assert isinstance(target, tree.Subscripted)
    row, position, _ = arrays.slot(compiler, target, is_sure=True)
    return LeftPart([], lambda value: [py.set_item(row, position, value)])
