"""Tells what a name means: for listings, for Shift-Tab and for translating a definition."""

from lisp.compiler.parameters import MACRO_MARK
from lisp.runtime.listing import defining_form
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Sources
from lisp.values.data import (
    LAMBDA,
    NIL,
    Array,
    Cons,
    Symbol,
    T,
)
from lisp.values.environment import EXPR, FEXPR, MACRO, Definition, Environment

_KINDS = {EXPR: "function", FEXPR: "FEXPR", MACRO: "macro"}
_CONSTANTS = {T: "T is the constant for truth.", NIL: "NIL is falsehood and the empty list."}


def names(environment: Environment) -> dict[str, str]:
    hidden = {*_CONSTANTS, *environment.inner, *environment.system}
    definitions = environment.definitions.items()
    found = {name.name: _summary(each) for name, each in definitions if name not in hidden}
    for name, cell in environment.cells.items():
        if cell.value is not None and name not in hidden:
            summary = f"variable = {to_text(cell.value, 40)}"
            found[name.name] = f"{found[name.name]}; {summary}" if name.name in found else summary
    return dict(sorted(found.items()))


def describe(name: Symbol, environment: Environment, sources: Sources) -> str | None:
    if name in _CONSTANTS:
        return _CONSTANTS[name]
    value = environment.value(environment.constants.get(name, name))
    paragraphs = [
        _definition_text(name, environment, sources),
        " ".join(environment.system.get(name, "").split()),
        None if value is None else f"{to_text(name)} has the value {to_text(value, 1000)}",
    ]
    return "\n\n".join(filter(None, paragraphs)) or None


def _definition_text(name: Symbol, environment: Environment, sources: Sources) -> str | None:
    definition = environment.definitions.get(name)
    if definition is None:
        entry = environment.builtins.get(name)
        return entry.help(name.name) if entry else None
    form, term = defining_form(name, environment), sources.definitions.get(name)
    if form is None:
        return f"{to_text(name)} is an {_summary(definition)}."
    match term and term.form:
        case Cons(cdr=Cons(car=defined)) if term and defined is name:
            return term.text  # as the user laid it out, with comments
    return pretty(form)


def _summary(definition: Definition) -> str:
    if isinstance(definition.value, Array):
        return "array of " + " × ".join(map(str, definition.value.dimensions))
    kind = _KINDS[definition.kind]
    match definition.expression:
        case Cons(car=head, cdr=Cons(car=Cons() as variables)) if head is LAMBDA:
            shown = variables.cdr if variables.car is MACRO_MARK else variables
            return f"{kind} of {to_text(shown, 40)}"
    return kind
