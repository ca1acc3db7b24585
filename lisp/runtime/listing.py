"""Gives a definition back as a form that would make it."""

from lisp.compiler.parameters import MACRO_MARK
from lisp.values.data import LAMBDA, Array, Cons, Symbol, Value, intern, list_of, make_list
from lisp.values.environment import EXPR, Environment

_DEFUN, _DEFMACRO, _DEFPROP = map(intern, ("DEFUN", "DEFMACRO", "DEFPROP"))


def defining_form(name: Symbol, environment: Environment) -> Value | None:
    definition = environment.definitions.get(name)
    if definition is None or isinstance(definition.value, Array):
        return None
    match definition.expression:
        case Cons(car=head, cdr=Cons(car=variables, cdr=body) as rest) if head is LAMBDA:
            if type(variables) is Cons and variables.car is MACRO_MARK:
                return make_list([_DEFMACRO, name, variables.cdr], body)
            kind = [] if definition.kind is EXPR else [definition.kind]
            return make_list([_DEFUN, name, *kind], rest)
        case function:
            return list_of(_DEFPROP, name, function, definition.kind)
