"""Characters as people paste them, and the plain ones that they look like."""

import re
import unicodedata

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ"

_LOOK_ALIKES = {
    "-": "−–—‐‑‒",
    "×": "·⋅∙✕⨯",
    "*": "∗⁎",
    "/": "÷∕⁄",
    "≤": "⩽≦",
    "≥": "⩾≧",
    "ε": "∈∊",
    "<": "⟨\u2329\u3008‹",
    ">": "⟩\u232a\u3009›",
    "←": "⟵",
    "→": "⟶",
    "∧": "⋀",
    "∨": "⋁",
    "¬": "~∼",
    "↑": "ˆ",
    "|": "∣",
    "'": "‘’′´ʹʼ",
    '"': "“”„",
    " ": "\x1a",
}
_PLAIN = {other: plain for plain, others in _LOOK_ALIKES.items() for other in others}

_BOLD = "𝐚-𝐳𝒂-𝒛𝗮-𝘇"
_LIGHT = rf"[^\W\d{_BOLD}]"
_CHANGE_OF_FACE = re.compile(
    rf"""
      (?<=[{_BOLD}]) (?={_LIGHT}) | (?<={_LIGHT}) (?=[{_BOLD}])
    | (?: (?<=(?<![{_BOLD}])𝐧) | (?<=(?<![{_BOLD}])𝐚𝐭) ) (?=[𝐚𝐝]++(?![{_BOLD}]))
    """,
    re.VERBOSE,
)


def plain_text(text: str) -> str:
    """The text in plain characters, one for one, so that every offset stays true."""
    return text.translate({ord(character): _plain(character) for character in set(text)})


def word_ends(text: str) -> list[int]:
    """In print a word ends where its bold type does, with or without a space: 𝐧𝐝𝑢 is n d u."""
    return [found.start() for found in _CHANGE_OF_FACE.finditer(text)] + [len(text)]


def described(character: str) -> str:
    """A character by its number and name, since it may be invisible or pass for another."""
    shown = f"{character} " if character.isprintable() else ""
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".rstrip()
    return f"{shown}({name})"


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if unicodedata.decomposition(character).startswith("<super>"):
        # Read as a plain letter, the exponent of xʸ would become part of the name.
        return character if character in SUPERSCRIPTS else "\ufffd"
    folded = unicodedata.normalize("NFKC", character)
    if len(folded) == 1:
        return folded
    return character if folded.isalpha() or not character.isalnum() else "\ufffd"
