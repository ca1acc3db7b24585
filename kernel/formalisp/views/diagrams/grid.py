"""Turns slots and lanes into distances: each row, column and road is as wide as what it holds."""

from collections import defaultdict
from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from formalisp.views.diagrams.placement import Placement
from formalisp.views.diagrams.routing import Road, Routing
from formalisp.views.diagrams.structure import Cell, Leaf, Link, Structure
from formalisp.views.drawing import shapes
from formalisp.views.lettering import columns


class Scale(NamedTuple):
    """The sizes of a diagram's parts."""

    half: int  # the width of an a-part or a d-part
    height: int  # of a box
    character: float
    line: int
    stem: int  # from a box down to the middle of its atom
    clearance: int  # from the middle of an atom up to the tip of its arrow
    space: int  # between a text and an arrow beside it
    street: int
    avenue: int
    street_lane: int
    avenue_lane: int
    margin: int


PIXELS = Scale(24, 24, shapes.CHARACTER_WIDTH, shapes.LINE_HEIGHT, 26, 9, 4, 16, 22, 8, 8, 10)
CHARACTERS = Scale(4, 2, 1, 1, 2, 0, 1, 2, 4, 1, 2, 0)


class Leads(NamedTuple):
    """For roots that have no labels, but start from lines of another picture on their left."""

    x: float
    drops: Sequence[float]  # the least distance of each below the one before, or below the top


class Grid:
    """`xs[column]` and `ys[row]` are the top left corner of the box in a slot."""

    def __init__(
        self,
        structure: Structure,
        placement: Placement,
        routing: Routing,
        labels: Sequence[Sequence[str]],
        scale: Scale,
        leads: Leads | None = None,
    ) -> None:
        self._routing, self._scale = routing, scale
        # How far the contents of each column and row reach from the corner of its boxes.
        self._left: dict[int, float] = defaultdict(float)
        self._right: dict[int, float] = defaultdict(float)
        self._below: dict[int, float] = defaultdict(lambda: scale.height)
        for (_, part), row, label in zip(structure.roots, placement.root_rows, labels, strict=True):
            self._hold_text(row, 0, label)
            if isinstance(part, Leaf):
                self._hold_text(row, 1, part.lines)
        for cell, (row, column) in placement.slots.items():
            self._hold_cell(row, column, cell)
        self._drops = dict(zip(placement.root_rows, leads.drops if leads else (), strict=False))
        roots = zip(structure.roots, placement.root_rows, strict=True)
        # Such a row holds only the start of an arrow, and takes no room of its own.
        self._bare = {row for (_, part), row in roots if leads and isinstance(part, Link)}
        if leads:
            self._right[0] = leads.x - scale.margin
        self._clearance = scale.avenue // 2 if leads else 0
        self._roads: dict[Road, float] = {}
        self.xs, self.width = self._columns(placement.columns)
        self.ys, self.height = self._rows(placement.rows)

    def lane(self, road: Road, target: Cell) -> float:
        """The y of a street's lane, or the x of an avenue's."""
        lane = self._routing.lanes[road][target]
        if road.kind == "avenue":
            return self._roads[road] + lane * self._scale.avenue_lane
        if road.number == 0:  # Over the top, short arrows nest under long ones.
            lane = self._routing.lane_count(road) - 1 - lane
        return self._roads[road] + lane * self._scale.street_lane

    def label_end(self) -> float:
        return self.xs[0] + self._right[0]

    def _text_width(self, lines: Sequence[str]) -> float:
        return max(map(columns, lines), default=0) * self._scale.character

    def _hold_text(self, row: int, column: int, lines: Sequence[str]) -> None:
        scale = self._scale
        self._right[column] = max(self._right[column], ceil(self._text_width(lines)) + scale.space)
        self._below[row] = max(self._below[row], scale.height + (len(lines) - 1) * scale.line)

    def _hold_cell(self, row: int, column: int, cell: Cell) -> None:
        scale, stem = self._scale, self._scale.half // 2
        if isinstance(cell.car, Leaf):
            lines = [*cell.car.lines, *cell.description]
            left = right = self._text_width(lines) / 2
        else:
            lines = list(cell.description)
            left, right = 0, self._text_width(lines) + 2 * scale.space
        self._left[column] = max(self._left[column], ceil(left - stem))
        self._right[column] = max(self._right[column], ceil(right + stem), 2 * scale.half)
        if lines:
            depth = scale.height + scale.stem + (len(lines) - 1) * scale.line + scale.line // 2
            self._below[row] = max(self._below[row], depth)
        if isinstance(cell.cdr, Leaf):
            self._hold_text(row, column + 1, cell.cdr.lines)

    def _columns(self, count: int) -> tuple[list[float], float]:
        scale = self._scale
        xs, x = [], float(scale.margin)
        for column in range(count + 2):
            avenue = Road("avenue", column)
            if lanes := self._routing.lane_count(avenue):
                self._roads[avenue] = x + scale.avenue // 2
                x += lanes * scale.avenue_lane
            if lanes or 0 < column < count:
                # An atom may reach out into the avenue, unless arrows run along it.
                x += max(scale.avenue, self._left[column] + scale.avenue // 2)
            xs.append(x)
            x += self._right[column] + self._clearance * (column == 0)
        return xs, x + scale.margin

    def _rows(self, count: int) -> tuple[list[float], float]:
        scale = self._scale
        ys, y = [], float(scale.margin)
        last_root = y
        for row in range(count + 1):
            street = Road("street", row)
            if lanes := self._routing.lane_count(street):
                self._roads[street] = y + (scale.street - scale.street // 4) * (row > 0)
                y = self._roads[street] + (lanes - 1) * scale.street_lane
                y += scale.street * (row < count)
            elif 0 < row < count and not {row - 1, row} <= self._bare:
                y += scale.street + scale.clearance * (self._below[row - 1] == scale.height)
            if row in self._drops:
                y = last_root = max(y, last_root + self._drops[row])
            ys.append(y)
            y += self._below[row] * (row < count and not {row, row + 1} <= self._bare)
        return ys, y + scale.margin
