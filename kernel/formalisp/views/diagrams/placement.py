"""Gives each cell a slot of its own on a grid: the d-part to its right and the a-part below it.

A slot holds a cell together with the atom that hangs from its a-part. Column 0 is for the labels.
When two sublists would collide, either the later one moves right or the earlier one moves down.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from formalisp.views.diagrams.structure import Cell, Leaf, Part, Structure

PAGE_COLUMNS = 12


class Slot(NamedTuple):
    row: int
    column: int


class Placement(NamedTuple):
    slots: dict[Cell, Slot]
    root_rows: list[int]
    rows: int
    columns: int


@dataclass
class _Block:
    """A cell and all that it owns, with the first and the last column in use on each row."""

    lefts: list[int] = field(default_factory=list)
    rights: list[int] = field(default_factory=list)
    cell: Cell | None = None
    inner: list[tuple[_Block, Slot]] = field(default_factory=list)

    @property
    def width(self) -> int:
        return max(self.rights, default=-1) + 1

    def occupy(self, row: int, left: int, right: int) -> None:
        if row == len(self.lefts):
            self.lefts.append(left)
            self.rights.append(right)
        else:
            self.lefts[row] = min(self.lefts[row], left)
            self.rights[row] = max(self.rights[row], right)

    def include(self, block: _Block, at: Slot) -> None:
        self.inner.append((block, at))
        for row, (left, right) in enumerate(zip(block.lefts, block.rights, strict=True), at.row):
            self.occupy(row, at.column + left, at.column + right)


def place(structure: Structure) -> Placement:
    slots: dict[Cell, Slot] = {}
    root_rows, rows, columns = [], 0, 1
    for _, part in structure.roots:
        block = _list_block(part, PAGE_COLUMNS)
        slots.update(_slots(block, Slot(rows, 1)))
        root_rows.append(rows)
        rows, columns = rows + max(1, len(block.lefts)), max(columns, 1 + block.width)
    return Placement(slots, root_rows, rows, columns)


def _list_block(part: Part, room: int) -> _Block:
    """A list, built up from its end, that should be no wider than `room` if it can help it."""
    cells = []
    while isinstance(part, Cell):
        cells.append(part)
        part = part.cdr
    block = _Block([0], [0]) if isinstance(part, Leaf) else _Block()
    # A list that is too long for the page anyway would only become a staircase.
    may_drop = len(cells) <= PAGE_COLUMNS
    for index, cell in reversed(list(enumerate(cells))):
        sublist = _list_block(cell.car, room - index) if isinstance(cell.car, Cell) else _Block()
        drop, spread = 1, _least_spread(sublist, block, drop=1)
        if may_drop and spread > 1 and index + spread + block.width > room:
            drop = next(drop for drop in count(2) if _least_spread(sublist, block, drop) == 1)
            spread = 1
        block = _joined(cell, sublist, block, drop, spread)
    return block


def _least_spread(sublist: _Block, rest: _Block, drop: int) -> int:
    """How far right the rest of a list must begin, to clear a sublist so many rows down."""
    neighbours = zip(sublist.rights, rest.lefts[drop:], strict=False)
    return max([1, *(right - left + 1 for right, left in neighbours)])


def _joined(cell: Cell, sublist: _Block, rest: _Block, drop: int, spread: int) -> _Block:
    # The arrow down to the sublist takes a slot on each row that it passes.
    block = _Block([0] * drop, [0] * drop, cell)
    block.include(sublist, Slot(drop, 0))
    block.include(rest, Slot(0, spread))
    return block


def _slots(block: _Block, origin: Slot) -> Iterator[tuple[Cell, Slot]]:
    waiting = [(block, origin)]
    while waiting:
        block, slot = waiting.pop()
        if block.cell:
            yield block.cell, slot
        for inner, (down, across) in block.inner:
            waiting.append((inner, Slot(slot.row + down, slot.column + across)))
