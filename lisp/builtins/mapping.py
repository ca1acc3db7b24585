"""Mapping functions."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from lisp.builtins.surgery import nconc
from lisp.catalog import builtin, open_coded
from lisp.compiler.expander import Expander
from lisp.compiler.functions import apply_known, known_function
from lisp.compiler.tree import (
    UNKNOWN,
    Call,
    Lookup,
    MapLoop,
    Node,
    Primitive,
    Progn,
    Reference,
    Variable,
)
from lisp.runtime.machine import Machine
from lisp.stack import spread
from lisp.values.data import NIL, Value, elements, make_list


class _Style(NamedTuple):
    takes_elements: bool  # or else tails
    result: str  # "list" of the values, the values "joined", or the "first" list


_STYLES = {
    "MAPCAR": _Style(True, "list"),
    "MAPLIST": _Style(False, "list"),
    "MAPCAN": _Style(True, "joined"),
    "MAPCON": _Style(False, "joined"),
    "MAPC": _Style(True, "first"),
    "MAP": _Style(False, "first"),
}


@builtin("MAPCAR", is_open=True)
def _mapcar(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """A list of the function's values for the elements. Several lists go in step until one ends.

    (MAPCAR 'PLUS '(1 2 3) '(10 20)) ⇒ (11 22)
    """
    return _run(machine, _STYLES["MAPCAR"], function, (items, *more))


@builtin("MAPLIST", is_open=True)
def _maplist(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """A list of the function's values for the list, its CDR, its CDDR and so on.

    (MAPLIST 'LENGTH '(A B C)) ⇒ (3 2 1)
    """
    return _run(machine, _STYLES["MAPLIST"], function, (items, *more))


@builtin("MAPCAN", is_open=True)
def _mapcan(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """Like MAPCAR, but joins the values by NCONC.

    (MAPCAN '(LAMBDA (X) (AND (NUMBERP X) (LIST X))) '(A 1 B 2)) ⇒ (1 2)
    """
    return _run(machine, _STYLES["MAPCAN"], function, (items, *more))


@builtin("MAPCON", is_open=True)
def _mapcon(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """Like MAPLIST, but joins the values by NCONC.

    (MAPCON 'REVERSE '(A B)) ⇒ (B A B)
    """
    return _run(machine, _STYLES["MAPCON"], function, (items, *more))


@builtin("MAPC", is_open=True)
def _mapc(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """Like MAPCAR, but only for the function's effects. The value is the first list.

    (SETQ N 0) (MAPC '(LAMBDA (X) (SETQ N (PLUS N X))) '(1 2 3)) N ⇒ 6
    """
    return _run(machine, _STYLES["MAPC"], function, (items, *more))


@builtin("MAP", "MAPL", is_open=True)
def _map(machine: Machine, function: Value, items: Value, *more: Value) -> Value:
    """Like MAPLIST, but only for the function's effects. The value is the first list.

    (MAP '(LAMBDA (U) (RPLACA U 0)) (LIST 1 2)) ⇒ (0 0)
    """
    return _run(machine, _STYLES["MAP"], function, (items, *more))


def _run(machine: Machine, style: _Style, function: Value, lists: Sequence[Any]) -> Value:
    values, cursors = [], lists
    while NIL not in cursors:
        heads = [cursor.car for cursor in cursors]
        value = machine.apply(function, heads if style.takes_elements else cursors)
        if style.result != "first":
            values.append(value)
        cursors = [cursor.cdr for cursor in cursors]
    if style.result == "first":
        first: Value = lists[0]
        return first
    return make_list(values) if style.result == "list" else spread(nconc, [machine, *values])


@open_coded(*_STYLES)
def _code_mapping(expander: Expander, operands: list[Value]) -> Node:
    style, outer = _STYLES[expander.builtin.name], expander.scope
    function = known_function(expander, operands[0]) or expander.hold(expander.term(operands[0]))
    lists: list[Node] = [expander.hold(expander.term(operand)) for operand in operands[1:]]
    cursors, scope = [Variable(None) for _ in lists], expander.bind()
    step = "CAR" if style.takes_elements else "tail"
    arguments: list[Node] = [expander.hold(Primitive(step, [Reference(each)])) for each in cursors]
    if isinstance(function, Reference):
        body: Node = expander.call(Lookup(function), arguments, UNKNOWN)
    else:
        body = apply_known(expander, function, arguments)
    body = expander.close(scope, body)
    loop: Node = MapLoop(scope, cursors, lists, body, collects=style.result != "first")
    if style.result == "first":
        loop = Progn([loop], lists[0])
    elif style.result == "joined":
        loop = Call(_joined, [loop])
    return expander.close(outer, loop)


def _joined(machine: Machine, lists: Value) -> Value:
    return nconc(machine, *[items for items in elements(lists) if items is not NIL])
