"""One walk for every direction, which copes with depth, sharing and cycles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from formalisp.source.mistakes import Mistake

Old = TypeVar("Old")
New = TypeVar("New")


def fold(
    root: Old,
    parts_of: Callable[[Old], Sequence[Old]],
    build: Callable[[Old, list[New]], New],
    language: str = "Formula Algol",
) -> New:
    """Build each node from its parts, bottom up, and a shared node only once."""
    built: dict[int, New] = {}
    opened: dict[int, Sequence[Old]] = {}
    stack = [root]
    while stack:
        node = stack[-1]
        if id(node) in built:
            stack.pop()
        elif id(node) in opened:
            built[id(node)] = build(node, [built[id(part)] for part in opened[id(node)]])
        else:
            parts = opened[id(node)] = parts_of(node)
            if any(id(part) in opened and id(part) not in built for part in parts):
                raise no_counterpart("A list that contains itself", language)
            stack.extend(parts)
    return built[id(root)]


def no_counterpart(what: str, language: str) -> Mistake:
    return Mistake(f"{what} has no counterpart in {language}.")
