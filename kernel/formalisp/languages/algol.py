"""Formula Algol."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

import formalgol
from formalgol.values.formulae import Formula
from formalisp import views
from formalisp.languages.curves import algol_curves
from formalisp.languages.errors import as_mistakes
from formalisp.languages.protocol import Curves, Shown
from formalisp.source.code import Code
from formalisp.views import Bundle

if TYPE_CHECKING:
    from formalisp.languages.watching.algol import AlgolObserver


@dataclass(frozen=True)
class Algol:
    interpreter: formalgol.Interpreter
    name_pattern = r"[^\W\d_]\w*"

    def run(self, code: Code, *, diagrams: bool) -> Iterator[Shown]:
        if (value := self.value(code)) is not None:
            yield Shown(views.algol_value(value, diagram=diagrams), is_last=True)

    def value(self, code: Code) -> formalgol.Value | None:
        with as_mistakes():
            return self.interpreter.run(code.text, origin=code.origin, first_line=code.first_line)

    def terms(self, code: Code) -> list[tuple[str, object]]:
        with as_mistakes():
            return list(
                self.interpreter.terms(code.text, origin=code.origin, first_line=code.first_line)
            )

    @contextmanager
    def curves(self, code: Code, variable: str | None) -> Iterator[Curves]:
        with self.interpreter.trial(), as_mistakes():
            yield algol_curves(self.interpreter, code, variable)

    def number(self, value: object) -> float | None:
        """A formula may stand for one too, as a root that Solve has found does."""
        if isinstance(value, Formula):
            with self.interpreter.trial(), as_mistakes():
                self.interpreter.set("number_to_find", value)
                value = self.interpreter.run("eval number_to_find")
        return value if isinstance(value, int | float) and not isinstance(value, bool) else None

    def steps(self, code: Code, *, every_step: bool) -> Iterator[Bundle]:
        with as_mistakes():
            explanation = self.interpreter.explain(
                code.text, origin=code.origin, first_line=code.first_line
            )
        yield views.algol_steps(explanation)

    def runs(self, code: Code) -> list[tuple[str, Callable[[], object]]]:
        return [(code.text.strip(), lambda: self.value(code))]

    def observer(self) -> AlgolObserver:
        from formalisp.languages.watching.algol import AlgolObserver

        return AlgolObserver()

    def is_unfinished(self, text: str) -> bool | None:
        return self.interpreter.is_unfinished(text)

    def runs_on(self, text: str, next_line: str) -> bool:
        return bool(self.is_unfinished(text))

    def names(self) -> Mapping[str, str]:
        return self.interpreter.names()

    def vocabulary(self) -> Iterable[str]:
        return self.interpreter.vocabulary()

    def spell(self, name: str, typed: str) -> str | None:
        return name if name.lower().startswith(typed.lower()) else None

    def describe(self, name: str) -> str | None:
        return self.interpreter.describe(name)
