"""Property lists."""

from collections.abc import Iterator

from lisp.builtins.checks import symbol
from lisp.builtins.trees import are_eq
from lisp.catalog import builtin, open_coded
from lisp.compiler.expander import Expander
from lisp.compiler.tree import Constant, Node, Primitive
from lisp.errors import WrongType
from lisp.runtime.machine import Machine
from lisp.values.data import (
    NIL,
    Cons,
    Symbol,
    Value,
    cells,
    cons,
    elements,
    intern,
    make_list,
    spine,
)
from lisp.values.environment import DEFINITION_KINDS

_CODE_KINDS = _SUBR, _LSUBR, _FSUBR = intern("SUBR"), intern("LSUBR"), intern("FSUBR")
_OF_FUNCTIONS = DEFINITION_KINDS.union(_CODE_KINDS)


@builtin("GET")
def _get(machine: Machine, name: Value, indicator: Value) -> Value:
    """A property of a symbol, or NIL. A list whose CDR is a property list may stand for the symbol.

    (PUTPROP 'SKY 'BLUE 'COLOR) (GET 'SKY 'COLOR) ⇒ BLUE
    """
    if type(name) is Cons:
        entries = _entries(machine, name.cdr)
        return next((value.car for key, value in entries if are_eq(key.car, indicator)), NIL)
    if not isinstance(name, Symbol):
        return NIL
    environment = machine.environment
    if indicator in DEFINITION_KINDS:
        definition = environment.definitions.get(name)
        return definition.value if definition and definition.kind is indicator else NIL
    is_built_in = indicator in _CODE_KINDS and _code_kind(machine, name) is indicator
    return environment.properties[name].get(indicator, name if is_built_in else NIL)


def _code_kind(machine: Machine, name: Symbol) -> Symbol | None:
    """Interpreters written in Lisp know a built-in by such a property. It holds the name."""
    entry = machine.environment.builtins.get(name)
    if not entry or name in machine.environment.definitions:
        return None
    least, most = entry.arity
    return _FSUBR if entry.is_special else _SUBR if least == most else _LSUBR


@builtin("PUTPROP", is_open=True)
def _putprop(machine: Machine, name: Value, value: Value, indicator: Value) -> Value:
    """Gives a symbol a property. The value comes before the indicator.

    (PUTPROP 'SKY 'BLUE 'COLOR) ⇒ BLUE
    """
    if type(name) is not Cons:
        machine.put(symbol(name), indicator, value)
        return value
    for key, holder in _entries(machine, name.cdr):
        if are_eq(key.car, indicator):
            machine.alter(holder).car = value
            return value
    machine.alter(name).cdr = cons(indicator, cons(value, name.cdr))
    return value


@open_coded("GET")
def _code_get(expander: Expander, operands: list[Value]) -> Node:
    return getting(expander, *expander.terms(operands))


@open_coded("PUTPROP")
def _code_putprop(expander: Expander, operands: list[Value]) -> Node:
    return putting(expander, *expander.terms(operands))


def getting(expander: Expander, owner: Node, indicator: Node) -> Node:
    if _is_plain(indicator):
        return Primitive("property", [owner, indicator])
    return Primitive("property", [owner, indicator, Constant(_OF_FUNCTIONS)])


def putting(expander: Expander, owner: Node, value: Node, indicator: Node) -> Node:
    if _is_plain(indicator):
        return Primitive("put", [owner, value, indicator])
    return expander.builtin_call("PUTPROP", owner, value, indicator)


def _is_plain(indicator: Node) -> bool:
    """Whether an indicator is sure to be none of those that define a function."""
    return isinstance(indicator, Constant) and indicator.value not in _OF_FUNCTIONS


@builtin("REMPROP", is_open=True)
def _remprop(machine: Machine, name: Value, indicator: Value) -> Value:
    """Takes a property away. The value is a list that starts with it, or NIL if there was none.

    (PUTPROP 'SKY 'BLUE 'COLOR) (REMPROP 'SKY 'COLOR) (GET 'SKY 'COLOR) ⇒ NIL
    """
    if type(name) is Cons:
        before = name
        for key, holder in _entries(machine, name.cdr):
            if are_eq(key.car, indicator):
                machine.alter(before).cdr = holder.cdr
                return holder
            before = holder
        return NIL
    environment = machine.environment
    definition = environment.definitions.get(symbol(name))
    if definition and definition.kind is indicator:
        machine.undefine(symbol(name))
        return cons(definition.value, NIL)
    old = environment.properties[symbol(name)].pop(indicator, None)
    return NIL if old is None else cons(old, NIL)


@builtin("PLIST", "SYMBOL-PLIST")
def _plist(machine: Machine, name: Value) -> Value:
    """A new list of a symbol's indicators and properties, the latest first.

    (PUTPROP 'SKY 'BLUE 'COLOR) (PLIST 'SKY) ⇒ (COLOR BLUE)
    """
    if type(name) is Cons:
        return name.cdr
    definition = machine.environment.definitions.get(symbol(name))
    kind = _code_kind(machine, symbol(name))
    result = make_list(definition[:2] if definition else (kind, name) if kind else ())
    for indicator, value in machine.environment.properties[symbol(name)].items():
        result = cons(indicator, cons(value, result))
    return result


@builtin("SETPLIST", is_open=True)
def _setplist(machine: Machine, name: Value, properties: Value) -> Value:
    """Replaces all the properties of a symbol.

    (SETPLIST 'SKY '(COLOR BLUE)) (GET 'SKY 'COLOR) ⇒ BLUE
    """
    owner, entries = symbol(name), list(_entries(machine, properties))
    machine.environment.properties[owner].clear()
    if owner in machine.environment.definitions:
        machine.undefine(owner)
    for key, holder in reversed(entries):
        machine.put(owner, key.car, holder.car)
    return properties


@builtin("GETL")
def _getl(machine: Machine, name: Value, indicators: Value) -> Value:
    """The property list from the first of these indicators onwards, or NIL.

    (PUTPROP 'SKY 'BLUE 'COLOR) (GETL 'SKY '(SIZE COLOR)) ⇒ (COLOR BLUE)
    """
    wanted = elements(indicators)
    return next(
        (key for key, _ in _entries(machine, _plist(machine, name)) if key.car in wanted), NIL
    )


def _entries(machine: Machine, properties: Value) -> Iterator[tuple[Cons, Cons]]:
    """The cell of each indicator, and that of its value. MACLISP let any list pass for these."""
    is_strict = not machine.environment.has_dialect
    found = cells(properties) if is_strict else spine(properties)[0]
    if is_strict and len(found) % 2:
        raise WrongType("a list of indicators, each followed by its value", properties)
    return zip(found[::2], found[1::2], strict=False)
