"""Mistakes, bindings, constants and the clock."""

import time
import zlib

from lisp.builtins.checks import symbol
from lisp.builtins.names import text_of
from lisp.errors import Mistake
from lisp.libraries.primitives.table import primitive
from lisp.runtime.funargs import make_funarg
from lisp.runtime.machine import Machine
from lisp.syntax.internal.pretty import pretty
from lisp.values.data import NIL, Closure, String, Symbol, Value, cons, list_of, make_list
from lisp.values.environment import variable_name


@primitive("MISTAKE")
def _mistake(wording: Value, hint: Value, *details: Value) -> Value:
    assert isinstance(wording, String)
    raise Mistake(wording.text, *details, hint=hint.text if isinstance(hint, String) else None)


@primitive("WITH-BINDINGS", is_open=True)
def _with_bindings(machine: Machine, function: Value) -> Value:
    """A FUNARG. Under lexical scope the function has its variables with it already."""
    is_closed = isinstance(function, Closure)
    return function if is_closed else make_funarg(function, machine.environment.bindings)


@primitive("MAKE-CONSTANT", is_open=True)
def _make_constant(machine: Machine, name: Value, value: Value) -> Value:
    """Gives a name a value that no binding hides."""
    constants = machine.environment.constants
    if (own := variable_name(name)) not in constants:
        machine.program.forget_all()
        constants[own] = Symbol(own.name)
    machine.set(constants[own], value)
    return value


@primitive("ARITY")
def _arity(machine: Machine, name: Value) -> Value:
    """(least . most) for a built-in function, with NIL for no most."""
    entry = machine.environment.builtins.get(symbol(name))
    if not entry or entry.is_special:
        return NIL
    return cons(entry.arity.least, NIL if entry.arity.most is None else entry.arity.most)


@primitive("INDENTED")
def _indented(form: Value) -> Value:
    return String(pretty(form))


@primitive("CHECKSUM")
def _checksum(machine: Machine, x: Value) -> Value:
    return zlib.crc32(text_of(machine, x, readably=False).encode(errors="replace"))


@primitive("ADDRESS")
def _address(x: Value) -> Value:
    return x if type(x) is int else id(x) // 16


@primitive("CLOCK")
def _clock() -> Value:
    """The date, the time of day, the day of the week from Monday's 0, and seconds."""
    now = time.localtime()
    return list_of(make_list(now[:3]), make_list(now[3:6]), now.tm_wday, time.monotonic())
