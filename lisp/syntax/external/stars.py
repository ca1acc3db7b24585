"""Decides for each * of a term whether it appends or multiplies.

Stars and variables form a graph, in which a star is joined to its operands. Whatever is connected
to something that is plainly a number is a number too.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from lisp.syntax.external.operators import ARITHMETIC
from lisp.syntax.external.tree import Call, Constant, Name, Node
from lisp.values.data import Symbol

_Vertex: TypeAlias = Symbol | Node


def products(stars: Mapping[Call, int], arithmetic: Iterable[Call], *, usual: bool) -> set[int]:
    """The offsets of the stars that multiply. If that is `usual`, lists are what spreads."""
    if usual:
        lists = _connected(stars, [star for star in stars if _joins_list(star)])
        return {offset for star, offset in stars.items() if star not in lists}
    undecided = [star for star in stars if not _joins_list(star)]
    known: list[_Vertex] = [star for star in undecided if any(map(is_number, star.arguments))]
    known += [_vertex(operand) for call in arithmetic for operand in call.arguments]
    numbers = _connected(undecided, known)
    return {stars[star] for star in undecided if star in numbers}


def _connected(stars: Iterable[Call], known: Iterable[_Vertex]) -> set[_Vertex]:
    neighbours: defaultdict[_Vertex, list[_Vertex]] = defaultdict(list)
    for star in stars:
        for operand in map(_vertex, star.arguments):
            neighbours[star].append(operand)
            neighbours[operand].append(star)
    pending = list(known)
    reached = set(pending)
    while pending:
        found = set(neighbours[pending.pop()]) - reached
        reached |= found
        pending += found
    return reached


def _vertex(node: Node) -> _Vertex:
    return node.symbol if isinstance(node, Name) else node


def is_number(node: Node) -> bool:
    if isinstance(node, Constant):
        return isinstance(node.value, int | float)
    return isinstance(node, Call) and node.name in ARITHMETIC


def _joins_list(star: Call) -> bool:
    return not any(map(is_number, star.arguments)) and any(map(_is_list, star.arguments))


def _is_list(node: Node) -> bool:
    if isinstance(node, Call):
        return node.name is not None and node.name.name in ("LIST", "CONS", "QUOTE")
    return isinstance(node, Constant)
