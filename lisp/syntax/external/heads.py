"""Recognises the head of a definition, up to and including its ←, <- or =."""

from dataclasses import dataclass

from lisp.syntax.external import calls
from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.operators import FACTORIAL, INFIX, MAGNITUDE, NAMING, PREFIX, Operator
from lisp.syntax.external.tokens import Token
from lisp.syntax.external.tree import Name


@dataclass(slots=True)
class Head:
    name: Name
    parameters: list[Name] | None
    length: int  # in tokens
    bracketed: bool = False
    star: Token | None = None  # of u * v, which may yet turn out to be a product
    sign: str = ""


def read_head(cursor: Cursor) -> Head | None:
    """The head that stands at the cursor, which then moves on to the body."""
    head = _bracketed(cursor) or _unbracketed([cursor.ahead(count) for count in range(3)])
    if head is None:
        return None
    sign, second, third = (cursor.ahead(head.length + count) for count in range(3))
    if sign.kind == "<" and second.kind == "-" and not second.spaced:
        if _compares(head, third):
            return None
        head.sign = "<-"
    elif sign.kind in ("←", "="):
        head.sign = sign.kind
    else:
        return None
    cursor.index += head.length + len(head.sign)
    return head


def _compares(head: Head, following: Token) -> bool:
    """x<-1 and x+y<-1 are comparisons, where x <- 1 and f[x]<-1 are definitions."""
    if following.spaced:
        return False
    if head.parameters is None:
        return following.kind in ("number", "name") and following.text != "label"
    return head.name.operator and following.kind == "number"


def _bracketed(cursor: Cursor) -> Head | None:
    """head: name [ [ name { , name } ] ]"""
    first = cursor.token
    if cursor.ahead(1).kind != "[" or not (first.kind == "name" or first.kind in NAMING):
        return None
    parameters, length = [], 2
    while cursor.ahead(length).kind == "name":
        parameters.append(calls.name(cursor.ahead(length)))
        length += 1
        if cursor.ahead(length).kind not in (",", ";"):
            break
        length += 1
    if cursor.ahead(length).kind != "]":
        return None
    if first.kind == "name":
        head = _named(first, parameters, length + 1)
    else:
        operator = PREFIX.get(first.kind) if len(parameters) == 1 else None
        head = Head(_sign_name(first, operator or NAMING[first.kind]), parameters, length + 1)
    head.bracketed = True
    return head


def _unbracketed(tokens: list[Token]) -> Head | None:
    """head: name | name name | prefix name | name ! | | name | | name infix name"""
    first, second, third = tokens
    # A line that starts something new is no part of the head.
    match [token.kind if token is first or token.indent is None else "end" for token in tokens]:
        case ["name", "name", _]:
            return _named(first, [calls.name(second)], 2)
        case ["name", "!", _]:
            return Head(_sign_name(second, FACTORIAL), [calls.name(first)], 2)
        case ["|", "name", "|"]:
            return Head(_sign_name(first, MAGNITUDE), [calls.name(second)], 3)
        case [sign, "name", _] if sign in PREFIX:
            return Head(_sign_name(first, PREFIX[sign]), [calls.name(second)], 2)
        case ["name", sign, "name"] if sign in INFIX and sign in NAMING:
            parameters = [calls.name(first), calls.name(third)]
            star = second if sign == "*" else None
            return Head(_sign_name(second, INFIX[sign]), parameters, 3, star=star)
        case ["name", _, _]:
            return Head(calls.name(first), None, 1)
    return None


def _named(token: Token, parameters: list[Name], length: int) -> Head:
    name = calls.name(token)
    if name.selector and len(parameters) == 1:
        name = Name(token.span, name.selector, operator=True)
    return Head(name, parameters, length)


def _sign_name(token: Token, operator: Operator) -> Name:
    return Name(token.span, operator.function, operator=True)
