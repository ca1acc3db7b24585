"""Structures."""

from lisp.builtins.checks import misshapen, symbol
from lisp.builtins.variables import in_pairs
from lisp.catalog import special
from lisp.compiler.expander import Expander
from lisp.compiler.parameters import MACRO_MARK
from lisp.compiler.tree import UNKNOWN, Constant, Node
from lisp.errors import Mistake
from lisp.runtime.machine import Machine
from lisp.values.data import (
    LAMBDA,
    NIL,
    QUOTE,
    Arity,
    Closure,
    Cons,
    Symbol,
    Value,
    cons,
    elements,
    intern,
    list_of,
    make_list,
)
from lisp.values.environment import MACRO

_LIST, _NTH, _STRUCTURE, _CALL = map(intern, ("LIST", "NTH", "STRUCTURE", "CALL"))
_CONC_NAME = (intern("CONC-NAME"), intern(":CONC-NAME"))


@special("DEFSTRUCT", is_definition=True)
def _defstruct(expander: Expander, name: Value, *slots: Value) -> Node:
    """Defines MAKE-name and a macro for each slot or (slot default). A structure is a list.

    (DEFSTRUCT SHIP (CREW 1) PORT) (CREW (MAKE-SHIP PORT 'DOVER)) ⇒ 1
    """
    name, *options = expander.parts(name, "a name") if type(name) is Cons else [name]
    defaults: dict[Symbol, Value] = {}
    for slot in slots:
        parts = expander.parts(slot, "a slot") if type(slot) is Cons else [slot]
        if not isinstance(parts[0], Symbol):
            raise misshapen("the name of a slot", slot, "(DEFSTRUCT SHIP (CREW 1) PORT)")
        defaults[parts[0]] = parts[1] if len(parts) > 1 else NIL
    details = (symbol(name), _prefix(symbol(name), options), defaults)
    return expander.call(_define, [Constant(detail) for detail in details], UNKNOWN)


def _prefix(name: Symbol, options: list[Value]) -> str:
    """What the option CONC-NAME puts before the name of each slot's macro."""
    for option in options:
        match elements(option) if type(option) is Cons else [option]:
            case [word] if word in _CONC_NAME:
                return f"{name.name}-"
            case [word, Symbol() as prefix] if word in _CONC_NAME and prefix is not NIL:
                return prefix.name
    return ""


def _define(machine: Machine, name: Symbol, prefix: str, defaults: dict[Symbol, Value]) -> Value:
    for position, slot in enumerate(defaults):
        machine.define(intern(prefix + slot.name), MACRO, _accessor(position))
    machine.define(intern(f"MAKE-{name.name}"), MACRO, _constructor(name, defaults))
    return name


def _accessor(position: int) -> Value:
    """The macro (LAMBDA (&MACRO STRUCTURE) (LIST 'CADR STRUCTURE)), or its like."""
    head: list[Value] = [intern(f"CA{'D' * position}R")] if position < 4 else [_NTH, position]
    body = make_list([_LIST, *(list_of(QUOTE, part) for part in head), _STRUCTURE])
    return list_of(LAMBDA, list_of(MACRO_MARK, _STRUCTURE), body)


def _constructor(name: Symbol, defaults: dict[Symbol, Value]) -> Closure:
    def expand(call: Cons) -> Value:
        terms = dict(defaults)
        for word, term in in_pairs(elements(call.cdr)):
            slot = intern(symbol(word).name.removeprefix(":"))
            if slot not in terms:
                raise Mistake("The structure {0:name} has no slot {1:name}.", name, slot)
            terms[slot] = term
        return make_list([_LIST, *terms.values()])

    return Closure(cons(LAMBDA, list_of(list_of(_CALL))), Arity(1, 1), expand)
