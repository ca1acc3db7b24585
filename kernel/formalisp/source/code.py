"""A stretch of the user's text, and where it stands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    """Part of one line. Lines and columns count from 1; `text` is the whole line."""

    origin: str
    line: int
    column: int
    width: int
    text: str


@dataclass(frozen=True)
class Code:
    """Whole lines of a cell or a file. A magic's name is blanked out, so that columns hold."""

    text: str
    origin: str = ""
    first_line: int = 1

    def start(self) -> Place:
        """The first line, for a mistake that concerns the code as a whole."""
        line = self.text.partition("\n")[0]
        column = len(line) - len(line.lstrip()) + 1
        return Place(self.origin, self.first_line, column, len(line.strip()), line)
