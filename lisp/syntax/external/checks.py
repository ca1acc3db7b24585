"""Mistakes that fit the grammar, and so must be looked for."""

from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.operators import ARITHMETIC
from lisp.syntax.external.stars import is_number
from lisp.syntax.external.tree import Call, Constant, Name, Node, between
from lisp.values.data import NIL, Cons, T


def parameters(cursor: Cursor, names: list[Name]) -> None:
    seen = set()
    for name in names:
        if name.symbol in (T, NIL):
            message = f"{_typed(cursor, name)} stands for a constant, so it cannot be a parameter."
            raise cursor.error(message, name.span, "Choose another name.")
        if name.symbol in seen:
            raise cursor.error(f"Two parameters are named {_typed(cursor, name)}.", name.span)
        seen.add(name.symbol)


def applicable(cursor: Cursor, node: Node) -> None:
    if isinstance(node, Constant) and not isinstance(node.value, Cons):
        hint = "The names of functions are written in lower case, and a product with ×."
        raise cursor.error("A constant cannot be applied.", node.span, hint)
    if isinstance(node, Call) and node.name in ARITHMETIC:
        span = between(node.span, cursor.token.span)
        raise cursor.error("A number cannot be applied.", span, "Write × for a product.")


def no_product(cursor: Cursor, variable: Name, arguments: list[Node]) -> None:
    """n[n - 1], where n is a parameter, would quietly ask whether a number is NIL."""
    if variable.selector and len(arguments) == 1 and is_number(arguments[0]):
        word = _typed(cursor, variable)
        raise cursor.error(
            f"Before another term, {word} is the book's function of lists, not your variable.",
            cursor.span_from(variable.span[0]),
            f"Write a product with ×, as in {word} × [{word} - 1].",
        )


def _typed(cursor: Cursor, name: Name) -> str:
    return cursor.source.text[slice(*name.span)]
