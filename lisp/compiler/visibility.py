"""Works out which variables each stretch of code may look at, through all the calls it makes.

A set of names is an integer with one bit for each, since there is such a set for every scope of
every function. Open code sees EVERYTHING.
"""

from collections.abc import Container, Mapping, Sequence

from lisp.compiler.tree import Callee, Scope
from lisp.values.data import Symbol

EVERYTHING = -1


class Visibility:
    def __init__(self, always_seen: Container[Symbol]) -> None:
        self._always_seen = always_seen
        self._bits: dict[Symbol, int] = {}

    def sees(self, scope: Scope, name: Symbol) -> bool:
        """Whether code that runs within the scope may look the name up."""
        is_seen = scope.sees == EVERYTHING or bool(scope.sees & self._bits.get(name, 0))
        return is_seen or name in self._always_seen

    def update(self, scopes: Sequence[Scope], callees: Mapping[Callee, Scope]) -> bool:
        """Bring a unit's scopes up to date with its callees. Tell if its callers need to be."""
        before = scopes[0].sees
        for scope in reversed(scopes):
            for name in scope.free:
                scope.sees |= self._bits.setdefault(name, 1 << len(self._bits))
            for callee in scope.callees:
                scope.sees |= callees[callee].sees
            if scope.parent:
                scope.parent.sees |= self._seen_from_outside(scope)
        return scopes[0].sees != before

    def _seen_from_outside(self, scope: Scope) -> int:
        """A binding hides the outer ones of its name from all that runs within it."""
        sees = scope.sees
        for variable in scope.variables:
            if variable.name and sees != EVERYTHING:
                sees &= ~self._bits.get(variable.name, 0)
        return sees
