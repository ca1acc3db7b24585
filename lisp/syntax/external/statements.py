"""Parses what stands at the top level: a definition or a term."""

from collections.abc import Container

from lisp.errors import LispSyntaxError
from lisp.syntax.external import calls
from lisp.syntax.external.advice import ABOUT_HEADS
from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.heads import Head, read_head
from lisp.syntax.external.names import Names
from lisp.syntax.external.operators import INFIX
from lisp.syntax.external.parser import Parser
from lisp.syntax.external.stars import products
from lisp.syntax.external.tree import Conditional, Definition, Label, Lambda, Name, Node

_PUNCTUATION = (",", ";", ".", "?")


def statement(cursor: Cursor, names: Names) -> Definition | Node:
    """statement: head ( ← | <- | = ) term  |  term"""
    start, first = cursor.index, cursor.token
    if first.indent is not None:
        cursor.margin = first.indent
    holds_arrow, first.defines = first.defines, False
    head = read_head(cursor)
    if head and head.sign == "=" and _repeats_parameter(head):
        cursor.index = start
    elif head:
        definition = _definition(cursor, names, head, first.start)
        if head.sign != "=" or _equation_defines(head, definition, cursor, names):
            return definition
        cursor.index = start
    elif holds_arrow and (mistake := _bad_head(cursor)):
        raise mistake
    return _body(cursor, names, None)


def finish(cursor: Cursor) -> None:
    """Pass the punctuation after a statement. Only a comma or semicolon lets another follow."""
    if cursor.token.kind in _PUNCTUATION and cursor.token.indent is None:
        if cursor.advance().kind in (",", ";"):
            return
        if cursor.token.indent is not None:
            return
    if cursor.next_kind != "end" or cursor.token.indent is None:
        raise cursor.expected("the end of the term")


def _definition(cursor: Cursor, names: Names, head: Head, start: int) -> Definition:
    body = _body(cursor, names, head)
    return Definition(cursor.span_from(start), head.name, head.parameters, body)


def _body(cursor: Cursor, names: Names, head: Head | None) -> Node:
    """A term. A product binds more tightly than an append, so it may take a second reading."""
    start = cursor.index
    parameters = (head.parameters if head else None) or []

    def parse(multiplying: Container[int]) -> tuple[Parser, Node]:
        cursor.index = start
        parser = Parser(cursor, names, multiplying)
        return parser, parser.body(parameters)

    parser, body = parse(())
    if head and head.star:
        parser.stars[calls.operation(INFIX["*"], [*parameters])] = head.star.start
    usual = head is not None and head.sign == "=" and not head.star
    multiplying = products(parser.stars, parser.arithmetic, usual=usual)
    if head and head.star and head.star.start in multiplying:
        head.name = Name(head.star.span, INFIX["×"].function, operator=True)
    return parse(multiplying)[1] if multiplying else body


def _repeats_parameter(head: Head) -> bool:
    parameters = head.parameters or []
    return len({parameter.symbol for parameter in parameters}) < len(parameters)


def _equation_defines(head: Head, definition: Definition, cursor: Cursor, names: Names) -> bool:
    """Whether `head = term` is a definition, like tri[x] = …, or a question, like a u = A."""
    if head.parameters is None:
        return isinstance(definition.body, Lambda | Label)
    if isinstance(definition.body, Conditional):
        return True
    if head.name.operator:
        return False
    parameters = {parameter.symbol for parameter in head.parameters}
    if not parameters or not all(map(names.has_value, parameters)):
        return True
    index = cursor.index - 1
    while head.bracketed and (token := cursor.tokens[index]).start >= definition.body.span[0]:
        if token.kind == "name" and token.value in parameters:
            return True
        index -= 1
    return False


def _bad_head(cursor: Cursor) -> LispSyntaxError | None:
    """What is wrong before a ←, where that is plain."""
    first, second, third = (cursor.ahead(count) for count in range(3))
    if first.kind == "name" and second.kind == "-" and third.kind == "name" and not second.spaced:
        name = f"{first.text}-{third.text}"
        hint = f"Write {name.replace('-', '_')}, or `{name}` between backquotes."
        return cursor.error("A hyphen in a name reads as a minus.", second.span, hint)
    count = 0
    while (token := cursor.ahead(count)).kind not in ("←", "end"):
        if token.kind in (",", ";") and second.kind != "[":
            return None  # the definition follows another term on the line
        if token.kind in ("constant", "number"):
            message = "The head of a definition holds only lower-case names, not constants."
            hint = "Write one definition, such as f[x] ← if x = 0 then … else …."
            return cursor.error(message, token.span, hint)
        count += 1
    if token.kind == "end" or any(cursor.ahead(at).kind in ("if", "λ") for at in range(count)):
        return None
    span = first.start, cursor.ahead(max(count - 1, 0)).end
    return cursor.error("This is not the head of a definition.", span, ABOUT_HEADS)
