"""Draws the tree of calls: from the top down if it fits a page, and otherwise a call to a line."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from formalisp.views.bundle import Bundle
from formalisp.views.drawing.picture import picture
from formalisp.views.drawing.shapes import (
    CHARACTER_WIDTH,
    LINE_HEIGHT,
    MARGIN,
    Drawing,
    Ink,
    Line,
    Panel,
    Shape,
    Text,
    text_width,
    with_notes,
)
from formalisp.views.lettering import ELLIPSIS
from formalisp.views.trees.placement import Subtree, arranged, indented

MOST_LEVELS, MOST_BRANCHES = 32, 40
_PAGE_WIDTH, _PAGE_LEVELS, _PAGE_LINES = 1000, 9, 44
_FOLDED_LEVELS, _FOLDED_BRANCHES = 16, 8
_ENOUGH_CALLS = 7  # for a folded tree to be worth drawing from the top down
_PADDING, _GAP, _ROW, _INDENT = 6, 10, 22, 20
_HEIGHT = 2 * LINE_HEIGHT + 8


@dataclass(eq=False)
class Call:
    """A call, or with the kind "fold" a mark that stands for `count` of them."""

    text: str
    outcome: str = ""  # such as "= 3", or how it was left
    kind: Literal["value", "left", "fold"] = "left"
    children: list[Call] = field(default_factory=list)  # the first few
    count: int = 1  # itself and all the calls within it

    @property
    def ink(self) -> Ink:
        return Ink.NAME if self.kind == "value" else Ink.ACCENT

    def size(self) -> int:
        return 1 + sum(child.size() for child in self.children)


def calls(root: Call, caption: str, summary: str) -> Bundle:
    """The caption is the term with its whole value, which the root may have had to shorten."""
    tree, drawing = _fitted(root)
    lines = [*indented(tree, lambda call: f"{call.text} {call.outcome}".rstrip()), summary]
    lines += [caption] * (root.kind == "value" and root.outcome.endswith(ELLIPSIS))
    return picture(with_notes(drawing, [summary]), plain="\n".join(lines), value=caption)


def _fitted(root: Call) -> tuple[Call, Drawing]:
    """A whole tree comes before a folded one, and then one from the top down."""
    whole = _folded(root, MOST_LEVELS, MOST_BRANCHES)
    if whole.size() <= 2 * _PAGE_LINES and _fits(placed := _placed(whole)):
        return whole, _from_the_top(placed)
    if whole.size() == root.count <= _PAGE_LINES:
        return whole, _by_lines(whole)
    trees = [_folded(root, levels, _FOLDED_BRANCHES) for levels in range(1, _FOLDED_LEVELS)]
    trees = [tree for tree in trees if tree.size() <= _PAGE_LINES] or trees[:1]
    for tree in reversed(trees):
        is_bushy = tree.size() > 2 * len((placed := _placed(tree)).outline)
        if is_bushy and tree.size() > 2 * _ENOUGH_CALLS and _fits(placed):
            return tree, _from_the_top(placed)
    return trees[-1], _by_lines(trees[-1])


def _folded(call: Call, levels: int, branches: int) -> Call:
    children = [
        _folded(child, levels - 1, branches) for child in call.children[: branches * (levels > 0)]
    ]
    if rest := call.count - 1 - sum(child.count for child in children):
        text = f"{rest:,} {'more ' * bool(children)}call{'s' * (rest > 1)}"
        children.append(Call(f"+ {text}", kind="fold", count=rest))
    return replace(call, children=children)


def _width(call: Call) -> float:
    return max(text_width(call.text), text_width(call.outcome)) + 2 * _PADDING


def _placed(tree: Call) -> Subtree[Call]:
    return arranged(tree, _width, _GAP)


def _fits(placed: Subtree[Call]) -> bool:
    return placed.width <= _PAGE_WIDTH and len(placed.outline) <= _PAGE_LEVELS


def _from_the_top(whole: Subtree[Call]) -> Drawing:
    shapes: list[Shape] = []
    level, y = [(MARGIN - whole.left, whole)], float(MARGIN)
    while True:
        reach = max((abs(offset) for _, one in level for offset, _ in one.branches), default=None)
        below = y + _HEIGHT + min(18 + (reach or 0) / 8, 50)
        for x, subtree in level:
            shapes += _node(subtree.node, x, y)
            for offset, child in subtree.branches:
                ink = Ink.FAINT if child.node.kind == "fold" else Ink.PLAIN
                shapes.append(Line([(x, y + _HEIGHT), (x + offset, below)], ink=ink))
        if reach is None:
            is_folded = all(one.node.kind == "fold" for _, one in level)
            bottom = y + (LINE_HEIGHT + 8 if is_folded else _HEIGHT)
            return Drawing(shapes, whole.width + 2 * MARGIN, bottom + MARGIN)
        level = [(x + offset, child) for x, one in level for offset, child in one.branches]
        y = below


def _node(call: Call, x: float, top: float) -> Iterator[Shape]:
    first, width = top + 4 + LINE_HEIGHT / 2, _width(call)
    if call.kind == "fold":
        yield Panel(x - width / 2, top, width, LINE_HEIGHT + 8, Ink.MIST, Ink.GRID)
        yield Text(x, first, call.text, ink=Ink.FAINT)
        return
    inks = (Ink.TINT, Ink.PLAIN) if call.kind == "value" else (Ink.BLUSH, Ink.ACCENT)
    yield Panel(x - width / 2, top, width, _HEIGHT, *inks)
    yield Text(x, first + LINE_HEIGHT / 2 * (not call.outcome), call.text)
    if call.outcome:
        yield Text(x, first + LINE_HEIGHT, call.outcome, ink=call.ink)


def _by_lines(root: Call) -> Drawing:
    shapes: list[Shape] = []
    ends: list[float] = []

    def add(call: Call, x: float) -> None:
        y = MARGIN + _ROW * (len(ends) + 0.5)
        after = x + text_width(call.text) + CHARACTER_WIDTH
        ends.append(after + text_width(call.outcome))
        shapes.append(
            Text(x, y, call.text, "start", Ink.FAINT if call.kind == "fold" else Ink.PLAIN)
        )
        if call.outcome:
            shapes.append(Text(after, y, call.outcome, "start", call.ink))
        for child in call.children:
            stem, level = x + 5, MARGIN + _ROW * (len(ends) + 0.5)
            shapes.append(
                Line([(stem, y + 10), (stem, level), (x + _INDENT - 3, level)], ink=Ink.FAINT)
            )
            add(child, x + _INDENT)

    add(root, MARGIN)
    return Drawing(shapes, max(ends) + MARGIN, _ROW * len(ends) + 2 * MARGIN)
