"""Readtables and obarrays: the two tables by which a program governs the reader."""

from lisp.builtins.arrays import array_named
from lisp.builtins.checks import natural, symbol
from lisp.builtins.names import character
from lisp.errors import WrongType
from lisp.libraries.primitives.table import primitive
from lisp.runtime.machine import Machine
from lisp.syntax.period import readtable
from lisp.syntax.period.obarray import Obarray
from lisp.syntax.period.readtable import Entry, Readtable
from lisp.values.data import NIL, Symbol, Value, intern, list_of, make_list, truth

_STANDARD = {intern("MACLISP"): readtable.MACLISP, intern("LISP1.5"): readtable.LISP_15}


def _readtable(machine: Machine, value: Value) -> Readtable:
    if isinstance(table := array_named(machine, value), Readtable):
        return table
    raise WrongType("a readtable", value)


def _obarray(machine: Machine, value: Value) -> Obarray:
    if isinstance(table := array_named(machine, value), Obarray):
        return table
    raise WrongType("an obarray", value)


@primitive("NEW-READTABLE")
def _new_readtable(machine: Machine, model: Value) -> Value:
    """A copy of another, or of the one that a dialect starts with."""
    standard = _STANDARD.get(model) if isinstance(model, Symbol) else None
    return Readtable(standard or _readtable(machine, model).entries)


@primitive("ENTRY")
def _entry(machine: Machine, table: Value, which: Value) -> Value:
    """A character's bits, the code that it is translated to, and its macro."""
    bits, translation, macro = _readtable(machine, table).entries[character(which)]
    return list_of(bits, ord(translation), macro)


@primitive("SET-ENTRY")
def _set_entry(
    machine: Machine, table: Value, which: Value, bits: Value, translation: Value, macro: Value
) -> Value:
    entry = Entry(natural(bits), character(translation), macro)
    _readtable(machine, table).entries[character(which)] = entry
    return bits


@primitive("NEW-OBARRAY")
def _new_obarray(machine: Machine, model: Value | None = None) -> Value:
    """A copy of another, or an empty one for NIL, or with no argument the usual one."""
    if model is None:
        return Obarray(None)
    return Obarray({} if model is NIL else _obarray(machine, model).symbols())


@primitive("ENTER")
def _enter(machine: Machine, table: Value, name: Value) -> Value:
    return _obarray(machine, table).enter(symbol(name))


@primitive("EXPEL")
def _expel(machine: Machine, table: Value, name: Value) -> Value:
    return truth(_obarray(machine, table).remove(symbol(name)))


@primitive("SYMBOLS-IN")
def _symbols_in(machine: Machine, table: Value) -> Value:
    return make_list(_obarray(machine, table).symbols().values())
