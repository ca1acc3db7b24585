"""The two ways to get from one line of a chain to the next.

Both work only on the parts that Lisp is certain to evaluate next: a call's arguments, and the first
test of a conditional or connective. A part that is blocked stays as it is until it is the leftmost,
so a chain stops at the very mistake that running the term would meet.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from lisp.builtins.conditionals import DEFAULT_KEYS
from lisp.builtins.trees import are_equal
from lisp.explain.stepper.calls import Calls
from lisp.explain.stepper.substitution import choice, connective
from lisp.explain.stepper.terms import (
    Application,
    Blocked,
    Choice,
    Connective,
    Datum,
    Expression,
    Obstacle,
    Selection,
    as_data,
)
from lisp.values.data import NIL, Cons, Value, elements, intern

_CONS, _EQUAL, _OR = map(intern, ("CONS", "EQUAL", "OR"))
_MOST_SILENT_STEPS = 500


class InFull:
    """Does one thing on each line: computes primitives, decides a test, or unfolds a call."""

    def __init__(self, calls: Calls) -> None:
        self.calls = calls

    def step(self, term: Expression) -> Expression:
        computed = self.computed(term)
        return self.leftmost(term) if computed is term else computed

    def computed(self, term: Expression) -> Expression:
        term = _with_next(term, self.computed)
        return _primitive_done(self.calls, term)

    def leftmost(self, term: Expression) -> Expression:
        if isinstance(term, Obstacle):
            raise Blocked(term.unexplained)
        if waiting := [part for part in _next_parts(term) if not isinstance(part, Datum)]:
            stepped = self.leftmost(waiting[0])
            return _with_next(term, lambda part: stepped if part is waiting[0] else part)
        if isinstance(term, Application):
            return self.calls.result(term, _values(term))
        # The book writes "if false" for "if false ∨ n d (A B)" with no line between.
        return self.computed(_decided(term)) if isinstance(term, Connective) else _decided(term)


class InBrief:
    """Unfolds on each line all the calls that are ready, and simplifies what they become."""

    def __init__(self, calls: Calls) -> None:
        self.calls = calls
        self.unfolded = 0
        self.explains_equal = True

    def step(self, term: Expression) -> Expression:
        if isinstance(term, Obstacle):
            raise Blocked(term.unexplained)
        if isinstance(term, Application):
            return self.application(term)
        return term if isinstance(term, Datum) else self.settled(_with_next(term, self.step))

    def application(self, call: Application) -> Expression:
        if _is_ready(call):
            return self.ready_call(call)
        before = self.unfolded
        arguments: list[Expression] = []
        is_leftmost = True
        for argument in call.arguments:
            try:
                arguments.append(self.step(argument))
            except Blocked:
                if is_leftmost:
                    raise
                arguments.append(argument)
            is_leftmost = is_leftmost and isinstance(argument, Datum)
        stepped = replace(call, arguments=arguments)
        if self.unfolded == before or self.waits_for_tail(call):
            return _primitive_done(self.calls, stepped)
        return stepped

    def waits_for_tail(self, call: Application) -> bool:
        """The book goes from C . alt[(E)] straight to (C E)."""
        match call:
            case Application(Datum(name), [Datum(), Application() as tail]) if name is _CONS:
                return _is_ready(tail)
        return False

    def ready_call(self, call: Application) -> Expression:
        result = self.calls.result(call, _values(call))
        if self.calls.is_primitive(call):
            return result
        self.unfolded += 1
        self.explains_equal = call.function.value is _EQUAL
        return self.settled(result)

    def settled(self, term: Expression) -> Expression:
        """The term with all done that can be done without unfolding a call."""
        while isinstance(term, Choice | Selection | Connective):
            term = _with_next(term, self.settled_test)
            if not isinstance(_next_parts(term)[0], Datum):
                return term
            term = _decided(term)
        return _primitive_done(self.calls, _with_next(term, self.settled))

    def settled_test(self, test: Expression) -> Expression:
        """To the book = is a primitive, even after it has defined `equal`."""
        test = self.settled(test)
        if self.explains_equal or not (_is_ready(test) and _calls(test, _EQUAL)):
            return test
        silent, term = InBrief(self.calls), test
        with suppress(Blocked):
            for _ in range(_MOST_SILENT_STEPS):
                if isinstance(term := silent.step(term), Datum):
                    return term
        return test


def _next_parts(term: Expression) -> list[Expression]:
    match term:
        case Application():
            return term.arguments
        case Choice():
            return [term.clauses[0][0]]
        case Selection():
            return [term.key]
        case Connective():
            return term.operands[:1]
    return []


def _with_next(term: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """The term with a change made to each part that comes next; the same term if none changes."""
    old = _next_parts(term)
    new = [change(part) for part in old]
    if all(one is other for one, other in zip(old, new, strict=True)):
        return term
    match term:
        case Choice([(_, result), *others]):
            return Choice([(new[0], result), *others])
        case Selection(_, clauses):
            return Selection(new[0], clauses)
        case Connective(name, [_, *operands]):
            return Connective(name, [new[0], *operands])
    assert isinstance(term, Application)
    return replace(term, arguments=new)


def _decided(term: Expression) -> Expression:
    """What is left of a conditional or connective whose first test has its value."""
    match term:
        case Choice([(Datum(value), result), *others]):
            return choice(others) if value is NIL else result
        case Selection(Datum() as key, clauses):
            chosen = (result for keys, result in clauses if _has_key(keys, as_data(key)))
            return next(chosen, Datum(NIL))
        case Connective(name, [Datum(value) as first, *operands]):
            return first if (value is not NIL) == (name is _OR) else connective(name, operands)
    return term


def _has_key(keys: Value, key: Value) -> bool:
    listed = elements(keys) if isinstance(keys, Cons) else [keys]
    return keys in DEFAULT_KEYS or any(are_equal(key, each) for each in listed)


def _primitive_done(calls: Calls, term: Expression) -> Expression:
    if isinstance(term, Application) and _is_ready(term) and calls.is_primitive(term):
        with suppress(Blocked):
            return calls.result(term, _values(term))
    return term


def _is_ready(term: Expression) -> bool:
    return isinstance(term, Application) and len(_values(term)) == len(term.arguments)


def _calls(term: Expression, name: object) -> bool:
    return isinstance(term, Application) and term.function.value is name


def _values(call: Application) -> list[Datum]:
    return [argument for argument in call.arguments if isinstance(argument, Datum)]
