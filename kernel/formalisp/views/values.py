"""How a value shows itself when no view is asked for, and as mathematics when that is."""

from collections.abc import Sequence
from itertools import islice
from typing import cast

from formalgol.syntax.printer import to_text as algol_text
from formalgol.values.formulae import Formula, Value
from formalgol.values.lists import Described, Description, List, Symbol, bare
from formalgol.values.patterns import Production
from formalgol.values.tables import Table
from formalisp.views.bundle import Bundle
from formalisp.views.diagrams.pictures import with_diagram
from formalisp.views.lettering import shortened
from formalisp.views.printing import LONGEST_TEXT, is_algol, text_of
from formalisp.views.typesetting import cambridge_polish, formulae, notation
from formalisp.views.typesetting.allowance import CUT_NOTE, Allowance
from formalisp.views.typesetting.arrays import array
from formalisp.views.typesetting.lines import display, indented
from formalisp.views.typesetting.notation import Math
from lisp.values import data

_LONGEST_PROSE = 5000
_MOST_LOOKED_AT = 1000


def lisp_value(value: data.Value, *, diagram: bool) -> Bundle:
    text = text_of(value)
    return with_diagram(value, text) if diagram and type(value) is data.Cons else _plain(text)


def algol_value(value: Value, *, diagram: bool) -> Bundle:
    if isinstance(value, Formula):
        return math(value)
    if isinstance(value, Table):
        return array(value)
    text = algol_text(value, LONGEST_TEXT)
    if isinstance(value, List) and _is_schema(value):
        return {"text/plain": text, "text/latex": _schema(value)}
    if isinstance(value, List) and _is_mathematics(value):
        return math(value)
    if diagram and isinstance(value, (List, Description)) and len(value):
        return with_diagram(value, text)
    if diagram and isinstance(value, Symbol) and len(value.description):
        return with_diagram(value.description, text)
    return _plain(text)


def printed_line(values: Sequence[Value]) -> Bundle:
    """What `print` writes when it is given a formula: one line, with spaces between."""
    allowance = Allowance()
    rows: list[list[Math]] = [[]]
    for value in values:
        if isinstance(value, str):
            first, *others = map(notation.words, shortened(value, _LONGEST_PROSE).split("\n"))
            rows[-1].append(first)
            rows += ([other] for other in others)
        else:
            rows[-1].append(formulae.typeset(value, allowance))
        rows[-1].append(notation.row(r"\enspace ", notation.BREAK))
    lines = [line for parts in rows for line in indented(notation.row(*parts).atoms) or [""]]
    text = " ".join(algol_text(value, LONGEST_TEXT) for value in values)
    return {"text/plain": text, "text/latex": _displayed(lines, allowance)}


def math(value: object) -> Bundle:
    if isinstance(value, Table):
        return array(value, is_typeset=True)
    allowance = Allowance()
    if is_algol(value):
        typeset = formulae.typeset(value, allowance)
    else:
        typeset = cambridge_polish.typeset(cast(data.Value, value), allowance)
    latex = _displayed(indented(typeset.atoms), allowance)
    return {"text/plain": text_of(value), "text/latex": latex}


def _plain(text: str) -> Bundle:
    return {"text/plain": text}


def _is_schema(elements: List) -> bool:
    """Whether it starts with a production, or with several that are tried in parallel."""
    first = bare(elements[0]) if len(elements) else None
    if isinstance(first, List) and len(first):
        first = bare(first[0])
    return isinstance(first, Production)


def _is_mathematics(elements: List) -> bool:
    """Whether it holds formulae. Mere names, and symbols, are better shown in boxes."""
    parts: list[Value] = [elements]
    for part in islice(parts, _MOST_LOOKED_AT):
        if isinstance(part, List):
            parts += islice(part, _MOST_LOOKED_AT - min(len(parts), _MOST_LOOKED_AT))
    found = [part for part in parts if isinstance(part, Formula) and not part.is_pattern]
    has_symbols = any(isinstance(part, Described | Symbol) for part in parts)
    return not has_symbols and any(part.operands for part in found)


def _schema(schema: List) -> str:
    """One production to a line. Those of a sublist line up inside its own brackets."""
    allowance = Allowance()
    return _displayed(_column(schema, "", "", "", allowance), allowance)


def _column(elements: List, lead: str, margin: str, end: str, allowance: Allowance) -> list[str]:
    lines: list[str] = []
    lead, margin = lead + r"[\,", margin + r"\phantom{[}\,"
    for count, element in enumerate(elements, 1):
        after = r"\,]" + end if count == len(elements) else ","
        if allowance.refuses():
            return [*lines, lead + r"\cdots\,]" + end]
        if isinstance(element, List) and len(element):
            with allowance.one_level_down():
                lines += _column(element, lead, margin, after, allowance)
        else:
            entry = notation.row(formulae.typeset(element, allowance), after)
            lines += indented(entry.atoms, lead, margin + r"\qquad ")
        lead = margin
    return lines


def _displayed(lines: list[str], allowance: Allowance) -> str:
    return display([*lines, CUT_NOTE] if allowance.is_cut else lines)
