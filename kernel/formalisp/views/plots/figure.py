"""Lays out curves in a frame, with a grid, axes and a legend."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from formalisp.views.bundle import Bundle, ViewError
from formalisp.views.drawing.picture import picture
from formalisp.views.drawing.shapes import (
    MARGIN,
    Drawing,
    Ink,
    Line,
    Point,
    Shape,
    Text,
    text_width,
)
from formalisp.views.lettering import printable, shortened
from formalisp.views.plots.tracing import Function, Range, Trace, thinned

_WIDTH, _HEIGHT, _TOP, _ROW = 520, 300, 16, 19
_COLUMNS, _ROWS = 61, 17  # of the picture in characters
_LONGEST_LABEL = 60
_PENS = (Ink.NAME, Ink.ACCENT, Ink.GREEN, Ink.PURPLE, Ink.GOLD, Ink.PLAIN, Ink.TEAL, Ink.PINK)
_MARKS = "*+ox#@%&"
_WEIGHT = 2.0


class _Curve(NamedTuple):
    label: str
    strokes: list[list[Point]]


def plot(
    functions: Sequence[tuple[str, Function]], variable: str, low: float, high: float
) -> Bundle:
    """Each function comes with its label."""
    if len(functions) > len(_PENS):
        raise ViewError(f"A plot can tell at most {len(_PENS)} curves apart.")
    across = Range(low, high)
    traces = [Trace(function, across) for _, function in functions]
    up = _window([heights for trace in traces if (heights := trace.heights())])
    curves = [
        _Curve(printable(shortened(" ".join(label.split()), _LONGEST_LABEL)), trace.strokes(up))
        for (label, _), trace in zip(functions, traces, strict=True)
    ]
    labels = ", ".join(curve.label for curve in curves)
    caption = f"{labels} for {variable} from {low:.6g} to {high:.6g}"
    plain = "\n".join([caption, *_in_characters(curves, across, up)])
    return picture(_drawing(curves, variable, across, up), plain=plain, value=caption)


def _window(heights: Sequence[Range]) -> Range:
    low, high = min((h.low for h in heights), default=0), max((h.high for h in heights), default=0)
    # Differences this small are those of rounding: sin(X)↑2 + cos(X)↑2 is level.
    is_level = high - low <= 1e-12 * max(abs(low), abs(high)) or high - low < 1e-300
    margin = max(1, abs(high) / 2) if is_level else (high - low) / 20
    return Range(low - margin, high + margin)


def _ticks(extent: Range, most: int) -> dict[float, str]:
    """Round values, 1, 2 or 5 times a power of ten apart, each with its numeral."""
    unit = 10.0 ** math.floor(math.log10(extent.size / most))
    gap = next(unit * n for n in (1, 2, 5, 10) if extent.size <= unit * n * most * 1.001)
    first, last = math.ceil(extent.low / gap - 1e-9), math.floor(extent.high / gap + 1e-9)
    digits = max(5, len(str(max(abs(first), abs(last)))) + 1)
    return {n * gap: f"{n * gap:.{digits}g}" for n in range(first, last + 1)}


def _drawing(curves: Sequence[_Curve], variable: str, across: Range, up: Range) -> Drawing:
    levels, places = _ticks(up, 8), _ticks(across, 10)
    if (widest := max(map(text_width, places.values()))) > 44:
        places = _ticks(across, max(3, int(_WIDTH / (widest + 16))))
    left = MARGIN + 8 + max(widest / 2, *map(text_width, levels.values()))
    right, bottom = left + _WIDTH, _TOP + _HEIGHT

    def at(x: float, y: float) -> Point:
        return left + _WIDTH * across.share(x), bottom - _HEIGHT * up.share(y)

    shapes: list[Shape] = []
    rules = [(y, [at(across.low, y), at(across.high, y)]) for y in levels]
    rules += [(x, [at(x, up.low), at(x, up.high)]) for x in places]
    shapes += [Line(ends, ink=Ink.GRID, weight=0.8) for value, ends in rules if value]
    frame = [(left, _TOP), (right, _TOP), (right, bottom), (left, bottom), (left, _TOP)]
    shapes.append(Line(frame, ink=Ink.FAINT, weight=0.8))
    shapes += [Line(ends) for value, ends in rules if not value]
    shapes += [Text(left - 6, at(across.low, y)[1], text, "end") for y, text in levels.items()]
    shapes += [Text(at(x, up.low)[0], bottom + 13, text) for x, text in places.items()]
    name = printable(shortened(variable, 12))
    shapes.append(Text(right + 8, bottom - 6, name, "start"))
    for row, (curve, ink) in enumerate(zip(curves, _PENS, strict=False)):
        for stroke in curve.strokes:
            points = thinned([at(*point) for point in stroke], tolerance=0.12)
            shapes.append(Line(points, ink=ink, weight=_WEIGHT))
        y, label = bottom + 40 + row * _ROW, curve.label
        shapes.append(Line([(left, y), (left + 24, y)], ink=ink, weight=_WEIGHT))
        shapes.append(Text(left + 32, y, label, "start"))
    width = right + max(8 + text_width(name), widest / 2) + MARGIN
    return Drawing(shapes, width, bottom + 28 + len(curves) * _ROW + MARGIN)


def _in_characters(curves: Sequence[_Curve], across: Range, up: Range) -> Iterator[str]:
    def place(x: float, y: float) -> tuple[int, int]:
        return round(across.share(x) * (_COLUMNS - 1)), round((1 - up.share(y)) * (_ROWS - 1))

    marks: dict[tuple[int, int], str] = {}
    if up.low <= 0 <= up.high:
        marks |= {(column, place(across.low, 0)[1]): "─" for column in range(_COLUMNS)}
    if across.low <= 0 <= across.high:
        axis = [(place(0, up.low)[0], row) for row in range(_ROWS)]
        marks |= {each: "┼" if each in marks else "│" for each in axis}
    for curve, mark in zip(curves, _MARKS, strict=False):
        for (a, before), (b, after) in (ends for each in curve.strokes for ends in pairwise(each)):
            marks[place((a + b) / 2, (before + after) / 2)] = mark
    scale = {0: f"{up.high:.3g}", _ROWS - 1: f"{up.low:.3g}"}
    margin = max(map(len, scale.values()))
    for row in range(_ROWS):
        line = "".join(marks.get((column, row), " ") for column in range(_COLUMNS))
        yield f"{scale.get(row, ''):>{margin}} {line}".rstrip()
    for curve, mark in zip(curves, _MARKS, strict=False):
        yield f"{mark} {curve.label}"
