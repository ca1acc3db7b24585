"""Reads a view's SVG back, as a person would read the picture, and checks its geometry."""

from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"
CHARACTER_WIDTH = 7.8


class Area(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    text: str = ""

    @property
    def centre(self):
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def overlaps(self, other):
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, point, slack=0.0):
        across = self.left - slack <= point[0] <= self.right + slack
        return across and self.top - slack <= point[1] <= self.bottom + slack


class Picture:
    """`lines` are lists of points. `arrows` are those with a head, taken on to its tip."""

    def __init__(self, bundle):
        svg = ElementTree.fromstring(bundle["image/svg+xml"])
        self.paper = Area(0, 0, float(svg.get("width")), float(svg.get("height")))
        self.cells = [_rectangle(one) for one in svg.iterfind(".//*[@class='cell']")]
        self.nodes = [_rectangle(one) for one in svg.iterfind(".//*[@class='node']")]
        self.labels = [_label(one) for one in svg.iter(f"{SVG}text")]
        self.lines = [_points(one) for one in svg.iter(f"{SVG}polyline")]
        self.arrows = [
            [*_points(shaft)[:-1], _points(head)[1]]
            for shaft, head in pairwise(svg.iter())
            if head.tag == f"{SVG}polygon"
        ]

    @property
    def texts(self):
        return [label.text for label in self.labels]

    def is_on_its_paper(self):
        areas = self.cells + self.nodes + self.labels
        corners = [corner for area in areas for corner in (area[:2], area[2:4])]
        return all(map(self.paper.holds, corners + [p for line in self.lines for p in line]))


def overlapping(areas):
    return [(one, other) for one, other in combinations(areas, 2) if one.overlaps(other)]


def swept(start, end):
    """The area of a level or upright stretch of line, without its very ends."""
    (left, right), (top, bottom) = (sorted(pair) for pair in zip(start, end, strict=True))
    assert left == right or top == bottom
    across, down = (-0.5, 0.5) if left == right else (0.5, -0.5)
    return Area(left + across, top + down, right - across, bottom - down)


def _rectangle(element):
    x, y, width, height = (float(element.get(name)) for name in ("x", "y", "width", "height"))
    return Area(x, y, x + width, y + height)


def _label(element):
    width = CHARACTER_WIDTH * len(element.text)
    share = {"start": 0, "middle": 0.5, "end": 1}[element.get("text-anchor")]
    left, baseline = float(element.get("x")) - share * width, float(element.get("y"))
    return Area(left, baseline - 11, left + width, baseline + 3, element.text)


def _points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]
