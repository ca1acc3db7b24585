"""A Formula Algol value as an S-expression: `X×Y + 3` is `(PLUS (TIMES X Y) 3)`."""

from __future__ import annotations

from collections.abc import Sequence

import formalgol
import lisp
from formalgol.values.formulae import Conditional, Name, Operation, ProcedureFormula, Value, plain
from formalgol.values.lists import List, Symbol
from formalisp.bridge.folding import fold, no_counterpart
from formalisp.bridge.operators import ASSOCIATIVE, BINARY, UNARY
from formalisp.source.mistakes import Mistake
from lisp.values.data import NIL, String, T, intern, list_of, make_list


def to_lisp(value: Value) -> lisp.Value:
    spellings: dict[str, str] = {}

    def atom(spelling: str) -> lisp.Symbol:
        earlier = spellings.setdefault(spelling.upper(), spelling)
        if earlier != spelling:
            raise Mistake(
                f"{earlier} and {spelling} would be one atom in Lisp. Rename one of them."
            )
        return intern(spelling.upper())

    def build(node: Value, parts: list[lisp.Value]) -> lisp.Value:
        match plain(node):
            case Name(head=spelling) | Symbol(spelling=spelling):
                return atom(spelling)
            case ProcedureFormula(head=spelling):
                return make_list([atom(spelling), *parts])
            case other:
                return _unnamed(other, parts)

    return fold(value, _parts, build, "Lisp")


def _parts(value: Value) -> Sequence[Value]:
    if isinstance(value, Operation) and value.head in ASSOCIATIVE:
        return _chain(value)
    if isinstance(value, Operation | Conditional | ProcedureFormula):
        return value.operands
    return list(value) if isinstance(value, List) else ()


def _chain(operation: Operation) -> list[Value]:
    """The operands of `A + B + C`, which is `(A + B) + C`."""
    sign, operands = operation.head, list(reversed(operation.operands))
    while len(operands) > 1 and isinstance(left := operands[-1], Operation):
        if (left.head, len(left.operands)) != (sign, 2):
            break
        operands[-1:] = reversed(left.operands)
    return operands[::-1]


def _unnamed(value: Value, parts: list[lisp.Value]) -> lisp.Value:
    match value:
        case bool():
            return T if value else NIL
        case int() | float():
            return value
        case str():
            return String(value)
        case List():
            return make_list(parts)
        case Conditional():
            return list_of(intern("COND"), list_of(parts[0], parts[1]), list_of(T, parts[2]))
        case Operation(head="≠"):
            return list_of(intern("NOT"), list_of(intern("EQUAL"), *parts))
        case Operation(head=sign) if sign in (atoms := UNARY if len(parts) == 1 else BINARY):
            return make_list([intern(atoms[sign][0]), *parts])
    raise no_counterpart(formalgol.to_text(value, limit=60), "Lisp")
