"""Sequences of statements, conditional statements, and the labels within them (Report 4.1, 4.5).

The labels of a region are numbered in the order of the text. Control enters at the top with the
number of the label it is bound for, and passes over every statement that ends before that label.
Once there, the number is below those of all later labels, so everything that follows runs.
"""

import ast
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.jumps import activation, entry, in_loop
from formalgol.compiler.output import Loop
from formalgol.runtime.core.jumps import Jump
from formalgol.syntax import tree

Item = tree.Statement | tree.Declaration | tree.Result
_LONGEST_TAIL = 4


def region_code(
    compiler: Compiler, holder: tree.Node | tree.Cell, items: Sequence[Item]
) -> py.Code:
    """The statements of a block, a procedure's body or a loop's body."""
    outer = compiler.region
    region = compiler.region = compiler.analysis.regions[holder]
    if region.used:
        compiler.home.declared.add(entry(region))
        code = [compiler.assign(entry(region), py.literal(-1))]
        loop = Loop(region, range(len(region.labels)))
        code += in_loop(compiler, lambda: _region_loop(compiler, region, items), loop)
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
    return py.repeat(body)


def _labels_in(compiler: Compiler, item: Item | None) -> range | None:
    """The numbers of the labels in a statement, if a jump may lead to one of them."""
    region = compiler.region
    if region is None or item not in region.holders:
        return None
    numbers = region.holders[item]
    has_used = bisect_left(region.used, numbers.start) < bisect_left(region.used, numbers.stop)
    return numbers if has_used else None


class Stretch(NamedTuple):
    """The statements from one that has labels up to the next such. `labels` has their numbers."""

    labels: range
    items: list[Item]
    #: The labels at the very start of the next stretch.
    following: list[entities.Entity]


def _sequence(compiler: Compiler, items: Sequence[Item]) -> py.Code:
    stretches = [Stretch(range(0), [], [])]
    for item in items:
        if numbers := _labels_in(compiler, item):
            if isinstance(item, tree.Labelled):
                stretches[-1].following.extend(map(compiler.entity, item.labels))
            stretches.append(Stretch(numbers, [], []))
        stretches[-1].items.append(item)
    opening, *labelled = stretches
    for stretch in labelled:
        _note_tail(compiler, stretch)
    cases = [(labelled[0].labels.start - 1 if labelled else 0, _plain(compiler, opening))]
    return _dispatch(compiler, cases[: len(opening.items)] + _cases(compiler, labelled))


def _note_tail(compiler: Compiler, stretch: Stretch) -> None:
    match stretch.items:
        case [tree.Labelled([*_, name], first), *others] if len(others) < _LONGEST_TAIL:
            *steps, last = tail = [first, *others]
            # A jump by a switch may do nothing, and so go on into the next stretch.
            onward = isinstance(last, tree.Goto) and compiler.analysis.entities.get(
                last.destination
            )
            is_plain = all(isinstance(step, tree.Assignment) for step in steps)
            if isinstance(onward, entities.Label) and is_plain:
                compiler.tails[compiler.entity(name)] = tail


def _plain(compiler: Compiler, stretch: Stretch, start: int = 0) -> py.Code:
    """A jump that only skips the rest of the stretch becomes a condition on that rest."""
    code: py.Code = []
    for position in range(start, len(stretch.items)):
        match item := stretch.items[position]:
            case tree.If([(condition, tree.Goto(destination))], None) if (
                label := compiler.analysis.entities.get(destination)
            ) in stretch.following and (label not in compiler.tails):
                stays = py.negation(compiler.condition(condition))
                rest = compiler.deeper_statement(partial(_plain, compiler, stretch, position + 1))
                return [*code, py.when(stays, rest)]
        code += compiler.statement(item)
    return code


def _dispatch(compiler: Compiler, cases: Sequence[tuple[int, py.Code]]) -> py.Code:
    return py.dispatch(entry(compiler.region), cases) if cases and compiler.region else []


def _cases(compiler: Compiler, stretches: Sequence[Stretch]) -> list[tuple[int, py.Code]]:
    """Code for the stretches. Those that jump back to an earlier one share a loop with it."""
    cases, start = [], 0
    while start < len(stretches):
        stop, reach = start + 1, _reach(compiler, stretches[start])
        if reach is None or not compiler.current.has_room_for_loops:
            code = _plain(compiler, stretches[start])
        else:
            stop = bisect_right(stretches, reach, start, key=lambda each: each.labels.start)
            code = _cycle(compiler, stretches[start:stop])
        cases.append((stretches[stop - 1].labels[-1], code))
        start = stop
    return cases


def _reach(compiler: Compiler, stretch: Stretch) -> int | None:
    head = stretch.items[0]
    label = compiler.entity(head.labels[-1]) if isinstance(head, tree.Labelled) else None
    return label.reach if isinstance(label, entities.Label) else None


def _cycle(compiler: Compiler, stretches: Sequence[Stretch]) -> py.Code:
    def write() -> ast.stmt:
        first, *others = stretches
        cases = [(first.labels[-1], _plain(compiler, first)), *_cases(compiler, others)]
        return py.repeat([*_dispatch(compiler, cases), ast.Break()])

    labels = range(stretches[0].labels.start, stretches[-1].labels.stop)
    return in_loop(compiler, write, Loop(compiler.region, labels, len(labels) == 1))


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
