"""Checks on arguments. Each gives back its argument, or says what was wanted instead."""

from lisp.errors import Mistake, WrongType
from lisp.values.data import MOST_QUICK_STEPS, Cons, Symbol, Value

Number = int | float

QUICK_WALK = (None,) * MOST_QUICK_STEPS  # a loop over this needs no counter


def number(value: Value) -> Number:
    if type(value) is int or type(value) is float:
        return value
    raise WrongType("a number", value)


def integer(value: Value) -> int:
    if type(value) is int:
        return value
    raise WrongType("an integer", value)


def natural(value: Value) -> int:
    if type(value) is int and value >= 0:
        return value
    raise WrongType("an integer that is not negative", value)


def symbol(value: Value) -> Symbol:
    if isinstance(value, Symbol):
        return value
    raise WrongType("a symbol", value)


def pair(value: Value) -> Cons:
    if type(value) is Cons:
        return value
    raise WrongType("a pair or a list that is not empty", value)


def misshapen(what: str, given: Value, example: str) -> Mistake:
    """For a part of a special form."""
    hint = f"It is written as in {example}."
    return Mistake("{who} needs {0} where it has {1}.", what, given, internal_hint=hint)
