"""Pretty printing: items that begin in the same column are at the same parenthetical level."""

from collections.abc import Sequence

from lisp.limits import Limits, room_to_recurse
from lisp.syntax.internal.printer import to_text
from lisp.syntax.layout import LONGEST, SPACE, Gap, Group, Layout, lay_out, separated
from lisp.syntax.pieces import Piece, joined
from lisp.values.data import (
    NIL,
    QUASIQUOTE,
    QUOTE,
    UNQUOTE,
    UNQUOTE_SPLICING,
    Cons,
    Symbol,
    Value,
    spine,
)

# For a form with a body, the number of parts that stay on the first line after its name.
_HEADINGS = {"DEFUN": 2, "DE": 2, "DEFMACRO": 2, "DEFPROP": 1, "DEFINE": 1, "LAMBDA": 1}
_HEADINGS |= {"LABEL": 1, "LET": 1, "LET*": 1, "PROG": 1, "DO": 1, "CASEQ": 1}
_HEADINGS |= {"FUNCTION": 0}
_MARKS: dict[Value, str] = {QUASIQUOTE: "`", UNQUOTE: ",", UNQUOTE_SPLICING: ",@"}
_OPEN, _CLOSE, _DOT = (Piece("constant", text) for text in "().")


def pretty(form: Value) -> str:
    """A term or definition in internal notation, indented as the chapter indents DIFF."""
    flat = to_text(form, LONGEST)
    if len(flat) > LONGEST or "#1=" in flat:
        return flat
    with room_to_recurse(Limits()):
        return joined(lay_out(_layout(form, None, 0)))


def step_pieces(form: Value, longest_constant: int) -> Sequence[Piece]:
    """A step of a computation, in which each constant is marked by ' and cut short if long."""
    return lay_out(_layout(form, longest_constant, 0))


def _layout(form: Value, longest: int | None, depth: int) -> Layout:
    if not isinstance(form, Cons) or depth > Limits.nesting:
        return Piece("constant", to_text(form, longest))
    cells, end = spine(form)
    if longest and form.car is QUOTE and len(cells) == 2:
        return Piece("constant", "'" + to_text(cells[1].car, longest))
    if longest and form.car in _MARKS and len(cells) == 2 and end is NIL:
        return Group(Piece("constant", _MARKS[form.car]), _layout(cells[1].car, longest, depth + 1))
    parts = [_layout(cell.car, longest, depth + 1) for cell in cells]
    if end is not NIL:
        parts.append(Group(_DOT, SPACE, _layout(end, longest, depth)))
    if not isinstance(form.car, Symbol) or len(parts) == 1:
        return _list(parts[:1], parts[1:], 1)
    name = form.car.name
    if name in _HEADINGS:
        if name in ("DEFUN", "DE", "DEFINE"):
            parts[-1] = _body(cells[-1].car, parts[-1])
        kept = 1 + _HEADINGS[name] + _has_kind(form)
        return _list(parts[:kept], parts[kept:], 1 if name == "FUNCTION" else 2)
    return _list(parts[:2], parts[2:], len(to_text(form.car)) + 2)


def _list(first_line: list[Layout], others: list[Layout], indent: int) -> Layout:
    parts = separated(first_line, SPACE)
    for other in others:
        parts += Gap(indent), other
    atoms_only = all(isinstance(part, Piece) for part in first_line + others)
    return Group(_OPEN, *parts, _CLOSE, fill=atoms_only)


def _body(form: Value, layout: Layout) -> Layout:
    """The conditional that makes up a definition has a line for each clause, however short."""
    match form, layout:
        case Cons(car=Symbol(name="COND"), cdr=Cons(cdr=Cons())), Group():
            return Group(*layout.parts, broken=True)
    return layout


def _has_kind(form: Cons) -> bool:
    """Whether a definition has a word such as FEXPR between its name and its parameters."""
    match [cell.car for cell in spine(form)[0][:3]]:
        case [Symbol(name="DEFUN"), _, Symbol(name="EXPR" | "FEXPR" | "MACRO")]:
            return True
    return False
