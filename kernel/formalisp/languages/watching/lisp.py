"""Lisp's calls and frames, in either notation and under either rule of scope."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager, suppress
from types import FrameType

import lisp
from formalisp.languages.watching.lisp_frames import Reading
from formalisp.languages.watching.observer import (
    LONGEST_ARGUMENT,
    Ends,
    Observer,
    one_line,
)
from formalisp.views.lettering import shortened
from formalisp.views.runs.frames import LONGEST_VALUE, Frame, Row, Scene, scene, value_text
from lisp.compiler.support import FILE_NAME, Jump, Throw
from lisp.explain import activations
from lisp.explain.wording import spell
from lisp.values.data import LAMBDA, NIL, Closure, Cons, Symbol, T, Value, cons, intern
from lisp.values.environment import FEXPR, is_function_expression

_LONGEST_TRANSLATED = 1000


class LispObserver(Observer):
    def __init__(self, interpreter: lisp.Interpreter, notation: lisp.Notation) -> None:
        super().__init__()
        self.machine, self.environment = interpreter.machine, interpreter.machine.environment
        self.notation = notation

    def spelt(self, name: Symbol) -> str:
        """A name, even of a function that external notation writes as a sign."""
        text = spell(name, self.notation)
        return text if text[:1].isalpha() or self.notation == "internal" else name.name.lower()

    def read_name(self, frame: FrameType) -> str | None:
        name = activations.function_of(frame, self.environment)
        return self.spelt(name) if name else None

    def is_read(self, frame: FrameType) -> bool:
        return activations.is_relevant(frame)

    def is_named(self, frame: FrameType, name: str) -> bool:
        names = self.function(frame).name, self.name(frame) or ""
        return name.upper() in map(str.upper, names)

    def function(self, frame: FrameType) -> Symbol:
        """A closure goes by the name of the global variable through which it is called."""
        name, caller = activations.function_of(frame, self.environment) or LAMBDA, frame.f_back
        if name is LAMBDA and caller and caller.f_code.co_filename == FILE_NAME:
            form = activations.site_of(caller, caller.f_lineno).form
            if type(form) is Cons and isinstance(form.car, Symbol):
                cell = self.environment.cells.get(form.car)
                if (
                    cell
                    and type(cell.value) is Closure
                    and cell.value.call.__code__ is frame.f_code
                ):
                    return form.car
        return name

    def call_text(self, frame: FrameType) -> str:
        name, values = self.function(frame), activations.arguments(frame)
        head = (
            self._lambda_text(activations.site_of(frame).form)
            if name is LAMBDA
            else self.spelt(name)
        )
        if self.notation == "external":
            return one_line(f"{head}[{', '.join(map(self._argument, values))}]")
        definition = self.environment.definitions.get(name)
        if definition and definition.kind is FEXPR:
            return value_text(cons(name, values[0]), 2 * LONGEST_ARGUMENT)
        return one_line(f"({' '.join([head, *map(self._argument, values)])})")

    def _lambda_text(self, form: Value) -> str:
        variables = form.cdr.car if type(form) is Cons and type(form.cdr) is Cons else NIL
        text = "()" if variables is NIL else value_text(variables, LONGEST_ARGUMENT)
        return (
            f"(LAMBDA {text} …)"
            if self.notation == "internal"
            else f"[λ{text.strip('()').lower()}: …]"
        )

    def jump_text(self, cause: BaseException) -> str | None:
        if isinstance(cause, Throw):
            return self.spelt(intern("THROW"))
        if not isinstance(cause, Jump):
            return None
        tag = cause.args[0]
        return (
            self.spelt(intern("RETURN"))
            if tag is None
            else f"{self.spelt(intern('GO'))} {value_text(tag)}"
        )

    def body_line(self, frame: FrameType) -> int:
        return activations.heading_of(frame).body_line

    def watching(self) -> AbstractContextManager[None]:
        return activations.watched(self.machine)

    def is_busy(self) -> bool:
        return bool(self.machine.program.running_macros)

    def keeps_up(self, depth: int) -> bool:
        """A loop of tail calls must not meet the limit of depth just because it is watched."""
        if self.environment.is_watched and 3 * depth > self.machine.limits.depth:
            activations.resume_shortcuts(self.machine)
        return self.environment.is_watched

    def scene(self, ends: Ends) -> Scene:
        return Reading(self).scene(ends)

    def closures(self, labelled: Sequence[tuple[str, object]]) -> Scene | None:
        """Some values, with the variables of each closure among them, if there is any."""
        rows = [Row(one_line(label), value) for label, value in labelled]
        found = scene([Frame("", rows, "outer")], opened=Reading(self).opened)
        return found if found.frames[1:] else None

    def code_text(self, form: Cons, longest: int = LONGEST_VALUE) -> str:
        text = lisp.to_text(form, _LONGEST_TRANSLATED)
        if self.notation == "external" and len(text) <= _LONGEST_TRANSLATED and "#1=" not in text:
            with suppress(lisp.LispError):
                text = " ".join(lisp.to_external(form).split())
        return shortened(text, longest)

    def _argument(self, value: Value) -> str:
        """As a term that has this value."""
        if self.notation == "external" and is_function_expression(value):
            return self.code_text(value, LONGEST_ARGUMENT)
        is_quoted = isinstance(value, Cons | Symbol) and value not in (T, NIL)
        return "'" * (is_quoted and self.notation == "internal") + value_text(
            value, LONGEST_ARGUMENT
        )
