"""The frames of one moment. A `Scene` holds them as they were, however the program goes on."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from formalisp.views.diagrams.structure import Cell, Extent, Link, Structure, gather
from formalisp.views.lettering import printable, shortened
from formalisp.views.printing import element_text, is_algol, text_of
from lisp.values.data import Closure

DRAWN = Extent(cells=60, length=8, depth=4)
LONGEST_VALUE = 36
MOST_ROWS = 16
_MOST_CLOSURES = 6


@dataclass(eq=False)
class Row:
    """A variable. One that is found elsewhere, or stands for a text elsewhere, has a `target`."""

    name: str
    value: object = None
    text: str = ""  # in place of the value's own
    remark: str = ""
    kind: Literal["bound", "hidden", "free", "by name"] = "bound"
    target: Row | Frame | None = None


@dataclass(eq=False)
class Frame:
    title: str
    rows: list[Row] = field(default_factory=list)
    kind: Literal["call", "outer", "closure", "gap"] = "call"
    remark: str = ""


class Scene(NamedTuple):
    frames: Sequence[Frame]
    pointers: Sequence[Row]  # one for each root of the structure
    structure: Structure
    notes: Sequence[str]


def scene(
    frames: Sequence[Frame],
    notes: Sequence[str] = (),
    opened: Callable[[Closure], Frame] | None = None,
    *,
    in_algol: bool = False,
) -> Scene:
    """Each closure that is met is `opened` as a further frame, whose values may hold others."""
    frames, closures = list(frames), dict[Closure, Frame]()
    while True:
        for frame in frames:
            _trim(frame)
        rows = [row for frame in frames for row in frame.rows if _shows_value(row)]
        names = {closure: frame.title for closure, frame in closures.items()}
        structure = gather([("", row.value) for row in rows], DRAWN, names)
        new = [each for each in structure.closures if each not in closures]
        if not opened or not new or len(closures) >= _MOST_CLOSURES:
            break
        for closure in new[: _MOST_CLOSURES - len(closures)]:
            frames.append(closures.setdefault(closure, opened(closure)))
            frames[-1].title = f"closure {len(closures)}"
    lists = [
        (row, root)
        for row, root in zip(rows, structure.roots, strict=True)
        if isinstance(root[1], Cell | Link)
    ]
    structure.roots = [root for _, root in lists]
    for row in (row for frame in frames for row in frame.rows):
        _settle(row, closures, in_algol)
    return Scene(frames, [row for row, _ in lists], structure, notes)


def value_text(value: object, longest: int = LONGEST_VALUE, *, in_algol: bool = False) -> str:
    text = (element_text if in_algol or is_algol(value) else text_of)(value, longest)
    return shortened(printable(text), longest)


def _shows_value(row: Row) -> bool:
    is_own = row.kind in ("bound", "hidden") and row.value is not None
    return is_own and not row.text


def _trim(frame: Frame) -> None:
    if len(frame.rows) > MOST_ROWS + 1:
        frame.rows[MOST_ROWS:] = [Row("", text=f"… {len(frame.rows) - MOST_ROWS} more")]


def _settle(row: Row, closures: dict[Closure, Frame], in_algol: bool) -> None:
    """Put text in place of the value, which may change or be very large."""
    if type(row.value) is Closure and row.value in closures:
        row.text = closures[row.value].title
        row.target = row.target or closures[row.value]
    elif row.value is not None and not row.text:
        row.text = value_text(row.value, in_algol=in_algol)
    row.name, row.value = shortened(printable(row.name), LONGEST_VALUE), None
    row.text = shortened(printable(row.text), 2 * LONGEST_VALUE)
