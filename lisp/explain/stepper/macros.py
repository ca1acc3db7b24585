"""Expands a macro call by taking steps that are not shown, so that it can have no side effect."""

from lisp.explain.stepper.calls import Calls
from lisp.explain.stepper.reduction import InBrief
from lisp.explain.stepper.substitution import Substitution
from lisp.explain.stepper.terms import Application, Blocked, Datum, Expression
from lisp.runtime.machine import Machine
from lisp.values.data import Cons, Symbol, Value

_MOST_STEPS = 2000


class Macros:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.expansions: dict[Cons, Value] = {}
        self.names_made = 0

    def expansion(self, macro: Value, call: Cons) -> Value:
        if call not in self.expansions:
            self.expansions[call] = self._expanded(macro, call)
        return self.expansions[call]

    def _expanded(self, macro: Value, call: Cons) -> Value:
        substitution = Substitution(self.machine, self.expansion, fill_lambdas=False)
        reduction = InBrief(Calls(substitution, self._new_name))
        term: Expression = Application(Datum(macro), [Datum(call)], {})
        for _ in range(_MOST_STEPS):
            if isinstance(term := reduction.step(term), Datum):
                return term.value
        raise Blocked(call.car)

    def _new_name(self) -> Symbol:
        """As GENSYM would make it, but without moving the interpreter's count."""
        self.names_made += 1
        number = self.machine.gensym_count + self.names_made
        return Symbol(f"{self.machine.gensym_prefix}{number:04}")
