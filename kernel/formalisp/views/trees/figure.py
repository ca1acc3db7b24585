"""Draws a tree: subtrees as close as their outlines allow, and each parent over the middle."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from formalisp.views.bundle import Bundle
from formalisp.views.drawing.picture import LONGEST_DESCRIPTION, picture
from formalisp.views.drawing.shapes import (
    MARGIN,
    RING_HEIGHT,
    Drawing,
    Ink,
    Line,
    Ring,
    Shape,
    Text,
    rim,
    ring_around,
    text_width,
    with_notes,
)
from formalisp.views.printing import text_of
from formalisp.views.trees.growth import Node, grow

_GAP = 22
_LEAST_DROP, _MOST_DROP = 48, 110
_RADIUS = RING_HEIGHT / 2
_CUT_NOTE = "Cut off at each …"


class _Subtree(NamedTuple):
    """`outline` has its left and right edge on each level. All distances are from its root."""

    node: Node
    outline: list[tuple[float, float]]
    branches: list[tuple[float, _Subtree]]


def tree(value: object) -> Bundle:
    root, is_cut = grow(value)
    notes = [_CUT_NOTE] * is_cut
    plain = "\n".join([*_outline(root), *notes])
    drawing = with_notes(_drawing(_arranged(root)), notes)
    return picture(drawing, plain=plain, value=text_of(value, LONGEST_DESCRIPTION))


def _outline(node: Node) -> Iterator[str]:
    yield node.label
    for child in node.children:
        lead, margin = ("└─ ", "   ") if child is node.children[-1] else ("├─ ", "│  ")
        for index, line in enumerate(_outline(child)):
            yield (margin if index else lead) + line


def _arranged(node: Node) -> _Subtree:
    below: list[tuple[float, float]] = []
    branches = []
    for subtree in map(_arranged, node.children):
        facing = zip(below, subtree.outline, strict=False)
        offset = max((right + _GAP - left for (_, right), (left, _) in facing), default=0.0)
        moved = [(left + offset, right + offset) for left, right in subtree.outline]
        below = [((old or new)[0], (new or old)[1]) for old, new in zip_longest(below, moved)]
        branches.append((offset, subtree))
    middle = _middle([offset for offset, _ in branches] or [0])
    width = (
        ring_around(node.label, 0, 0).width if node.kind == "operator" else text_width(node.label)
    )
    half = max(width / 2, _RADIUS)
    outline = [(-half, half), *((left - middle, right - middle) for left, right in below)]
    return _Subtree(node, outline, [(offset - middle, subtree) for offset, subtree in branches])


def _middle(offsets: list[float]) -> float:
    """Halfway along the branches, or right above one if it would otherwise lean a little."""
    halfway = offsets[-1] / 2
    return next((offset for offset in offsets if abs(offset - halfway) < _GAP * 0.6), halfway)


def _drawing(whole: _Subtree) -> Drawing:
    left, right = min(left for left, _ in whole.outline), max(right for _, right in whole.outline)
    shapes: list[Shape] = []
    level, y = [(MARGIN - left, whole)], MARGIN + _RADIUS
    while True:
        # Branches that reach far need room to fall, or they would graze their neighbours.
        reach = max((abs(offset) for _, one in level for offset, _ in one.branches), default=None)
        drop = min(max(_LEAST_DROP, 26 + (reach or 0) / 4), _MOST_DROP)
        for x, subtree in level:
            shapes += _shapes(subtree, x, y, drop)
        if reach is None:
            return Drawing(shapes, right - left + 2 * MARGIN, y + _RADIUS + MARGIN)
        level = [(x + offset, child) for x, one in level for offset, child in one.branches]
        y += drop


def _shapes(subtree: _Subtree, x: float, y: float, drop: float) -> Iterator[Shape]:
    node = subtree.node
    ring = ring_around(node.label, x, y)
    for offset, child in subtree.branches:
        top = x + offset, y + drop - _RADIUS
        is_round = child.node.kind == "operator" and len(child.node.label) <= 2
        end = rim(Ring(top[0], y + drop, ring.height, ring.height), (x, y)) if is_round else top
        yield Line([rim(ring, end), end])
    if node.kind == "operator":
        yield ring
    ink = {"operator": Ink.NAME, "leaf": Ink.PLAIN, "cut": Ink.ACCENT}[node.kind]
    yield Text(x, y, "−" if node.label == "-" else node.label, ink=ink)
