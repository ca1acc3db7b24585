"""Lisp in one of its two notations. Both adapters share one interpreter."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

import lisp
from formalisp import views
from formalisp.languages.curves import lisp_curves
from formalisp.languages.errors import as_mistakes
from formalisp.languages.protocol import Curves, Shown
from formalisp.source.code import Code
from formalisp.views import Bundle
from lisp.syntax.external.operators import selector_function

if TYPE_CHECKING:
    from formalisp.languages.watching.lisp import LispObserver

NAME_PATTERNS = {"internal": r"""[^\s()\[\]'`,;."|]+""", "external": r"[^\W\dλ]\w*'*"}
ONLY_COMMENTS = re.compile(r"(?:\s|;.*)*+")
CONTINUED_CONDITIONAL = re.compile(r"\s*(then|else)\b")


@dataclass(frozen=True)
class Lisp:
    interpreter: lisp.Interpreter
    notation: lisp.Notation

    @property
    def name_pattern(self) -> str:
        return NAME_PATTERNS[self.notation]

    def run(self, code: Code, *, diagrams: bool) -> Iterator[Shown]:
        with as_mistakes():
            for value, is_last in self._values(code):
                yield Shown(views.lisp_value(value, diagram=diagrams), is_last)

    def value(self, code: Code) -> lisp.Value | None:
        with as_mistakes():
            return self.interpreter.run(
                code.text, notation=self.notation, origin=code.origin, first_line=code.first_line
            )

    def terms(self, code: Code) -> list[tuple[str, object]]:
        with as_mistakes():
            values = [(term.text, self.interpreter.evaluate(term)) for term in self._read(code)]
        return [(text, value) for text, value in values if value is not None]

    @contextmanager
    def curves(self, code: Code, variable: str | None) -> Iterator[Curves]:
        if self.notation == "internal" and "`" not in code.text:
            code = replace(code, text=code.text.replace(",", " "))  # as %plot F, G has them
        with self.interpreter.trial(), as_mistakes():
            yield lisp_curves(self.interpreter, self._read(code), variable)

    def number(self, value: object) -> float | None:
        return value if isinstance(value, int | float) else None

    def steps(self, code: Code, *, every_step: bool) -> Iterator[Bundle]:
        with as_mistakes():
            for term in self._read(code):
                explanation = lisp.explain(self.interpreter, term, every_step=every_step)
                yield views.lisp_steps(explanation)
                if explanation.mistake:
                    raise explanation.mistake

    def runs(self, code: Code) -> list[tuple[str, Callable[[], object]]]:
        evaluate = as_mistakes()(self.interpreter.evaluate)
        with as_mistakes():
            return [(term.text, partial(evaluate, term)) for term in self._read(code)]

    def observer(self) -> LispObserver:
        from formalisp.languages.watching.lisp import LispObserver

        return LispObserver(self.interpreter, self.notation)

    def forms(self, code: Code) -> list[lisp.Value]:
        """Each term as an S-expression, not run. A defined name stands for its definition."""
        with as_mistakes():
            return [self._definition(term.form) or term.form for term in self._read(code)]

    def is_unfinished(self, text: str) -> bool | None:
        return self.interpreter.is_unfinished(text, notation=self.notation)

    def runs_on(self, text: str, next_line: str) -> bool:
        if self.notation == "external" and CONTINUED_CONDITIONAL.match(next_line):
            return True
        return bool(self.is_unfinished(text))

    def names(self) -> Mapping[str, str]:
        return self.interpreter.names()

    def vocabulary(self) -> Iterable[str]:
        return self.interpreter.vocabulary()

    def spell(self, name: str, typed: str) -> str | None:
        if not name.upper().startswith(typed.upper()):
            return None
        if self.notation == "external":
            return name.lower() if re.fullmatch(self.name_pattern, name) else None
        return name.lower() if typed.islower() else name

    def describe(self, name: str) -> str | None:
        selector = selector_function(name) if self.notation == "external" else None
        return self.interpreter.describe(selector.name if selector else name.upper())

    def _read(self, code: Code) -> list[lisp.Term]:
        return self.interpreter.read(
            code.text, notation=self.notation, origin=code.origin, first_line=code.first_line
        )

    def _values(self, code: Code) -> Iterator[tuple[lisp.Value, bool]]:
        if self.notation == "internal" and self.interpreter.in_use():
            yield from self._values_in_dialect(code)
            return
        try:
            terms = self._read(code)
        except lisp.LispSyntaxError:
            # Term by term this time, so that all that stands before the mistake still runs.
            for early in self.interpreter.values(
                code.text, notation=self.notation, origin=code.origin, first_line=code.first_line
            ):
                yield early, False
            raise
        for term in terms:
            if (value := self.interpreter.evaluate(term)) is not None:
                yield value, term is terms[-1]

    def _values_in_dialect(self, code: Code) -> Iterator[tuple[lisp.Value, bool]]:
        """A term may change how the next is read, so none is read ahead."""
        for term in self.interpreter.terms(
            code.text, origin=code.origin, first_line=code.first_line
        ):
            if (value := self.interpreter.evaluate(term)) is not None:
                is_own = term.source.text is code.text
                yield value, is_own and bool(ONLY_COMMENTS.fullmatch(code.text, term.span[1]))

    def _definition(self, form: lisp.Value) -> lisp.Value | None:
        return self.interpreter.definition(form) if isinstance(form, lisp.Symbol) else None
