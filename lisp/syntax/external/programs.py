"""Parses LISP 1.5's program feature: prog[[u; v]; u := l; A [null[u] → return[v]]; go[A]]."""

from collections.abc import Callable

from lisp.syntax.external import calls
from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.tree import Call, Constant, Name, Node, between
from lisp.values.data import Symbol, intern

_GO, _SETQ = intern("GO"), intern("SETQ")
_AFTER_LABEL = ("name", "constant", "[", "if", ":", ";", "]")


def at_program(cursor: Cursor) -> bool:
    return cursor.token.text == "prog" and cursor.ahead(1).kind == cursor.ahead(2).kind == "["


def statements(cursor: Cursor, term: Callable[[], Node]) -> list[Node]:
    """statements: { ; { label } [ term ] }"""
    found: list[Node] = []
    while cursor.accept(";", ","):
        while _at_label(cursor):
            token = cursor.advance()
            assert isinstance(token.value, Symbol)
            found.append(Name(token.span, token.value))
            cursor.accept(":")
        if cursor.token.kind not in (";", "]"):
            found.append(term())
    return found


def _at_label(cursor: Cursor) -> bool:
    """label: CONSTANT [ : ]  |  name :"""
    token, after = cursor.token, cursor.ahead(1).kind
    if token.kind == "name":
        return after == ":"
    return token.kind == "constant" and isinstance(token.value, Symbol) and after in _AFTER_LABEL


def assignment(cursor: Cursor, term: Callable[[], Node]) -> Node:
    """assignment: name := term"""
    variable, sign = calls.name(cursor.advance()), cursor.advance()
    value = term()
    arguments = [Name(variable.span, variable.symbol), value]
    return Call(between(variable.span, value.span), Name(sign.span, _SETQ), arguments)


def with_bare_label(call: Call) -> Call:
    """The A of go[A] is not quoted."""
    match call.arguments:
        case [Constant(value=Symbol() as label) as only] if call.name is _GO:
            call.arguments = [Name(only.span, label)]
    return call
