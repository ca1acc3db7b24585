"""Arrays, laid out so that compiled code can check subscripts cheaply.

The elements lie in nested lists, one level for each dimension, so Python's IndexError guards the
upper bounds. A list whose lower bound is a small natural number is padded at the front: there the
subscript is the index, and one comparison guards the lower bound.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.runtime.core.actuals import Actual, Store
from formalgol.runtime.core.conversion import CONVERSIONS, to_integer
from formalgol.syntax.numerals import brief_text
from formalgol.values import formulae
from formalgol.values.formulae import Value
from formalgol.values.lists import NIL
from formalgol.values.tables import Table
from formalgol.values.types import Kind, Shape, Type, counted

Bounds: TypeAlias = Sequence[tuple[int, int]]
#: Nested as deep as the array has dimensions.
Rows: TypeAlias = list[Any]

#: What a variable or an element holds at first. For a form, None stands for its own name.
INITIAL: dict[Type, Any] = {
    Type.INTEGER: 0,
    Type.REAL: 0.0,
    Type.BOOLEAN: False,
    Type.SYMBOL: NIL,
    Type.FORM: None,
}


def origin(lower: int) -> int:
    """The subscript that belongs to index 0, in a dimension with this lower bound."""
    return 0 if 0 <= lower <= 4 else lower


class Array(Actual):
    """An array. One without bounds has been declared, but its declaration has not run."""

    __slots__ = ("access", "bounds", "name", "rank", "rows", "successor", "type")

    #: An index beyond every list, which compiled code uses for a subscript below its lower bound.
    OUTSIDE = 2**62

    def __init__(self, name: str, element_type: Type, bounds: Bounds, rows: Rows) -> None:
        self.name = name
        self.type = element_type
        self.bounds = bounds
        self.rank = len(bounds)
        self.rows = rows
        #: Set once a later cell declares the name again: finds the array that has it now.
        self.successor: Callable[[], Array | None] | None = None
        #: What compiled code keeps in variables: the rows, then three numbers for each dimension.
        #: They are the least subscript that serves as an index unchanged, and the two bounds.
        self.access: list[object] = [rows]
        for lower, upper in bounds:
            self.access += (
                lower if origin(lower) == 0 else max(upper, upper - lower, 0) + 1,
                lower,
                upper,
            )

    @property
    def shape(self) -> Shape:
        return Shape(Kind.ARRAY, self.type)

    def element(self, subscripts: Sequence[int]) -> Value:
        row, index = self._find(subscripts)
        value: Value | None = row[index]
        return self._element_name(subscripts) if value is None else value

    def as_table(self) -> Table:
        return Table(self.name, self.bounds, self.element, self.type is Type.FORM)

    def pinned_element(self, subscripts: Sequence[int]) -> Store:
        row, index = self._find(subscripts)
        convert = CONVERSIONS[self.type]
        return lambda value: row.__setitem__(index, convert(value))

    def _find(self, subscripts: Sequence[int]) -> tuple[Rows, int]:
        if len(subscripts) != self.rank:
            raise AlgolError(self.complaint(len(subscripts), 0, 0))
        row, index = [self.rows], 0
        for dimension, subscript in enumerate(subscripts):
            lower, upper = self.bounds[dimension]
            if not lower <= subscript <= upper:
                raise AlgolError(self.complaint(self.rank, dimension, subscript))
            row, index = row[index], subscript - origin(lower)
        return row, index

    def _element_name(self, subscripts: Sequence[int]) -> Value:
        return formulae.ArrayFormula(self.name, self.referent(), tuple(subscripts))

    def complaint(self, count: int, dimension: int, subscript: int) -> str:
        """Why an access with `count` subscripts failed at this one."""
        if not self.bounds:
            return f"The array {self.name} has no elements, since its declaration has not run."
        if count != self.rank:
            return wrong_rank(self.name, self.rank, count)
        which = f" in dimension {dimension + 1}" if count > 1 else ""
        return f"The subscript {brief_text(subscript)}{which} is outside the bounds of {self}."

    def __str__(self) -> str:
        pairs = (f"{brief_text(lower)}:{brief_text(upper)}" for lower, upper in self.bounds)
        return f"{self.name}[{', '.join(pairs)}]"

    def copy(self, element_type: Type) -> Array:
        """The array as a parameter called by value."""
        if element_type is self.type:
            return self._with_rows(element_type, lambda row: row[:])
        convert = CONVERSIONS[element_type]
        return self._with_rows(
            element_type, lambda row: [None if x is None else convert(x) for x in row]
        )

    def view(self, element_type: Type) -> Array:
        """The array as a parameter called by name, which may be specified with another type."""
        if element_type is self.type:
            return self
        return self._with_rows(element_type, lambda row: _Converted(row, self.type, element_type))

    def _with_rows(self, element_type: Type, change: Callable[[Rows], Any]) -> Array:
        def rebuild(rows: Rows, rank: int) -> Any:
            if rank <= 1:
                return change(rows)
            return [None if row is None else rebuild(row, rank - 1) for row in rows]

        return Array(self.name, element_type, self.bounds, rebuild(self.rows, self.rank))

    def with_bounds(self, bounds: Bounds) -> Array:
        """An own array on entry to its block. Elements within both old and new bounds are kept."""
        if bounds == self.bounds:
            return self
        array = make_array(self.name, self.type, bounds)
        for subscripts in _common_subscripts(self.bounds, bounds) if self.bounds else ():
            row, index = array._find(subscripts)
            row[index] = self.element(subscripts)
        return array

    def snapshot(self) -> Callable[[], None]:
        """A function that puts the elements back as they are now."""
        rows = [self.rows]
        for _ in self.bounds[1:]:
            rows = [inner for row in rows for inner in row if inner is not None]
        saved = [row[:] for row in rows]

        def restore() -> None:
            for row, elements in zip(rows, saved, strict=True):
                row[:] = elements

        return restore

    def referent(self) -> formulae.Array:
        return array_referent(self)


def array_referent(array: Actual) -> formulae.Array:
    """An array as a formula refers to it."""
    if not isinstance(array, Array):
        array.refuse("an array")

    def latest() -> Array:
        return (array.successor and array.successor()) or array

    return formulae.Array(
        array.name,
        lambda indices: latest().element([to_integer(each) for each in indices]),
        lambda indices, value: latest().pinned_element([to_integer(i) for i in indices])(value),
    )


class _Converted:
    """A row of one type, seen as a row of another."""

    def __init__(self, row: Rows, stored: Type, seen: Type) -> None:
        self._row = row
        self._inward = CONVERSIONS[stored]
        self._outward = CONVERSIONS[seen]

    def __getitem__(self, index: int | slice) -> object:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self._row))[index]]
        value = self._row[index]
        return None if value is None else self._outward(value)

    def __setitem__(self, index: int, value: Value) -> None:
        self._row[index] = self._inward(value)


def wrong_rank(name: str, rank: int, count: int) -> str:
    return (
        f"The array {name} has {counted(rank, 'dimension')}, "
        f"but is used with {counted(count, 'subscript')} (Report 3.1.4.1)."
    )


def no_access(rank: int) -> list[object]:
    """In place of `Array.access` for an array of another rank: every subscript will fail."""
    return [[], *[0, 0, -math.inf] * rank]


def unmade_array(name: str, element_type: Type) -> Array:
    return Array(name, element_type, (), [])


def make_array(name: str, element_type: Type, bounds: Bounds) -> Array:
    most = CURRENT_LIMITS.get().elements
    if math.prod([max(upper - lower + 1, 1) for lower, upper in bounds]) > most:
        array = Array(name, element_type, bounds, [])
        message = f"The array {array} would pass the limit of {most:,} elements."
        raise AlgolError(message, limit="elements")
    return Array(name, element_type, bounds, _make_rows(bounds, INITIAL[element_type]))


def _make_rows(bounds: Bounds, initial: object) -> Rows:
    lower, upper = bounds[0]
    if upper < lower:
        return []
    if len(bounds) == 1:
        return [initial] * (upper - origin(lower) + 1)
    inner = bounds[1:]
    padding: Rows = [None] * (lower - origin(lower))
    return padding + [_make_rows(inner, initial) for _ in range(lower, upper + 1)]


def _common_subscripts(first: Bounds, second: Bounds) -> Iterator[tuple[int, ...]]:
    pairs = zip(first, second, strict=True)
    return itertools.product(*(range(max(a[0], b[0]), min(a[1], b[1]) + 1) for a, b in pairs))
