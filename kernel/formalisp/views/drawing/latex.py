"""A drawing as LaTeX's own `picture`, which needs no package but those that nbconvert loads."""

from collections.abc import Iterator
from itertools import pairwise
from math import atan2, degrees, hypot

from formalisp.views.drawing.shapes import (
    BASELINE,
    DOT_RADIUS,
    STROKE,
    Box,
    Dot,
    Drawing,
    Ink,
    Line,
    Panel,
    Point,
    Ring,
    Shape,
    Text,
    numeral,
)
from formalisp.views.typesetting.spelling import typewriter

_POINTS_PER_PIXEL = 0.7
_LARGEST = 16_000  # points: TeX has no greater length
_ALIGNMENT = {"start": "[l]", "middle": "", "end": "[r]"}


def to_latex(drawing: Drawing) -> str:
    unit = min(_POINTS_PER_PIXEL, _LARGEST / max(drawing.width, drawing.height))
    size = f"({numeral(drawing.width)},{numeral(drawing.height)})"
    lines = [
        r"\adjustbox{max size={\linewidth}{0.9\textheight}}{\small",
        rf"\setlength{{\unitlength}}{{{unit:.3f}pt}}%",
        # LaTeX's y runs upwards, so the origin is at the top and every y is negated.
        rf"\begin{{picture}}{size}(0,-{numeral(drawing.height)})",
        *(command for shape in drawing.shapes for command in _commands(shape)),
        r"\end{picture}}",
    ]
    return "\n".join(lines)


def _commands(shape: Shape) -> Iterator[str]:
    match shape:
        case Box(x, y, width, height):
            yield _put(x, y + height, rf"\framebox({numeral(width)},{numeral(height)}){{}}")
            yield _segment((x + width / 2, y), (x + width / 2, y + height))
        case Panel(x, y, width, height, _, edge):
            frame = rf"\framebox({numeral(width)},{numeral(height)}){{}}"
            yield _inked(_put(x, y + height, frame), edge)
        case Ring(x, y, width, height):
            yield _put(x, y, rf"\oval({numeral(width)},{numeral(height)})")
        case Dot(x, y, ink):
            yield _inked(_put(x, y, rf"\circle*{{{2 * DOT_RADIUS}}}"), ink)
        case Line():
            pen = r"\linethickness{0.9pt}" if shape.weight > STROKE else ""
            yield _inked(f"{{{pen}{_line(shape)}}}%\n" if pen else _line(shape), shape.ink)
        case Text(x, y, text, anchor, ink):
            box = rf"\makebox(0,0){_ALIGNMENT[anchor]}{{\smash{{${typewriter(text)}$}}}}"
            yield _inked(_put(x, y + BASELINE, box), ink)


def _line(line: Line) -> str:
    segments = [_segment(*ends) for ends in pairwise(line.points)]
    if line.arrow and _is_level_or_upright(*line.points[-2:]):
        segments[-1] = segments[-1].replace(r"\line", r"\vector")
    elif line.arrow:
        segments += [_segment(*ends) for ends in pairwise(line.head())]
    return "\n".join(segments)


def _segment(start: Point, end: Point) -> str:
    across, down = end[0] - start[0], end[1] - start[1]
    if _is_level_or_upright(start, end):
        slope = f"{(across > 0) - (across < 0)},{(down < 0) - (down > 0)}"
        return _put(*start, rf"\line({slope}){{{numeral(abs(across + down))}}}")
    # \line knows only a few slopes, and \qbezier fills TeX's memory with dots.
    level = rf"\rlap{{\smash{{\line(1,0){{{numeral(hypot(across, down))}}}}}}}"
    return _put(*start, rf"\rotatebox{{{degrees(atan2(-down, across)):.2f}}}{{{level}}}")


def _is_level_or_upright(start: Point, end: Point) -> bool:
    return (start[0] == end[0]) != (start[1] == end[1])


def _put(x: float, y: float, what: str) -> str:
    return rf"\put{_place(x, y)}{{{what}}}"


def _place(x: float, y: float) -> str:
    return f"({numeral(x)},{numeral(-y)})"


def _inked(commands: str, ink: Ink) -> str:
    return commands if ink is Ink.PLAIN else rf"{{\color[HTML]{{{ink}}}{commands}}}%"
