"""Fills the gaps in the wording of a mistake, in the notation that the user wrote."""

from contextlib import suppress
from string import Formatter
from typing import Any

from lisp.catalog import is_selector
from lisp.errors import LispError, Mistake
from lisp.syntax.external import spell_name, to_external
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Notation
from lisp.values.data import LAMBDA, Symbol

_LONGEST_VALUE = 120


def spell(name: Symbol, notation: Notation) -> str:
    if notation == "internal":
        return to_text(name, _LONGEST_VALUE)
    return "λ" if name is LAMBDA else spell_name(name)


class Wording(Formatter):
    def __init__(self, notation: Notation, who: Symbol | None) -> None:
        self.notation = notation
        self.who = who

    def message(self, mistake: Mistake) -> str:
        return self.format(mistake.wording, *mistake.details, who=self._subject(self.who))

    def hint(self, mistake: Mistake) -> str | None:
        return mistake.hint or (mistake.internal_hint if self.notation == "internal" else None)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str):
            return value
        if format_spec == "name" and isinstance(value, Symbol):
            return spell(value, self.notation)
        if format_spec == "subject" and isinstance(value, Symbol):
            return self._subject(value)
        text = to_text(value, _LONGEST_VALUE)
        if format_spec == "term" and self.notation == "external" and len(text) <= _LONGEST_VALUE:
            with suppress(LispError):
                return " ".join(to_external(value).split())
        return text

    def _subject(self, name: Symbol | None) -> str:
        """A lone `a` or `.` would make a poor start to a sentence."""
        if name is None:
            return "This term"
        spelt = spell(name, self.notation)
        if self.notation == "internal" or spelt.upper() == name.name or name is LAMBDA:
            return spelt
        kind = "selector" if is_selector(name.name) else "operator"
        return f"The {kind} {spelt} ({name.name.lower()})"
