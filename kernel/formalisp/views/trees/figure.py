"""Draws a formula or an S-expression as a tree."""

from __future__ import annotations

from collections.abc import Iterator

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
from formalisp.views.trees.placement import Subtree, arranged, indented

_LEAST_DROP, _MOST_DROP = 48, 110
_RADIUS = RING_HEIGHT / 2
_CUT_NOTE = "Cut off at each …"


def tree(value: object) -> Bundle:
    root, is_cut = grow(value)
    notes = [_CUT_NOTE] * is_cut
    plain = "\n".join([*indented(root, lambda node: node.label), *notes])
    drawing = with_notes(_drawing(arranged(root, _width)), notes)
    return picture(drawing, plain=plain, value=text_of(value, LONGEST_DESCRIPTION))


def _width(node: Node) -> float:
    is_ringed = node.kind == "operator"
    return max(
        ring_around(node.label, 0, 0).width if is_ringed else text_width(node.label), RING_HEIGHT
    )


def _drawing(whole: Subtree[Node]) -> Drawing:
    shapes: list[Shape] = []
    level, y = [(MARGIN - whole.left, whole)], MARGIN + _RADIUS
    while True:
        # Branches that reach far need room to fall, or they would graze their neighbours.
        reach = max((abs(offset) for _, one in level for offset, _ in one.branches), default=None)
        drop = min(max(_LEAST_DROP, 26 + (reach or 0) / 4), _MOST_DROP)
        for x, subtree in level:
            shapes += _shapes(subtree, x, y, drop)
        if reach is None:
            return Drawing(shapes, whole.width + 2 * MARGIN, y + _RADIUS + MARGIN)
        level = [(x + offset, child) for x, one in level for offset, child in one.branches]
        y += drop


def _shapes(subtree: Subtree[Node], x: float, y: float, drop: float) -> Iterator[Shape]:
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
