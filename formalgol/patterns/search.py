"""The two orders in which the parts of a formula are searched (4.1.2 and 5.4.3)."""

from collections import deque
from collections.abc import Callable
from typing import TypeAlias, TypeVar

from formalgol.values.formulae import Formula, Path, Value, with_operand

Found = TypeVar("Found")
#: A path from the bottom up, which many paths can share.
_Trail: TypeAlias = tuple[int, "_Trail"] | None


def search(
    formula: Value,
    test: Callable[[Value], Found | None],
    *,
    by_level: bool = False,
    worth_entering: Callable[[Formula], bool] | None = None,
) -> tuple[Path, Found] | None:
    """The first part that passes the test, and what the test gave.

    Outer parts come before inner ones and right before left, either depth first or `by_level`.
    A shared part is tested where it first occurs.
    """
    waiting: deque[tuple[Value, _Trail]] = deque([(formula, None)])
    seen: set[Formula] = set()
    while waiting:
        part, trail = waiting.pop()
        if isinstance(part, Formula):
            if part in seen or (worth_entering and not worth_entering(part)):
                continue
            seen.add(part)
            inner = [(operand, (index, trail)) for index, operand in enumerate(part.operands)]
            if by_level:
                waiting.extendleft(reversed(inner))
            else:
                waiting.extend(inner)
        if (found := test(part)) is not None:
            return _path(trail), found
    return None


def _path(trail: _Trail) -> Path:
    indices = []
    while trail is not None:
        index, trail = trail
        indices.append(index)
    return tuple(reversed(indices))


def exchanged(formula: Value, path: Path, new: Value) -> tuple[Value, Value]:
    """The formula with a new part at the path, and the part that was there."""
    above: list[tuple[Formula, int]] = []
    for index in path:
        assert isinstance(formula, Formula)
        above.append((formula, index))
        formula = formula.operands[index]
    for node, index in reversed(above):
        new = with_operand(node, index, new)
    return new, formula
