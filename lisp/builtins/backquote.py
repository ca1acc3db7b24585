"""Backquote."""

from lisp.builtins.lists import append
from lisp.catalog import special
from lisp.compiler.expander import Expander, TooDeep
from lisp.compiler.tree import Call, Constant, Node, Primitive
from lisp.errors import Mistake
from lisp.values.data import NIL, QUASIQUOTE, UNQUOTE, UNQUOTE_SPLICING, Cons, Value, spine

_LEVEL_CHANGES: dict[Value | None, int] = {QUASIQUOTE: 1, UNQUOTE: -1, UNQUOTE_SPLICING: -1}


@special("QUASIQUOTE")
def _quasiquote(expander: Expander, template: Value) -> Node:
    """Written `, it quotes all but the terms after a comma. One after ,@ is a list to splice in.

    (SETQ X 1 U '(2 3)) `(A ,X ,@U B) ⇒ (A 1 2 3 B)
    """
    return _build(expander, template, 1, 0)


def _mark(part: Value) -> Value | None:
    """The backquote or comma with which a part of a template begins."""
    match part:
        case Cons(car=mark, cdr=Cons(cdr=end)) if end is NIL and mark in _LEVEL_CHANGES:
            return mark
    return None


def _marked(part: Value) -> Value:
    return spine(part)[0][1].car


def unquoted(part: Value, level: int) -> Value | None:
    """The term after a comma that is obeyed."""
    return _marked(part) if level == 1 and _mark(part) is UNQUOTE else None


def spliced(part: Value, level: int) -> Value | None:
    """The term after a ,@ that is obeyed."""
    return _marked(part) if level == 1 and _mark(part) is UNQUOTE_SPLICING else None


def template_parts(template: Cons, level: int) -> tuple[int, list[Cons], Value]:
    """The level within a list, the cells that hold its elements, and what follows them."""
    if spliced(template, level) is not None:
        raise Mistake("The list after ,@ can be spliced only among the elements of a list.")
    cells, end = spine(template)
    if len(cells) > 2 and _mark(cells[-2]):  # (A . ,X) reads as (A UNQUOTE X)
        cells, end = cells[:-2], cells[-2]
    return level + _LEVEL_CHANGES.get(_mark(template), 0), cells, end


def _build(expander: Expander, template: Value, level: int, depth: int) -> Node:
    """The `level` counts backquotes less commas. Only the commas of the outermost are obeyed."""
    if type(template) is not Cons:
        return Constant(template)
    if depth > expander.host.limits.nesting:
        raise TooDeep
    if (term := unquoted(template, level)) is not None:
        return expander.term(term)
    expander.cells_read += spine(template)[0]
    level, cells, end = template_parts(template, level)
    parts = [_element(expander, cell.car, level, depth) for cell in cells]
    node = _build(expander, end, level, depth + 1)
    for cell, (part, is_spliced) in zip(reversed(cells), reversed(parts), strict=True):
        if is_spliced:
            node = part if _is_constant(node, NIL) else Call(append, [part, node])
        elif _is_constant(part, cell.car) and _is_constant(node, cell.cdr):
            node = Constant(cell)
        else:
            node = Primitive("CONS", [part, node])
    return node


def _element(expander: Expander, part: Value, level: int, depth: int) -> tuple[Node, bool]:
    """An element's value, and whether it is to be spliced in."""
    if (term := spliced(part, level)) is not None:
        return expander.term(term), True
    return _build(expander, part, level, depth + 1), False


def _is_constant(node: Node, value: Value) -> bool:
    return isinstance(node, Constant) and node.value is value
