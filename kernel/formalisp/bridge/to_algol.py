"""An S-expression as a Formula Algol value: a formula if it is one, and otherwise a list."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence

import lisp
from formalgol.values.formulae import Formula, Name, Operation, Value
from formalgol.values.lists import List, Symbol
from formalisp.bridge.folding import fold, no_counterpart
from formalisp.bridge.operators import ASSOCIATIVE, BINARY, LOGICAL, UNARY
from lisp.errors import Mistake as Circular
from lisp.values.data import NIL, Cons, String, T, spine

BINARY_SIGNS = {atom: sign for sign, atoms in BINARY.items() for atom in atoms}
UNARY_SIGNS = {atom: sign for sign, atoms in UNARY.items() for atom in atoms}
LEFT_TO_RIGHT = (*ASSOCIATIVE, "-", "/")

# Gives the Algol variable that an atom's name means, if one is declared.
Declared = Callable[[str], Name | Symbol | None]


def to_algol(value: lisp.Value, declared: Declared) -> Value:
    def build(node: lisp.Value, parts: list[Value]) -> Value:
        match node:
            case Cons():
                formula = _formula(node, parts)
                return List(parts) if formula is None else formula
            case int() | float():
                return node
            case String():
                return node.text
            case lisp.Symbol() if node in (T, NIL):
                return True if node is T else List()
            case lisp.Symbol():
                return declared(node.name) or Symbol(node.name)
        raise no_counterpart("An array or a closure", "Formula Algol")

    return fold(value, _elements, build)


def _elements(value: lisp.Value) -> Sequence[lisp.Value]:
    if not isinstance(value, Cons):
        return ()
    try:
        cells, end = spine(value)
    except Circular:
        raise no_counterpart("A circular list", "Formula Algol") from None
    if end is not NIL:
        raise no_counterpart(f"The dotted pair {lisp.to_text(cells[-1], 60)}", "Formula Algol")
    return [cell.car for cell in cells]


def _formula(form: Cons, parts: list[Value]) -> Value | None:
    """The formula that the list stands for, if its head is an operator that fits the rest."""
    head = form.car.name if isinstance(form.car, lisp.Symbol) else ""
    count = len(parts) - 1
    sign = (UNARY_SIGNS.get(head) if count == 1 else None) or BINARY_SIGNS.get(head)
    if sign is None:
        return None
    given = [_operand(part, is_logical=sign in LOGICAL) for part in parts[1:]]
    operands = [operand for operand in given if operand is not None]
    if not operands or len(operands) < count:
        return None
    if count == 1 and sign in ASSOCIATIVE:
        return operands[0]
    if count == 1 and head in UNARY_SIGNS:
        return Operation(sign, (operands[0],))
    if head in BINARY_SIGNS and (count == 2 or (count > 2 and sign in LEFT_TO_RIGHT)):
        return functools.reduce(lambda left, right: Operation(sign, (left, right)), operands)
    return None


def _operand(part: Value, *, is_logical: bool) -> Value | None:
    match part:
        case True:
            return True if is_logical else Name("T", None)
        case List() if is_logical and not len(part):
            return False
        case Symbol(spelling=spelling) if spelling.isalnum() and spelling[0].isalpha():
            return Name(spelling, None)
        case int() | float() if not is_logical:
            return part
        case Formula():
            return part
    return None
