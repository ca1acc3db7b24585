"""Numbers and logical values as text."""

import decimal
import math
from functools import cache

#: Python converts an integer of this size quickly, and whatever its own limit on digits.
_SMALL_BITS = 2000


def constant_text(value: int | float | bool) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return integer_text(value) if isinstance(value, int) else real_text(value)


def brief_text(value: int | float | bool) -> str:
    """A constant for a message, where a vast integer is only described."""
    if isinstance(value, int) and value.bit_length() > 200:
        return f"an integer of about {digit_count(value):,} digits"
    return constant_text(value)


def real_text(value: float) -> str:
    # Adding zero turns -0.0 into 0.0: ALGOL has one zero.
    return f"{value + 0.0:.12g}"


def digit_count(value: int) -> int:
    """The number of decimal digits, or one more, found without converting."""
    return int(value.bit_length() * math.log10(2)) + 1


def integer_text(value: int) -> str:
    """Decimal digits. `str` would take quadratic time, so a long integer is converted by halves."""
    if value.bit_length() <= _SMALL_BITS:
        return str(value)
    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)

    @cache
    def two_to_the(bits: int) -> decimal.Decimal:
        return exact.power(2, bits)

    def convert(part: int, bits: int) -> decimal.Decimal:
        if bits <= _SMALL_BITS:
            return decimal.Decimal(part)
        half = bits // 2
        high = part >> half
        low = part - (high << half)
        return exact.fma(convert(high, bits - half), two_to_the(half), convert(low, half))

    return str(convert(value, value.bit_length()))


def integer_value(text: str) -> int:
    """The value of a signed string of decimal digits, however long."""
    digits = text.lstrip("+-")
    if len(digits) * math.log2(10) <= _SMALL_BITS:
        return int(text)
    half = len(digits) // 2
    size: int = integer_value(digits[:-half]) * 10**half + integer_value(digits[-half:])
    return -size if text.startswith("-") else size
