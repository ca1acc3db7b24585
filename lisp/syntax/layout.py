"""Breaking a written term over lines: a group stays on one line if it fits, or breaks at every gap.

Both notations describe a term as nested groups, and leave the counting of columns to `lay_out`.
"""

from typing import NamedTuple, TypeAlias

from lisp.syntax.pieces import Piece

PAGE_WIDTH = 80
LONGEST = 2_000_000  # characters of a term; one that shares its parts can be vastly longer
SPACE = Piece("space", " ")


class Gap(NamedTuple):
    """A space or, if its group is broken, a new line indented so far from the group's start."""

    indent: int = 0
    spaced: bool = True  # or else it is nothing at all in a group that is not broken


class Group:
    """Parts that belong together.

    With `fill`, it breaks only where the next part would not fit. If `broken`, it counts as wider
    than the page.
    """

    __slots__ = ("fill", "parts", "width")

    def __init__(self, *parts: "Layout", fill: bool = False, broken: bool = False) -> None:
        self.parts = parts
        self.fill = fill
        self.width: int = sum(_width(part) for part in parts) + broken * PAGE_WIDTH


Layout: TypeAlias = Piece | Gap | Group


def separated(parts: list[Layout], *separator: Layout) -> list[Layout]:
    """The parts, with the separator between each and the next."""
    result = parts[:1]
    for part in parts[1:]:
        result += (*separator, part)
    return result


def lay_out(layout: Layout) -> list[Piece]:
    """The pieces in order, with each gap made a space or a line break."""
    page = _Page()
    page.put(layout, trailing=0)
    return page.pieces


def _width(layout: Layout) -> int:
    if isinstance(layout, Piece):
        return len(layout.text)
    return layout.width if isinstance(layout, Group) else layout.spaced


class _Page:
    def __init__(self) -> None:
        self.column = 0
        self.pieces: list[Piece] = []

    def put(self, layout: Layout, trailing: int) -> None:
        """Add a layout that `trailing` more columns must follow on its last line."""
        if isinstance(layout, Group):
            self._put_group(layout, trailing)
        elif _width(layout) or isinstance(layout, Piece):
            piece = layout if isinstance(layout, Piece) else SPACE
            self.pieces.append(piece)
            self.column += len(piece.text)

    def _put_group(self, group: Group, trailing: int) -> None:
        start = self.column
        # Near the right margin breaking no longer helps, and would only pile up indentation.
        fits = start + group.width + trailing <= PAGE_WIDTH or start > PAGE_WIDTH - 12
        for part, following in zip(group.parts, _runs(group, trailing), strict=True):
            if fits or not isinstance(part, Gap):
                self.put(part, following)
            elif group.fill and self.column + 1 + following <= PAGE_WIDTH:
                self.put(SPACE, following)
            else:
                self.column = start + part.indent
                self.pieces.append(Piece("break", "\n" + " " * self.column))


def _runs(group: Group, trailing: int) -> list[int]:
    """For each part, the width of what follows it up to the next gap."""
    runs = []
    for part in reversed(group.parts):
        runs.append(trailing)
        trailing = 0 if isinstance(part, Gap) else trailing + _width(part)
    return runs[::-1]
