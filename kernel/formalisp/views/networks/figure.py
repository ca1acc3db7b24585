"""Draws a graph. An edge that only one of its ends lists is an arrow."""

import cmath
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import sqrt

from formalisp.views.bundle import Bundle
from formalisp.views.drawing.picture import LONGEST_DESCRIPTION, picture
from formalisp.views.drawing.shapes import (
    MARGIN,
    RING_HEIGHT,
    Drawing,
    Line,
    Point,
    Ring,
    Shape,
    Text,
    as_point,
    distance_from,
    rim,
    ring_around,
    with_notes,
)
from formalisp.views.lettering import printable, shortened
from formalisp.views.networks.placement import Places, components, place
from formalisp.views.networks.reading import Network, read_network
from formalisp.views.printing import text_of

_LONGEST_LABEL = 20
_EDGE_LENGTH, _PAGE_WIDTH = 76, 820
_MANY, _ROOM = 9, 110
_GAP = 16  # at least, between two vertices
_CLEARANCE = 3  # between an edge and a vertex that is not on it
_BOWS = (0, 22, -22, 34, -34, 48, -48, 64, -64)  # how far the middle of an edge may stand aside
_CURVE_POINTS = 16
_LOOP_RADIUS = 11


def graph(value: object) -> Bundle:
    network = read_network(value)
    notes = ["Cut off: the graph has more than is drawn."] * network.is_cut
    plain = "\n".join([*_edge_list(network), *notes])
    drawing = with_notes(_drawing(network), notes)
    return picture(drawing, plain=plain, value=text_of(value, LONGEST_DESCRIPTION))


def _edge_list(network: Network) -> Iterator[str]:
    names, edges = network.names, network.edges
    for a, b in edges:
        yield f"{names[a]} {'—' if (b, a) in network.arcs else '→'} {names[b]}"
    connected = {vertex for edge in edges for vertex in edge}
    yield from (name for vertex, name in enumerate(names) if vertex not in connected)


def _drawing(network: Network) -> Drawing:
    labels = [printable(shortened(name, _LONGEST_LABEL)) for name in network.names]
    widths = [ring_around(label, 0, 0).width for label in labels]
    edges = network.edges
    parts = [_spaced(place(part, edges), widths) for part in components(len(labels), edges)]
    places = _shelved(parts, widths)
    rings = [ring_around(label, *as_point(places[vertex])) for vertex, label in enumerate(labels)]
    lines = [
        _loop(a, rings, edges) if a == b else _edge(a, b, rings, arrow=(b, a) not in network.arcs)
        for a, b in edges
    ]
    return _framed(rings, lines, labels)


def _spaced(units: Places, widths: Sequence[float]) -> Places:
    """In pixels, with vertices that would touch pushed apart."""
    mean_width = sum(widths[vertex] for vertex in units) / len(units)
    length = _EDGE_LENGTH + 0.7 * (mean_width - RING_HEIGHT)
    extent = max(abs(a - b) for a in units.values() for b in units.values())
    if len(units) >= _MANY:  # Many vertices within a few edges of one another need longer edges.
        length = max(length, _ROOM * sqrt(len(units)) / extent)
    length = max(min(length, _PAGE_WIDTH / (extent or 1)), 0.7 * length)
    places = {vertex: unit * length for vertex, unit in units.items()}
    is_crowded = True
    while is_crowded:
        is_crowded = False
        for a, b in combinations(places, 2):
            between = places[b] - places[a] or 1j
            straight = (widths[a] + widths[b]) / 2 - RING_HEIGHT
            room = abs(complex(max(0, abs(between.real) - straight), between.imag)) - RING_HEIGHT
            if room < _GAP:
                push = between / abs(between) * (_GAP - room + 2) / 2
                places[a] -= push
                places[b] += push
                is_crowded = True
    return places


def _shelved(parts: Iterable[Places], widths: Sequence[float]) -> Places:
    """The connected parts side by side, in as many rows as the page needs."""
    places: Places = {}
    x = y = next_y = 0.0
    for part in parts:
        left = min(place.real - widths[vertex] / 2 for vertex, place in part.items())
        right = max(place.real + widths[vertex] / 2 for vertex, place in part.items())
        top, bottom = (edge(place.imag for place in part.values()) for edge in (min, max))
        if x and x + right - left > _PAGE_WIDTH:
            x, y = 0, next_y
        places |= {vertex: place + complex(x - left, y - top) for vertex, place in part.items()}
        x += right - left + _EDGE_LENGTH * 2 / 3
        next_y = max(next_y, y + bottom - top + _EDGE_LENGTH)
    return {
        vertex: complex(round(place.real), round(place.imag)) for vertex, place in places.items()
    }


