"""The shapes of which every picture is made. x runs to the right and y downwards."""

from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache
from math import hypot
from typing import Literal, NamedTuple, TypeAlias

from formalisp.views.lettering import columns

Point: TypeAlias = tuple[float, float]

# In pixels. A character of a fixed-width font is at most six tenths of the font's size wide.
FONT_SIZE = 13
CHARACTER_WIDTH = 7.8
LINE_HEIGHT = 16
BASELINE = 4.5  # below the middle of a line of text
STROKE = 1.2
DOT_RADIUS = 2.5
RING_HEIGHT = 26
MARGIN = 10
_HEAD_LENGTH, _HEAD_HALF_WIDTH = 7, 3


class Ink(StrEnum):
    """An image cannot take the colours of a notebook's theme, so it brings its own paper."""

    PAPER = "FFFFFF"
    PLAIN = "1F2933"
    FAINT = "66707A"
    TINT = "EDF2F9"
    NAME = "1A56A8"
    ACCENT = "B8430F"
    # For frames and calls.
    MIST = "F1F2F4"
    CREAM = "FCF5DF"
    BLUSH = "FDF0E9"
    # For plots.
    GRID = "DDE2E8"
    GREEN = "1E8A4C"
    PURPLE = "8A3FB8"
    GOLD = "C79400"
    TEAL = "17A5B8"
    PINK = "E0609F"


class Box(NamedTuple):
    """A cons cell, in two halves. x and y are its top left corner."""

    x: float
    y: float
    width: float
    height: float


class Panel(NamedTuple):
    """A plain rectangle. x and y are its top left corner."""

    x: float
    y: float
    width: float
    height: float
    fill: Ink
    edge: Ink


class Ring(NamedTuple):
    """A circle, drawn out sideways if it is wider than high. x and y are its centre."""

    x: float
    y: float
    width: float
    height: float


class Dot(NamedTuple):
    x: float
    y: float
    ink: Ink = Ink.PLAIN


class Line(NamedTuple):
    points: Sequence[Point]
    arrow: bool = False
    ink: Ink = Ink.PLAIN
    weight: float = STROKE

    def head(self) -> tuple[Point, Point, Point]:
        """The corners of the arrowhead, with its tip in the middle."""
        tip, base = complex(*self.points[-1]), self._base_of_head()
        side = (tip - base) * 1j * _HEAD_HALF_WIDTH / _HEAD_LENGTH
        return as_point(base + side), as_point(tip), as_point(base - side)

    def shaft(self) -> Sequence[Point]:
        """The line as far as its arrowhead, whose tip it would blunt."""
        return [*self.points[:-1], as_point(self._base_of_head())] if self.arrow else self.points

    def _base_of_head(self) -> complex:
        before, tip = complex(*self.points[-2]), complex(*self.points[-1])
        return tip - (tip - before) * _HEAD_LENGTH / (abs(tip - before) or 1)


class Text(NamedTuple):
    """One line of text. y is its middle, and `anchor` says which part of it stands at x."""

    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    ink: Ink = Ink.PLAIN

    def left(self, character_width: float = CHARACTER_WIDTH) -> float:
        share = {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        return self.x - share * columns(self.text) * character_width


Shape: TypeAlias = Box | Panel | Ring | Dot | Line | Text


class Drawing(NamedTuple):
    """Shapes, of which later ones cover earlier ones, and the size of their paper."""

    shapes: Sequence[Shape]
    width: float
    height: float


def as_point(position: complex) -> Point:
    return position.real, position.imag


def text_width(text: str) -> float:
    return columns(text) * CHARACTER_WIDTH


def ring_around(text: str, x: float, y: float) -> Ring:
    return Ring(x, y, max(RING_HEIGHT, text_width(text) + 10 + 6 * (len(text) > 2)), RING_HEIGHT)


def distance_from(ring: Ring, point: Point) -> float:
    """How far outside the ring a point lies; inside, the distance is negative."""
    across = max(0, abs(point[0] - ring.x) - (ring.width - ring.height) / 2)
    return hypot(across, point[1] - ring.y) - ring.height / 2


def rim(ring: Ring, outside: Point) -> Point:
    """Where the line from the ring's centre to a point outside crosses the ring."""
    near, far = complex(ring.x, ring.y), complex(*outside)
    while abs(far - near) > 0.05:
        middle = (near + far) / 2
        near, far = (middle, far) if distance_from(ring, as_point(middle)) < 0 else (near, middle)
    return as_point(far)


def with_notes(drawing: Drawing, notes: Sequence[str]) -> Drawing:
    """The drawing with lines of small print under it."""
    shapes, width, height = list(drawing.shapes), drawing.width, drawing.height
    for note in notes:
        shapes.append(Text(MARGIN, height + 2, note, "start", Ink.FAINT))
        width, height = max(width, text_width(note) + 2 * MARGIN), height + LINE_HEIGHT + 2
    return Drawing(shapes, width, height)


@lru_cache(maxsize=4096)
def numeral(length: float) -> str:
    """A length to a tenth of a pixel."""
    return f"{length:z.1f}".removesuffix(".0")
