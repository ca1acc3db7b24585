"""`eval`: simplifying a formula from the bottom up, and doing what it postponed (3.1.4.3).

Like the other walks that run inside a program, these recurse. The interpreter raises Python's
limit, and a call from Python to Python takes no C stack.
"""

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention, to_boolean, to_form, to_number
from formalgol.runtime.formulae.simplification import simplified
from formalgol.values.equality import same
from formalgol.values.formulae import (
    Array,
    ArrayFormula,
    Assignment,
    Conditional,
    Constant,
    Formula,
    Name,
    Operation,
    ProcedureFormula,
    Value,
    plain,
    with_operands,
)
from formalgol.values.marks import mark
from formalgol.values.patterns import Production

#: The note on a node that simplifies to itself and postpones nothing, so that it always will.
_FOR_GOOD = object()
_POSTPONED = (ArrayFormula, Assignment, ProcedureFormula)


class Simplifier:
    """Simplifies formulae, each shared node once, and leaves calls and the like postponed."""

    def __init__(self) -> None:
        self._changed: dict[Formula, Value] = {}
        # A node whose `settled` is the present era is known to come out as it went in.
        self._era = object()

    def value_of(self, node: Value) -> Value:
        if not isinstance(node, Formula) or not node.operands:
            return node
        era = self._era
        if node.settled is _FOR_GOOD or node.settled is era:
            return node
        if node in self._changed:
            return self._changed[node]
        result = self._reduce(node)
        if result is node:
            node.settled = _FOR_GOOD if _postpones_nothing(node) else era
            return node
        if node.marked:
            result = mark(result)
        if self._era is era:
            self._changed[node] = result
        return result

    def value_with(self, operation: Operation, values: dict[Value, Value]) -> Value:
        """Put values for the names in a small operation and simplify it, in a single walk."""
        era, operands = self._era, []
        note: object = _FOR_GOOD  # the weakest of the operands' notes
        has_constant = False
        for part in operation.operands:
            if type(part) is Operation:
                value = self.value_with(part, values)
            else:
                value = values.get(part, part)
                if isinstance(value, Formula) and value.settled is not self._era:
                    value = self.value_of(value)
            operands.append(value)
            if not isinstance(value, Formula) or not value.operands:
                has_constant = has_constant or type(value) is not Name
            elif note and value.settled is not _FOR_GOOD:
                note = era if value.settled is era else None
        result = simplified(operation.head, tuple(operands)) if has_constant else None
        if result is None:
            result = Operation(operation.head, tuple(operands))
            result.settled = note
        return result

    def _reduce(self, node: Formula) -> Value:
        if isinstance(node, Conditional):
            return self._choose(node)
        if isinstance(node, Production):
            return node
        operands = tuple([self.value_of(operand) for operand in node.operands])
        if isinstance(node, Operation):
            result = simplified(node.head, operands)
        else:
            result = self._carry_out(node, operands)
        return with_operands(node, operands) if result is None else result

    def _choose(self, node: Conditional) -> Value:
        condition, consequent, alternative = node.operands
        condition = self.value_of(condition)
        if isinstance(plain(condition), Formula):
            return with_operands(node, (condition, consequent, alternative))
        return self.value_of(consequent if to_boolean(condition) else alternative)

    def _carry_out(self, node: Formula, operands: tuple[Value, ...]) -> Value | None:
        """The value of a postponed form, or None if it stays postponed."""
        return None


class Evaluator(Simplifier):
    """Also makes the postponed calls, accesses and assignments whose operands are known.

    A call or an assignment happens once for each place where it stands, shared or not.
    """

    def note_effects(self) -> None:
        """Forget all that rests on the contents of arrays, which may have changed."""
        self._era = object()
        self._changed.clear()

    def release(self) -> None:
        """Let go of the formulae met so far, so that a long-lived evaluator hoards nothing."""
        self._changed.clear()

    def _carry_out(self, node: Formula, operands: tuple[Value, ...]) -> Value | None:
        if isinstance(node, ArrayFormula):
            return _access(node, operands)
        if isinstance(node, ProcedureFormula):
            return self._call(node, operands)
        if isinstance(node, Assignment):
            return self._assign(node, operands)
        return None

    def _call(self, node: ProcedureFormula, arguments: tuple[Value, ...]) -> Value | None:
        procedure = node.referent
        if any(isinstance(plain(arguments[i]), Formula) for i in procedure.constant_parameters):
            return None
        result = procedure.call(arguments)
        self.note_effects()
        if result is None:
            raise AlgolError(f"eval needs a value from {mention(node)}, but {node.head} has none.")
        return to_form(result)

    def _assign(self, node: Assignment, operands: tuple[Value, ...]) -> Value | None:
        target, value = node.referent, operands[-1]
        if not isinstance(target, Array):
            target.assign(value)
        elif subscripts := _known_subscripts(operands[:-1]):
            target.assign(subscripts, value)
        else:
            return None
        self.note_effects()
        return value


def evaluate(formula: Value) -> Value:
    return Evaluator().value_of(to_form(formula))


def _access(node: ArrayFormula, operands: tuple[Value, ...]) -> Value | None:
    subscripts = _known_subscripts(operands)
    if subscripts is None:
        return None
    element = to_form(node.referent.get(subscripts))
    # An element that still holds its own name leaves the formula as it is.
    return None if type(element) is ArrayFormula and same(element, node) else element


def _known_subscripts(operands: tuple[Value, ...]) -> list[Constant] | None:
    if any(isinstance(plain(operand), Formula) for operand in operands):
        return None
    return [to_number(operand, "integer") for operand in operands]


def _postpones_nothing(node: Formula) -> bool:
    """For a node that has just been simplified, as have its operands."""
    for operand in node.operands:
        if isinstance(operand, Formula) and operand.operands and operand.settled is not _FOR_GOOD:
            return False
    return not isinstance(node, _POSTPONED)
