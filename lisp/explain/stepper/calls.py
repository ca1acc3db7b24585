"""What a call becomes once its arguments are values."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from lisp.catalog import BUILTINS
from lisp.compiler.parameters import arity_of, parse_function
from lisp.compiler.support import FAULTS
from lisp.errors import Mistake
from lisp.explain.stepper.parameters import Pair, paired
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
    as_data,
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
    make_list,
)
from lisp.values.environment import is_function_expression
from lisp.values.subscripts import accessor

_CAR, _GENSYM, _LET_IN_TURN, _LIST = map(intern, ("CAR", "GENSYM", "LET*", "LIST"))
_HIGHER = frozenset(map(intern, ("APPLY", "EVAL", "FUNCALL", "MAPCAR", "MAPLIST")))
_MOST_MAPPED = 200


class Calls:
    def __init__(
        self, substitution: Substitution, new_name: Callable[[], Symbol] | None = None
    ) -> None:
        self.new_name = new_name  # stands in for GENSYM while a macro is expanded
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
            if function is _GENSYM and self.new_name and not arguments:
                return Datum(self.new_name())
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
        pairs = paired(parts.variables, arguments, name)
        bindings = dict(enclosure.bindings)
        for label, inner in parts.labels:
            visible = dict(bindings)
            visible[label] = bindings[label] = Datum(
                self.substitution.as_function(inner, visible), label
            )
        return self._body(parts.body, pairs, bindings)

    def _body(
        self, forms: Sequence[Value], pairs: list[Pair], bindings: dict[Symbol, Datum]
    ) -> Expression:
        """From the first default that takes steps of its own, the variables are left to a LET*."""
        for index, (name, given) in enumerate(pairs):
            value = given if isinstance(given, Datum) else self._default(given, {**bindings})
            if not isinstance(value, Datum):
                rest = [
                    list_of(
                        name, list_of(QUOTE, as_data(term)) if isinstance(term, Datum) else term
                    )
                    for name, term in pairs[index:]
                ]
                forms = [list_of(_LET_IN_TURN, make_list(rest), *forms)]
                break
            bindings[name] = value
        return self.substitution.body(forms, bindings)

    def _default(self, form: Value, bindings: Bindings) -> Expression:
        """A default such as (ADD1 N) is worked out at once."""
        term = self.substitution.body([form], bindings)
        if isinstance(term, Application) and self.is_primitive(term):
            values = [each for each in term.arguments if isinstance(each, Datum)]
            with suppress(Blocked):
                return self.result(term, values) if values == term.arguments else term
        return term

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


def _may_be_function(value: Value) -> bool:
    return isinstance(value, Symbol | Closure | Array) or is_function_expression(value)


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
