"""The regular expressions that the lexer needs for one way of marking keywords."""

import re
from functools import cache
from typing import NamedTuple

from formalgol.syntax.marking import FLEXOWRITER, LOW_LINE, RESERVED, Marking
from formalgol.syntax.spelling import OVERPRINTED, SIGNS

# Accents may be characters of their own. The low line lies among them, and is left out.
_ACCENT = "[\u0300-\u0331\u0333-\u036f]"


class Patterns(NamedTuple):
    token: re.Pattern[str]  # the group that matches is named for the lexer's method
    ten: re.Pattern[str]
    end_of_comment: re.Pattern[str]  # what stops the comment after an `end`


@cache
def patterns_for(marking: Marking) -> Patterns:
    # Only marked keywords make it safe for a name or a number to run on to the next line.
    gap = r"[ \t]*+" if marking == RESERVED else r"\s*+"
    quote = marking.quote or "'"
    ten = rf"{quote}10{quote}|[⏨#]" + ('|"' if quote == '"' else "")
    if marking != RESERVED:
        ten += "|@(?=[-+]?[0-9])"
    alternatives = {
        "number": _number(gap, ten),
        "nested_string": rf"{quote}\({quote}",
        "flexowriter_string": r"\|<" if marking == FLEXOWRITER else "(?!)",
        "overprinted": "|".join(map(re.escape, OVERPRINTED)) if marking == FLEXOWRITER else "(?!)",
        "division": f"{quote}/{quote}",
        "quoted_word": rf"{quote}[A-Za-z\s]++{quote}" if marking.quote else "(?!)",
        "underlined_word": _underlined(marking),
        "name": _name(marking),
        "string": "[\"“”`‘']",
        "sign": _signs(),
        "stray": ".",
    }
    token = "|".join(f"(?P<{name}>{pattern})" for name, pattern in alternatives.items())
    return Patterns(
        re.compile(rf"\s*+(?:{token})", re.DOTALL),
        re.compile(f"{ten}|E"),
        re.compile(rf";|{marking.pattern('end')}|{marking.pattern('else')}|\Z"),
    )


def _number(gap: str, ten: str) -> str:
    digits = f"[0-9](?:{gap}[0-9])*"
    fraction = rf"\.{gap}{digits}"
    exponent = f"(?:{ten}){gap}[-+]?{gap}{digits}"
    decimal = f"{digits}(?:{gap}{fraction})?|{fraction}"
    return f"(?:{decimal})(?:{gap}{exponent}|[eE][-+]?[0-9]+)?|{exponent}"


def _underlined(marking: Marking) -> str:
    letter = "_[A-Za-z]" if marking == FLEXOWRITER else f"[A-Za-z]{LOW_LINE}"
    # No keyword is longer; the bound keeps a long run of underlined words cheap.
    return f"(?:{letter}){{1,12}}"


def _name(marking: Marking) -> str:
    if marking == RESERVED:
        return rf"[^\W\d](?:\w|{_ACCENT})*"
    character = r"[^\W_]" if marking == FLEXOWRITER else rf"\w(?!{LOW_LINE})"
    return rf"(?=[^\W\d]){character}(?:\s*+{character}|{_ACCENT})*"


def _signs() -> str:
    spaced = [r":[ \t]+=", r"<[ \t]+=", r"\*[ \t]+\*"]
    return "|".join(spaced + [re.escape(sign) for sign in sorted(SIGNS, key=len, reverse=True)])
