"""Names, numbers and text for TeX's mathematics mode. No character of a user's is a command."""

import re
from functools import lru_cache

from formalisp.views.lettering import printable

_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho
    sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi
    Omega"""
_GREEK = dict(
    zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", _GREEK_NAMES.split(), strict=True),
)
SIGNS = {
    "−": "-",
    "×": r"\times",
    "÷": r"\div",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
    "←": r"\leftarrow",
    "→": r"\rightarrow",
    "≤": r"\leq",
    "≥": r"\geq",
    "≠": r"\neq",
    "¬": r"\neg",
    "∧": r"\wedge",
    "∨": r"\vee",
    "⊃": r"\supset",
    "≡": r"\equiv",
    "∈": r"\in",
    "∞": r"\infty",
    "…": r"\ldots",
    **{letter: "\\" + name for letter, name in _GREEK.items()},
}
# Braces keep TeX from spacing a character as an operator.
_ESCAPES = {
    **{character: f"{{{command}}}" for character, command in SIGNS.items()},
    **{character: "\\" + character for character in "#$%&_{}"},
    **{character: f"{{{character}}}" for character in "+*=<>:;,!?|"},
    **{character: rf"\text{{{character}}}" for character in "-'\"`@"},
    "\\": r"{\backslash}",
    "^": r"{{}^{\wedge}}",
    "~": r"{\sim}",
    " ": r"\ ",
}
_SUFFIXED = re.compile(r"([^\W\d_]+)([0-9]*)('*)")
_GREEK_RUNS = re.compile(f"([{''.join(_GREEK)}]+)")
_WORDS = re.compile(r"([A-Za-z0-9 .,:;!?()=+/]+)")


def escaped(text: str) -> str:
    return "".join(map(_escape, printable(text)))


def _escape(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    return character if character.isascii() else rf"\text{{{character}}}"


@lru_cache(maxsize=1024)
def typewriter(text: str) -> str:
    """As an S-expression is set: upright, with spaces as wide as letters."""
    return r"\enspace ".join(_in_font(r"\mathtt", word) for word in text.split(" "))


def _in_font(font: str, text: str) -> str:
    """Greek letters stay outside the font, which in XeTeX has none."""
    runs = enumerate(_GREEK_RUNS.split(text))
    return "".join(escaped(run) if n % 2 else f"{font}{{{escaped(run)}}}" for n, run in runs if run)


def prose(text: str) -> str:
    runs = _WORDS.split(text)
    return "".join(
        rf"\text{{{run}}}" if index % 2 else escaped(run) for index, run in enumerate(runs)
    )


def bold(word: str) -> str:
    return _in_font(r"\mathbf", word)


def italic(word: str) -> str:
    return word if re.fullmatch("[A-Za-z]", word) else _in_font(r"\mathit", word)


def variable(name: str) -> str:
    """A name in mathematics: alpha1 is a Greek letter with a subscript."""
    if not (parts := _SUFFIXED.fullmatch(name)):
        return italic(name)
    stem, digits, primes = parts.groups()
    letter = _GREEK.get(stem, stem)
    written = f"{{\\{letter}}}" if letter in _GREEK.values() else italic(stem)
    return written + (f"_{{{digits}}}" if digits else "") + primes


def is_letter(name: str) -> bool:
    """Whether `variable` sets it as one letter, which can stand next to another in a product."""
    parts = _SUFFIXED.fullmatch(name)
    return bool(parts and (len(parts[1]) == 1 or parts[1] in _GREEK.values()))
