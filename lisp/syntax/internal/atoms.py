"""How atoms are spelt in internal notation: the rules that the reader and the printer share."""

import math
import re
import unicodedata

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.numerals import parse_integer
from lisp.values.data import Symbol, intern

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
QUOTES = "'‘’′´"
STRING_QUOTES = '"“”„'
_DELIMITERS = rf"\s()（）\[\]`,;{QUOTES}{STRING_QUOTES}"
_BARRED = r"\|(?:[^|]|\|\|)*+\|"
_ESCAPED = r"/[/.,;']"

SYMBOL = rf"(?:{_BARRED}|{_ESCAPED}|[^{_DELIMITERS}.|])++"
_NUMERAL = re.compile(
    r"[+-]?(?:[0-9]+\.?|(?P<real>[0-9]*\.[0-9]+(?:E[+-]?[0-9]+)?|[0-9]+E[+-]?[0-9]+))"
)
# The only numerals that SYMBOL does not match are those with a decimal point.
POINTED_NUMERAL = rf"""
    [-+−–]? (?: [0-9]* \.[0-9]+ (?:[eE][-+−–]?[0-9]+)? [{INVISIBLE}]*+ (?![^{_DELIMITERS}.])
              | [0-9]+ \. (?![^\s);]) )
"""

_QUOTED_PART = re.compile(f"({_BARRED}|{_ESCAPED})")
_ONE_SYMBOL = re.compile(rf"(?!\#[|/0-9]){SYMBOL}")
_LOOK_ALIKES = str.maketrans("−–‐‑∗·⋅⩽⩾", "----***≤≥", INVISIBLE)
_SMALL_GREEK = re.compile("([α-ω]+)")


def parse_atom(token: str, limits: Limits) -> Symbol | int | float:
    """The number or symbol that a token spells."""
    parts = _QUOTED_PART.split(token) if "|" in token or "/" in token else [token]
    if len(parts) > 1:
        spelt = (_unquote(part) if index % 2 else _fold(part) for index, part in enumerate(parts))
        return intern("".join(spelt))
    name = _fold(token)
    number = parse_number(name, limits)
    return intern(name) if number is None else number


def parse_number(text: str, limits: Limits) -> int | float | None:
    numeral = _NUMERAL.fullmatch(text)
    if not numeral:
        return None
    if numeral["real"]:
        if math.isinf(number := float(text)):
            raise LispSyntaxError("This is too large for a floating-point number.")
        return number
    if len(text.strip("+-.")) > limits.digits:
        message = f"This integer is longer than the limit of {limits.digits:,} digits."
        raise LispSyntaxError(message, limit="digits")
    return parse_integer(text.rstrip("."))


def spell(name: str) -> str:
    """A symbol's name, between bars if it would not otherwise read back."""
    plain = (
        _ONE_SYMBOL.fullmatch(name)
        and not _QUOTED_PART.search(name)
        and not _NUMERAL.fullmatch(name)
        and not any(map(_is_unreadable, name))
        and _fold(name) == name
    )
    return name if plain else "|" + name.replace("|", "||") + "|"


def _unquote(part: str) -> str:
    return part[1] if part[0] == "/" else part[1:-1].replace("||", "|")


def _fold(text: str) -> str:
    """Capitals for letters, and plain characters for those that only look like them."""
    if text.isascii() and text.isprintable():
        return text.upper()
    text = text.translate(_LOOK_ALIKES)
    for character in filter(_is_unreadable, text):
        raise _unreadable(character)
    # Small Greek letters are signs, as they were at Stanford: a capital α would pass for A.
    runs = _SMALL_GREEK.split(unicodedata.normalize("NFKC", text))
    return "".join(run if index % 2 else run.upper() for index, run in enumerate(runs))


def _is_unreadable(character: str) -> bool:
    return not character.isprintable() or _is_superscript(character)


def _is_superscript(character: str) -> bool:
    return unicodedata.decomposition(character).startswith("<super>")


def _unreadable(character: str) -> LispSyntaxError:
    shown = f"{character} " if character.isprintable() else ""
    described = f"U+{ord(character):04X} {unicodedata.name(character, '')}".rstrip()
    return LispSyntaxError(
        f"The character {shown}({described}) cannot be part of an atom.",
        hint="A power is written (POWER X 2)." if _is_superscript(character) else None,
    )
