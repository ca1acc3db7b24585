"""Finds a way for each arrow to a shared cell, along the streets between the slots.

Street r runs above row r, and avenue c to the left of column c. Nothing stands in either, so no
arrow passes through a box. Arrows to different cells keep to different lanes; arrows to the same
cell merge.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from formalisp.views.diagrams.placement import Placement, Slot
from formalisp.views.diagrams.structure import Cell, Leaf, Link, Structure
from formalisp.views.lettering import columns

# The widest atom under an a-part that leaves the way up to the d-part free.
_NARROW_ATOM = 5


class Road(NamedTuple):
    kind: Literal["street", "avenue"]
    number: int


class Route(NamedTuple):
    """Streets and avenues by turns. An a-part leaves downwards into a street; a d-part or a label
    leaves rightwards into an avenue. The last road is the street above or below the target.
    A label needs no road if only other labels stand between it and the street below its target.
    """

    source: Slot
    roads: list[Road]
    target: Cell

    @property
    def leaves_downwards(self) -> bool:
        return bool(self.roads) and self.roads[0].kind == "street"


class Routing(NamedTuple):
    routes: list[Route]
    #: For each road in use, the lane that the arrows to each target take.
    lanes: dict[Road, dict[Cell, int]]

    def lane_count(self, road: Road) -> int:
        return max(self.lanes[road].values()) + 1 if road in self.lanes else 0


def route(structure: Structure, placement: Placement) -> Routing:
    routes = list(_routes(structure, placement))
    spans: dict[Road, dict[Cell, list[int]]] = defaultdict(lambda: defaultdict(list))
    for one in routes:
        for road, ends in _stretches(one, placement.slots[one.target]):
            spans[road][one.target] += ends
    return Routing(routes, {road: _lanes(stretches) for road, stretches in spans.items()})


def _routes(structure: Structure, placement: Placement) -> Iterator[Route]:
    slots = placement.slots
    roots = zip(placement.root_rows, structure.roots, strict=True)
    rightwards = [(Slot(row, 0), part) for row, (_, part) in roots]
    rightwards += [(slots[cell], cell.cdr) for cell in structure.cells]
    empty_rows = {
        row for (row, column), part in rightwards if not column and isinstance(part, Link)
    }
    for source, part in rightwards:
        if isinstance(part, Link):
            street = _last_street(source, part.target, slots[part.target])
            is_direct = source.row in empty_rows and empty_rows.issuperset(
                range(street.number, source.row)
            )
            roads = [] if is_direct else [Road("avenue", source.column + 1), street]
            yield Route(source, roads, part.target)
    for cell in structure.cells:
        if isinstance(cell.car, Link):
            target = cell.car.target
            yield Route(slots[cell], _from_a_part(slots[cell], target, slots), target)


def _last_street(source: Slot, target: Cell, at: Slot, *, level_too: bool = False) -> Road:
    """The street below the target if the arrow comes from there and has room; else that above."""
    label = target.car.lines if isinstance(target.car, Leaf) else []
    has_room = not target.description and all(columns(line) <= _NARROW_ATOM for line in label)
    from_below = source.row > at.row or (level_too and source.row == at.row)
    return Road("street", at.row + (from_below and has_room))


def _from_a_part(source: Slot, target: Cell, slots: dict[Cell, Slot]) -> list[Road]:
    at = slots[target]
    first, last = Road("street", source.row + 1), _last_street(source, target, at, level_too=True)
    if first == last:
        return [first]
    top, bottom = sorted((first.number, last.number))
    # Each cell that the arrow passes on its right has an arrow of its own, which it would cross.
    crossings = Counter(slot.column + 1 for slot in slots.values() if top <= slot.row < bottom)
    left, right = sorted((source.column, at.column))
    avenue = min(
        range(max(2, left), right + 3),
        key=lambda n: 2 * crossings[n] + abs(n - 0.4 - source.column) + abs(n - 0.6 - at.column),
    )
    return [first, Road("avenue", avenue), last]


def _stretches(route: Route, at: Slot) -> Iterator[tuple[Road, list[int]]]:
    """Each road of a route, with where the arrow joins and leaves it.

    Places along a road are counted in quarters of a slot: a crossing road, the a-part, the d-part.
    """
    start = route.source.column if route.leaves_downwards else route.source.row
    turns = [4 * start + 1, *(4 * road.number for road in route.roads), 4 * at.column + 2]
    for index, road in enumerate(route.roads):
        yield road, [turns[index], turns[index + 2]]


def _lanes(stretches: dict[Cell, list[int]]) -> dict[Cell, int]:
    """The first free lane for each target, short stretches first so that arrows nest."""
    taken: list[tuple[int, int, int]] = []
    lanes = {}
    for target, places in sorted(stretches.items(), key=lambda item: max(item[1]) - min(item[1])):
        start, stop = min(places), max(places)
        busy = {lane for lane, left, right in taken if left <= stop and start <= right}
        lanes[target] = min(set(range(len(busy) + 1)) - busy)
        taken.append((lanes[target], start, stop))
    return lanes
