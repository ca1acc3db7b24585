"""How the dialects spell numbers and names, for their readers and their printers."""

import re
import string
from functools import reduce

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.internal.atoms import parse_number
from lisp.syntax.numerals import BITS_PER_DIGIT, integer_text, parse_integer
from lisp.syntax.period.readtable import BARS, SLASH_FIRST, SLASH_WITHIN, Entries

DIGITS = string.digits + string.ascii_uppercase

_INTEGER = r"[+-]?[0-9]+\.?"
_SCALED = re.compile(rf"({_INTEGER})(?:([_^])({_INTEGER}))?")
_FLOAT = re.compile(r"[+-]?(?:[0-9]*\.[0-9]+(?:E[+-]?[0-9]+)?|[0-9]+\.?E[+-]?[0-9]+)")
_OCTAL_15 = re.compile(r"([+-]?[0-7]{1,12})Q([0-9]{0,2})")


def maclisp_number(token: str, radix: int, limits: Limits) -> int | float | None:
    """A point at the end means decimal. 3_2 is shifted two bits left, and 3^2 two digits."""
    scaled = _SCALED.fullmatch(token)
    if not scaled:
        return parse_number(token.replace(".E", "E"), limits) if _FLOAT.fullmatch(token) else None
    numeral, scaling, places = scaled.groups()
    count = _integer(places[:20], radix) if scaling else 0
    if len(numeral) + abs(count) / (BITS_PER_DIGIT if scaling == "_" else 1) > limits.digits:
        message = f"This integer is longer than the limit of {limits.digits:,} digits."
        raise LispSyntaxError(message, limit="digits")
    number = _integer(numeral, radix)
    scale: int = (2 if scaling == "_" else 10 if numeral[-1] == "." else radix) ** abs(count)
    return number * scale if count >= 0 else number // scale


def lisp15_number(token: str, limits: Limits) -> int | float | None:
    """Q marks an octal number, and what follows it counts zeros. A point makes a number float."""
    if octal := _OCTAL_15.fullmatch(token):
        return int(octal[1], 8) << 3 * int(octal[2] or 0)
    if re.fullmatch(r"[+-]?[0-9]+\.(?:E[+-]?[0-9]+)?", token):
        token = token.replace(".", ".0")
    return parse_number(token, limits)


def _integer(numeral: str, radix: int) -> int:
    """As in MACLISP, an 8 or a 9 counts for its value even in octal."""
    if radix == 10 or numeral[-1] == ".":
        return parse_integer(numeral.rstrip("."))
    digits = numeral.lstrip("+-")
    if radix == 8 and max(digits) < "8":
        return int(numeral, 8)
    size = reduce(lambda total, digit: total * radix + int(digit), digits, 0)
    return -size if numeral[0] == "-" else size


def numeral(number: int, radix: int, limit: int | None) -> str:
    if radix == 10:
        return integer_text(number, limit)
    if radix == 8:
        return format(number, "o")
    size, digits = abs(number), ""
    while size:
        size, digit = divmod(size, radix)
        digits = DIGITS[digit] + digits
    return "-" * (number < 0) + (digits or "0")


def quoted_name(name: str, entries: Entries) -> str:
    """A name as it would read back: with a slash where one is needed, or bars in place of many."""
    spelt = ""
    for character in name:
        bits, translation, _ = entries[character]
        is_special = bits & SLASH_WITHIN or (not spelt and bits & SLASH_FIRST and bits > 0o777)
        spelt += "/" + character if is_special or translation != character else character
    if not name or (len(spelt) > len(name) + 1 and entries["|"].macro is BARS):
        return "|" + re.sub(r"/(?!\w)|\|", r"/\g<0>", name) + "|"
    return "/" + spelt if _SCALED.fullmatch(spelt) or _FLOAT.fullmatch(spelt) else spelt
