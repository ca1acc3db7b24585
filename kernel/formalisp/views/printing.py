"""A value of either language as text."""

from typing import TypeGuard, cast

from formalgol.syntax.printer import to_text as algol_text
from formalgol.values import formulae
from formalgol.values.lists import List
from lisp.syntax.internal.printer import to_text as lisp_text
from lisp.values import data

LONGEST_TEXT = 100_000


def is_algol(value: object) -> TypeGuard[formulae.Value]:
    """Whether it can only be a value of Formula Algol. A number may belong to either language."""
    return isinstance(value, (formulae.Datum, str, bool))


def text_of(value: object, limit: int = LONGEST_TEXT, *, in_algol: bool = False) -> str:
    """The value in its own language's notation, cut with "…" after `limit` characters."""
    if in_algol or is_algol(value):
        return algol_text(cast(formulae.Value, value), limit)
    return lisp_text(cast(data.Value, value), limit)


def element_text(element: object, limit: int) -> str:
    """A part of an Algol list or formula. A text has quotes there, which it lacks on its own."""
    if isinstance(element, str):
        return algol_text(List([element]), limit + 2)[1:].removesuffix("]")
    return algol_text(cast(formulae.Value, element), limit)
