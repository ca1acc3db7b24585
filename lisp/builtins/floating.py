"""Floating-point numbers."""

import math

from lisp.builtins.checks import number
from lisp.catalog import builtin
from lisp.errors import WrongType
from lisp.values.data import Value, truth


def _finite(value: Value) -> int | float:
    x = number(value)
    if isinstance(x, float) and not math.isfinite(x):
        raise OverflowError
    return x


@builtin("FLOATP")
def _floatp(x: Value) -> Value:
    """Whether it is a floating-point number.

    (FLOATP 3.0) ⇒ T
    """
    return truth(type(x) is float)


@builtin("FLOAT")
def _float(x: Value) -> Value:
    """The number in floating point.

    (FLOAT 3) ⇒ 3.0
    """
    return float(number(x))


@builtin("FIX", "IFIX", "ENTIER", "FLOOR")
def _fix(x: Value) -> Value:
    """The greatest integer that is no greater than the number.

    (FIX -3.5) ⇒ -4
    """
    return math.floor(_finite(x))


@builtin("ROUND")
def _round(x: Value) -> Value:
    """The nearest integer, or the even one of two that are equally near.

    (ROUND 3.7) ⇒ 4
    """
    return round(_finite(x))


@builtin("*$")
def _float_times(*numbers: Value) -> Value:
    """The product, in floating point.

    (*$ 1.5 4.0) ⇒ 6.0
    """
    return math.prod(map(number, numbers), start=1.0)


@builtin("/$")
def _float_quotient(dividend: Value, *divisors: Value) -> Value:
    """The first number divided by the others, or the reciprocal of a single one, in floating point.

    (//$ 1.0 4.0) ⇒ 0.25
    """
    result = number(dividend) if divisors else 1 / number(dividend)
    for divisor in divisors:
        result /= number(divisor)
    return result


@builtin("SQRT")
def _sqrt(x: Value) -> Value:
    """The square root.

    (SQRT 16) ⇒ 4.0
    """
    if number(x) < 0:
        raise WrongType("a number that is not negative", x)
    return math.sqrt(_finite(x))


@builtin("EXP")
def _exp(x: Value) -> Value:
    """The exponential function.

    (EXP 0) ⇒ 1.0
    """
    return math.exp(_finite(x))


@builtin("LOG")
def _log(x: Value) -> Value:
    """The natural logarithm.

    (LOG 1) ⇒ 0.0
    """
    if number(x) <= 0:
        raise WrongType("a positive number", x)
    return math.log(_finite(x))


@builtin("SIN")
def _sin(radians: Value) -> Value:
    """The sine.

    (SIN 0) ⇒ 0.0
    """
    return math.sin(_finite(radians))


@builtin("COS")
def _cos(radians: Value) -> Value:
    """The cosine.

    (COS 0) ⇒ 1.0
    """
    return math.cos(_finite(radians))


@builtin("ATAN")
def _atan(y: Value, x: Value | None = None) -> Value:
    """The arctangent of y, or the angle of the point (x, y), from 0 up to 2π.

    (ATAN 0 -1) ⇒ 3.141592653589793
    """
    return math.atan(number(y)) if x is None else math.atan2(number(y), number(x)) % math.tau
