"""Source text, and the terms read from it with the place of each of their parts."""

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Literal, TypeAlias

from lisp.errors import Place
from lisp.values.data import Cons, Symbol, Value

Notation: TypeAlias = Literal["internal", "external"]
Span: TypeAlias = tuple[int, int]  # offsets of a first character and of the one after the last

_LINE_END = re.compile(r"\r\n?|\n")
_RECENT_TERMS = 200


@dataclass(frozen=True, eq=False)
class Source:
    """The text of a cell or a file."""

    text: str
    origin: str = ""
    first_line: int = 1
    notation: Notation = "internal"

    def place(self, start: int, end: int) -> Place:
        """Where a span lies. One that runs over several lines is cut at the end of its first."""
        index = bisect_right(self._line_starts, start) - 1
        line_start = self._line_starts[index]
        line_end = _LINE_END.search(self.text, line_start)
        line = self.text[line_start : line_end.start() if line_end else None]
        width = max(1, min(end, line_start + len(line)) - start)
        return Place(self.origin, self.first_line + index, start - line_start + 1, width, line)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in _LINE_END.finditer(self.text))]


@dataclass(eq=False)
class Spans:
    """Where the parts of a form were written. A part left out takes its enclosing list's place."""

    lists: dict[Cons, Span] = field(default_factory=dict)  # by the list's first cell
    atoms: dict[Cons, Span] = field(default_factory=dict)  # by the cell whose CAR is the atom


@dataclass(frozen=True, eq=False)
class Term:
    """A top-level term or definition, as an S-expression, whichever notation it was read from."""

    form: Value
    source: Source
    span: Span
    spans: Spans

    @property
    def text(self) -> str:
        return self.source.text[self.span[0] : self.span[1]]

    @property
    def place(self) -> Place:
        return self.source.place(*self.span)


class Sources:
    """The terms whose code may still run, kept so that a message can point into them."""

    def __init__(self) -> None:
        self.recent: deque[Term] = deque(maxlen=_RECENT_TERMS)
        self.definitions: dict[Symbol, Term] = {}  # the top-level term that made each
        self.loading = 0  # how many files are being loaded, one within another

    @property
    def current(self) -> Term | None:
        return self.recent[-1] if self.recent else None

    def __iter__(self) -> Iterator[Term]:
        return chain(reversed(self.recent), self.definitions.values())
