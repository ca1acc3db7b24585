"""What a call becomes once its arguments are values."""

from lisp.catalog import BUILTINS
from lisp.compiler.parameters import arity_of, parse_function
from lisp.compiler.support import FAULTS
from lisp.errors import Mistake
from lisp.explain.stepper.primitives import compute, is_built_in
from lisp.explain.stepper.substitution import Substitution
from lisp.explain.stepper.terms import (
    Application,
    Bindings,
    Blocked,
    Captured,
    Datum,
    Enclosure,
    Expression,
    Obstacle,
    TooLarge,
)
from lisp.values.data import (
    NIL,
    QUOTE,
    Array,
    Closure,
    Cons,
    Symbol,
    Value,
    elements,
    intern,
    list_of,
    spine,
)
from lisp.values.environment import is_function_expression
from lisp.values.subscripts import accessor

_CAR, _LIST = intern("CAR"), intern("LIST")
_HIGHER = frozenset(map(intern, ("APPLY", "EVAL", "FUNCALL", "MAPCAR", "MAPLIST")))
_MOST_MAPPED = 200


class Calls:
    def __init__(self, substitution: Substitution) -> None:
        self.substitution = substitution
        self.machine = substitution.machine
        self.environment = substitution.environment

    def is_primitive(self, call: Application) -> bool:
        """Whether the call is of a built-in function that calls no other."""
        name = call.function.value
        return self._is_built_in(call) and name not in _HIGHER

    def result(self, call: Application, arguments: list[Datum]) -> Expression:
        """A primitive's value, or another function's body with the arguments put into it."""
        function = call.function.value
        try:
            if not isinstance(function, Symbol):
                return self._unfolded(call.function, arguments, call.bindings)
            if not self._is_built_in(call):
                return self._defined(function, arguments, call.bindings)
            if function in _HIGHER:
                return self._higher(function, arguments, call.bindings)
        except Mistake:
            raise Blocked from None
        return Datum(compute(self.machine, function, [as_data(one) for one in arguments]))

    def _is_built_in(self, call: Application) -> bool:
        name = call.function.value
        return is_built_in(name) and (call.built_in or name not in self.environment.definitions)

    def _defined(self, name: Symbol, arguments: list[Datum], bindings: Bindings) -> Expression:
        definition = self.environment.definitions.get(name)
        if definition is None:
            # As in the chapter's eval, a name may yet stand for its value's value.
            found = self.substitution.value_of(name, bindings)
            raise Blocked(name if found and _may_be_function(found.value) else None)
        if not self.machine.is_function(name):
            raise Blocked(name)
        if isinstance(definition.value, Array):
            try:
                return Datum(accessor(definition.value)(*map(as_data, arguments)))
            except FAULTS:
                raise Blocked from None
        if isinstance(definition.value, Symbol):
            return Application(Datum(definition.value, definition.value), [*arguments], bindings)
        return self._unfolded(Datum(definition.value, name), arguments, bindings)

    def _unfolded(self, function: Datum, arguments: list[Datum], around: Bindings) -> Expression:
        enclosure = self._enclosure(function, around)
        parts = parse_function(enclosure.form)
        name = function.shown_as if isinstance(function.shown_as, Symbol) else enclosure.form
        if not arity_of(enclosure.form).allows(len(arguments)):
            raise Blocked
        variables = _plain_variables(parts.variables)
        if variables is None:
            raise Blocked(name)
        bindings = dict(enclosure.bindings)
        for label, inner in parts.labels:
            visible = dict(bindings)
            visible[label] = bindings[label] = Datum(
                self.substitution.as_function(inner, visible), label
            )
        bindings.update(zip(variables, arguments, strict=True))
        return self.substitution.body(parts.body, bindings)

    def _enclosure(self, function: Datum, around: Bindings) -> Enclosure:
        """A function's expression, and the bindings in which its free variables are found."""
        value = function.value
        if isinstance(value, Closure):
            if value not in self.substitution.enclosures:
                raise Blocked(value)
            return self.substitution.enclosures[value]
        if not is_function_expression(value):
            raise Blocked
        for name, shown in function.assumed.items():
            found = self.substitution.value_of(name, around)
            if found is None or found.value is not shown.value:
                raise Captured
        return Enclosure(value, {} if self.environment.lexical else around)

    def _higher(self, name: Symbol, arguments: list[Datum], bindings: Bindings) -> Expression:
        if not BUILTINS[name].arity.allows(len(arguments)):
            raise Blocked
        first, *others = arguments
        function = Datum(first.value, first.value) if isinstance(first.value, Symbol) else first
        match name.name, [one.value for one in others]:
            case "FUNCALL", _:
                return Application(function, [*others], bindings)
            case "APPLY", [given]:
                return Application(function, [*map(Datum, elements(given))], bindings)
            case "EVAL", [] | [_]:
                outer = {} if self.environment.lexical else bindings
                inner = _association(others[0].value if others else NIL)
                return self.substitution.body([as_data(first)], {**outer, **inner})
            case "MAPCAR" | "MAPLIST", lists:
                calls = _mapping(name, function, lists, bindings)
                return Application(Datum(_LIST, _LIST), calls, bindings, built_in=True)
        raise Blocked(name)


def as_data(datum: Datum) -> Value:
    """A value that is to be looked into, or kept: it is no longer shown as a function."""
    if datum.assumed:
        raise Captured
    return datum.value


def _may_be_function(value: Value) -> bool:
    return isinstance(value, Symbol | Closure | Array) or is_function_expression(value)


def _plain_variables(variables: Value) -> list[Symbol] | None:
    """The variables of a λ, unless it has optional ones or takes any number of arguments."""
    found, end = spine(variables)
    names = [cell.car for cell in found if isinstance(cell.car, Symbol)]
    is_plain = end is NIL and len(names) == len(found)
    return names if is_plain and not any(name.name.startswith("&") for name in names) else None


def _association(pairs: Value) -> Bindings:
    bindings = {}
    for pair in reversed(elements(pairs)):
        if not isinstance(pair, Cons) or not isinstance(pair.car, Symbol):
            raise Blocked
        bindings[pair.car] = Datum(pair.cdr)
    return bindings


def _mapping(
    mapper: Symbol, function: Datum, lists: list[Value], bindings: Bindings
) -> list[Expression]:
    """The calls that MAPCAR or MAPLIST makes."""
    calls: list[Expression] = []
    while NIL not in lists:
        cells = [rest for rest in lists if isinstance(rest, Cons)]
        if len(cells) < len(lists):
            atom = next(rest for rest in lists if not isinstance(rest, Cons))
            return [*calls, Obstacle(list_of(_CAR, list_of(QUOTE, atom)))]
        if len(calls) == _MOST_MAPPED:
            raise TooLarge
        row = [cell.car if mapper.name == "MAPCAR" else cell for cell in cells]
        calls.append(Application(function, [*map(Datum, row)], bindings))
        lists = [cell.cdr for cell in cells]
    return calls
