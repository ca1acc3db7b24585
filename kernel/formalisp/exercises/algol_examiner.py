"""Examines an answer in Formula Algol."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import AbstractContextManager

import formalgol
from formalgol.values.equality import same
from formalgol.values.formulae import plain
from formalgol.values.lists import NIL, List, bare
from formalisp.exercises.examiner import LONGEST_TEXT, ORIGIN
from formalisp.languages.errors import as_mistakes

# A symbol variable can hold a value of any type. No student is likely to have chosen this name.
OUTCOME = "outcomeOfTheCase0"


class AlgolExaminer:
    def __init__(self, student: formalgol.Interpreter, declarations: str) -> None:
        self._student = student
        self._fresh = formalgol.Interpreter(write=len, read_line=lambda: None)
        self._declarations = declarations

    def defined_names(self) -> Collection[str]:
        return self._student.names()

    def spell(self, name: str) -> str:
        return name

    def trial(self) -> AbstractContextManager[object]:
        return self._student.trial()

    def attempt(self, term: str) -> formalgol.Value | None:
        return self._value(self._student, term)

    def constant(self, text: str) -> formalgol.Value:
        value = self._value(self._fresh, text)
        assert value is not None
        return value

    def passes(self, test: str, result: formalgol.Value) -> bool:
        self._require_syntax(test)
        try:
            self._fresh.run(f"{self._declarations}; symbol it")
            self._fresh.set("it", result)
            return self._fresh.run(test) is True
        except formalgol.AlgolError:
            return False

    def is_true(self, value: formalgol.Value) -> bool | None:
        return value if isinstance(value, bool) else None

    def elements(self, value: formalgol.Value) -> Sequence[formalgol.Value] | None:
        if value is NIL:  # `Empty` does not tell it from the empty list, so neither do we.
            return []
        return [bare(element) for element in value] if isinstance(value, List) else None

    def identical(self, one: formalgol.Value, other: formalgol.Value) -> bool:
        return same(one, other)

    def as_formula(self, value: formalgol.Value) -> formalgol.Value:
        return value

    def term_text(self, term: str) -> str:
        self._require_syntax(term)
        return term

    def value_text(self, value: formalgol.Value) -> str:
        return formalgol.to_text(value, LONGEST_TEXT)

    def _require_syntax(self, text: str) -> None:
        if self._fresh.is_unfinished(text) is not False:
            with as_mistakes():
                self._fresh.run(text)  # for its message

    def _value(self, interpreter: formalgol.Interpreter, text: str) -> formalgol.Value | None:
        """Run the text in a block of its own, where the exercise's names hide the student's."""
        statements, _, expression = text.rpartition(";")
        parts = [self._declarations, statements, f"{OUTCOME} ← {expression}"]
        block = "; ".join(part for part in parts if part.strip())
        with as_mistakes():
            value = interpreter.run(
                f"symbol {OUTCOME}; begin {block} end; {OUTCOME}", origin=ORIGIN
            )
        return None if value is None else plain(value)
