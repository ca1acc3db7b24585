"""Works out which kinds of number a node can give, so that needless checks can be left out."""

import re
from collections.abc import Iterable
from functools import reduce

from lisp.compiler.tree import (
    Constant,
    If,
    Kind,
    Node,
    Primitive,
    Reference,
    Scope,
    Variable,
    bare,
)
from lisp.compiler.visibility import Visibility

# The result of these is floating if any operand is, and otherwise an integer.
_CONTAGIOUS = re.compile("PLUS|DIFFERENCE|-|MINUS|ADD1|SUB1|ABS|TIMES|QUOTIENT|REMAINDER|MOD")
_SUBTRACTING = frozenset(["DIFFERENCE", "-", "MINUS", "SUB1"])
_FLOATING = frozenset(["*$", "/$"])
_DEEPEST = 6
_MOST_ROUNDS = 8


def infer(scopes: Iterable[Scope], visibility: Visibility) -> None:
    """Find the kinds of the variables that only their own unit can assign to."""
    sources = {
        variable: [first, *variable.assignments]
        for scope in scopes
        for variable, first in zip(scope.variables, scope.values, strict=True)
        if not variable.name or not visibility.sees(scope, variable.name)
    }
    for variable in sources:
        variable.kind = Kind.NONE
    for _ in range(_MOST_ROUNDS):
        if not [variable for variable, values in sources.items() if _widen(variable, values)]:
            return
    for variable in sources:
        variable.kind = Kind.ANY


def _widen(variable: Variable, values: list[Node]) -> bool:
    before = variable.kind
    for value in values:
        variable.kind |= kind_of(value)
    return variable.kind != before


def kind_of(node: Node, depth: int = 0) -> Kind:
    match bare(node):
        case Constant(value=int() as number):
            return Kind.INTEGER | _sign(number < 0)
        case Constant(value=float() as number):
            return Kind.FLOAT | _sign(number < 0)
        case Constant():
            return Kind.OTHER
        case Reference(variable=Variable(kind=kind)):
            return kind
        case Primitive(name=name) if name in _FLOATING:
            return Kind.FLOAT | Kind.NEGATIVE
        case Primitive(name=name, arguments=operands) if _CONTAGIOUS.fullmatch(name):
            if depth > _DEEPEST:
                return Kind.NUMBER | Kind.NEGATIVE
            start = Kind.INTEGER | _sign(name in _SUBTRACTING)
            return reduce(_combined, [kind_of(each, depth + 1) for each in operands], start)
        case If(then=then, otherwise=otherwise) if depth <= _DEEPEST:
            return kind_of(then, depth + 1) | kind_of(otherwise, depth + 1)
    return Kind.ANY


def _combined(one: Kind, other: Kind) -> Kind:
    return (one & other & Kind.INTEGER) | ((one | other) & (Kind.FLOAT | Kind.NEGATIVE))


def _sign(may_be_negative: bool) -> Kind:
    return Kind.NEGATIVE if may_be_negative else Kind.NONE
