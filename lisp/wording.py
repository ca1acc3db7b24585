"""Fills the gaps in the wording of a mistake, in the notation that the user wrote."""

from contextlib import suppress
from string import Formatter
from typing import Any

from lisp.compiler.primitives import is_selector
from lisp.data import Symbol
from lisp.errors import LispError, Mistake
from lisp.external import spell_name, to_external
from lisp.printer import to_text
from lisp.source import Notation

_LONGEST_VALUE = 120


def spell(name: Symbol, notation: Notation) -> str:
    if notation == "internal":
        return to_text(name, _LONGEST_VALUE)
    return "λ" if name.name == "LAMBDA" else spell_name(name)


class Wording(Formatter):
    def __init__(self, notation: Notation, who: Symbol | None) -> None:
        self.notation = notation
        self.who = who

    def message(self, mistake: Mistake) -> str:
        return self.format(mistake.wording, *mistake.details, who=self._subject())

    def hint(self, mistake: Mistake) -> str | None:
        return mistake.hint or (mistake.internal_hint if self.notation == "internal" else None)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str):
            return value
        if format_spec == "name" and isinstance(value, Symbol):
            return spell(value, self.notation)
        text = to_text(value, _LONGEST_VALUE)
        if format_spec == "term" and self.notation == "external" and len(text) <= _LONGEST_VALUE:
            with suppress(LispError):
                return " ".join(to_external(value).split())
        return text

    def _subject(self) -> str:
        """A lone `a` or `.` would make a poor start to a sentence."""
        if self.who is None:
            return "This term"
        spelt = spell(self.who, self.notation)
        if spelt.upper() == self.who.name or self.notation == "internal":
            return spelt
        kind = "selector" if is_selector(self.who.name) else "operator"
        return f"The {kind} {spelt} ({self.who.name.lower()})"
