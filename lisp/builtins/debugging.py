"""Looking at functions."""

from lisp.builtins.checks import symbol
from lisp.catalog import special
from lisp.compiler.expander import Expander
from lisp.compiler.tree import UNKNOWN, Call, Constant, Node
from lisp.errors import Mistake, Undefined
from lisp.runtime.listing import defining_form
from lisp.runtime.machine import Machine
from lisp.syntax.internal.pretty import pretty
from lisp.values.data import Cons, Symbol, Value, elements, make_list


@special("GRINDEF")
def _grindef(expander: Expander, *names: Value) -> Node:
    """Prints the definitions of these functions.

    (DEFUN TWICE (X) (LIST X X)) (GRINDEF TWICE) ⇒ (TWICE)
    """
    return Call(_print_definitions, [Constant(_unquoted(expander, names))])


def _print_definitions(machine: Machine, names: list[Symbol]) -> Value:
    for name in names:
        form = defining_form(name, machine.environment)
        if form is None:
            raise Mistake("{0:name} has no definition in Lisp to print.", name)
        machine.console.write_line(pretty(form))
    return make_list(names)


@special("TRACE")
def _trace(expander: Expander, *names: Value) -> Node:
    """Makes these functions print each call and each value. With no names, lists those that do.

    (DEFUN TWICE (X) (LIST X X)) (TRACE TWICE) ⇒ (TWICE)
    """
    return expander.call(_start_tracing, [Constant(_unquoted(expander, names))], UNKNOWN)


@special("UNTRACE")
def _untrace(expander: Expander, *names: Value) -> Node:
    """Stops the tracing of these functions, or with no names of all.

    (DEFUN TWICE (X) (LIST X X)) (TRACE TWICE) (UNTRACE) ⇒ (TWICE)
    """
    return expander.call(_stop_tracing, [Constant(_unquoted(expander, names))], UNKNOWN)


def _unquoted(expander: Expander, operands: tuple[Value, ...]) -> list[Symbol]:
    """LISP 1.5 wrote (TRACE '(F G)) where MACLISP writes (TRACE F G)."""
    names: list[Value] = []
    for operand in operands:
        named = expander.quoted(operand) or operand
        names += elements(named) if type(named) is Cons else [named]
    return [symbol(name) for name in names]


def _start_tracing(machine: Machine, names: list[Symbol]) -> Value:
    environment = machine.environment
    for name in names:
        if name not in environment.definitions and name not in environment.builtins:
            raise Undefined(name, None)
        if not machine.is_function(name):
            raise Mistake("Only a function can be traced, and {0:name} is not one.", name)
    environment.traced.update(names)
    machine.program.invalidate(names)
    return make_list(names or _in_order(environment.traced))


def _stop_tracing(machine: Machine, names: list[Symbol]) -> Value:
    traced = machine.environment.traced
    stopped = [name for name in names or _in_order(traced) if name in traced]
    traced.difference_update(stopped)
    machine.program.invalidate(stopped)
    return make_list(stopped)


def _in_order(names: set[Symbol]) -> list[Symbol]:
    return sorted(names, key=lambda name: name.name)
