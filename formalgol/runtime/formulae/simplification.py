"""The table of simplifications of section 3.1.4.3, applied to one operator.

In the table A is a formula and n a positive number. Here `c` is the constant operand, whatever its
sign. Each function gives None if no line of the table applies.
"""

from collections.abc import Callable

from formalgol.runtime.formulae.computing import check_operand, compute
from formalgol.values.formulae import Constant, Name, Operation, Value, plain

_NOT_CONSTANT = frozenset([Operation, Name])  # the commonest operands, for a quick way out


def simplest(operator: str, *operands: Value) -> Value:
    """The operation, simplified. The operands must be simplified already."""
    result = simplified(operator, operands)
    return Operation(operator, operands) if result is None else result


def simplified(operator: str, operands: tuple[Value, ...]) -> Value | None:
    left, right = operands[0], operands[-1]
    if type(left) in _NOT_CONSTANT and type(right) in _NOT_CONSTANT:
        return None
    left, right = plain(left), plain(right)
    if isinstance(left, (int, float)):
        if isinstance(right, (int, float)):
            return compute(operator, (left, right)[: len(operands)])
        formula, constant, rule = right, left, _CONSTANT_ON_LEFT.get(operator)
    elif isinstance(right, (int, float)):
        formula, constant, rule = left, right, _CONSTANT_ON_RIGHT.get(operator)
    else:
        return None
    check_operand(operator, constant)
    return rule(formula, constant) if rule else None


def _negated(a: Value) -> Value:
    return Operation("-", (a,))


def _power(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return Operation("/", (1, simplest("↑", a, -c)))
    return 1 if c == 0 else a if c == 1 else None


def _times(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return _negated(simplest("×", a, -c))
    return 0 if c == 0 else a if c == 1 else None


def _divided_by(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return _negated(simplest("/", a, -c))
    return a if c == 1 else None


def _divided_into(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return _negated(Operation("/", (-c, a)))
    return 0 if c == 0 else None


def _plus(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return Operation("-", (a, -c))
    return a if c == 0 else None


def _minus(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return Operation("+", (a, -c))
    return a if c == 0 else None


def _taken_from(a: Value, c: Constant) -> Value | None:
    if c < 0:
        return _negated(Operation("+", (-c, a)))
    return _negated(a) if c == 0 else None


def _or(a: Value, c: Constant) -> Value:
    return True if c else a


def _and(a: Value, c: Constant) -> Value:
    return a if c else False


_Rules = dict[str, Callable[[Value, Constant], Value | None]]
_COMMUTATIVE: _Rules = {"×": _times, "+": _plus, "∨": _or, "∧": _and}
_CONSTANT_ON_RIGHT: _Rules = {**_COMMUTATIVE, "↑": _power, "/": _divided_by, "-": _minus}
_CONSTANT_ON_LEFT: _Rules = {**_COMMUTATIVE, "/": _divided_into, "-": _taken_from}
