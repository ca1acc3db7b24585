"""Arithmetic."""

import math
import operator
import random
from collections.abc import Callable, Sequence
from itertools import pairwise

from lisp.builtins.checks import integer, number
from lisp.catalog import builtin
from lisp.data import Value, list_of, truth
from lisp.errors import Mistake, WrongType, too_large
from lisp.machine import Machine
from lisp.numerals import BITS_PER_DIGIT

Number = int | float


@builtin("PLUS", "+", "+$")
def _plus(*numbers: Value) -> Value:
    """The sum. Here and below, the result is floating if any argument is.

    (PLUS 1 2 3) ⇒ 6
    """
    total: Number = 0
    for each in numbers:
        total += number(each)
    return total


@builtin("DIFFERENCE")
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


@builtin("QUOTIENT", "/", "÷")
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
