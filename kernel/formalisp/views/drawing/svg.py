"""A drawing as SVG."""

from collections.abc import Sequence
from math import ceil
from xml.etree.ElementTree import Element, SubElement, tostring

from formalisp.views.drawing.shapes import (
    BASELINE,
    DOT_RADIUS,
    FONT_SIZE,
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

_FONTS = "Menlo, 'DejaVu Sans Mono', Consolas, 'Liberation Mono', monospace"


def to_svg(drawing: Drawing, title: str) -> str:
    width, height = str(ceil(drawing.width)), str(ceil(drawing.height))
    svg = Element("svg", xmlns="http://www.w3.org/2000/svg", width=width, height=height, role="img")
    svg.attrib |= {"viewBox": f"0 0 {width} {height}", "xml:space": "preserve"}
    SubElement(svg, "title").text = title
    SubElement(svg, "rect", width=width, height=height, rx="6", fill=f"#{Ink.PAPER}")
    style = {"font-family": _FONTS, "font-size": str(FONT_SIZE), "stroke-width": str(STROKE)}
    page = SubElement(svg, "g", style, fill=f"#{Ink.PLAIN}")
    for shape in drawing.shapes:
        _add(page, shape)
    return tostring(svg, encoding="unicode")


def _add(page: Element, shape: Shape) -> None:
    match shape:
        case Box(x, y, width, height):
            _outline(page, "cell", x, y, width, height, corner=2)
            _stroke(page, [(x + width / 2, y), (x + width / 2, y + height)], Ink.PLAIN)
        case Panel(x, y, width, height, fill, edge):
            _outline(page, "panel", x, y, width, height, corner=3)
            page[-1].attrib |= {"fill": f"#{fill}", "stroke": f"#{edge}"}
        case Ring(x, y, width, height):
            _outline(page, "node", x - width / 2, y - height / 2, width, height, corner=height / 2)
        case Dot(x, y, ink):
            _fill(SubElement(page, "circle", cx=numeral(x), cy=numeral(y), r=str(DOT_RADIUS)), ink)
        case Line(_, arrow, ink):
            line = _stroke(page, shape.shaft(), ink)
            if shape.weight != STROKE:
                line.attrib |= {"stroke-width": str(shape.weight), "stroke-linejoin": "round"}
            if arrow:
                _fill(SubElement(page, "polygon", points=_points(shape.head())), ink)
        case Text(x, y, text, anchor, ink):
            place = {"x": numeral(x), "y": numeral(y + BASELINE), "text-anchor": anchor}
            _fill(SubElement(page, "text", place), ink).text = text


def _outline(
    page: Element, kind: str, x: float, y: float, width: float, height: float, corner: float
) -> None:
    lengths = {"x": x, "y": y, "width": width, "height": height, "rx": corner}
    attributes = {"class": kind} | {name: numeral(length) for name, length in lengths.items()}
    SubElement(page, "rect", attributes, fill=f"#{Ink.TINT}", stroke=f"#{Ink.PLAIN}")


def _stroke(page: Element, points: Sequence[Point], ink: Ink) -> Element:
    return SubElement(page, "polyline", points=_points(points), fill="none", stroke=f"#{ink}")


def _fill(element: Element, ink: Ink) -> Element:
    if ink is not Ink.PLAIN:
        element.set("fill", f"#{ink}")
    return element


def _points(points: Sequence[Point]) -> str:
    return " ".join([f"{numeral(x)},{numeral(y)}" for x, y in points])
