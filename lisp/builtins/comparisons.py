"""Comparing numbers."""

import operator
from collections.abc import Callable
from itertools import pairwise

from lisp.builtins.checks import Number, integer, number
from lisp.catalog import builtin, special
from lisp.compiler.expander import Expander
from lisp.compiler.tree import FALSE, Constant, If, Node
from lisp.errors import WrongType
from lisp.values.data import Value, intern, truth

_SIGNS = {"L": "<", "LE": "<=", "E": "=", "N": "/=", "GE": ">=", "G": ">"}
_RELATIONS: dict[Value, str] = {intern(word): sign for word, sign in _SIGNS.items()}


def _in_order(holds: Callable[[Number, Number], bool], *values: Value) -> Value:
    return truth(all(holds(x, y) for x, y in pairwise(list(map(number, values)))))


@builtin("=")
def _equals(x: Value, y: Value, *others: Value) -> Value:
    """Whether the numbers are equal, be they integers or floating.

    (= 2 2.0) ⇒ T
    """
    return _in_order(operator.eq, x, y, *others)


@builtin("/=", "≠")
def _differs(x: Value, y: Value) -> Value:
    """Whether two numbers are unequal.

    (/= 2 3) ⇒ T
    """
    return truth(number(x) != number(y))


@builtin("LESSP", "<")
def _lessp(x: Value, y: Value, *others: Value) -> Value:
    """Whether each number is less than the next.

    (LESSP 1 2 3) ⇒ T
    """
    return _in_order(operator.lt, x, y, *others) if others else truth(number(x) < number(y))


@builtin("GREATERP", ">")
def _greaterp(x: Value, y: Value, *others: Value) -> Value:
    """Whether each number is greater than the next.

    (GREATERP 1 2) ⇒ NIL
    """
    return _in_order(operator.gt, x, y, *others) if others else truth(number(x) > number(y))


@builtin("LESSEQP", "<=", "≤")
def _lesseqp(x: Value, y: Value, *others: Value) -> Value:
    """Whether no number is greater than the next.

    (LESSEQP 2 2) ⇒ T
    """
    return _in_order(operator.le, x, y, *others)


@builtin("GREATEREQP", ">=", "≥")
def _greatereqp(x: Value, y: Value, *others: Value) -> Value:
    """Whether no number is less than the next.

    (GREATEREQP 1 2) ⇒ NIL
    """
    return _in_order(operator.ge, x, y, *others)


@builtin("ZEROP")
def _zerop(x: Value) -> Value:
    """Whether the number is zero.

    (ZEROP 0.0) ⇒ T
    """
    return truth(number(x) == 0)


@builtin("ONEP")
def _onep(x: Value) -> Value:
    """Whether the number is one.

    (ONEP 1) ⇒ T
    """
    return truth(number(x) == 1)


@builtin("PLUSP")
def _plusp(x: Value) -> Value:
    """Whether the number is greater than zero.

    (PLUSP 0) ⇒ NIL
    """
    return truth(number(x) > 0)


@builtin("MINUSP")
def _minusp(x: Value) -> Value:
    """Whether the number is less than zero.

    (MINUSP -1) ⇒ T
    """
    return truth(number(x) < 0)


@special("SIGNP")
def _signp(expander: Expander, relation: Value, term: Value) -> Node:
    """Whether the value is a number that is L, LE, E, N (not equal), GE or G to zero.

    (SIGNP LE -3) ⇒ T
    """
    if relation not in _RELATIONS:
        raise WrongType("one of L, LE, E, N, GE and G", relation)
    outer, value = expander.scope, expander.hold(expander.term(term))
    test = expander.builtin_call(_RELATIONS[relation], value, Constant(0))
    return expander.close(outer, If(expander.builtin_call("NUMBERP", value), test, FALSE))


@builtin("ODDP")
def _oddp(n: Value) -> Value:
    """Whether the integer is odd.

    (ODDP 3) ⇒ T
    """
    return truth(integer(n) % 2)


@builtin("EVENP")
def _evenp(n: Value) -> Value:
    """Whether the integer is even.

    (EVENP 3) ⇒ NIL
    """
    return truth(integer(n) % 2 == 0)


@builtin("FIXP", "INTEGERP")
def _fixp(x: Value) -> Value:
    """Whether it is an integer.

    (FIXP 3.0) ⇒ NIL
    """
    return truth(type(x) is int)
