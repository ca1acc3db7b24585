"""A drawing as a PDF of one page.

When nbconvert exports to LaTeX it runs Inkscape on each SVG that comes without a PDF, even if it
then prints another form. The text uses two of the fonts that every PDF reader has.
"""

import zlib
from collections.abc import Iterator, Sequence
from functools import cache

from formalisp.views.drawing import shapes
from formalisp.views.drawing.shapes import STROKE, Box, Dot, Drawing, Ink, Line, Point, Ring, Text

_SYMBOL_CODES = dict(
    zip(
        "αβγδεζηθικλμνξοπρστυφχψω≤∞←↑→↓≥≠≡⊃∧∨−",
        b"abgdezhqiklmnxoprstufcyw\xa3\xa5\xac\xad\xae\xaf\xb3\xb9\xba\xc9\xd9\xda-",
        strict=True,
    )
)
_FONTS = (
    "/Courier<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>"
    "/Symbol<</Type/Font/Subtype/Type1/BaseFont/Symbol>>"
)


def to_pdf(drawing: Drawing) -> bytes:
    # PDF's y runs upwards, so the page is flipped, and each text flipped back.
    setting = f"1 0 0 -1 0 {drawing.height:.1f} cm"
    commands = [setting, *(command for shape in drawing.shapes for command in _commands(shape))]
    content = zlib.compress("\n".join(commands).encode(), level=1)
    page = f"/MediaBox[0 0 {drawing.width:.1f} {drawing.height:.1f}]/Resources<</Font<<{_FONTS}>>>>"
    return _file(
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/Contents 4 0 R%b>>" % page.encode(),
        b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(content), content),
    )


def _file(*objects: bytes) -> bytes:
    """Numbered objects, and the index that says where each begins."""
    body, count = b"%PDF-1.4\n", len(objects) + 1
    index = b"xref\n0 %d\n0000000000 65535 f \n" % count
    for number, content in enumerate(objects, 1):
        index += b"%010d 00000 n \n" % len(body)
        body += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    trailer = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n" % (count, len(body))
    return body + index + trailer + b"%%EOF\n"


def _commands(shape: shapes.Shape) -> Iterator[str]:
    match shape:
        case Box(x, y, width, height):
            yield f"{_colour(Ink.TINT)} rg {_colour(Ink.PLAIN)} RG {STROKE} w"
            for left in (x, x + width / 2):
                yield f"{left:.1f} {y:.1f} {width / 2:.1f} {height:.1f} re B"
        case shapes.Panel(x, y, width, height, fill, edge):
            yield f"{_colour(fill)} rg {_colour(edge)} RG {STROKE} w"
            yield f"{x:.1f} {y:.1f} {width:.1f} {height:.1f} re B"
        case Ring(x, y, width, height):
            # A thick stroke with round ends, and a slightly thinner one on top of it.
            ends = [(x - (width - height) / 2, y), (x + (width - height) / 2, y)]
            yield _stroke(ends, Ink.PLAIN, height + STROKE)
            yield _stroke(ends, Ink.TINT, height - STROKE)
        case Dot(x, y, ink):
            yield _stroke([(x, y), (x, y)], ink, 2 * shapes.DOT_RADIUS)
        case Line(_, arrow, ink):
            yield _stroke(shape.shaft(), ink, shape.weight)
            if arrow:
                yield f"{_colour(ink)} rg {_path(shape.head())} f"
        case Text():
            yield from _text(shape)


def _text(text: Text) -> Iterator[str]:
    left, baseline = text.left(), text.y + shapes.BASELINE
    yield f"{_colour(text.ink)} rg BT"
    for index, run in [(0, text.text)] if text.text.isascii() else enumerate(text.text):
        font, codes = "Courier", run.encode("cp1252", "replace")
        if run in _SYMBOL_CODES:
            font, codes = "Symbol", bytes([_SYMBOL_CODES[run]])
        place = f"1 0 0 -1 {left + index * shapes.CHARACTER_WIDTH:.1f} {baseline:.1f} Tm"
        yield f"/{font} {shapes.FONT_SIZE} Tf {place} <{codes.hex()}> Tj"
    yield "ET"


def _stroke(points: Sequence[Point], ink: Ink, thickness: float) -> str:
    return f"{_colour(ink)} RG {thickness:.1f} w 1 J 1 j {_path(points)} S"


def _path(points: Sequence[Point]) -> str:
    first, *others = [f"{shapes.numeral(x)} {shapes.numeral(y)}" for x, y in points]
    return f"{first} m {' l '.join(others)} l"


@cache
def _colour(ink: Ink) -> str:
    return " ".join(f"{part / 255:.2f}" for part in bytes.fromhex(ink))
