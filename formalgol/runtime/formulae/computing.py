"""Carrying out an operator or a standard function whose operands are known only at run time."""

from collections.abc import Callable, Sequence
from typing import Any

from formalgol.errors import AlgolError
from formalgol.runtime.core.arithmetic import ARITHMETIC, CONNECTIVES, FUNCTIONS, RELATIONS
from formalgol.runtime.core.conversion import mention
from formalgol.values.formulae import Constant

LOGICAL = frozenset([*CONNECTIVES, "¬"])
UNARY = frozenset([*FUNCTIONS, "+", "-", "¬"])
ON_NUMBERS: dict[str, Callable[[Any, Any], Constant]] = {**ARITHMETIC, **RELATIONS}
BINARY = frozenset([*ON_NUMBERS, *CONNECTIVES])


def check_operand(operator: str, operand: Constant) -> None:
    """Refuse what the tables of section 3.1.3 call an error."""
    if isinstance(operand, bool) != (operator in LOGICAL):
        needed = "a Boolean value" if operator in LOGICAL else "a number"
        raise AlgolError(f"{operator} needs {needed} or a formula, not {mention(operand)}.")


def compute(operator: str, operands: Sequence[Constant]) -> Constant:
    for operand in operands:
        check_operand(operator, operand)
    if len(operands) == 1:
        return _compute_unary(operator, operands[0])
    left, right = operands
    if operator in CONNECTIVES:
        return CONNECTIVES[operator](bool(left), bool(right))
    return ON_NUMBERS[operator](left, right)


def _compute_unary(operator: str, operand: Constant) -> Constant:
    match operator:
        case "+":
            return operand
        case "-":
            return -operand
        case "¬":
            return not operand
    return FUNCTIONS[operator](operand)
