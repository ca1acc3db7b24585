"""The operators and standard functions on numbers, with the faults that the Report gives them.

The compiler writes the common cases in line. These functions serve the others, and all
computation whose types are known only at run time.
"""

import math
import operator
import sys
from collections.abc import Callable
from typing import NoReturn, TypeAlias

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.syntax.numerals import brief_text, digit_count, real_text

Number: TypeAlias = int | float

MAX_REAL = sys.float_info.max
DIVISION_BY_ZERO = "Division by zero."
OVERFLOW = f"Overflow: a real value would exceed {real_text(MAX_REAL)} in size."


def overflow() -> NoReturn:
    raise AlgolError(OVERFLOW)


def _check_digits(digits: float) -> None:
    most = CURRENT_LIMITS.get().digits
    if digits > most:
        message = f"Overflow: an integer would pass the limit of {most:,} digits."
        raise AlgolError(message, limit="digits")


def bounded(value: int) -> int:
    """The integer, if it is within the limit on digits."""
    _check_digits(digit_count(value) - 1)
    return value


def to_real(value: Number) -> float:
    try:
        return float(value)
    except OverflowError:
        overflow()


def rounded(value: Number) -> int:
    """The transfer from real to integer of section 4.2.4."""
    return value if isinstance(value, int) else math.floor(value + 0.5)


def _checked(operation: Callable[[Number, Number], Number]) -> Callable[[Number, Number], Number]:
    """Python's operation, with faults in place of its exceptions and infinities."""

    def apply(left: Number, right: Number) -> Number:
        try:
            result = operation(left, right)
        except OverflowError:
            overflow()
        except ZeroDivisionError:
            raise AlgolError(DIVISION_BY_ZERO) from None
        if isinstance(result, float) and not math.isfinite(result):
            overflow()
        return result

    return apply


add = _checked(operator.add)
subtract = _checked(operator.sub)
divide = _checked(operator.truediv)
_product = _checked(operator.mul)
_power = _checked(operator.pow)


def multiply(left: Number, right: Number) -> Number:
    if isinstance(left, int) and isinstance(right, int):
        _check_digits(digit_count(left) + digit_count(right) - 3)
    return _product(left, right)


def quotient(left: Number, right: Number) -> int:
    """`left ÷ right`, which rounds towards zero (3.3.4.2)."""
    if not (isinstance(left, int) and isinstance(right, int)):
        culprit = right if isinstance(left, int) else left
        raise AlgolError(
            f"÷ needs two integers, but one operand is the real {brief_text(culprit)}.",
            hint="Use / to divide reals.",
        )
    if right == 0:
        raise AlgolError(DIVISION_BY_ZERO)
    return left // right if (left < 0) == (right < 0) else -(-left // right)


def power(base: Number, exponent: Number) -> Number:
    """`base ↑ exponent`, by the table of section 3.3.4.3."""
    if base == 0 and exponent <= 0:
        _undefined_power(base, exponent, "zero has only positive powers")
    if isinstance(exponent, float):
        if base < 0:
            _undefined_power(base, exponent, "a negative number has only integer powers")
        return _power(base, exponent)
    if abs(base) == 1 or base == 0:
        # Here the exponent may be too large to become a real.
        result = base if exponent % 2 else abs(base)
        return float(result) if exponent < 0 else result
    if isinstance(base, int) and exponent > 0:
        _check_digits(min(exponent, sys.maxsize) * math.log10(abs(base)))
    return _power(base, exponent)


def _undefined_power(base: Number, exponent: Number, reason: str) -> NoReturn:
    left, right = (f"({brief_text(x)})" if x < 0 else brief_text(x) for x in (base, exponent))
    raise AlgolError(f"{left}↑{right} is undefined: {reason}.")


def sign(value: Number) -> int:
    return 1 if value > 0 else -1 if value < 0 else 0


def outside_domain(function: str, argument: Number) -> str:
    """The message for `sqrt` or `ln` of an argument at which it has no value."""
    needed = "positive" if function == "ln" else "zero or positive"
    return f"{function}({brief_text(argument)}) is undefined: the argument must be {needed}."


def _standard(name: str, function: Callable[[Number], float]) -> Callable[[Number], float]:
    def apply(argument: Number) -> float:
        try:
            return function(argument)
        except OverflowError:
            overflow()
        except ValueError:
            raise AlgolError(outside_domain(name, argument)) from None

    return apply


#: Python's own versions of the standard functions whose value is always real (3.2.4).
REAL_FUNCTIONS: dict[str, Callable[[Number], float]] = {
    "sqrt": math.sqrt,
    "sin": math.sin,
    "cos": math.cos,
    "arctan": math.atan,
    "ln": math.log,
    "exp": math.exp,
}
FUNCTIONS: dict[str, Callable[[Number], Number]] = {
    "abs": abs,
    "sign": sign,
    "entier": math.floor,
    **{name: _standard(name, function) for name, function in REAL_FUNCTIONS.items()},
}
ARITHMETIC: dict[str, Callable[[Number, Number], Number]] = {
    "+": add,
    "-": subtract,
    "×": multiply,
    "/": divide,
    "÷": quotient,
    "↑": power,
}
RELATIONS: dict[str, Callable[[Number, Number], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    "=": operator.eq,
    "≥": operator.ge,
    ">": operator.gt,
    "≠": operator.ne,
}
CONNECTIVES: dict[str, Callable[[bool, bool], bool]] = {
    "∧": operator.and_,
    "∨": operator.or_,
    "⊃": operator.le,
    "≡": operator.eq,
}
