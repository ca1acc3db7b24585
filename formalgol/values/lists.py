"""Symbols, lists and description lists, and the other things that only a list can hold.

Lists and description lists never change. Editing makes a new one, so assignment can share what it
seems to copy.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from formalgol.values.formulae import Datum, Value, is_pattern

_PIECE = 256


class _Store:
    """Elements on which many lists can be windows. The places before `first` are still free."""

    __slots__ = ("first", "items")

    def __init__(self, items: list[Value], first: int = 0) -> None:
        self.items = items
        self.first = first


class List(Datum):
    """A sequence of elements. One that has a local description list is wrapped in `Described`.

    Taking a part, or adding to either end, usually takes a time that does not depend on the
    size, so a list serves well as a stack or a queue.
    """

    __slots__ = ("_start", "_store", "size")

    def __init__(self, elements: Iterable[Value] = ()) -> None:
        items = list(elements)
        self._store, self._start, self.size = _Store(items), 0, len(items)
        self.is_pattern = any(map(is_pattern, items))

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> Value:
        """The element at an index from 0."""
        if not 0 <= index < self.size:
            raise IndexError(index)
        return self._store.items[self._start + index]

    def __iter__(self) -> Iterator[Value]:
        # In pieces, for the sake of those who look only at the start of a long list.
        if self.size > _PIECE:
            starts = range(0, self.size, _PIECE)
            return chain.from_iterable(self.part(n, min(n + _PIECE, self.size)) for n in starts)
        return iter(self.elements())

    def elements(self) -> list[Value]:
        return self._store.items[self._start : self._start + self.size]

    def part(self, start: int, stop: int) -> List:
        """The elements from index `start` up to `stop`, which must lie within the list."""
        if stop - start == self.size:
            return self
        if start == stop:
            return EMPTY
        return _window(self._store, self._start + start, stop - start, self.is_pattern)

    def surrounded(self, before: list[Value], after: list[Value], has_pattern: bool) -> List:
        """This list with more elements at its ends. `has_pattern` says if any is a pattern."""
        start, stop = self._start - len(before), self._start + self.size
        size, has_pattern = len(before) + self.size + len(after), has_pattern or self.is_pattern
        if not self._has_room(len(before), len(after)):
            spare = self.size if before else 0
            items: list[Value] = [NIL] * spare
            items += before
            items += self.elements()
            items += after
            return _window(_Store(items, spare), spare, size, has_pattern)
        store = self._store
        if before:
            store.first = start
            store.items[start : self._start] = before
        if after:
            store.items[stop:] = after
        return _window(store, start, size, has_pattern)

    def _has_room(self, before: int, after: int) -> bool:
        """Whether so many can be written next to this window, without any other list seeing it."""
        length = len(self._store.items)
        if not self.size or before > self._start or length > 4 * self.size + _PIECE:
            return False
        front_is_free = not before or self._start == self._store.first
        back_is_free = not after or self._start + self.size == length
        return (front_is_free and back_is_free) or self._holders() == _ONE_HOLDER

    def _holders(self) -> int:
        """A count that grows with each window on the store."""
        return sys.getrefcount(self._store)


def _window(store: _Store, start: int, size: int, has_pattern: bool) -> List:
    window = object.__new__(List)
    window._store, window._start, window.size = store, start, size
    window.is_pattern = has_pattern
    return window


EMPTY = List()
_ONE_HOLDER = List()._holders()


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
