"""Makes a scene of Lisp's frames: what each binds, what it hides and where it finds the rest."""

from __future__ import annotations

from collections.abc import Iterator
from types import FrameType
from typing import NamedTuple, Protocol

from formalisp.languages.watching.observer import Ends, with_gap
from formalisp.views.lettering import wrapped
from formalisp.views.runs.frames import Frame, Row, Scene, scene
from lisp.compiler.support import FILE_NAME
from lisp.explain import activations
from lisp.explain.activations import Variable
from lisp.runtime.funargs import FUNARG
from lisp.runtime.machine import Machine
from lisp.values.data import Closure, Cons, Symbol
from lisp.values.environment import is_function_expression

_CODE_WIDTH, _CODE_LINES = 44, 3
_LOOP_NOTE = "A tail call of {} takes over the frame of the call before."


class Wording(Protocol):
    """The observer, which knows the notation."""

    machine: Machine

    def name(self, frame: FrameType) -> str | None: ...
    def function(self, frame: FrameType) -> Symbol: ...
    def spelt(self, name: Symbol) -> str: ...
    def code_text(self, form: Cons, longest: int = ...) -> str: ...


class _Bound(NamedTuple):
    variable: Variable
    row: Row
    frame: Frame


class Reading:
    """One scene, made from the outermost frame inwards."""

    def __init__(self, wording: Wording) -> None:
        self.wording, self.environment = wording, wording.machine.environment
        self.bindings = activations.Bindings(self.environment)
        self.frames: list[Frame] = []
        self.global_frame = Frame("global", kind="outer")
        self.globals: dict[Symbol, _Bound] = {}
        self.returned: dict[Symbol | None, Frame] = {}  # what is kept of calls that have ended
        self.bound: list[_Bound] = []
        self.latest: dict[Symbol, _Bound] = {}  # what a free name finds under dynamic scope
        self.notes: dict[str, None] = {}

    def scene(self, ends: Ends) -> Scene:
        count, last = 0, (ends.inner or ends.outer)[-1]
        for stretch in (ends.outer, ends.inner):
            for frame, line in stretch:
                if self.wording.name(frame):
                    variables = self.bindings.made_by(frame, line)
                    has_begun = variables or line >= activations.heading_of(frame).body_line
                    if not has_begun and (frame, line) == last:
                        break
                    count += 1
                    name = self.wording.spelt(self.wording.function(frame))
                    self.frames.append(Frame(f"#{count:,} {name}"))
                self._read(frame, line)
            count += ends.calls_between
        self._mark_hidden()
        shown = with_gap(self.frames, ends.calls_between)
        outer = [each for each in (self.global_frame, *self.returned.values()) if each.rows]
        self.bound = [each for each in self.bound if each.frame in shown or each.frame in outer]
        return scene([*outer, *shown], list(self.notes), self.opened)

    def opened(self, closure: Closure) -> Frame:
        code = self.wording.code_text(closure.form, _CODE_WIDTH * _CODE_LINES)
        lines = wrapped(code, _CODE_WIDTH, _CODE_LINES)
        frame = Frame("", [Row("", text=line) for line in lines], "closure")
        for variable in activations.held_by(closure):
            if found := self._captured(variable):
                frame.rows.append(self._free(found))
            else:
                self._bind(variable, frame).row.remark = "held"
        return frame

    # Bindings

    def _read(self, frame: FrameType, line: int) -> None:
        if activations.is_funarg(frame):
            self.latest = {
                each.name: self._recorded(each) for each in self.bindings.of_funarg(frame)
            }
            return
        variables, frames = self.bindings.made_by(frame, line), self.frames
        call, is_compiled = self.wording.name(frame), frame.f_code.co_filename == FILE_NAME
        if variables and not call and not (frames and is_compiled):
            binder = variables[0].binder
            title = self.wording.spelt(binder) if binder else "a term"
            if not frames or frames[-1].title != title:
                frames.append(Frame(title))
        for variable in variables:
            self.latest[variable.name] = self._bind(variable, frames[-1])
        if is_compiled and not activations.is_inner(frame, self.environment):
            free = list(self._free_rows(frame))
            if call or (frames and variables and not frames[-1].title.startswith("#")):
                frames[-1].rows += free
            if call and activations.heading_of(frame).is_loop:
                self.notes[_LOOP_NOTE.format(call)] = None

    def _bind(self, variable: Variable, frame: Frame) -> _Bound:
        row = Row(self.wording.spelt(variable.name), variable.value)
        if variable.value is None:
            row.text = "no value"
        elif is_function_expression(variable.value):  # which is better read than drawn
            row.text = self.wording.code_text(variable.value)
        frame.rows.append(row)
        self.bound.append(bound := _Bound(variable, row, frame))
        return bound

    def _global(self, name: Symbol) -> _Bound | None:
        value = self.bindings.global_value(name)
        if name not in self.globals and value is not None and name not in self.environment.inner:
            self.globals[name] = self._bind(Variable(name, value, None), self.global_frame)
        return self.globals.get(name)

    def _mark_hidden(self) -> None:
        """Under lexical scope a call hides nothing of its caller's."""
        latest = self.latest
        if self.environment.lexical:
            ends = {(each.frame, each.variable.name): each for each in self.bound}
            hidden = [
                each
                for each in self.bound
                if ends[each.frame, each.variable.name].row is not each.row
            ]
            hidden = [each for each in hidden if each.frame.kind == "call"]
        else:
            for name in latest:
                self._global(name)
            visible = {each.row for each in (self.globals | latest).values()}
            hidden = [each for each in self.bound if each.row not in visible]
        for each in hidden:
            each.row.kind, each.row.remark = "hidden", "hidden"

    # Free variables

    def _free_rows(self, frame: FrameType) -> Iterator[Row]:
        heading = activations.heading_of(frame)
        for variable in activations.captured(heading, frame.f_locals):
            yield self._free(self._captured(variable) or self._kept(variable))
        for name, needs_value in heading.free.items():
            found = None if self.environment.lexical else self.latest.get(name)
            if found := found or self._global(name):
                yield self._free(found)
            elif needs_value and not self.wording.machine.is_function(name):
                yield Row(self.wording.spelt(name), remark="free, with no value", kind="free")

    def _captured(self, held: Variable) -> _Bound | None:
        """A closure has a copy of a variable that nothing assigns to, and shares any other."""
        for each in reversed(self.bound):
            variable, is_local = each.variable, each.frame is not self.global_frame
            is_copy = each.frame.kind != "closure" and variable.value is held.value
            is_same = variable.cell is held.cell if held.cell and variable.cell else is_copy
            if (
                is_local
                and is_same
                and variable.name is held.name
                and held.binder in (None, variable.binder)
            ):
                return each
        return None

    def _recorded(self, variable: Variable) -> _Bound:
        same = (each for each in self.bound if each.variable.record == variable.record)
        return next(
            (each for each in same if each.variable.name is variable.name), None
        ) or self._kept(variable)

    def _kept(self, variable: Variable) -> _Bound:
        title = self.wording.spelt(variable.binder) if variable.binder else "a term"
        remark = "what it keeps" if variable.binder is FUNARG else "which has returned"
        frame = self.returned.setdefault(variable.binder, Frame(title, [], "outer", remark))
        return self._bind(variable, frame)

    def _free(self, found: _Bound) -> Row:
        _, row, frame = found
        remark = "free: global" if frame is self.global_frame else f"free: in {frame.title}"
        remark = f"shared with {frame.title}" if frame.kind == "closure" else remark
        return Row(row.name, row.value, row.text, remark, "free", row)
