"""A drawing in characters, for terminals. Its unit is one character, and no line slants."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import ceil

from formalisp.views.drawing.shapes import Box, Dot, Drawing, Line, Point, Text
from formalisp.views.lettering import columns

# Each direction is one bit. The bits of the lines that leave a place choose its character.
_BITS = {(1, 0): 1, (-1, 0): 2, (0, 1): 4, (0, -1): 8}
_JOINTS = " ───│┌┐┬│└┘┴│├┤┼"
_ARROWHEADS = {(1, 0): "→", (-1, 0): "←", (0, 1): "↓", (0, -1): "↑"}


def to_characters(drawing: Drawing) -> str:
    grid = _Grid()
    for shape in drawing.shapes:
        match shape:
            case Box(x, y, width, height):
                right, bottom, middle = x + width, y + height, x + width / 2
                grid.rule([(x, y), (right, y), (right, bottom), (x, bottom), (x, y)])
                grid.rule([(middle, y), (middle, bottom)])
            case Line(points, arrow):
                grid.rule(points, arrow)
            case Dot(x, y):
                grid.write(int(x), int(y), "•")
            case Text(_, y, text):
                grid.write(ceil(shape.left(character_width=1)), int(y), text)
    return grid.text()


class _Grid:
    def __init__(self) -> None:
        self._joints: dict[tuple[int, int], int] = defaultdict(int)
        self._written: dict[tuple[int, int], str] = {}

    def rule(self, points: Sequence[Point], arrow: bool = False) -> None:
        steps = [step for ends in pairwise(points) for step in _steps(*ends)]
        if arrow:  # its head stands just short of what it points to
            x, y, direction = steps.pop()
            self.write(x, y, _ARROWHEADS[direction])
        for x, y, (across, down) in steps:
            self._joints[x, y] |= _BITS[across, down]
            self._joints[x + across, y + down] |= _BITS[-across, -down]

    def write(self, x: int, y: int, text: str) -> None:
        self._written |= {(x + offset, y): "" for offset in range(columns(text))}
        self._written[x, y] = text

    def text(self) -> str:
        rows: dict[int, dict[int, str]] = defaultdict(dict)
        ruled = {place: _JOINTS[bits] for place, bits in self._joints.items()}
        for (x, y), character in (ruled | self._written).items():
            rows[y][x] = character
        return "\n".join(
            "".join(rows[y].get(x, " ") for x in range(max(rows[y], default=-1) + 1))
            for y in range(min(rows), max(rows) + 1)
        )


def _steps(start: Point, end: Point) -> list[tuple[int, int, tuple[int, int]]]:
    """Each place that a straight line leaves, with the direction in which it does."""
    x, y = int(start[0]), int(start[1])
    width, height = int(end[0]) - x, int(end[1]) - y
    across, down = (width > 0) - (width < 0), (height > 0) - (height < 0)
    return [(x + n * across, y + n * down, (across, down)) for n in range(abs(width + height))]
