"""A value of either language as text."""

from typing import TypeGuard, cast

from formalgol.formulae import nodes
from formalgol.formulae.printing import to_text as algol_text
from formalgol.lists.values import List
from lisp import data
from lisp.printer import to_text as lisp_text

LONGEST_TEXT = 100_000


def is_algol(value: object) -> TypeGuard[nodes.Value]:
    """Whether it can only be a value of Formula Algol. A number may belong to either language."""
    return isinstance(value, (nodes.Datum, str, bool))


def text_of(value: object, limit: int = LONGEST_TEXT) -> str:
    """The value in its own language's notation, cut with "…" after `limit` characters."""
    if is_algol(value):
        return algol_text(value, limit)
    return lisp_text(cast(data.Value, value), limit)


def element_text(element: object, limit: int) -> str:
    """A part of an Algol list or formula. A text has quotes there, which it lacks on its own."""
    if isinstance(element, str):
        return algol_text(List([element]), limit + 2)[1:].removesuffix("]")
    return algol_text(cast(nodes.Value, element), limit)
