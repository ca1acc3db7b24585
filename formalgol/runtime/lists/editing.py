"""`insert`, `delete` and `alter` (5.3). All the places are found before any is changed."""

from collections.abc import Sequence

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.lists.building import as_list
from formalgol.runtime.lists.places import spliced
from formalgol.runtime.lists.selectors import Position, Selector, present_indices
from formalgol.values.formulae import Value, Variable
from formalgol.values.lists import EMPTY, NIL, List


def insert(value: Value, locators: Sequence[tuple[str, Position]], target: Variable) -> None:
    elements = as_list(target.get(), "insert")
    gaps = sorted([_gap(side, position, elements) for side, position in locators])
    target.assign(spliced(elements, [(gap, gap, value) for gap in gaps]))


def _gap(side: str, position: Position, elements: List) -> int:
    """How many elements stand before the place of an insertion."""
    index = position.position(elements)
    if index is not None:
        gap = index + 1 if side == "after" else index
        # An empty list has one gap, which is on either side of its first and of its last.
        if not elements and index in (-1, 0):
            return 0
        if 0 <= gap <= elements.size:
            return gap
    raise AlgolError(f"There is no such element to insert {side} in {mention(elements)}.")


def alter(selectors: Sequence[Selector], target: Variable, value: Value) -> None:
    _replace_each(selectors, target, value, "alter")


def delete(selectors: Sequence[Selector], target: Variable) -> None:
    _replace_each(selectors, target, EMPTY, "delete")


def _replace_each(selectors: Sequence[Selector], target: Variable, new: Value, verb: str) -> None:
    elements = as_list(target.get(), verb)
    chosen = {index for selector in selectors for index in present_indices(selector, elements)}
    if chosen:
        target.assign(spliced(elements, [(index, index + 1, new) for index in sorted(chosen)]))


def erase(target: Variable) -> None:
    """`delete S`."""
    target.assign(NIL)
