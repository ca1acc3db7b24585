"""Procedures as parameters: calls that are checked and fitted together at run time.

A compiled procedure takes these Python arguments for each formal parameter:

    called by value                     the value; for an array, a copy
    integer, real or Boolean by name    a thunk, or the value if that cannot change in the call
    the same, and assigned to           a thunk and a `Locate`
    label or string by name             a thunk, or the value likewise
    form or symbol by name, unspecified an `Actual`
    array, procedure, switch            an `Array`, a `Procedure`, a `Switch`

Any beyond the first `PLAIN_ARGUMENTS` go together in a tuple.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from formalgol.errors import AlgolError
from formalgol.runtime.core.actuals import Actual, Expression, Forwarder, Locate, constant
from formalgol.runtime.core.arrays import Array
from formalgol.runtime.core.conversion import CONVERSIONS, to_form
from formalgol.values import formulae
from formalgol.values.formulae import Value
from formalgol.values.types import DYNAMIC, PRIMITIVE, Formal, Kind, Shape, Signature, Type

#: Python 3.11 makes a call with more than 30 arguments on the C stack, which recursion would fill.
PLAIN_ARGUMENTS = 29


def plain_heading(result: Type | None, parameters: Sequence[Type | None], *, by_value: bool) -> str:
    """A key for the procedures that only read parameters of these types, all in the same way.

    A call of a formal procedure that finds the key it expects can be made directly.
    """
    return f"{result}({','.join(map(str, parameters))}){'' if by_value else ' by name'}"


@cache
def _heading_of(signature: Signature) -> str:
    formals = signature.formals
    if formals is None or any(f.assigned or f.shape.kind is not Kind.SIMPLE for f in formals):
        return ""
    by_value = all(formal.by_value for formal in formals)
    if not by_value and any(formal.by_value for formal in formals):
        return ""
    return plain_heading(signature.type, [f.shape.type for f in formals], by_value=by_value)


@cache
def _spreader(count: int) -> Callable[[Callable[..., Any], Sequence[object]], Any]:
    """`code(*arguments)` written out: on Python 3.11 the star would recurse on the C stack."""
    plain = [f"arguments[{index}]" for index in range(min(count, PLAIN_ARGUMENTS))]
    rest = [f"arguments[{PLAIN_ARGUMENTS}:]"] if count > PLAIN_ARGUMENTS else []
    return eval(f"lambda code, arguments: code({', '.join(plain + rest)})")  # type: ignore[no-any-return]


class Procedure(Actual):
    """A procedure identifier, with the Python function that is its body."""

    __slots__ = ("code", "heading", "signature")

    def __init__(self, signature: Signature, code: Callable[..., Any]) -> None:
        self.signature = signature
        self.code = code
        self.heading = _heading_of(signature)

    @property
    def shape(self) -> Shape:
        return Shape(Kind.PROCEDURE, self.signature.type)

    def get(self) -> Value:
        return self.evaluate(())

    def evaluate(self, actuals: Sequence[Actual]) -> Value:
        value = self.call(actuals) if self.signature.type else None
        return super().evaluate(actuals) if value is None else value

    def call(self, actuals: Sequence[Actual]) -> Value | None:
        signature = self.signature
        arguments: list[object] = []
        if signature.formals is None:
            arguments.append([actual.get() for actual in actuals])
        elif complaint := signature.wrong_count(len(actuals)):
            raise AlgolError(complaint)
        else:
            for formal, actual in zip(signature.formals, actuals, strict=True):
                arguments += fit(signature, formal, actual)
        value: Value | None = _spreader(len(arguments))(self.code, arguments)
        return value


class Function(Procedure):
    """A procedure with a value and no parameters, which is also an expression (4.7.5.4)."""

    __slots__ = ("get",)

    def __init__(self, signature: Signature, code: Callable[[], Value]) -> None:
        super().__init__(signature, code)
        self.get = code  # type: ignore[method-assign]  # in place of the method, to save calls


def as_procedure(signature: Signature, code: Callable[..., Any]) -> Procedure:
    is_function = signature.type and signature.formals == ()
    return Function(signature, code) if is_function else Procedure(signature, code)


def fit(signature: Signature, formal: Formal, actual: Actual) -> Sequence[object]:
    """The Python arguments that pass an actual parameter for a formal one."""
    kind, wanted = formal.shape
    if wanted is Type.LABEL:
        return [actual.label() if formal.by_value else actual.label]
    is_expression = kind is Kind.SIMPLE and isinstance(actual, Function)
    shape = Shape(kind, actual.shape.type) if is_expression else actual.shape
    if not formal.shape.accepts(shape):
        raise AlgolError(signature.mismatch(formal, shape))
    if isinstance(actual, Array) and kind is Kind.ARRAY and wanted:
        return [actual.copy(wanted) if formal.by_value else actual.view(wanted)]
    if kind is not Kind.SIMPLE or wanted is None:
        return [actual]
    if formal.by_value:
        return [CONVERSIONS[wanted](actual.get())]
    if wanted in DYNAMIC:
        return [actual]
    get, locate = by_name(actual, wanted)
    return [get, locate] if formal.assigned else [get]


def by_name(actual: Actual, wanted: Type) -> tuple[Callable[[], Value], Locate | None]:
    """An actual parameter as a variable of the wanted type, converted both ways."""
    if isinstance(actual, Expression) and actual.type is wanted:
        return actual.get, actual.locate
    convert = CONVERSIONS[wanted]
    return lambda: convert(actual.get()), lambda: (Forwarder(actual.pinned()), 0)


def procedure_referent(procedure: Actual) -> formulae.Procedure:
    """A procedure as a formula refers to it."""
    if not isinstance(procedure, Procedure):
        procedure.refuse("a procedure")
    signature = procedure.signature
    return formulae.Procedure(signature.name, _caller(procedure), constant_parameters(signature))


def _caller(procedure: Procedure) -> Callable[[Sequence[Value]], Value]:
    """A function that calls the procedure with values. A test in a pattern is called directly."""
    code = procedure.code

    def general(values: Sequence[Value]) -> Value:
        return procedure.evaluate([constant(value) for value in values])

    match procedure.signature:
        case Signature(_, Type.BOOLEAN, [Formal(_, Shape(Kind.SIMPLE, Type.FORM), by_value)]):
            wrap = to_form if by_value else constant
            return lambda values: code(wrap(values[0])) if len(values) == 1 else general(values)
    return general


def constant_parameters(signature: Signature) -> list[int]:
    formals = signature.formals or ()
    return [index for index, formal in enumerate(formals) if formal.shape.type in PRIMITIVE]
