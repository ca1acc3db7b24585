"""Reads ((A B) (B A C) (C B)): a sublist for each vertex, which its neighbours follow."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from formalgol.values.lists import List, bare
from formalisp.views.bundle import ViewError
from formalisp.views.printing import text_of
from lisp.values.data import NIL, Cons

MOST_VERTICES, MOST_EDGES = 64, 300
_MOST_READ = 500  # elements of any one list
_LONGEST_NAME = 200


@dataclass
class Network:
    names: list[str] = field(default_factory=list)
    #: Each vertex with a neighbour that it lists, as indices into `names`.
    arcs: set[tuple[int, int]] = field(default_factory=set)
    #: The first arc between each two vertices.
    edges: list[tuple[int, int]] = field(default_factory=list)
    is_cut: bool = False

    def vertex(self, value: object) -> int | None:
        name = text_of(value, _LONGEST_NAME)
        if name not in self.names:
            if len(self.names) == MOST_VERTICES:
                self.is_cut = True
                return None
            self.names.append(name)
        return self.names.index(name)

    def connect(self, start: int, end: int) -> None:
        if not {(start, end), (end, start)} & self.arcs:
            if len(self.edges) == MOST_EDGES:
                self.is_cut = True
                return
            self.edges.append((start, end))
        self.arcs.add((start, end))


def read_network(value: object) -> Network:
    network = Network()
    sublists = _elements(value, network, "the graph")
    for sublist in sublists[: 2 * MOST_VERTICES]:
        first, *neighbours = _elements(sublist, network, "each element of the graph")
        if (start := network.vertex(first)) is not None:
            for end in map(network.vertex, neighbours):
                if end is not None:
                    network.connect(start, end)
    network.is_cut |= len(sublists) > 2 * MOST_VERTICES
    return network


def _elements(value: object, network: Network, role: str) -> list[object]:
    elements = list(islice(_walk(value), _MOST_READ + 1))
    if not elements:
        raise ViewError(
            f"%graph needs {role} to be a list that is not empty, but found {text_of(value, 60)}. "
            "It takes a sublist for each vertex, with the vertex and then its neighbours, "
            "as in ((A B) (B A C) (C B))."
        )
    network.is_cut |= len(elements) > _MOST_READ
    return elements


def _walk(value: object) -> Iterator[object]:
    if isinstance(value, List):
        yield from map(bare, value)
    rest = value
    while isinstance(rest, Cons):
        yield rest.car
        rest = rest.cdr
    if rest is not value and rest is not NIL:
        raise ViewError(f"%graph needs lists that end in NIL, but found {text_of(value, 60)}.")
