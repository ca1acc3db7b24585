"""The values of numbers and strings."""

import math
import re
import sys

from formalgol.errors import AlgolSyntaxError, Place

_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|x([0-9A-Fa-f]{1,2})|(.))", re.DOTALL)
_ESCAPED = dict(zip("abfnrtv\\\"'?", "\a\b\f\n\r\t\v\\\"'?", strict=True)) | {"\n": ""}


def number_value(spelling: str, place: Place, most_digits: int) -> int | float:
    """The value of a number spelled with no spaces, and with `e` for the base ten."""
    if spelling.isdigit():
        if len(spelling) > most_digits:
            raise AlgolSyntaxError(
                f"This integer has more than {most_digits:,} digits, which is the limit.",
                place,
                limit="digits",
            )
        return _integer(spelling)
    value = float("1" + spelling if spelling.startswith("e") else spelling)
    if math.isinf(value):
        raise AlgolSyntaxError("This number is too large for a real.", place)
    return value


def _integer(digits: str) -> int:
    """Convert by halves, since `int` is quadratic and refuses a long text."""
    if len(digits) <= sys.int_info.str_digits_check_threshold:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])


def unescape(body: str) -> str:
    """Read the escapes of C. Any other backslash stands for itself."""
    return _ESCAPE.sub(_escaped_character, body)


def _escaped_character(match: re.Match[str]) -> str:
    octal, hexadecimal, letter = match.groups()
    if letter:
        return _ESCAPED.get(letter, match[0])
    return chr(int(octal, 8) if octal else int(hexadecimal, 16))
