"""Written terms as pieces, each with the role that decides how it is typeset."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Role = Literal[
    "keyword",  # bold: if, then, else, a, dd, at, n, eq, mod, true
    "variable",  # italic: the name of a variable or a function
    "constant",  # upright: an S-expression, or a whole term in internal notation
    "number",
    "sign",  # [ ] < > , . * + - × / = ≠ ≤ ≥ ε ∧ ∨ ¬ λ : ← | !
    "space",
    "break",  # a line end, followed by the next line's indentation
    "raise",  # an exponent begins; plain text shows this as ↑ or ↑[
    "lower",  # the exponent ends; plain text shows this as nothing or ]
]


class Piece(NamedTuple):
    """A stretch of a written term. The texts of the pieces, joined, are the term."""

    role: Role
    text: str


def joined(pieces: Iterable[Piece]) -> str:
    """The pieces as plain text."""
    return "".join(piece.text for piece in pieces)
