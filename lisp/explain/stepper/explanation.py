"""A chain of equations that explains an evaluation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from lisp.errors import LispError
from lisp.syntax.pieces import Piece, joined


@dataclass(frozen=True)
class Explanation:
    """Terms that are all equal: the given one first and, if it was reached, its value last."""

    terms: Sequence[Sequence[Piece]]
    notation: Literal["internal", "external"]
    cut_off: bool
    mistake: LispError | None = None  # what goes wrong in the last term

    def __str__(self) -> str:
        first, *others = (joined(term) for term in self.terms)
        lines = [first, *("= " + term.replace("\n", "\n  ") for term in others)]
        if self.cut_off:
            lines.append(f"… cut off after {len(others)} steps")
        return "\n".join(lines)
