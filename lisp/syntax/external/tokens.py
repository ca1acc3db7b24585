"""The tokens of external notation."""

from dataclasses import dataclass

from lisp.syntax.source import Span
from lisp.values.data import NIL, Value

TERM_ENDS = frozenset(["name", "constant", "number", "exponent", "]", "!"])
TERM_STARTS = frozenset(["name", "constant", "number", "[", "{", "if", "λ", "¬"])


@dataclass(slots=True)
class Token:
    kind: str  # a sign or keyword as the book spells it, or one such as "name" or "constant"
    text: str
    start: int
    end: int
    value: Value = NIL
    spaced: bool = True  # from the token before
    indent: int | None = None  # if it is the first on its line
    defines: bool = False  # it is the first on a line that goes on to hold ←
    may_open: bool = False  # it is a <, and a later > could close a list that starts here
    closes: bool = False  # it is a > with no term after it

    @property
    def span(self) -> Span:
        return self.start, self.end
