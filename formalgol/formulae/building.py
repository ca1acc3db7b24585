"""What compiled code calls to construct formulae and formula patterns (3.1.3 and 4.1)."""

from collections.abc import Sequence

from formalgol.errors import AlgolError
from formalgol.formulae.computing import BINARY, UNARY, check_operand, compute
from formalgol.formulae.conversion import mention, to_boolean, to_form
from formalgol.formulae.nodes import (
    Array,
    ArrayFormula,
    Conditional,
    Formula,
    Name,
    Operation,
    Value,
    Variable,
    is_pattern,
)
from formalgol.formulae.patterns import ClassOperation, Extractor, Production
from formalgol.formulae.printing import extractor_names
from formalgol.formulae.variables import FormVariable
from formalgol.lists.values import Operator, Symbol


def build(operator: str, *operands: Value) -> Formula:
    """The operation as a formula, whatever the operands are."""
    for operand in operands:
        if not isinstance(operand, Formula):
            to_form(operand)
    return Operation(operator, operands)


def operate(operator: str, *operands: Value) -> Value:
    """An operation on operands that count as the types of their values, such as symbols."""
    constants = [operand for operand in operands if isinstance(operand, (int, float))]
    if len(constants) == len(operands):
        return compute(operator, constants)
    for constant in constants:
        check_operand(operator, constant)
    for operand in operands:
        if not isinstance(operand, (Formula, int, float)):
            hint = "To compare symbols or lists, write ==." if operator in ("=", "≠") else None
            raise AlgolError(f"{operator} cannot be applied to {mention(operand)}.", hint=hint)
    return Operation(operator, operands)


def conditional(condition: Value, consequent: Value, alternative: Value) -> Formula:
    if not isinstance(condition, Formula):
        to_boolean(condition)
    return Conditional("if", (condition, to_form(consequent), to_form(alternative)))


def element_name(spelling: str, array: Array, subscripts: Sequence[int]) -> Formula:
    """What an element of a form array holds until it is given a value."""
    return ArrayFormula(spelling, array, tuple(subscripts))


def name_of(variable: Variable) -> Value:
    """`.V`: the atomic symbol of a symbol variable, and the atomic formula of any other."""
    if isinstance(variable, Symbol):
        return variable
    if isinstance(variable, FormVariable):
        return variable.name
    return Name(variable.spelling, variable)


def build_with(variable: Variable, *operands: Value) -> Formula:
    """`F |<R>| G`: the operation with the operator that R holds."""
    operator, name = variable.get(), variable.spelling
    if not isinstance(operator, Operator):
        raise AlgolError(
            f"{name} must hold an operator to build with, but it holds {mention(operator)}.",
            hint=f"A match against |{name}| gives it one, and so does {name} ← +.",
        )
    if operator.sign not in (UNARY if len(operands) == 1 else BINARY):
        needed = "two operands" if len(operands) == 1 else "one operand"
        raise AlgolError(f"{name} holds the operator {operator.sign}, which takes {needed}.")
    return build(operator.sign, *operands)


def class_pattern(variable: Variable, *operands: Value) -> Formula:
    """`P |R| Q` inside a pattern."""
    return ClassOperation(variable.spelling, variable, tuple(map(to_form, operands)))


def class_pattern_or_operation(variable: Variable, *operands: Value) -> Formula:
    """`F |R| G` elsewhere, which is a pattern only if an operand is."""
    if any(map(is_pattern, operands)):
        return class_pattern(variable, *operands)
    return build_with(variable, *operands)


def extractor(variable: Variable, pattern: Value) -> Formula:
    return Extractor(variable.spelling, variable, (pattern,))


def production(arrow: str, pattern: Value, replacement: Value) -> Formula:
    if is_pattern(replacement):
        name = min(extractor_names(replacement), default="A")
        raise AlgolError(
            f"Right of {arrow} there must be a formula, not {mention(replacement)}.",
            hint=f"For what the extractor {name} takes, write .{name} there.",
        )
    return Production(arrow, (to_form(pattern), to_form(replacement)))
