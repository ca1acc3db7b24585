"""Sequences of statements, conditional statements, and the labels within them (Report 4.1, 4.5).

The labels of a region are numbered in the order of the text. Control enters at the top with the
number of the label it is bound for, and passes over every statement that ends before that label.
Once there, the number is below those of all later labels, so everything that follows runs.
"""

import ast
from collections.abc import Sequence

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.jumps import activation, entry, in_loop
from formalgol.runtime.jumps import Jump
from formalgol.syntax import tree

Item = tree.Statement | tree.Declaration


def region_code(
    compiler: Compiler, holder: tree.Node | tree.Cell, items: Sequence[Item]
) -> py.Code:
    """The statements of a block, a procedure's body or a loop's body."""
    outer = compiler.region
    region = compiler.region = compiler.analysis.regions[holder]
    if any(label.is_used for label in region.labels):
        compiler.home.declared.add(entry(region))
        code = [compiler.assign(entry(region), py.literal(-1))]
        code += in_loop(compiler, lambda: _region_loop(compiler, region, items), region)
    else:
        code = _sequence(compiler, items)
    compiler.region = outer
    return code


def _region_loop(compiler: Compiler, region: entities.Region, items: Sequence[Item]) -> ast.stmt:
    body = [*_sequence(compiler, items), ast.Break()]
    if region in compiler.catching or region.is_loop_body:
        # A later statement may yet pass a label within a loop's body as a parameter.
        name = activation(region)
        compiler.hoist(name, py.assign(name, compiler.call(object)))
    if region in compiler.catching:
        label = py.attribute(py.load("jump"), "label")
        is_foreign = py.binary(py.attribute(label, "activation"), "is not", py.load(name))
        arrival = compiler.assign(entry(region), py.attribute(label, "number"))
        handler = [py.when(is_foreign, [ast.Raise(None, None)]), arrival]
        body = [py.attempt(body, compiler.constant(Jump), "jump", handler)]
    return py.repeat(None, body)


def _labels_in(compiler: Compiler, item: Item | None) -> range | None:
    """The numbers of the labels in a statement, if a jump may lead to one of them."""
    region = compiler.region
    if region is None or item not in region.holders:
        return None
    numbers = region.holders[item]
    return numbers if any(region.labels[number].is_used for number in numbers) else None


def _sequence(compiler: Compiler, items: Sequence[Item]) -> py.Code:
    # A stretch runs from one statement with labels to the next, and is known by its last label.
    stretches: list[tuple[int, list[Item]]] = [(-1, [])]
    for item in items:
        if numbers := _labels_in(compiler, item):
            if len(stretches) == 1:
                stretches[0] = (numbers[0] - 1, stretches[0][1])
            stretches.append((numbers[-1], []))
        stretches[-1][1].append(item)
    cases = [(last, _stretch(compiler, last, members)) for last, members in stretches if members]
    return py.dispatch(entry(compiler.region), cases) if cases and compiler.region else []


def _stretch(compiler: Compiler, last: int, items: Sequence[Item]) -> py.Code:
    def write() -> py.Code:
        return [statement for item in items for statement in compiler.statement(item)]

    if isinstance(items[0], tree.Labelled):
        label = compiler.entity(items[0].labels[-1])
        if isinstance(label, entities.Label) and label.is_loop and label.number == last:
            return in_loop(compiler, lambda: py.repeat(None, [*write(), ast.Break()]), label)
    return write()


@statement_rule(tree.Dummy)
def _dummy(compiler: Compiler, node: tree.Dummy) -> py.Code:
    return []


@statement_rule(tree.Labelled)
def _labelled(compiler: Compiler, node: tree.Labelled) -> py.Code:
    return compiler.statement(node.statement)


@statement_rule(tree.Compound)
def _compound(compiler: Compiler, node: tree.Compound) -> py.Code:
    return _sequence(compiler, node.statements)


@statement_rule(tree.If)
def _if(compiler: Compiler, node: tree.If, start: int = 0) -> py.Code:
    if start == len(node.branches):
        return compiler.statement(node.otherwise) if node.otherwise else []
    condition, statement = node.branches[start]
    test = compiler.condition(condition)
    if compiler.region and (numbers := _labels_in(compiler, node)):
        # A jump into a branch passes over the conditions (4.5.4).
        bound_for = py.load(entry(compiler.region))
        within = _labels_in(compiler, statement)
        leads_here = py.binary(bound_for, "≤", within[-1]) if within else py.literal(False)
        test = py.choose(py.binary(bound_for, "<", numbers[0]), test, leads_here)
    chosen = compiler.statement(statement)
    is_last = start + 1 == len(node.branches)
    others = compiler.deeper_statement(lambda: _if(compiler, node, start + 1), is_simple=is_last)
    return [py.when(test, chosen, others)]
