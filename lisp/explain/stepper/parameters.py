"""Pairs the variables of a λ with its arguments, and those of a macro with the parts of a call."""

from collections.abc import Sequence
from typing import TypeAlias

from lisp.compiler.parameters import AUX, MACRO_MARK, Defaulted, is_lexpr, parse_parameters
from lisp.errors import Mistake
from lisp.explain.stepper.terms import Blocked, Datum, as_data
from lisp.values.data import NIL, Cons, Symbol, Value, elements, list_of, make_list, truth
from lisp.values.environment import variable_name

#: A variable, with its value or else the term for its default.
Pair: TypeAlias = tuple[Symbol, Datum | Value]


def paired(variables: Value, arguments: Sequence[Datum], function: Value) -> list[Pair]:
    """In the order in which they are bound. The `function` is blamed if it cannot be followed."""
    if is_lexpr(variables):
        raise Blocked(function)
    if type(variables) is Cons and variables.car is MACRO_MARK:
        call = as_data(arguments[0])
        pattern = list_of(AUX) if variables.cdr is NIL else variables.cdr
        return _taken_apart(pattern, Datum(call.cdr if type(call) is Cons else call), function)
    parameters = parse_parameters(variables)
    if not parameters.arity.allows(len(arguments)):
        raise Mistake("The number of arguments is wrong.")
    pairs: list[Pair] = []
    positional = [*map(Defaulted, parameters.required), *parameters.optional]
    for index, (target, default, supplied) in enumerate(positional):
        is_given = index < len(arguments)
        pairs += _taken_apart(target, arguments[index] if is_given else default, function)
        pairs += _taken_apart(supplied, Datum(truth(is_given)), function)
    if parameters.rest is not None:
        rest = make_list(map(as_data, arguments[len(positional) :]))
        pairs += _taken_apart(parameters.rest, Datum(rest), function)
    for target, default, _ in parameters.auxiliary:
        pairs += _taken_apart(target, default, function)
    return pairs


def bound_by(variables: Value) -> set[Symbol]:
    parameters = parse_parameters(variables)
    names = [*parameters.targets, *(each.supplied for each in parameters.optional)]
    return {name for name in names if isinstance(name, Symbol)}


def _taken_apart(pattern: Value, given: Datum | Value, function: Value) -> list[Pair]:
    if type(pattern) is not Cons:
        return [] if pattern is NIL else [(variable_name(pattern), given)]
    if not isinstance(given, Datum):
        raise Blocked(function)
    return paired(pattern, [*map(Datum, elements(as_data(given)))], function)
