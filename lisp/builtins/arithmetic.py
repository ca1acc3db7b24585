"""Arithmetic."""

import math
import random
from collections.abc import Callable, Sequence

from lisp.builtins.checks import Number, integer, number
from lisp.catalog import builtin
from lisp.errors import Mistake, WrongType
from lisp.limits import too_large
from lisp.runtime.machine import Machine
from lisp.syntax.numerals import BITS_PER_DIGIT
from lisp.values.data import Value, list_of


@builtin("PLUS", "+", "+$")
def _plus(*numbers: Value) -> Value:
    """The sum. Here and below, the result is floating if any argument is.

    (PLUS 1 2 3) ⇒ 6
    """
    total: Number = 0
    for each in numbers:
        total += each if type(each) is int else number(each)
    return total


@builtin("DIFFERENCE", "*DIF")
def _difference(first: Value, *others: Value) -> Value:
    """The first number less all the others.

    (DIFFERENCE 10 3 2) ⇒ 5
    """
    total = number(first)
    for each in others:
        total -= number(each)
    return total


@builtin("-", "-$")
def _dash(*numbers: Value) -> Value:
    """The first number less all the others, or the negative of a single number.

    (LIST (- 10 3) (- 4)) ⇒ (7 -4)
    """
    return _difference(*numbers) if len(numbers) > 1 else _difference(0, *numbers)


@builtin("MINUS")
def _minus(x: Value) -> Value:
    """The negative.

    (MINUS 5) ⇒ -5
    """
    return -number(x)


@builtin("TIMES", "*", "×")
def _times(machine: Machine, *numbers: Value) -> Value:
    """The product.

    (TIMES 2 3 4) ⇒ 24
    """
    product: Number = 1
    for each in numbers:
        product *= number(each)
        if type(product) is int:
            _check_size(machine, product.bit_length())
    return product


def _check_size(machine: Machine, bits: float) -> None:
    if bits > machine.limits.digits * BITS_PER_DIGIT + 1:
        raise too_large("an integer", "digits", machine.limits)


@builtin("QUOTIENT", "/", "*QUO", "÷")
def _quotient(dividend: Value, *divisors: Value) -> Value:
    """The first number divided by the others. A quotient of integers loses its fraction.

    (LIST (QUOTIENT -7 2) (QUOTIENT 7 2.0)) ⇒ (-3 3.5)
    """
    x = number(dividend)
    for divisor in divisors:
        y = number(divisor)
        if type(x) is int and type(y) is int:
            x = x // y if (x < 0) == (y < 0) else -(-x // y)
        else:
            x /= y
    return x


@builtin("REMAINDER", "\\", "REM")
def _remainder(dividend: Value, divisor: Value) -> Value:
    """What is left over from QUOTIENT. It has the sign of the dividend.

    (REMAINDER -7 2) ⇒ -1
    """
    x, y = number(dividend), abs(number(divisor))
    return x % y if x >= 0 else -(-x % y)


@builtin("MOD")
def _mod(dividend: Value, divisor: Value) -> Value:
    """Like REMAINDER, but with the sign of the divisor.

    (MOD -7 2) ⇒ 1
    """
    return number(dividend) % number(divisor)


@builtin("DIVIDE")
def _divide(dividend: Value, divisor: Value) -> Value:
    """A list of the QUOTIENT and the REMAINDER.

    (DIVIDE 7 2) ⇒ (3 1)
    """
    return list_of(_quotient(dividend, divisor), _remainder(dividend, divisor))


@builtin("POWER", "EXPT", "↑", "^", "^$")
def _power(machine: Machine, base: Value, exponent: Value) -> Value:
    """A number raised to a power. Of two integers the result is an integer, as with QUOTIENT.

    (POWER 2 10) ⇒ 1024
    """
    x, y = number(base), number(exponent)
    if type(x) is int and type(y) is int:
        if abs(x) <= 1:
            return int(x ** (y if abs(y) < 2 else math.copysign(2 + y % 2, 1 if y > 0 else -1)))
        _check_size(machine, min(y, 2**64) * math.log2(abs(x)) if y > 0 else 0)
        return int(x**y) if y >= 0 else 0
    result = x**y
    if isinstance(result, complex):
        raise Mistake("{who} cannot raise the negative number {0} to the power {1}.", x, y)
    return float(result)


@builtin("ADD1", "1+", "1+$")
def _add1(x: Value) -> Value:
    """One more.

    (ADD1 5) ⇒ 6
    """
    return number(x) + 1


@builtin("SUB1", "1-", "1-$")
def _sub1(x: Value) -> Value:
    """One less.

    (SUB1 5) ⇒ 4
    """
    return number(x) - 1


@builtin("ABS")
def _abs(x: Value) -> Value:
    """The magnitude.

    (ABS -5) ⇒ 5
    """
    return abs(number(x))


@builtin("MAX")
def _max(first: Value, *others: Value) -> Value:
    """The greatest of the numbers.

    (MAX 3 7 5) ⇒ 7
    """
    return _extreme(max, (first, *others))


@builtin("MIN")
def _min(first: Value, *others: Value) -> Value:
    """The least of the numbers.

    (MIN 3 7 5) ⇒ 3
    """
    return _extreme(min, (first, *others))


def _extreme(choose: Callable[[list[Number]], Number], values: Sequence[Value]) -> Value:
    numbers = list(map(number, values))
    return float(choose(numbers)) if float in map(type, numbers) else choose(numbers)


@builtin("GCD", "\\\\")
def _gcd(*integers: Value) -> Value:
    """The greatest common divisor.

    (GCD 12 18) ⇒ 6
    """
    return math.gcd(*map(integer, integers))


@builtin("RANDOM")
def _random(bound: Value = 2**35) -> Value:
    """A number chosen at random from 0 up to, but not including, the bound.

    (RANDOM 1) ⇒ 0
    """
    limit = number(bound)
    if limit <= 0:
        raise WrongType("a positive number", bound)
    return random.randrange(limit) if isinstance(limit, int) else random.random() * limit
