"""Turning a value whose type is known only at run time into one of a declared type."""

from collections.abc import Callable

from formalgol.datatypes import Type
from formalgol.errors import AlgolError
from formalgol.formulae.conversion import to_boolean, to_form, to_number, to_symbol
from formalgol.formulae.nodes import Value
from formalgol.formulae.printing import to_text
from formalgol.runtime import arithmetic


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
