"""Formula Algol's calls and frames."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice, product
from types import FrameType

from formalgol.checker import entities
from formalgol.explain import activations
from formalgol.explain.activations import Activation
from formalgol.runtime.core import actuals
from formalgol.runtime.core.arrays import Array
from formalgol.runtime.core.jumps import Jump, Label, Stop
from formalgol.runtime.core.procedures import Procedure
from formalisp.languages.watching.observer import (
    LONGEST_ARGUMENT,
    Ends,
    Observer,
    one_line,
    with_gap,
)
from formalisp.views.lettering import ELLIPSIS, shortened
from formalisp.views.runs.frames import Frame, Row, Scene, scene, value_text

_ELEMENTS_SHOWN = 10
_text = partial(value_text, in_algol=True)


class AlgolObserver(Observer):
    in_algol = True

    def read_name(self, frame: FrameType) -> str | None:
        procedure = activations.procedure_of(frame)
        return procedure.name if procedure else None

    def is_read(self, frame: FrameType) -> bool:
        return activations.is_compiled(frame)

    def call_text(self, frame: FrameType) -> str:
        call = activations.beginning(frame)
        assert call.procedure
        texts = [_argument(call, formal) for formal in call.procedure.parameters]
        return one_line(call.procedure.name + f"({', '.join(texts)})" * bool(texts))

    def jump_text(self, cause: BaseException) -> str | None:
        if isinstance(cause, Jump):
            return f"go to {cause.label.name}"
        return "stop" if isinstance(cause, Stop) else None

    def scene(self, ends: Ends) -> Scene:
        return _Reading(ends).scene()


def _argument(call: Activation, formal: entities.Entity) -> str:
    """Its value if that is plain to see and is all that the procedure wants, or else its text."""
    contents = call.contents(formal)
    if (
        isinstance(contents, actuals.Boxed)
        and isinstance(formal, entities.Variable)
        and not formal.assigned
    ):
        contents = contents.get()
    if _is_value(contents):
        return _text(contents, LONGEST_ARGUMENT)
    text = activations.written(call.actuals[formal]) if formal in call.actuals else ""
    is_passed_on = (
        formal in call.actuals
        and call.actuals[formal].entity
        and isinstance(contents, Procedure | Array | Label)
    )
    return shortened(_name_of(contents) if is_passed_on or not text else text, LONGEST_ARGUMENT)


def _is_value(contents: object) -> bool:
    return not (
        contents is None or callable(contents) or isinstance(contents, actuals.Actual | Label)
    )


def _name_of(contents: object) -> str:
    if isinstance(contents, Procedure):
        return contents.signature.name
    return contents.name if isinstance(contents, Array | Label) else ELLIPSIS


def _elements(array: Array) -> str:
    """The first few, row by row."""
    ranges = [range(lower, upper + 1)[: _ELEMENTS_SHOWN + 1] for lower, upper in array.bounds]
    places = list(islice(product(*ranges), _ELEMENTS_SHOWN + 1)) if ranges else []
    text = ""
    for index, place in enumerate(places):
        text += "" if not index else ", " if place[:-1] == places[index - 1][:-1] else "; "
        text += _text(array.element(place), 12) if index < _ELEMENTS_SHOWN else ELLIPSIS
    return text or "no elements"


class _Reading:
    def __init__(self, ends: Ends) -> None:
        self.ends = ends
        self.activations = activations.activations(ends.outer, ends.inner)
        self.globals = Frame("global", kind="outer")
        self.frames: dict[Activation | None, Frame] = {}
        self.rows: dict[tuple[Activation | None, entities.Entity], Row] = {}

    def scene(self) -> Scene:
        count, later = 0, {frame for frame, _ in self.ends.inner}
        for each in self.activations:
            count += each.procedure is not None
            number = count + self.ends.calls_between * (each.frame in later)
            self._add(each, f"#{number:,} {each.procedure.name}" if each.procedure else "block")
        if self.activations:
            self._hide(self.activations[-1])
        calls = [frame for frame in self.frames.values() if frame.kind == "call"]
        outer = [frame for frame in (self.globals, *self.frames.values()) if frame.kind == "outer"]
        shown = [*(each for each in outer if each.rows), *with_gap(calls, self.ends.calls_between)]
        return scene(shown, in_algol=True)

    def _add(self, activation: Activation, title: str) -> None:
        frame = self.frames[activation] = Frame(
            title, kind="call" if activation.procedure else "outer"
        )
        if activation.link and activation.link.procedure:
            frame.remark = f"declared in {self.frames[activation.link].title}"
        for entity in activation.variables():
            row = self.rows[activation, entity] = self._row(activation, entity)
            frame.rows.append(row)
        free = list(self._free_rows(activation))
        frame.rows += free if activation.procedure else []

    def _row(self, activation: Activation, entity: entities.Entity) -> Row:
        contents, actual = activation.contents(entity), activation.actuals.get(entity)
        text = activations.written(actual) if actual else _name_of(contents)
        if _is_by_name(activation, entity) and actual and activations.is_constant(actual):
            return Row(entity.name, text=text, remark="by name", kind="by name")
        if _is_by_name(activation, entity):
            return self._by_name(activation, Row(entity.name, text=text, kind="by name"), contents)
        if isinstance(contents, Array):
            bounds = ", ".join(f"{lower}:{upper}" for lower, upper in contents.bounds)
            return Row(
                f"{entity.name}[{bounds}]", text=_elements(contents), remark="own" * entity.is_own
            )
        if not _is_value(contents):
            return Row(entity.name, text=text)
        is_result = isinstance(entity, entities.Variable) and entity.is_result
        return Row(
            entity.name, contents, remark="its value" if is_result else "own" * entity.is_own
        )

    def _by_name(self, activation: Activation, row: Row, contents: object) -> Row:
        """A parameter that cannot change during the call has been passed as its value."""
        value = _text(contents) if _is_value(contents) else None
        row.remark = "by name"
        if value and row.text in (value, ELLIPSIS):
            row.text = value
        elif home := self.frames.get(activation.caller):
            row.target = home if home.rows or home.kind == "call" else self.globals
            row.remark += ": global" if row.target is self.globals else f": in {home.title}"
            row.remark += f", now {value}" if value else ""
        return row

    def _free_rows(self, activation: Activation) -> Iterator[Row]:
        for entity in activation.mentions():
            home = (
                None
                if entity.is_global
                else activation.link and activation.link.enclosing(entity.owner)
            )
            if entity.is_global and (None, entity) not in self.rows:
                self.rows[None, entity] = self._row(activation, entity)
                self.globals.rows.append(self.rows[None, entity])
            if row := self.rows.get((home, entity)):
                where = f"in {self.frames[home].title}" if home else "global"
                is_simple = row.name == entity.name
                yield Row(
                    entity.name, row.value, row.text * is_simple, f"free: {where}", "free", row
                )

    def _hide(self, innermost: Activation) -> None:
        """Mark what the running text cannot name, since a nearer declaration has the same name."""
        seen: set[str] = set()
        for activation in [*innermost.chain(), None]:
            for (home, entity), row in reversed(self.rows.items()):
                if home is activation and not getattr(entity, "is_result", False):
                    if entity.name in seen:
                        row.kind, row.remark = "hidden", "hidden"
                    seen.add(entity.name)


def _is_by_name(activation: Activation, entity: entities.Entity) -> bool:
    procedure = activation.procedure
    if not procedure or entity not in procedure.parameters:
        return False
    return not procedure.declaration.parameters[procedure.parameters.index(entity)].by_value
