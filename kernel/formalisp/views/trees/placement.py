"""Places a tree: subtrees as close as their outlines allow, and each parent over the middle."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Generic, Protocol, Self, TypeVar

GAP = 22


class _Branching(Protocol):
    @property
    def children(self) -> Sequence[Self]: ...


_Node = TypeVar("_Node", bound=_Branching)


@dataclass
class Subtree(Generic[_Node]):
    """`outline` has its left and right edge on each level. All distances are from its root."""

    node: _Node
    outline: list[tuple[float, float]]
    branches: list[tuple[float, Subtree[_Node]]]

    @property
    def left(self) -> float:
        return min(left for left, _ in self.outline)

    @property
    def width(self) -> float:
        return max(right for _, right in self.outline) - self.left


def arranged(node: _Node, width: Callable[[_Node], float], gap: float = GAP) -> Subtree[_Node]:
    below: list[tuple[float, float]] = []
    branches = []
    for child in node.children:
        subtree = arranged(child, width, gap)
        facing = zip(below, subtree.outline, strict=False)
        offset = max((right + gap - left for (_, right), (left, _) in facing), default=0.0)
        moved = [(left + offset, right + offset) for left, right in subtree.outline]
        below = [((old or new)[0], (new or old)[1]) for old, new in zip_longest(below, moved)]
        branches.append((offset, subtree))
    middle, half = _middle([offset for offset, _ in branches] or [0]), width(node) / 2
    outline = [(-half, half), *((left - middle, right - middle) for left, right in below)]
    return Subtree(node, outline, [(offset - middle, subtree) for offset, subtree in branches])


def indented(node: _Node, label: Callable[[_Node], str]) -> Iterator[str]:
    """The tree as text, with a line for each node."""
    yield label(node)
    for child in node.children:
        lead, margin = ("└─ ", "   ") if child is node.children[-1] else ("├─ ", "│  ")
        for index, line in enumerate(indented(child, label)):
            yield (margin if index else lead) + line


def _middle(offsets: list[float]) -> float:
    """Halfway along the branches, or right above one if it would otherwise lean a little."""
    halfway = offsets[-1] / 2
    return next((offset for offset in offsets if abs(offset - halfway) < GAP * 0.6), halfway)
