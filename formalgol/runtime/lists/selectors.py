"""Selectors (3.2.6): each says which indices of a list it refers to.

Indices count from 0 and may lie outside the list, since a selector may refer to what is not there.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from formalgol.errors import AlgolError
from formalgol.runtime.lists.building import as_list, check_length, join
from formalgol.values.formulae import Value
from formalgol.values.lists import NIL, List, bare

#: Whether an element is of the type, in the class, or an instance of the expression that counts.
Kind: TypeAlias = Callable[[Value], bool]


class Ordinal(NamedTuple):
    """`3 rd`, `N th real`; or `last`, `last real`, where `number` is None."""

    number: int | None
    kind: Kind | None = None

    def position(self, elements: List) -> int | None:
        if self.kind is None:
            return elements.size - 1 if self.number is None else self.number - 1
        indices = range(elements.size)
        wanted = 1 if self.number is None else self.number
        for index in reversed(indices) if self.number is None else indices:
            if self.kind(elements[index]):
                wanted -= 1
                if wanted == 0:
                    return index
        return None


class Offset(NamedTuple):
    """`N th after 1 st real`, where `side` is "before" or "after"."""

    distance: int
    side: str
    anchor: Ordinal

    def position(self, elements: List) -> int | None:
        anchor = self.anchor.position(elements)
        if anchor is None:
            return None
        return anchor + self.distance if self.side == "after" else anchor - self.distance


Position: TypeAlias = Ordinal | Offset


class Between(NamedTuple):
    """`between P and Q`, without either end. `all before Q` has no P, and `all after P` no Q."""

    after: Position | None
    before: Position | None

    def indices(self, elements: List) -> range:
        after = -1 if self.after is None else self.after.position(elements)
        before = elements.size if self.before is None else self.before.position(elements)
        if after is None or before is None:
            return range(0)
        start = max(after + 1, 0)
        return range(start, max(start, before))


class Several(NamedTuple):
    """`first 3` or `last 3`."""

    size: int
    from_end: bool

    def indices(self, elements: List) -> range:
        if self.size < 0:
            word = "last" if self.from_end else "first"
            raise AlgolError(f"The count after {word} must not be negative.")
        start = max(elements.size - self.size, 0) if self.from_end else 0
        return range(start, start + self.size)


class Every(NamedTuple):
    """`all real`."""

    kind: Kind

    def indices(self, elements: List) -> list[int]:
        return [index for index, element in enumerate(elements) if self.kind(element)]


Selector: TypeAlias = Position | Between | Several | Every


def nth(number: int, source: Value) -> Value:
    """`N th of S`, which is by far the commonest selection."""
    elements = source if type(source) is List else as_list(source, "A selector")
    return bare(elements[number - 1]) if 0 < number <= elements.size else NIL


def select(selector: Selector, source: Value) -> Value:
    return bare(select_occurrence(selector, source))


def select_occurrence(selector: Selector, source: Value) -> Value:
    """Like `select`, but a single element keeps its local description list."""
    elements = as_list(source, "A selector")
    if isinstance(selector, (Ordinal, Offset)):
        index = selector.position(elements)
        return elements[index] if index is not None and 0 <= index < elements.size else NIL
    if isinstance(selector, Every):
        return List([elements[index] for index in selector.indices(elements)])
    wanted = selector.indices(elements)
    if wanted.stop <= elements.size:
        return elements.part(wanted.start, wanted.stop)
    check_length(wanted.stop - wanted.start)
    present = _within(wanted, elements)
    return join(
        [elements.part(present.start, present.stop), List([NIL] * (len(wanted) - len(present)))]
    )


def present_indices(selector: Selector, elements: List) -> Sequence[int]:
    """The indices selected at which there is an element, in order."""
    if isinstance(selector, (Ordinal, Offset)):
        index = selector.position(elements)
        return [index] if index is not None and 0 <= index < elements.size else []
    if isinstance(selector, Every):
        return selector.indices(elements)
    return _within(selector.indices(elements), elements)


def _within(indices: range, elements: List) -> range:
    return range(min(indices.start, elements.size), min(indices.stop, elements.size))
