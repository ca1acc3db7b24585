"""Follows a function closely enough to draw it, and finds where its curve must break."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from formalisp.views.drawing.shapes import Point

#: It gives None where it has no value.
Function: TypeAlias = Callable[[float], float | None]
Sample: TypeAlias = tuple[float, float | None]

_INTERVALS = 240
_MOST_HALVINGS = 24  # a rise that survives so many is a jump
_MOST_EXTRA_SAMPLES = 120  # in one interval
_SMALL_RISE = 0.025  # of the height of the picture


class Range(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    def share(self, value: float) -> float:
        return (value - self.low) / self.size


class Trace:
    def __init__(self, function: Function, across: Range) -> None:
        self._function = function
        places = [across.low + across.size * n / _INTERVALS for n in range(_INTERVALS)]
        self._samples = [(x, function(x)) for x in [*places, across.high]]
        self._spare = _MOST_EXTRA_SAMPLES

    def heights(self) -> Range | None:
        """What is worth showing: all the values, except those on the way to a pole."""
        values = sorted(y for _, y in self._samples if y is not None)
        if not values:
            return None
        few, median = len(values) // 16, values[len(values) // 2]
        usual = Range(values[few], values[-1 - few])
        low, high = values[0], values[-1]
        if self._has_pole(low, median, -1):
            low = max(low, usual.low - usual.size / 2)
        if self._has_pole(high, median, 1):
            high = min(high, usual.high + usual.size / 2)
        return Range(low, high)

    def _has_pole(self, extreme: float, median: float, side: int) -> bool:
        """Whether the function, on a closer look at its extreme, dwarfs the values around that."""
        index = [y for _, y in self._samples].index(extreme)
        near = self._samples[max(index - 2, 0) : index + 3]
        around = [abs(y - median) for _, y in near if y is not None and y != extreme]
        (x, _), peak, reach = self._samples[index], side * extreme, near[1][0] - near[0][0]
        for _ in range(_MOST_HALVINGS):
            reach /= 2
            for place in (x - reach, x + reach):
                if near[0][0] <= place <= near[-1][0]:
                    y = self._function(place)
                    if y is not None and side * y > peak:
                        x, peak = place, side * y
        return bool(around) and peak - side * median > 1000 * max(around) > 0

    def strokes(self, up: Range) -> list[list[Point]]:
        """The unbroken parts of the curve that lie within these heights."""
        samples = [self._samples[0]]
        for left, right in pairwise(self._samples):
            self._spare = _MOST_EXTRA_SAMPLES
            samples += *self._between(left, right, up, _MOST_HALVINGS), right
        strokes: list[list[Point]] = []
        for left, right in pairwise(samples):
            if visible := _clipped(left, right, up):
                if not strokes or strokes[-1][-1] != visible[0]:
                    strokes.append([visible[0]])
                strokes[-1].append(visible[1])
        return strokes

    def _between(self, left: Sample, right: Sample, up: Range, halvings: int) -> Iterator[Sample]:
        (a, before), (b, after) = left, right
        if before is None or after is None:
            is_plain = before is after
        else:
            is_hidden = min(before, after) > up.high or max(before, after) < up.low
            is_plain = is_hidden or abs(after - before) < _SMALL_RISE * up.size
        if is_plain:
            return
        x = (a + b) / 2
        if not (halvings and self._spare):
            is_within = all(y is not None and up.low <= y <= up.high for y in (before, after))
            if not (halvings and is_within):
                yield x, None
            return
        self._spare -= 1
        middle = x, self._function(x)
        yield from self._between(left, middle, up, halvings - 1)
        yield middle
        yield from self._between(middle, right, up, halvings - 1)


def _clipped(left: Sample, right: Sample, up: Range) -> tuple[Point, Point] | None:
    (a, before), (b, after) = left, right
    if before is None or after is None:
        return None
    if min(before, after) > up.high or max(before, after) < up.low:
        return None

    def within(x: float, y: float) -> Point:
        edge = min(max(y, up.low), up.high)
        return (x, y) if edge == y else (a + (b - a) * ((edge - before) / (after - before)), edge)

    return within(a, before), within(b, after)


def thinned(points: Sequence[Point], tolerance: float) -> list[Point]:
    """Without the points that lie nearly on a line between others (Douglas and Peucker)."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        start, end = spans.pop()
        origin = complex(*points[start])
        chord = complex(*points[end]) - origin or 1
        strays = [
            (abs(((complex(*points[n]) - origin) / chord).imag * chord), n)
            for n in range(start + 1, end)
        ]
        distance, farthest = max(strays, default=(0, 0))
        if distance > tolerance:
            kept.add(farthest)
            spans += (start, farthest), (farthest, end)
    return [points[n] for n in sorted(kept)]
