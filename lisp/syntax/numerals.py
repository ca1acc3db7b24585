"""Numbers to text and back, for integers of any length.

Python's own conversions take quadratic time and refuse more than a few thousand digits, so long
integers are split in halves.
"""

import math
from decimal import MAX_EMAX, MAX_PREC, Context, Decimal

BITS_PER_DIGIT = math.log2(10)
_SHORT_DIGITS = 600  # Python converts this many however it is configured
_SHORT_BITS = int(_SHORT_DIGITS * BITS_PER_DIGIT)


def parse_integer(numeral: str) -> int:
    if len(numeral) <= _SHORT_DIGITS:
        return int(numeral)
    if numeral[0] == "-":
        return -parse_integer(numeral[1:])
    half = len(numeral) // 2
    scale: int = 10**half
    return parse_integer(numeral[:-half]) * scale + parse_integer(numeral[-half:])


def integer_text(number: int, limit: int | None = None) -> str:
    """The decimal numeral, or just enough of its beginning to pass `limit` characters."""
    if number.bit_length() <= _SHORT_BITS:
        return str(number)
    if number < 0:
        return "-" + integer_text(-number, limit)
    exact = Context(prec=MAX_PREC, Emax=MAX_EMAX)
    wanted_bits = number.bit_length() if limit is None else int((limit + 50) * BITS_PER_DIGIT)
    dropped = number.bit_length() - wanted_bits
    if limit is None or dropped <= 0:
        return str(_to_decimal(number, exact))
    # Rounding up the part kept, by far less than the digits shown, spares 1000… from being 999….
    rough = Context(prec=limit + 60, Emax=MAX_EMAX)
    estimate = rough.multiply(_to_decimal((number >> dropped) + 1, exact), rough.power(2, dropped))
    return "".join(map(str, estimate.as_tuple().digits[: limit + 1]))


def _to_decimal(number: int, exact: Context) -> Decimal:
    if number.bit_length() <= _SHORT_BITS:
        return Decimal(number)
    half = number.bit_length() // 2
    high, low = number >> half, number & ((1 << half) - 1)
    return exact.fma(_to_decimal(high, exact), exact.power(2, half), _to_decimal(low, exact))


def float_text(number: float) -> str:
    """The shortest numeral that reads back as this number, always with a decimal point."""
    if not math.isfinite(number):
        return "#<OVERFLOW>"
    digits, _, exponent = repr(number).partition("e")
    if "." not in digits:
        digits += ".0"
    return f"{digits}E{int(exponent)}" if exponent else digits
