"""Lisp terms in the book's notation, and the chains of equations that it works by hand."""

from collections.abc import Callable

from formalisp.views.bundle import Bundle
from formalisp.views.typesetting import spelling, terms
from formalisp.views.typesetting.lines import display
from lisp.explain.stepper.explanation import Explanation
from lisp.syntax.external import external_pieces
from lisp.syntax.pieces import joined
from lisp.values.data import Value

LONGEST_TYPESET = 20_000  # characters; more is left as plain text, or a browser would stall
_LONGEST_LEFT_SIDE, _PAGE_WIDTH = 32, 96


def external(form: Value) -> Bundle:
    pieces = external_pieces(form)
    return _bundle(joined(pieces), lambda: terms.typeset(pieces))


def lisp_steps(explanation: Explanation) -> Bundle:
    return _bundle(str(explanation), lambda: _equations(explanation))


def _bundle(text: str, typeset: Callable[[], list[str]]) -> Bundle:
    if len(text) > LONGEST_TYPESET:
        return {"text/plain": text}
    return {"text/plain": text, "text/latex": display(typeset())}


def _equations(explanation: Explanation) -> list[str]:
    """A short first term stands to the left of the first equals sign, as in the book."""
    monospaced = explanation.notation == "internal"
    lines, *others = (terms.typeset(term, monospaced=monospaced) for term in explanation.terms)
    widths = [len(line) for line in str(explanation).split("\n")]
    room = min(_LONGEST_LEFT_SIDE, _PAGE_WIDTH - max(widths))
    lead = margin = r"\quad "
    if others and len(lines) == 1 and widths[0] <= room:
        lead = lines.pop()
        margin = rf"\phantom{{{lead}}}"
    for first, *rest in others:
        lines.append(f"{lead}{{}}={{}}{first}")
        lines += [rf"{margin}\phantom{{{{}}={{}}}}{line}" for line in rest]
        lead = margin
    if explanation.cut_off:
        lines.append(rf"{margin}\;{spelling.prose(f'… cut off after {len(others)} steps')}")
    return lines
