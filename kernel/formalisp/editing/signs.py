"""The signs of the two languages, under the names that TeX gives them."""

from __future__ import annotations

import unicodedata

_OPERATORS = {
    "×": "times",
    "÷": "div",
    "↑": "uparrow",
    "↓": "downarrow",
    "←": "leftarrow gets",
    "→": "rightarrow to",
    "¬": "neg lnot",
    "∧": "wedge land",
    "∨": "vee lor",
    "⊃": "supset implies",
    "≡": "equiv",
    "≠": "ne neq",
    "≤": "le leq",
    "≥": "ge geq",
    "ε": "in",
    "∞": "infty",
    "⏨": "ten",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)


def _small_letter(name: str) -> str:
    return unicodedata.lookup(f"GREEK SMALL LETTER {name.replace('lambda', 'lamda')}")


SIGNS = {
    **{f"\\{name}": sign for sign, names in _OPERATORS.items() for name in names.split()},
    **{f"\\{name}": _small_letter(name) for name in _GREEK.split()},
    **{f"\\{name.title()}": _small_letter(name).upper() for name in _GREEK.split()},
}
