"""Reads a Python frame of compiled code as a Lisp call: its function, arguments and variables.

The frame may be running or may lie in a traceback, and its code need not have been compiled for
watching. Code that has been does without the shortcuts that would leave a call with no frame.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from inspect import CO_VARARGS
from types import FrameType
from typing import Any, NamedTuple

from lisp.compiler.exposure import bindings_at
from lisp.compiler.parameters import parse_function
from lisp.compiler.support import FILE_NAME, FUNCTION_NAME, SITES, Binding, Heading, Site
from lisp.errors import Mistake
from lisp.runtime.evaluation import Evaluator
from lisp.runtime.funargs import FUNARG, Funarg
from lisp.runtime.machine import Machine
from lisp.values.data import LAMBDA, Closure, Cons, Symbol, Value, intern
from lisp.values.environment import Cell, Environment

_EVAL = intern("EVAL")
_MOST_RECORDS = 300


class Variable(NamedTuple):
    name: Symbol
    value: Value | None
    binder: Symbol | None  # the function, or at the top level the special form, that bound it
    cell: Cell | None = None  # if closures may share it
    record: int = 0  # the id of the record of its binding, by which a FUNARG may come back to it


@contextmanager
def watched(machine: Machine) -> Iterator[None]:
    with machine.program.set_aside():
        try:
            machine.environment.is_watched = True
            yield
        finally:
            machine.environment.is_watched = False


def resume_shortcuts(machine: Machine) -> None:
    """For the rest of a watched run."""
    machine.environment.is_watched = False
    machine.program.forget_all()


def is_relevant(frame: FrameType) -> bool:
    """Whether a frame runs compiled code, or changes the bindings for EVAL or for a FUNARG."""
    return (
        frame.f_code.co_filename == FILE_NAME
        or frame.f_code is Evaluator.bind_from.__code__
        or is_funarg(frame)
    )


def is_funarg(frame: FrameType) -> bool:
    return (
        frame.f_code in Funarg.around.__code__.co_consts
        if frame.f_code.co_name == "call"
        else False
    )


def site_of(frame: FrameType, line: int | None = None) -> Site:
    """The site of a line of compiled code, or else of the whole Python function."""
    sites: list[Site] = frame.f_globals[SITES]
    return sites[(line or frame.f_code.co_firstlineno) - 1]


def heading_of(frame: FrameType) -> Heading:
    return site_of(frame).heading or Heading()


def function_of(frame: FrameType, environment: Environment) -> Symbol | None:
    """The user's function of which a frame is a call. A dialect's own functions do not count."""
    if frame.f_code.co_filename != FILE_NAME or frame.f_code.co_name != FUNCTION_NAME:
        return None
    site = site_of(frame)
    if not site.heading or is_inner(frame, environment):
        return None
    if site.function is LAMBDA:  # as which a macro or a FEXPR is compiled
        definitions = environment.definitions.items()
        return next((name for name, each in definitions if each.value is site.form), LAMBDA)
    return site.function


def is_inner(frame: FrameType, environment: Environment) -> bool:
    """Whether compiled code is a dialect's own. Even its LAMBDAs call only private names."""
    site, inner = site_of(frame), environment.inner
    if not inner or site.function is not LAMBDA or type(site.form) is not Cons:
        return site.function in inner
    try:
        body = parse_function(site.form).body
    except Mistake:
        return False
    return site.form in inner or any(type(form) is Cons and form.car in inner for form in body)


def arguments(frame: FrameType) -> list[Value]:
    """Those of a call that has just begun."""
    code, values = frame.f_code, frame.f_locals
    given = [values[name] for name in code.co_varnames[: code.co_argcount]]
    if code.co_flags & CO_VARARGS:
        given += values[code.co_varnames[code.co_argcount]]
    return [value for value in given if value is not None]


def captured(heading: Heading, values: dict[str, Any]) -> list[Variable]:
    """The variables that a closure holds, given those of its Python function."""
    return [
        _variable(binding, values[binding.home], binder)
        for binding, binder in heading.captured.items()
        if binding.home in values
    ]


def held_by(closure: Closure) -> list[Variable]:
    function: Any = closure.call
    code, cells = function.__code__, function.__closure__ or ()
    if code.co_filename != FILE_NAME:
        return []
    values = {name: cell.cell_contents for name, cell in zip(code.co_freevars, cells, strict=True)}
    return captured(function.__globals__[SITES][code.co_firstlineno - 1].heading, values)


def _variable(binding: Binding, home: Any, binder: Symbol | None) -> Variable:
    if binding.is_cell:
        return Variable(binding.name, home.value, binder, home)
    return Variable(binding.name, home, binder)


class Bindings:
    """The variables that each frame has bound. A cell holds only the latest value of its name."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self._outside: dict[Cell, Value | None] = {}  # the values that lie under all the bindings
        self._in_force: dict[tuple[int, Cell], Value | None] = {}
        record = environment.bindings.latest
        while record[0] is not None:
            for cell, hidden in zip(record[1::2], record[2::2], strict=True):
                self._in_force[id(record), cell] = self._outside.get(cell, cell.value)
                self._outside[cell] = hidden
            record = record[0]

    def global_value(self, name: Symbol) -> Value | None:
        cell = self._environment.cells.get(name)
        return self._outside.get(cell, cell.value) if cell else None

    def made_by(self, frame: FrameType, line: int) -> list[Variable]:
        """The earliest first."""
        if frame.f_code is Evaluator.bind_from.__code__:
            return self._of_eval(frame.f_locals)
        if frame.f_code.co_filename != FILE_NAME or is_inner(frame, self._environment):
            return []
        values, binder = frame.f_globals | frame.f_locals, _binder(site_of(frame, line))
        found: dict[object, Variable] = {}
        for binding in bindings_at(frame, line):
            if binding.home not in values:
                continue
            home = values[binding.home]
            if binding.keeper:  # which two bindings share if the later has replaced the earlier
                kept = values.get(binding.keeper, home.value)
                found.setdefault((binding.keeper, home), self._special(binding.name, kept, binder))
            else:
                found[binding] = _variable(binding, home, binder)
        return list(reversed(found.values()))

    def of_funarg(self, frame: FrameType) -> list[Variable]:
        """Those among which a FUNARG is being called, the earliest first."""
        names = {cell: name for name, cell in self._environment.cells.items()}
        found: list[Variable] = []
        record = frame.f_locals["home"]
        while record[0] is not None and len(found) < _MOST_RECORDS:
            found += [self._special(names[cell], record, FUNARG) for cell in record[-2:0:-2]]
            record = record[0]
        return [each for each in reversed(found) if intern(each.name.name) is each.name]

    def _of_eval(self, values: dict[str, Any]) -> list[Variable]:
        if "record" not in values:
            return []
        return [self._special(values["names"][values["index"]], values["record"], _EVAL)]

    def _special(self, name: Symbol, kept: Any, binder: Symbol | None) -> Variable:
        """What is kept is a record, or else the value itself."""
        if type(kept) is not list:
            return Variable(name, kept, binder)
        cell = self._environment.cells[name]
        value = self._in_force.get((id(kept), cell), kept[kept.index(cell) + 1])
        return Variable(name, value, binder, record=id(kept))


def _binder(site: Site) -> Symbol | None:
    binder, each = site.function, None if site.function else site
    while each:
        if each.bindings and type(each.form) is Cons:
            binder = each.form.car if isinstance(each.form.car, Symbol) else LAMBDA
        each = each.parent
    return binder
