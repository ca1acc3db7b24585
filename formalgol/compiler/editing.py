"""The statements that Formula Algol adds, and its new kinds of left part (paper 3.2.5, 5)."""

import ast
from collections.abc import Callable, Sequence
from typing import Any

from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, element_rule, statement_rule, target_rule
from formalgol.compiler.lists import (
    description,
    element,
    list_value,
    owner,
    place,
    selector,
)
from formalgol.compiler.loops import for_each
from formalgol.runtime.lists import descriptions, editing, generators, symbols
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree

_EDITS = {
    "is": descriptions.set_values,
    "is also": descriptions.add_values,
    "is not": descriptions.remove_values,
}


def _do(compiler: Compiler, action: Callable[..., Any], *arguments: ast.expr) -> list[ast.stmt]:
    return [py.run(compiler.call(action, *arguments))]


@target_rule(extension.Contents)
@target_rule(extension.NameOf)
@target_rule(extension.Selection)
@target_rule(extension.Retrieval)
def _left_part(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """An expression that gives a symbol stands for that symbol's variable (3.2.3)."""
    if isinstance(node, extension.Contents | tree.Variable):
        return place(compiler, node)
    return compiler.call(symbols.variable_named, compiler.value(node))


@statement_rule(extension.DescriptionAssignment)
def _description_assignment(
    compiler: Compiler, node: extension.DescriptionAssignment
) -> list[ast.stmt]:
    owners = py.tuple_of([_described(compiler, target) for target in node.targets])
    return _do(compiler, descriptions.attach, owners, description(compiler, node.descriptions))


def _described(compiler: Compiler, target: tree.Expression) -> ast.expr:
    """Left of `←` a variable means itself, whatever it holds."""
    if isinstance(target, tree.Variable | extension.Contents):
        return compiler.call(descriptions.owner_itself, place(compiler, target))
    return owner(compiler, target)


@statement_rule(extension.DescriptionEdit)
def _description_edit(compiler: Compiler, node: extension.DescriptionEdit) -> list[ast.stmt]:
    attribute, whose = compiler.value(node.attribute), owner(compiler, node.owner)
    return _do(compiler, _EDITS[node.phrase], attribute, whose, element(compiler, node.value))


@statement_rule(extension.PushDown)
@statement_rule(extension.PopUp)
def _stack_statement(
    compiler: Compiler, node: extension.PushDown | extension.PopUp
) -> list[ast.stmt]:
    if isinstance(node.symbol, tree.Name):
        symbol = compiler.call(symbols.stack_of, place(compiler, node.symbol))
    else:
        symbol = compiler.value(node.symbol)
    action = symbols.push_down if isinstance(node, extension.PushDown) else symbols.pop_up
    return _do(compiler, action, symbol, compiler.constant(node.times))


@element_rule(extension.ElementsOf)
def _elements_of(compiler: Compiler, node: extension.ElementsOf) -> ast.expr:
    return compiler.call(generators.elements_of, list_value(compiler, node.source))


@element_rule(extension.AttributesOf)
def _attributes_of(compiler: Compiler, node: extension.AttributesOf) -> ast.expr:
    return compiler.call(descriptions.attributes, owner(compiler, node.source))


@statement_rule(extension.ParallelFor)
def _parallel_for(compiler: Compiler, node: extension.ParallelFor) -> list[ast.stmt]:
    variables = py.tuple_of([_left_part(compiler, variable) for variable in node.variables])
    rounds = compiler.call(generators.in_parallel, variables, list_value(compiler, node.lists))
    return for_each(compiler, node, rounds, lambda row: _do(compiler, generators.assign_all, row))


@statement_rule(extension.Insert)
def _insert(compiler: Compiler, node: extension.Insert) -> list[ast.stmt]:
    value = element(compiler, node.value)
    locators = [
        py.tuple_of([compiler.constant(side), selector(compiler, position)])
        for side, position in node.locators
    ]
    return _do(compiler, editing.insert, value, py.tuple_of(locators), place(compiler, node.target))


@statement_rule(extension.Delete)
def _delete(compiler: Compiler, node: extension.Delete) -> list[ast.stmt]:
    parts = _selectors(compiler, node.selectors)
    return _do(compiler, editing.delete, parts, place(compiler, node.target))


@statement_rule(extension.Erase)
def _erase(compiler: Compiler, node: extension.Erase) -> list[ast.stmt]:
    return _do(compiler, editing.erase, place(compiler, node.target))


@statement_rule(extension.Alter)
def _alter(compiler: Compiler, node: extension.Alter) -> list[ast.stmt]:
    parts, target = _selectors(compiler, node.selectors), place(compiler, node.target)
    return _do(compiler, editing.alter, parts, target, element(compiler, node.value))


def _selectors(compiler: Compiler, nodes: Sequence[extension.Selector]) -> ast.expr:
    return py.tuple_of([selector(compiler, node) for node in nodes])