def _edge(a: int, b: int, rings: Sequence[Ring], *, arrow: bool) -> Line:
    """Straight, unless it would then seem to meet a third vertex."""
    start, end = _centre(rings[a]), _centre(rings[b])
    others = [
        ring
        for vertex, ring in enumerate(rings)
        if vertex not in (a, b)
        and _from_segment(_centre(ring), start, end) < _EDGE_LENGTH + ring.width / 2
    ]
    best, fewest = 0, len(rings)
    for bow in _BOWS:
        curve = _curve(start, end, bow, max(_CURVE_POINTS, int(abs(end - start) / 10)))
        touched = sum(_touches(ring, curve) for ring in others)
        if touched < fewest:
            best, fewest = bow, touched
        if not touched:
            break
    curve = _curve(start, end, best, _CURVE_POINTS if best else 1)
    inner = [p for p in curve if min(distance_from(rings[a], p), distance_from(rings[b], p)) > 8]
    first, last = (inner[0], inner[-1]) if inner else (curve[-1], curve[0])
    return Line([rim(rings[a], first), *inner, rim(rings[b], last)], arrow)


def _touches(ring: Ring, curve: Sequence[Point]) -> bool:
    reach, x, y = ring.width / 2 + _CLEARANCE, ring.x, ring.y
    near = (point for point in curve if abs(point[0] - x) < reach and abs(point[1] - y) < reach)
    return any(distance_from(ring, point) < _CLEARANCE for point in near)


def _curve(start: complex, end: complex, bow: float, pieces: int) -> list[Point]:
    along = end - start
    aside = along / abs(along) * 1j * bow
    shares = (index / pieces for index in range(pieces + 1))
    return [as_point(start + share * along + 4 * share * (1 - share) * aside) for share in shares]


def _from_segment(point: complex, start: complex, end: complex) -> float:
    share = min(1, max(0, ((point - start) / (end - start)).real))
    return abs(start + share * (end - start) - point)


def _loop(vertex: int, rings: Sequence[Ring], edges: Iterable[tuple[int, int]]) -> Line:
    """A small circle, on the side that is furthest from the vertex's other edges."""
    ring, centre = rings[vertex], _centre(rings[vertex])
    spokes = [
        _centre(rings[a + b - vertex]) - centre for a, b in edges if a != b and vertex in (a, b)
    ]
    outwards = max(
        (cmath.rect(1, (eighth - 2) * cmath.pi / 4) for eighth in range(8)),
        key=lambda way: round(
            min((abs(cmath.phase(spoke / way)) for spoke in spokes), default=0), 1
        ),
    )
    middle = (
        complex(*rim(ring, as_point(centre + outwards * ring.width))) + outwards * _LOOP_RADIUS / 2
    )
    circle = [
        as_point(middle - outwards * cmath.rect(_LOOP_RADIUS, n * cmath.tau / 32))
        for n in range(32)
    ]
    return Line([point for point in circle if distance_from(ring, point) > -1.5])


def _framed(rings: Sequence[Ring], lines: Sequence[Line], labels: Sequence[str]) -> Drawing:
    """The shapes, moved on to paper of the right size."""
    corners = [
        (ring.x + side * ring.width / 2, ring.y + side * ring.height / 2)
        for ring in rings
        for side in (-1, 1)
    ]
    xs, ys = zip(*corners, *(point for line in lines for point in line.points), strict=True)
    across, down = MARGIN - min(xs), MARGIN - min(ys)
    shapes: list[Shape] = [
        Line([(x + across, y + down) for x, y in line.points], line.arrow) for line in lines
    ]
    for (x, y, width, height), label in zip(rings, labels, strict=True):
        shapes += Ring(x + across, y + down, width, height), Text(x + across, y + down, label)
    return Drawing(shapes, max(xs) + across + MARGIN, max(ys) + down + MARGIN)


def _centre(ring: Ring) -> complex:
    return complex(ring.x, ring.y)
