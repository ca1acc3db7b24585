"""Places the vertices of a connected graph, in units of one edge. A place is a complex number.

Vertices should be as far apart on the page as they are along the edges. Several tries each come
near that, by pulling one pair at a time towards its distance (Zheng, Pawar and Goodman, "Graph
Drawing by Stochastic Gradient Descent"), and the one with the fewest crossings is taken.
"""

import cmath
import random
from collections.abc import Sequence
from itertools import combinations

Edge = tuple[int, int]
Places = dict[int, complex]
Distances = dict[int, dict[int, int]]

_ROUNDS = 40
_EFFORT = 2400  # pairs of vertices, over all the tries
_MOST_TRIES = 8
_NEARLY = 0.12
_SMALLEST_WHEEL = 9


def components(count: int, edges: Sequence[Edge]) -> list[Distances]:
    """For each connected part, the number of edges between any two of its vertices."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for a, b in edges:
        neighbours[a].append(b)
        neighbours[b].append(a)
    parts: dict[int, Distances] = {}
    for start in range(count):
        distances, reached = {start: 0}, [start]
        for vertex in reached:
            for other in neighbours[vertex]:
                if other not in distances:
                    distances[other] = distances[vertex] + 1
                    reached.append(other)
        parts.setdefault(min(distances), {})[start] = distances
    return list(parts.values())


def place(distances: Distances, edges: Sequence[Edge]) -> Places:
    edges = [(a, b) for a, b in edges if a != b and a in distances]
    count = len(distances)
    if rows := _two_rows(distances, len(edges)):
        return rows
    if wheel := _wheel(distances, len(edges)):
        return wheel
    if (
        count < 3
        or len(edges) > count * (count - 1) / 3 + 1
        or len(edges) == count * (count - 1) / 2
    ):
        return _circle(list(distances))
    tries = min(_MOST_TRIES, max(1, _EFFORT // (count * (count - 1) // 2)))
    layouts = [_relaxed(distances, random.Random(seed)) for seed in range(tries)]
    best = min(layouts, key=lambda one: (_crossings(one, edges), _stress(one, distances)))
    return _upright(best, edges)


def _two_rows(distances: Distances, edge_count: int) -> Places | None:
    """The usual picture, if each of three or more vertices is joined to each of the others."""
    first = distances[min(distances)]
    rows = [[vertex for vertex in distances if first[vertex] % 2 == side] for side in (0, 1)]
    is_complete = edge_count == len(rows[0]) * len(rows[1]) and all(
        distances[a][b] == 1 for a in rows[0] for b in rows[1]
    )
    if not is_complete or min(map(len, rows)) < 3:
        return None
    return {
        vertex: complex(1.2 * (index - len(row) / 2), 1.5 * side)
        for side, row in enumerate(rows)
        for index, vertex in enumerate(row)
    }


def _wheel(distances: Distances, edge_count: int) -> Places | None:
    """A vertex that is joined to many others, and they to little else, with those round it."""
    hub = next((vertex for vertex, row in distances.items() if max(row.values()) == 1), None)
    if hub is None or len(distances) < _SMALLEST_WHEEL or edge_count >= 2 * len(distances):
        return None
    rim = _circle([vertex for vertex in distances if vertex != hub])
    return {hub: 0j} | {
        vertex: place / abs(place) * max(1, len(rim) / 10) for vertex, place in rim.items()
    }


def _circle(vertices: Sequence[int]) -> Places:
    """Clockwise from the top, with a level side at the bottom."""
    count = len(vertices)
    radius, step = max(count / 4, 0.9 if count > 3 else 0), 2 * cmath.pi / count
    start = -cmath.pi / 2 - (0 if count % 2 else step / 2)
    return {one: cmath.rect(radius, start + index * step) for index, one in enumerate(vertices)}


def _relaxed(distances: Distances, chance: random.Random) -> Places:
    places = {vertex: complex(chance.random(), chance.random()) for vertex in distances}
    pairs = [(a, b, distances[a][b]) for a, b in combinations(distances, 2)]
    boldness = float(max(distance for _, _, distance in pairs) ** 2)
    cooling = (0.01 / boldness) ** (1 / _ROUNDS)
    for _ in range(_ROUNDS):
        chance.shuffle(pairs)
        for a, b, distance in pairs:
            between = places[a] - places[b]
            share = min(1.0, boldness / (distance * distance)) / 2
            move = between * share * (1 - distance / (abs(between) or 1))
            places[a] -= move
            places[b] += move
        boldness *= cooling
    return places


def _stress(places: Places, distances: Distances) -> float:
    pairs = combinations(places, 2)
    return sum((abs(places[a] - places[b]) / distances[a][b] - 1) ** 2 for a, b in pairs)


def _crossings(places: Places, edges: Sequence[Edge]) -> int:
    def separates(line: Edge, ends: Edge) -> bool:
        origin = places[line[0]]
        along = (places[line[1]] - origin).conjugate()
        one, other = (((places[end] - origin) * along).imag for end in ends)
        return one * other < 0

    return sum(separates(e, f) and separates(f, e) for e, f in combinations(edges, 2))


def _upright(places: Places, edges: Sequence[Edge]) -> Places:
    """Turned to lie along the page, with the vertices that come first on the left and on top."""
    centre = sum(places.values()) / len(places)
    spokes = [place - centre for place in places.values()]
    lengthwise = sum(spoke * spoke for spoke in spokes)
    if abs(lengthwise) < 0.1 * sum(abs(spoke) ** 2 for spoke in spokes):
        # A round graph has no long side, so its first edge is made level.
        lengthwise = (places[edges[0][1]] - places[edges[0][0]]) ** 2
    turned = [spoke * cmath.rect(1, -cmath.phase(lengthwise) / 2) for spoke in spokes]
    across = next((-1 if one.real > 0 else 1 for one in turned if abs(one.real) > 0.2), 1)
    down = next((-1 if one.imag > 0 else 1 for one in turned if abs(one.imag) > 0.2), 1)
    xs = _aligned([one.real * across for one in turned])
    ys = _aligned([one.imag * down for one in turned])
    return dict(zip(places, map(complex, xs, ys), strict=True))


def _aligned(coordinates: Sequence[float]) -> list[float]:
    """Vertices that are nearly in a row or a column are put exactly so."""
    rows: list[list[float]] = []
    for coordinate in sorted(coordinates):
        if not rows or coordinate - rows[-1][0] > _NEARLY:
            rows.append([])
        rows[-1].append(coordinate)
    means = {coordinate: sum(row) / len(row) for row in rows for coordinate in row}
    return [means[coordinate] for coordinate in coordinates]
