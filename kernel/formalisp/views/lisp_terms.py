"""Lisp terms in the book's notation, and the chains of equations that it works by hand."""

from __future__ import annotations

from typing import TYPE_CHECKING

from formalisp.views.bundle import Bundle
from formalisp.views.typesetting import spelling, terms
from formalisp.views.typesetting.lines import display
from lisp.data import Value
from lisp.external import external_pieces
from lisp.pieces import joined

if TYPE_CHECKING:
    from lisp.stepper.explanation import Explanation

LONGEST_TYPESET = 10_000  # characters of a term; a longer one is left as plain text
_LONGEST_LEFT_SIDE = 32


def external(form: Value) -> Bundle:
    pieces = external_pieces(form)
    bundle = {"text/plain": joined(pieces)}
    if len(bundle["text/plain"]) <= LONGEST_TYPESET:
        bundle["text/latex"] = display(terms.typeset(pieces))
    return bundle


def lisp_steps(explanation: Explanation) -> Bundle:
    """A short first term stands to the left of the first equals sign, as in the book."""
    monospaced = explanation.notation == "internal"
    lines, *others = (terms.typeset(term, monospaced=monospaced) for term in explanation.terms)
    lead = margin = r"\quad "
    if others and len(lines) == 1 and len(joined(explanation.terms[0])) <= _LONGEST_LEFT_SIDE:
        lead = lines.pop()
        margin = rf"\phantom{{{lead}}}"
    for first, *rest in others:
        lines.append(f"{lead}{{}}={{}}{first}")
        lines += [rf"{margin}\phantom{{{{}}={{}}}}{line}" for line in rest]
        lead = margin
    if explanation.cut_off:
        lines.append(rf"{margin}\;{spelling.prose(f'… cut off after {len(others)} steps')}")
    return {"text/plain": str(explanation), "text/latex": display(lines)}
