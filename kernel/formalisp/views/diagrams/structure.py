"""The part of some values that a diagram shows, in the same terms for both languages.

Each cell belongs to the first pointer that reaches it, which makes the cells a tree. Any other
pointer to it is a `Link`.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from formalgol.runtime.formulae.variables import FormVariable
from formalgol.values import formulae
from formalgol.values import lists as algol
from formalisp.views.lettering import ELLIPSIS, wrapped
from formalisp.views.printing import element_text, is_algol, text_of
from lisp.values import data as lisp

LABEL_WIDTH, LABEL_LINES = 26, 4
_LONGEST_LABEL = LABEL_WIDTH * LABEL_LINES


class Extent(NamedTuple):
    """The most that is drawn: cells in all, cells along one list, and lists within lists."""

    cells: int
    length: int
    depth: int


class Leaf(NamedTuple):
    """What is written instead of drawn."""

    lines: Sequence[str]
    kind: Literal["atom", "number", "nil", "cut"]


CUT = Leaf([ELLIPSIS], "cut")


@dataclass(eq=False, slots=True)
class Cell:
    car: Part = CUT
    cdr: Part = CUT
    #: The lines of the element's local description list.
    description: Sequence[str] = ()


class Link(NamedTuple):
    target: Cell


Part: TypeAlias = Cell | Link | Leaf


@dataclass
class Structure:
    roots: list[tuple[str, Part]] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    is_cut: bool = False
    closures: dict[lisp.Closure, None] = field(default_factory=dict)
    #: The global description list of each name that has one.
    descriptions: dict[str, algol.Description] = field(default_factory=dict)


class _Rest:
    """An Algol list from some element on. Assignment copies lists, so no two are the same cell."""

    def __init__(self, elements: algol.List, start: int) -> None:
        self.car = elements[start]
        self._elements, self._start = elements, start

    @property
    def cdr(self) -> object:
        following = self._start + 1
        return _Rest(self._elements, following) if following < len(self._elements) else algol.NIL


def gather(
    labelled: Sequence[tuple[str, object]],
    extent: Extent,
    names: Mapping[lisp.Closure, str] | None = None,
) -> Structure:
    """Whole lists first and then their sublists, so that what is cut off is the detail."""
    gatherer = _Gatherer(extent, names or {})
    structure = gatherer.structure
    structure.roots += [
        (label, gatherer.part(value, 0, is_algol(value))) for label, value in labelled
    ]
    while gatherer.waiting:
        gatherer.fill_car(*gatherer.waiting.popleft())
    return structure


class _Gatherer:
    def __init__(self, extent: Extent, names: Mapping[lisp.Closure, str]) -> None:
        self.structure = Structure()
        self.waiting: deque[tuple[Cell, object, int, bool]] = deque()
        self._extent, self._names = extent, names
        self._drawn: dict[object, Cell] = {}

    def fill_car(self, cell: Cell, element: object, depth: int, in_algol: bool) -> None:
        if isinstance(element, algol.Described):
            cell.description = _lines(text_of(element.description, _LONGEST_LABEL))
            element = element.value
        cell.car = self.part(element, depth, in_algol)

    def part(self, value: object, depth: int, in_algol: bool) -> Part:
        """The value with its chain of d-parts. The a-parts wait their turn."""
        if isinstance(value, algol.List) and len(value):
            value = _Rest(value, 0)
        last = before_first = Cell()
        room = min(self._extent.length, self._extent.cells - len(self.structure.cells))
        for _ in range(room if depth < self._extent.depth else 0):
            if not isinstance(value, (lisp.Cons, _Rest)) or value in self._drawn:
                break
            cell = last.cdr = self._drawn[value] = Cell()
            self.structure.cells.append(cell)
            self.waiting.append((cell, value.car, depth + 1, in_algol))
            last, value = cell, value.cdr
        last.cdr = self._ending(value, in_algol)
        return before_first.cdr

    def _ending(self, value: object, in_algol: bool) -> Link | Leaf:
        if isinstance(value, lisp.Closure):
            self.structure.closures[value] = None
            if value in self._names:
                return Leaf([self._names[value]], "atom")
        if not isinstance(value, (lisp.Cons, _Rest)):
            self._note_description(value)
            return _leaf(value, in_algol)
        if value in self._drawn:
            return Link(self._drawn[value])
        self.structure.is_cut = True
        return CUT

    def _note_description(self, value: object) -> None:
        owner = value.referent if isinstance(value, formulae.Name) else value
        if isinstance(owner, (algol.Symbol, FormVariable)) and len(owner.description):
            self.structure.descriptions[owner.spelling] = owner.description


def _leaf(value: object, in_algol: bool) -> Leaf:
    lines = _lines((element_text if in_algol else text_of)(value, _LONGEST_LABEL))
    if value is lisp.NIL or value is algol.NIL:
        return Leaf(lines, "nil")
    return Leaf(lines, "number" if type(value) in (int, float) else "atom")


def _lines(text: str) -> list[str]:
    return wrapped(text, LABEL_WIDTH, LABEL_LINES)
