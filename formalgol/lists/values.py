"""Symbols, lists and description lists, and the other things that only a list can hold.

Lists and description lists never change. Editing makes a new one, so assignment can share what it
seems to copy.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from formalgol.formulae.nodes import Datum, Value, is_pattern


class _Store:
    """Elements at consecutive positions, which can grow at both ends: `front` holds -1, -2, ….

    Many lists can be windows on one store, as no position is ever written twice.
    """

    __slots__ = ("back", "front")

    def __init__(self, elements: Iterable[Value]) -> None:
        self.front: list[Value] = []
        self.back = list(elements)


class List(Datum):
    """A sequence of elements. One that has a local description list is wrapped in `Described`.

    Taking a part, or adding to either end, usually takes a time that does not depend on the
    length, so `L ← [L, X]` in a loop is cheap.
    """

    __slots__ = ("_start", "_stop", "_store")

    def __init__(self, elements: Iterable[Value] = ()) -> None:
        self._store = _Store(elements)
        self._start = 0
        self._stop = len(self._store.back)
        self.is_pattern = any(map(is_pattern, self._store.back))

    def __len__(self) -> int:
        return self._stop - self._start

    def __getitem__(self, index: int) -> Value:
        """The element at an index from 0."""
        position = self._start + index
        if not self._start <= position < self._stop:
            raise IndexError(index)
        return self._store.back[position] if position >= 0 else self._store.front[~position]

    def __iter__(self) -> Iterator[Value]:
        front, back = self._store.front, self._store.back
        behind = map(back.__getitem__, range(max(self._start, 0), self._stop))
        if self._start >= 0:
            return behind
        ahead = map(front.__getitem__, range(~self._start, ~min(self._stop, 0), -1))
        return chain(ahead, behind)

    def part(self, start: int, stop: int) -> List:
        """The elements from index `start` up to `stop`, which must lie within the list."""
        return self._window(self._start + start, self._start + stop, self.is_pattern)

    def surrounded(self, before: Sequence[Value], after: Sequence[Value]) -> List:
        """This list with more elements at its ends."""
        store = self._store
        front_is_taken = before and self._start != -len(store.front)
        back_is_taken = after and self._stop != len(store.back)
        is_wasteful = len(store.front) + len(store.back) > 4 * len(self) + 64
        if front_is_taken or back_is_taken or is_wasteful:
            return List(chain(before, self, after))
        store.front.extend(reversed(before))
        store.back.extend(after)
        has_pattern = self.is_pattern or any(map(is_pattern, chain(before, after)))
        return self._window(self._start - len(before), self._stop + len(after), has_pattern)

    def _window(self, start: int, stop: int, has_pattern: bool) -> List:
        window = object.__new__(List)
        window._store, window._start, window._stop = self._store, start, stop
        window.is_pattern = has_pattern
        return window


class Entry(NamedTuple):
    """`[color: red, green]`: an attribute, which is a symbol or a formula, and its values."""

    attribute: Value
    values: List


class Description(Datum):
    """A description list, `/[types: mu, pi][color: green]`. Iterating gives its entries in order.

    `entries` files each under a key that equal attributes share.
    """

    __slots__ = ("entries",)

    def __init__(self, entries: dict[object, Entry]) -> None:
        self.entries = entries
        self.is_pattern = False

    def __len__(self) -> int:
        return len(self.entries)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries.values())


NO_DESCRIPTION = Description({})


class Described(Datum):
    """`A/[mark: 1]`: an element of a list, with a description list of that occurrence alone."""

    __slots__ = ("description", "value")

    def __init__(self, value: Value, description: Description) -> None:
        self.value = value
        self.description = description
        self.is_pattern = True


class Symbol(Datum):
    """An atomic symbol, which is also the variable that it names. Spelling decides equality.

    `value` is its contents, the top of a push-down stack whose lower levels are `below`.
    `description` is its global description list. `test` is set by `let`, which makes it a class.
    """

    __slots__ = ("below", "description", "spelling", "test", "value")

    def __init__(self, spelling: str) -> None:
        self.spelling = spelling
        self.is_pattern = False
        self.reset()

    def reset(self) -> None:
        """Become as if newly declared."""
        self.value: Value = self
        self.below: list[Value] = []
        self.description = NO_DESCRIPTION
        self.test: Callable[[Value], bool] | None = None

    def get(self) -> Value:
        return self.value

    def assign(self, value: Value) -> None:
        self.value = value


#: The value of a variable with no contents, and of an element that does not exist.
NIL = Symbol("nil")


class Operator(Datum):
    """An operator as a data term, as after `R ← ×`. `sign` is spelt as an Operation's head."""

    __slots__ = ("sign",)

    def __init__(self, sign: str) -> None:
        self.sign = sign
        self.is_pattern = False


class Segment(Datum):
    """`$n` in a list pattern, or `$` when `count` is None."""

    __slots__ = ("count",)

    def __init__(self, count: int | None) -> None:
        self.count = count
        self.is_pattern = True


class ClassName(Datum):
    """`(|vowel|)`: as a pattern, it matches the members of the class that `symbol` names."""

    __slots__ = ("symbol",)

    def __init__(self, symbol: Symbol) -> None:
        self.symbol = symbol
        self.is_pattern = True


def bare(element: Value) -> Value:
    """An element without its local description list."""
    return element.value if type(element) is Described else element
