"""Draws a placed and routed structure: boxes, atoms and arrows."""

from collections.abc import Iterator, Sequence
from typing import Literal

from formalisp.views.diagrams.grid import Grid, Leads, Scale
from formalisp.views.diagrams.placement import Slot, place
from formalisp.views.diagrams.routing import Route, route
from formalisp.views.diagrams.structure import Cell, Leaf, Part, Structure
from formalisp.views.drawing.shapes import Box, Dot, Drawing, Ink, Line, Point, Shape, Text
from formalisp.views.lettering import columns, wrapped

_LABEL_WIDTH, _LABEL_LINES = 22, 3
_SHORT_ATOM = 2
_INKS = {"atom": Ink.PLAIN, "number": Ink.PLAIN, "nil": Ink.FAINT, "cut": Ink.ACCENT}


def draw(structure: Structure, scale: Scale) -> Drawing:
    figure = Figure(structure, scale)
    return Drawing(list(figure.shapes()), figure.grid.width, figure.grid.height)


class Figure:
    def __init__(self, structure: Structure, scale: Scale, leads: Leads | None = None) -> None:
        self.structure, self.scale = structure, scale
        self.placement = place(structure)
        self.routing = route(structure, self.placement)
        self.labels = [wrapped(label, _LABEL_WIDTH, _LABEL_LINES) for label, _ in structure.roots]
        self.grid = Grid(structure, self.placement, self.routing, self.labels, scale, leads)
        self.shared = {self.placement.slots[link.target] for link in self.routing.routes}

    def shapes(self) -> Iterator[Shape]:
        slots, scale = self.placement.slots, self.scale
        for cell in self.structure.cells:
            yield Box(*self.corner(slots[cell]), 2 * scale.half, scale.height)
        roots = zip(self.structure.roots, self.labels, self.placement.root_rows, strict=True)
        for (_, part), label, row in roots:
            x, y = self.d_part(Slot(row, 0))
            yield from self.lines(label, (x - scale.space, y), "end", Ink.NAME)
            yield from self.rightwards(Slot(row, 0), part)
        for cell in self.structure.cells:
            yield from self.downwards(slots[cell], cell)
            yield from self.rightwards(slots[cell], cell.cdr)
            yield Dot(*self.a_part(slots[cell]))
            yield Dot(*self.d_part(slots[cell]))
        for link in self.routing.routes:
            yield Line(self.course(link), arrow=True, ink=Ink.ACCENT)

    def root_ys(self) -> list[float]:
        return [self.d_part(Slot(row, 0))[1] for row in self.placement.root_rows]

    def corner(self, slot: Slot) -> Point:
        return self.grid.xs[slot.column], self.grid.ys[slot.row]

    def a_part(self, slot: Slot) -> Point:
        x, y = self.corner(slot)
        return x + self.scale.half // 2, y + self.scale.height // 2

    def d_part(self, slot: Slot) -> Point:
        """The middle of a d-part, or in column 0 the end of a label."""
        x, y = self.a_part(slot)
        return x + self.scale.half if slot.column else self.grid.label_end(), y

    def rightwards(self, slot: Slot, part: Part) -> Iterator[Shape]:
        x, y = self.d_part(slot)
        if isinstance(part, Cell):
            yield Line([(x, y), (self.corner(self.placement.slots[part])[0], y)], arrow=True)
        elif isinstance(part, Leaf):
            end = self.grid.xs[slot.column + 1]
            yield Line([(x, y), (end, y)], arrow=True)
            yield from self.lines(
                part.lines, (end + self.scale.space, y), "start", _INKS[part.kind]
            )

    def downwards(self, slot: Slot, cell: Cell) -> Iterator[Shape]:
        (x, y), scale = self.a_part(slot), self.scale
        first_line = y + scale.height // 2 + scale.stem
        if isinstance(cell.car, Leaf):
            yield Line([(x, y), (x, first_line - scale.clearance)], arrow=True)
            yield from self.lines(cell.car.lines, (x, first_line), "middle", _INKS[cell.car.kind])
            under = x, first_line + len(cell.car.lines) * scale.line
            yield from self.lines(cell.description, under, "middle", Ink.NAME)
        elif isinstance(cell.car, Cell):
            yield Line([(x, y), (x, self.corner(self.placement.slots[cell.car])[1])], arrow=True)
            beside = x + 2 * scale.space, first_line
            yield from self.lines(cell.description, beside, "start", Ink.NAME)

    def lines(
        self, lines: Sequence[str], at: Point, anchor: Literal["start", "middle", "end"], ink: Ink
    ) -> Iterator[Text]:
        for index, line in enumerate(lines):
            if line:
                yield Text(at[0], at[1] + index * self.scale.line, line, anchor, ink)

    def course(self, link: Route) -> list[Point]:
        leave = self.a_part if link.leaves_downwards else self.d_part
        points = [leave(link.source)]
        for road in link.roads:
            (x, y), lane = points[-1], self.grid.lane(road, link.target)
            points.append((x, lane) if road.kind == "street" else (lane, y))
        slot = self.placement.slots[link.target]
        left, top = self.corner(slot)
        x, y = left + self.scale.half, top
        if points[-1][1] > top:
            y += self.scale.height
            if not self.is_clear_under_middle(link.target):
                x = self.d_part(slot)[0]
        return [*points, (x, points[-1][1]), (x, y)]

    def is_clear_under_middle(self, cell: Cell) -> bool:
        """Whether neither its atom nor an arrow down to the cell below is in the way."""
        row, column = self.placement.slots[cell]
        lines = cell.car.lines if isinstance(cell.car, Leaf) else []
        is_short = all(columns(line) <= _SHORT_ATOM for line in lines)
        return is_short and Slot(row + 1, column) not in self.shared
