"""What compiled code calls to construct formulae and formula patterns (3.1.3 and 4.1)."""

from collections.abc import Callable
from typing import Any

from formalgol.errors import AlgolError, Place
from formalgol.runtime.core.conversion import conversion_hint, mention, to_boolean, to_form
from formalgol.runtime.formulae.computing import BINARY, ON_NUMBERS, UNARY, check_operand, compute
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.syntax.printer import brief, extractor_names
from formalgol.values.formulae import (
    Array,
    Conditional,
    Formula,
    Name,
    Operation,
    Procedure,
    Referring,
    Value,
    Variable,
    is_pattern,
)
from formalgol.values.lists import Operator, Symbol
from formalgol.values.patterns import ClassOperation, Extractor, Production

_NUMBERS = (int, float)


def binary(operator: str, left: Value, right: Value) -> Value:
    """An operation on operands that count as the types of their values, such as symbols."""
    if type(left) in _NUMBERS and type(right) in _NUMBERS and operator in ON_NUMBERS:
        return ON_NUMBERS[operator](left, right)
    return _operate(operator, (left, right))


def unary(operator: str, operand: Value) -> Value:
    return _operate(operator, (operand,))


def _operate(operator: str, operands: tuple[Value, ...]) -> Value:
    constants = [operand for operand in operands if isinstance(operand, (int, float))]
    if len(constants) == len(operands):
        return compute(operator, constants)
    for constant in constants:
        check_operand(operator, constant)
    for operand in operands:
        if not isinstance(operand, (Formula, int, float)):
            hint = conversion_hint(operand)
            if operator in ("=", "≠"):
                hint = "To compare symbols or lists, write ==."
            raise AlgolError(f"{operator} cannot be applied to {mention(operand)}.", hint=hint)
    return Operation(operator, operands)


def conditional(condition: Value, consequent: Value, alternative: Value) -> Formula:
    if not isinstance(condition, Formula):
        to_boolean(condition)
    return Conditional("if", (condition, to_form(consequent), to_form(alternative)))


def referring(
    kind: type[Referring[Any]], referent: Variable | Array | Procedure, operands: tuple[Value, ...]
) -> Formula:
    """A node that is spelt as what it refers to, whatever formal parameter that came by."""
    return kind(referent.spelling, referent, operands)


def name_of(variable: Variable) -> Value:
    """`.V`: the atomic symbol of a symbol variable, and the atomic formula of any other."""
    if isinstance(variable, Symbol):
        return variable
    if isinstance(variable, FormVariable):
        return variable.name
    return Name(variable.spelling, variable)


def build_with(variable: Variable, operands: tuple[Value, ...]) -> Formula:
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
    return Operation(operator.sign, operands)


def class_pattern_or_operation(variable: Variable, operands: tuple[Value, ...]) -> Formula:
    """`F |R| G` outside patterns and productions, which is a pattern only if an operand is."""
    if any(map(is_pattern, operands)):
        return referring(ClassOperation, variable, operands)
    return build_with(variable, operands)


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


def watch_for_value(
    spelling: str, place: Place, warn: Callable[[str, Place], object]
) -> Callable[[Formula, Value], Formula]:
    """For an extractor without its dot right of an arrow, which works only while it holds its own
    name. The function passes the production on, and warns once if the extractor holds more.
    """
    has_warned = False

    def watch(production: Formula, held: Value) -> Formula:
        nonlocal has_warned
        if not (has_warned or (isinstance(held, Name) and held.head == spelling)):
            has_warned = True
            warn(
                f"{spelling} holds {brief(held)} now, so that is what it means here. "
                f"For what the extractor takes, write .{spelling}.",
                place,
            )
        return production

    return watch
