"""The checks made at run time when a value passes from one type to another (section 3.1.3)."""

from collections.abc import Callable

from formalgol.errors import AlgolError
from formalgol.runtime.core import arithmetic
from formalgol.syntax.printer import brief, to_text
from formalgol.values import formulae, lists, patterns
from formalgol.values.formulae import Datum, Formula, Value, plain
from formalgol.values.types import Type

CONDITION_HINT = (
    "To compare formulae write ==, not =. To build a conditional formula write .if, not if."
)

_KINDS: dict[type, str] = {
    bool: "the Boolean value",
    int: "the integer",
    float: "the real",
    str: "the text",
    patterns.Production: "the production",
    lists.Symbol: "the symbol",
    lists.List: "the list",
    lists.Operator: "the operator",
    lists.Described: "the described element",
}


def mention(value: Value) -> str:
    """A value with its kind, for a message: "the list [A, B]"."""
    value = plain(value)
    kind = _KINDS.get(type(value), "the pattern" if formulae.is_pattern(value) else "the formula")
    return f"{kind} {brief(value)}"


def is_symbolic(value: object) -> bool:
    """Whether this is a formula, a symbol, a list or the like, which ALGOL 60 does not have."""
    return isinstance(value, Datum)


def to_symbol(value: object) -> Value:
    if isinstance(value, (Datum, int, float, str)):
        return value
    raise AlgolError("A label, a switch, an array or a procedure cannot be stored as a value.")


def to_form(value: Value) -> Value:
    if isinstance(value, (Formula, int, float)):
        return value
    message = f"A formula is needed here, not {mention(to_symbol(value))}."
    raise AlgolError(message, hint=conversion_hint(value))


def conversion_hint(value: Value) -> str | None:
    """What may have been meant, where this stands in place of a formula."""
    if value is lists.NIL:
        return "nil is what a selector or an attribute gives when there is nothing to find."
    if isinstance(value, lists.Symbol):
        return f"To use {value.spelling} in formulae, declare it form, not symbol."
    return None


def to_number(value: Value, wanted: str = "number") -> int | float:
    """`wanted` is "real", "integer" or "number", for the message. The caller rounds."""
    value = plain(value)
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return value
    needed = {"real": "A real value", "integer": "An integer"}.get(wanted, "A number")
    raise _not_constant(needed, value)


def to_boolean(value: Value) -> bool:
    value = plain(value)
    if isinstance(value, bool):
        return value
    raise _not_constant("A Boolean value", value)


def to_condition(value: Value) -> bool:
    value = plain(value)
    if isinstance(value, Formula):
        message = f"A condition must be true or false, but this is {mention(value)}."
        raise AlgolError(message, hint=CONDITION_HINT)
    return to_boolean(value)


def _not_constant(needed: str, value: Value) -> AlgolError:
    hint = conversion_hint(value) if value is lists.NIL else None
    if isinstance(value, Formula) and not value.is_pattern:
        hint = "eval computes a formula, given a value for each name: eval (X, Y) F (1, 2)."
    return AlgolError(f"{needed} is needed here, not {mention(to_symbol(value))}.", hint=hint)


def to_integer(value: Value) -> int:
    return value if type(value) is int else arithmetic.rounded(to_number(value, "integer"))


def to_real(value: Value) -> float:
    return value if type(value) is float else arithmetic.to_real(to_number(value, "real"))


def to_string(value: Value) -> str:
    if not isinstance(value, str):
        raise AlgolError(f"A string is needed here, but the value is {to_text(value, 60)}.")
    return value


CONVERSIONS: dict[Type, Callable[[Value], Value]] = {
    Type.INTEGER: to_integer,
    Type.REAL: to_real,
    Type.NUMBER: lambda value: to_number(value, "number"),
    Type.BOOLEAN: to_boolean,
    Type.STRING: to_string,
    Type.FORM: to_form,
    Type.SYMBOL: to_symbol,
    Type.UNKNOWN: lambda value: value,
}
