"""The ways of telling keywords from names, and the choice of one for a text.

The Report prints keywords in bold. At a keyboard they have been reserved (`begin`), quoted
(`'begin'`, `"begin"`) or underlined (`b̲e̲g̲i̲n̲`, `_b_e_g_i_n`).
"""

import re
from collections.abc import Container
from dataclasses import dataclass

from formalgol.syntax.spelling import ABBREVIATIONS, KEYWORDS, MARKABLE_NAMES, RESERVED_WORDS

LOW_LINE = "\u0332"

# "go" is half of `go to`; the lexer joins the two.
MARKABLE_WORDS = frozenset(word.lower() for word in (*KEYWORDS, *MARKABLE_NAMES, "go"))


@dataclass(frozen=True)
class Marking:
    """How a keyword is written: in a `quote`, or with a mark before or after each letter."""

    quote: str = ""
    before: str = ""
    after: str = ""

    def pattern(self, word: str) -> str:
        """A regular expression for one keyword, in any letter case."""
        if self.quote:
            return self.quote + r"\s*(?i:" + r"\s*".join(word) + r")\s*" + self.quote
        letters = "".join(self.before + letter + self.after for letter in word)
        return rf"\b(?i:{word})\b" if self == RESERVED else f"(?i:{letters})"


RESERVED = Marking()
UNDERLINED = Marking(after=LOW_LINE)
FLEXOWRITER = Marking(before="_")
APOSTROPHES = Marking(quote="'")
CURLY_APOSTROPHES = Marking(quote="['‘’]")
DOUBLE_QUOTES = Marking(quote='"')

_CANDIDATE = re.compile(
    rf"""(?P<underlined>[A-Za-z]{LOW_LINE})
      | (?P<flexowriter>(?<!\w)(?:_[A-Za-z]){{2,}})
      | (?P<quote>['‘’"])(?P<quoted>[A-Za-z\s]++)['‘’"]
      | (?P<bare>\w+)
      | "(?:[^"\\]|\\.)*"? | `[^']*+ | ‘[^’]*+ | '\('.*?(?:'\)'|\Z)
    """,
    re.VERBOSE | re.DOTALL,
)

# What follows a text such as the 'if' of ['if', B], but never the first keyword of a cell.
_AFTER_A_VALUE = re.compile(r"\s*(?:[,;)\]]|==|\Z|(?:of|before|after)\b)")
_IN_A_LIST = re.compile(r"\s*[,\]]")


def marked_words(spelling: str) -> list[str]:
    """The keywords between two quotes: one, spaced as it may be, or several as in 'real array'."""
    words = spelling.lower().split()
    if "".join(words) in MARKABLE_WORDS:
        return ["".join(words)]
    return words if MARKABLE_WORDS.issuperset(words) else []


def first_word(letters: str) -> str:
    """The longest keyword that underlined letters begin with, or nothing."""
    letters = letters[: max(map(len, MARKABLE_WORDS))].lower()
    short = letters if letters in ABBREVIATIONS else ""
    prefixes = (letters[:length] for length in range(len(letters), 0, -1))
    return next((prefix for prefix in prefixes if prefix in MARKABLE_WORDS), short)


def marking_of(text: str, declared: Container[str] = ()) -> Marking:
    """The way in which the first keyword of a text is written. A `declared` name is no keyword."""
    for match in _CANDIDATE.finditer(text):
        if match["underlined"]:
            return UNDERLINED
        if match["flexowriter"] and first_word(match[0].replace("_", "")):
            return FLEXOWRITER
        if match["quoted"] and _is_keyword(match):
            return {"'": APOSTROPHES, '"': DOUBLE_QUOTES}.get(match["quote"], CURLY_APOSTROPHES)
        bare = match["bare"] or ""
        if bare not in declared and bare.lower() in (*RESERVED_WORDS, "form", "symbol"):
            break
    return RESERVED


def _is_keyword(match: re.Match[str]) -> bool:
    words = marked_words(match["quoted"])
    if not words:
        return False
    if words[0] in ("begin", "comment") and match.start() == 0:
        return True
    if words[0] in ("true", "false"):
        return match["quote"] == "'" and not _IN_A_LIST.match(match.string, match.end())
    return not _AFTER_A_VALUE.match(match.string, match.end())
