"""Operator classes (4.1.2) and classes of elements (4.2.6), which symbols define."""

from typing import NamedTuple

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.lists.descriptions import COMM, INDEX, OPERATOR, reserved_values
from formalgol.runtime.lists.selectors import Kind
from formalgol.values.formulae import Name, Variable
from formalgol.values.lists import NIL, ClassName, Operator, Symbol


class OperatorClass(NamedTuple):
    """What `R ← /[operator: +, -][comm: true, false][index: J]` says."""

    operators: list[str]
    commutative: set[str]
    index_variable: Variable | None


def operator_class(variable: Variable) -> OperatorClass:
    name = variable.spelling
    members = reserved_values(OPERATOR, variable)
    if members is None:
        raise AlgolError(
            f"The operator class {name} has not been defined.",
            hint=f"Define it first, as in: {name} ← /[operator: +, -][comm: true, false].",
        )
    operators = []
    for member in members:
        if not isinstance(member, Operator):
            raise AlgolError(f"The operator class {name} holds {mention(member)}, not an operator.")
        operators.append(member.sign)
    flags = reserved_values(COMM, variable) or [False] * len(operators)
    if len(flags) != len(operators) or not all(isinstance(flag, bool) for flag in flags):
        raise AlgolError(f"In the class {name}, comm needs true or false for each operator.")
    commutative = {operator for operator, flag in zip(operators, flags, strict=True) if flag}
    return OperatorClass(operators, commutative, index_variable(variable))


def index_variable(variable: Variable) -> Variable | None:
    """The variable that an operator class or a schema reports to."""
    match reserved_values(INDEX, variable):
        case None | []:
            return None
        case [Name() as name] if name.referent is not None:
            return name.referent
    raise AlgolError(
        f"The index of {variable.spelling} must be one integer variable.",
        hint="Write [index: J], or [index: .J] if index is one of your own names.",
    )


def class_name(variable: Variable) -> ClassName:
    """`(|V|)`: the class of the symbol that V holds, or of V itself if it holds something else."""
    value = variable.get()
    for symbol in (value, variable):
        if isinstance(symbol, Symbol) and symbol is not NIL:
            return ClassName(symbol)
    raise AlgolError(f"A class is named by an atomic symbol, not by {mention(value)}.")


def define_class(name: ClassName, test: Kind) -> None:
    name.symbol.test = test


def membership(name: ClassName) -> Kind:
    """The test of a class as it is defined now."""
    test, spelling = name.symbol.test, name.symbol.spelling
    if test is None:
        raise AlgolError(
            f"The class (|{spelling}|) has not been defined.",
            hint=f"Define it first, as in: let (|{spelling}|) = [X | X == integer].",
        )
    return test


def later_membership(name: ClassName) -> Kind:
    """The test of a class as it will be defined when the test is made."""
    return lambda value: membership(name)(value)


def complement(test: Kind) -> Kind:
    return lambda value: not test(value)


def intersection(one: Kind, other: Kind) -> Kind:
    return lambda value: one(value) and other(value)


def union(one: Kind, other: Kind) -> Kind:
    return lambda value: one(value) or other(value)
