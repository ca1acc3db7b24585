"""Lisp's calls and frames, in either notation and under either rule of scope."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from types import FrameType

import lisp
from formalisp.languages.watching.observer import (
    LONGEST_ARGUMENT,
    Ends,
    Observer,
    one_line,
    with_gap,
)
from formalisp.views.lettering import wrapped
from formalisp.views.runs.frames import Frame, Row, Scene, scene, value_text
from lisp.compiler.support import FILE_NAME, Jump, Throw
from lisp.explain import activations
from lisp.explain.activations import Variable
from lisp.explain.wording import spell
from lisp.runtime.evaluation import Evaluator
from lisp.values.data import LAMBDA, NIL, Closure, Cons, Symbol, T, Value, cons, intern
from lisp.values.environment import FEXPR

_CODE_WIDTH, _CODE_LINES = 44, 3
_LOOP_NOTE = "{} calls itself last, and such a call takes over the frame of the one before."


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
        return frame.f_code.co_filename == FILE_NAME or frame.f_code is Evaluator.bind_from.__code__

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
            return one_line(f"{head}[{', '.join(value_text(v, LONGEST_ARGUMENT) for v in values)}]")
        definition = self.environment.definitions.get(name)
        if definition and definition.kind is FEXPR:
            return value_text(cons(name, values[0]), 2 * LONGEST_ARGUMENT)
        return one_line(f"({' '.join([head, *map(_as_term, values)])})")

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
            activations.compile_for_watching(self.machine, False)
        return self.environment.is_watched

    def scene(self, ends: Ends) -> Scene:
        return _Reading(self).scene(ends)

    def closures(self, labelled: Sequence[tuple[str, object]]) -> Scene | None:
        """Some values, with the variables of each closure among them, if there is any."""
        rows = [Row(one_line(label), value) for label, value in labelled]
        found = scene([Frame("", rows, "outer")], opened=_Reading(self).opened)
        return found if found.frames[1:] else None

    def code_text(self, form: Cons) -> str:
        if self.notation == "external":
            with suppress(lisp.LispError):
                return " ".join(lisp.to_external(form).split())
        return lisp.to_text(form, _CODE_WIDTH * _CODE_LINES)


def _as_term(value: Value) -> str:
    is_quoted = isinstance(value, Cons | Symbol) and value not in (T, NIL)
    return "'" * is_quoted + value_text(value, LONGEST_ARGUMENT)


class _Reading:
    """One scene, made from the outermost frame inwards."""

    def __init__(self, observer: LispObserver) -> None:
        self.observer, self.environment = observer, observer.environment
        self.bindings = activations.Bindings(self.environment)
        self.globals = Frame("global", kind="outer")
        self.returned: dict[
            Symbol | None, Frame
        ] = {}  # what closures keep of calls that have ended
        self.rows: list[tuple[Variable, Row, Frame]] = []  # every binding so far
        self.global_rows: dict[Symbol, Row] = {}
        self.notes: dict[str, None] = {}

    def scene(self, ends: Ends) -> Scene:
        frames: list[Frame] = []
        count = 0
        for stretch in (ends.outer, ends.inner):
            for frame, line in stretch:
                if self.observer.name(frame):
                    count += 1
                    frames.append(
                        Frame(f"#{count:,} {self.observer.spelt(self.observer.function(frame))}")
                    )
                self._read(frame, line, frames)
            count += ends.calls_between
        shown = with_gap(frames, ends.calls_between)
        outer = [each for each in (self.globals, *self.returned.values()) if each.rows]
        self.rows = [each for each in self.rows if each[2] in shown or each[2] in outer]
        return scene([*outer, *shown], list(self.notes), self.opened)

    def opened(self, closure: Closure) -> Frame:
        code = wrapped(self.observer.code_text(closure.form), _CODE_WIDTH, _CODE_LINES)
        frame = Frame("", [Row("", text=line) for line in code], "closure")
        for variable in activations.held_by(closure):
            if found := self._captured(variable):
                frame.rows.append(self._free(variable.name, *found))
            else:
                self._bind(variable, frame).remark = "held"
        return frame

    def _read(self, frame: FrameType, line: int, frames: list[Frame]) -> None:
        variables = self.bindings.made_by(frame, line)
        is_call, binder = self.observer.name(frame), variables[0].binder if variables else None
        if binder and not is_call and (not frames or frame.f_code.co_filename != FILE_NAME):
            title = self.observer.spelt(binder)
            if not frames or frames[-1].title != title:
                frames.append(Frame(title))
        for variable in variables:
            self._bind(variable, frames[-1])
        if frame.f_code.co_filename == FILE_NAME and (
            is_call or not frames or frames[-1].title[0].isalpha()
        ):
            free = list(self._free_rows(frame))
            if frames:
                frames[-1].rows += free
            if is_call and activations.heading_of(frame).is_loop:
                self.notes[_LOOP_NOTE.format(is_call)] = None

    def _bind(self, variable: Variable, frame: Frame) -> Row:
        row = Row(self.observer.spelt(variable.name), variable.value)
        row.text = "no value" if variable.value is None else ""
        if frame.kind == "call":
            self._hide(variable.name, frame)
        frame.rows.append(row)
        self.rows.append((variable, row, frame))
        return row

    def _hide(self, name: Symbol, frame: Frame) -> None:
        """Under lexical scope a call hides nothing of its caller's."""
        found = self._latest(name)
        if found and (found[1] is frame or not self.environment.lexical):
            found[0].kind, found[0].remark = "hidden", "hidden"

    def _latest(self, name: Symbol) -> tuple[Row, Frame] | None:
        calls = (each for each in reversed(self.rows) if each[2].kind == "call")
        found = next(
            ((row, frame) for variable, row, frame in calls if variable.name is name), None
        )
        return found or (None if self.environment.lexical else self._global(name))

    def _global(self, name: Symbol) -> tuple[Row, Frame] | None:
        if name not in self.global_rows:
            value = self.bindings.global_value(name)
            if value is None or name in self.environment.inner:
                return None
            self.global_rows[name] = Row(self.observer.spelt(name), value)
            self.globals.rows.append(self.global_rows[name])
        return self.global_rows[name], self.globals

    def _free_rows(self, frame: FrameType) -> Iterator[Row]:
        if activations.is_inner(frame, self.environment):
            return
        heading = activations.heading_of(frame)
        for variable in activations.captured(heading, frame.f_locals):
            yield self._free(variable.name, *(self._captured(variable) or self._kept(variable)))
        for name, needs_value in heading.free.items():
            found = self._global(name) if self.environment.lexical else self._latest(name)
            if found:
                yield self._free(name, *found)
            elif needs_value and not self.observer.machine.is_function(name):
                yield Row(self.observer.spelt(name), remark="free, with no value", kind="free")

    def _captured(self, held: Variable) -> tuple[Row, Frame] | None:
        """A closure has a copy of a variable that nothing assigns to, and shares any other."""
        for variable, row, frame in reversed(self.rows):
            is_copy = frame.kind != "closure" and variable.value is held.value and not variable.cell
            is_same = variable.cell is held.cell if held.cell else is_copy
            if is_same and variable.name is held.name and held.binder in (None, variable.binder):
                return row, frame
        return None

    def _kept(self, variable: Variable) -> tuple[Row, Frame]:
        title = self.observer.spelt(variable.binder) if variable.binder else "a term"
        ended = Frame(title, kind="outer", remark="which has returned")
        frame = self.returned.setdefault(variable.binder, ended)
        return self._bind(variable, frame), frame

    def _free(self, name: Symbol, row: Row, frame: Frame) -> Row:
        remark = "free: global" if frame is self.globals else f"free: in {frame.title}"
        remark = f"shared with {frame.title}" if frame.kind == "closure" else remark
        return Row(self.observer.spelt(name), row.value, row.text, remark, "free", row)
