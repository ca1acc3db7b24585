"""Draws frames in a column. Arrows among them run on the left, and lists lie on the right."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from formalisp.views.bundle import Bundle
from formalisp.views.diagrams.figure import Figure
from formalisp.views.diagrams.grid import PIXELS, Leads
from formalisp.views.diagrams.pictures import notes_on
from formalisp.views.drawing.picture import picture
from formalisp.views.drawing.shapes import (
    MARGIN,
    Dot,
    Drawing,
    Ink,
    Line,
    Panel,
    Shape,
    Text,
    text_width,
    with_notes,
)
from formalisp.views.lettering import columns
from formalisp.views.runs.frames import Frame, Row, Scene

_ROW, _BETWEEN, _PADDING, _LANE, _LEAST_WIDTH = 22, 12, 10, 10, 130
_INKS = {"bound": Ink.PLAIN, "hidden": Ink.FAINT, "free": Ink.GREEN, "by name": Ink.PURPLE}


class _Arrow(NamedTuple):
    source: Row
    target: Row | Frame


def frames(scene: Scene, caption: str) -> Bundle:
    notes = [*scene.notes, *notes_on(scene.structure)]
    if not scene.frames:
        return {"text/plain": f"{caption}\nNo call was in progress, and no variable was bound."}
    plain = "\n".join([caption, *_lines(scene), *scene.notes]).lstrip("\n")
    caption = caption or "\n".join(map(_equation, scene.frames[0].rows))
    return picture(with_notes(_Column(scene).drawing(), notes), plain=plain, value=caption)


def _equation(row: Row) -> str:
    return " = ".join(filter(None, [row.name, row.text]))


def _lines(scene: Scene) -> Iterator[str]:
    rows = [row for frame in scene.frames for row in frame.rows]
    width = max((columns(_equation(row)) for row in rows if row.remark), default=0)
    for frame in scene.frames:
        if frame.title:
            yield frame.title + f", {frame.remark}" * bool(frame.remark)
        for row in frame.rows:
            text = "    " * bool(frame.title) + _equation(row)
            yield f"{text:{width + 4}}   {row.remark}".rstrip()


class _Column:
    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.pointers = set(scene.pointers)
        self.lines: list[Frame | Row] = []
        for frame in scene.frames:
            self.lines += [frame, *frame.rows] if frame.title else frame.rows
        self.lanes = self._lanes()
        self.left = MARGIN + (max(self.lanes.values(), default=-2) + 2) * _LANE
        self.right = self.left + max(_LEAST_WIDTH, *map(self._width, self.lines))
        self.ys = self._packed()  # the middle of each line
        ends = [MARGIN + _ROW / 2, *(self.ys[row] for row in scene.pointers)]
        drops = [below - above for above, below in pairwise(ends)]
        self.figure = Figure(scene.structure, PIXELS, Leads(self.right - _PADDING, drops))
        self._stretch(dict(zip(scene.pointers, self.figure.root_ys(), strict=True)))

    def drawing(self) -> Drawing:
        shapes = [shape for frame in self.scene.frames for shape in self._frame(frame)]
        shapes += map(self._arrow, self._arrows())
        width, height = self.right + MARGIN, self.ys[self.lines[-1]] + _ROW / 2 + MARGIN
        if self.pointers:
            shapes += self.figure.shapes()
            width, height = self.figure.grid.width, max(height, self.figure.grid.height)
        return Drawing(shapes, width, height)

    # Where things go

    def _width(self, line: Frame | Row) -> float:
        text = line.title if isinstance(line, Frame) else _equation(line)
        remark = text_width(f"   {line.remark}") if line.remark else 0
        return text_width(text) + remark + 2 * _PADDING + _PADDING * bool(self.pointers)

    def _packed(self) -> dict[Frame | Row, float]:
        ys, y = {}, MARGIN + _ROW / 2 - _BETWEEN
        for index, line in enumerate(self.lines):
            y += _BETWEEN * (isinstance(line, Frame) or index == 0)
            ys[line], y = y, y + _ROW
        return ys

    def _stretch(self, wanted: dict[Row, float]) -> None:
        """Bring each pointer level with its list. A frame moves down whole for its first one."""
        shift = 0.0
        for frame in self.scene.frames:
            first = [row for row in frame.rows if row in wanted][:1]
            for line in [frame, *frame.rows]:
                for row in first if line is frame else [line] if line in wanted else []:
                    shift = wanted[row] - self.ys[row]
                if line in self.ys:
                    self.ys[line] += shift

    def _arrows(self) -> list[_Arrow]:
        rows = [line for line in self.lines if isinstance(line, Row)]
        return [_Arrow(row, row.target) for row in rows if row.target and row.target in self.lines]

    def _lanes(self) -> dict[Frame | Row, int]:
        """Arrows to one target share a lane. Short ones lie nearest, so that few cross."""
        spans: dict[Frame | Row, list[int]] = {}
        for source, target in self._arrows():
            spans.setdefault(target, [self.lines.index(target)]).append(self.lines.index(source))
        lanes: dict[Frame | Row, int] = {}
        for target in sorted(spans, key=lambda each: max(spans[each]) - min(spans[each])):
            top, bottom = min(spans[target]), max(spans[target])
            busy = {
                lane
                for other, lane in lanes.items()
                if min(spans[other]) <= bottom and top <= max(spans[other])
            }
            lanes[target] = min(set(range(len(busy) + 1)) - busy)
        return lanes

    # Shapes

    def _frame(self, frame: Frame) -> Iterator[Shape]:
        lines = [line for line in (frame, *frame.rows) if line in self.ys]
        top, width = self.ys[lines[0]] - _ROW / 2, self.right - self.left
        if frame.kind == "gap":
            yield Text(self.left + width / 2, self.ys[frame], frame.title, ink=Ink.FAINT)
            return
        edge = Ink.FAINT if frame.kind == "outer" else Ink.PLAIN
        yield Panel(self.left, top, width, self.ys[lines[-1]] + _ROW / 2 - top, Ink.PAPER, edge)
        if frame.title:
            tint = {"call": Ink.TINT, "outer": Ink.MIST, "closure": Ink.CREAM}[frame.kind]
            yield Panel(self.left, top, width, _ROW, tint, edge)
            yield from self._line(frame, frame.title, Ink.NAME, Ink.FAINT)
        for row in frame.rows:
            ink = _INKS[row.kind]
            yield from self._line(row, _equation(row), ink, Ink.FAINT if ink is Ink.PLAIN else ink)
            if row in self.pointers:
                yield Dot(self.right - _PADDING, self.ys[row])

    def _line(self, line: Frame | Row, text: str, ink: Ink, aside: Ink) -> Iterator[Text]:
        yield Text(self.left + _PADDING, self.ys[line], text, "start", ink)
        if line.remark:
            end = self.right - _PADDING - _PADDING * bool(self.pointers)
            yield Text(end, self.ys[line], line.remark, "end", aside)

    def _arrow(self, arrow: _Arrow) -> Line:
        """It leaves a little below the middle of a line, where another arrow may arrive."""
        x = self.left - (self.lanes[arrow.target] + 2) * _LANE
        start, end = self.ys[arrow.source] + 5 * (arrow.source in self.lanes), self.ys[arrow.target]
        points = [(self.left, start), (x, start), (x, end), (self.left, end)]
        kind = arrow.source.kind
        return Line(
            points, arrow=True, ink=_INKS[kind] if kind in ("free", "by name") else Ink.NAME
        )
