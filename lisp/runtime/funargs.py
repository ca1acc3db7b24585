"""FUNARGs: functions that run among the dynamic bindings that were in force when they were made.

The records of bindings form a tree. The cells hold the values for one place in it, and moving to
another swaps the values of each record on the way, as in Henry Baker's shallow binding.
"""

from typing import Any, NamedTuple

from lisp.stack import spread
from lisp.values.data import Cons, Function, Opaque, Value, intern, list_of
from lisp.values.environment import Bindings

FUNARG = intern("FUNARG")


class Context(Opaque):
    """A place in the tree of bindings."""

    def __init__(self, bindings: Bindings) -> None:
        super().__init__("BINDINGS")
        self.bindings = bindings
        self.record = bindings.latest


class Funarg(NamedTuple):
    function: Value
    context: Context

    def around(self, function: Function) -> Function:
        bindings, home = self.context.bindings, self.context.record

        def call(*arguments: Value) -> Value:
            caller = bindings.latest
            try:
                _move(bindings, home)
                return spread(function, arguments)
            finally:
                _move(bindings, caller)

        return call


def make_funarg(function: Value, bindings: Bindings) -> Value:
    return list_of(FUNARG, function, Context(bindings))


def as_funarg(value: Value | None) -> Funarg | None:
    match value:
        case Cons(car=mark, cdr=Cons(car=function, cdr=Cons(car=Context() as context))):
            return Funarg(function, context) if mark is FUNARG else None
    return None


def _move(bindings: Bindings, goal: list[Any]) -> None:
    leaving, entering = _ways_to_meet(bindings.latest, goal)
    for record in leaving:
        bindings.latest = record[0]
        _swap(record)
    for record in reversed(entering):
        bindings.latest = record
        _swap(record)


def _ways_to_meet(*ends: list[Any]) -> list[list[list[Any]]]:
    """The records from each end up to the first that lies above both. They climb in step."""
    ways: list[list[list[Any]]] = [[], []]
    places: dict[int, int] = {}
    tips: list[list[Any] | None] = list(ends)
    while True:
        for side, tip in enumerate(tips):
            if tip is None:
                continue
            if id(tip) in places:
                del ways[1 - side][places[id(tip)] :]
                return ways
            places[id(tip)] = len(ways[side])
            ways[side].append(tip)
            tips[side] = tip[0]


def _swap(record: list[Any]) -> None:
    for place in range(1, len(record), 2):
        record[place].value, record[place + 1] = record[place + 1], record[place].value
