"""Variables and parameters in the form in which formulae, patterns and editing refer to them."""

from collections.abc import Callable, Sequence

from formalgol.runtime.core.actuals import Actual, Boxed, Store
from formalgol.runtime.core.procedures import procedure_referent
from formalgol.runtime.formulae.building import referring
from formalgol.runtime.formulae.variables import Alias
from formalgol.runtime.lists.symbols import variable_named
from formalgol.syntax.numerals import brief_text
from formalgol.values.formulae import Formula, Value, Variable
from formalgol.values.patterns import OneOf, Satisfying
from formalgol.values.types import Kind, Shape, Type


class Symbolic(Actual):
    """`1 st of S` or `color(S)` as a parameter called by name, through which S can be edited."""

    __slots__ = ("get", "place")

    def __init__(self, get: Callable[[], Value], place: Callable[[], Variable]) -> None:
        self.get = get  # type: ignore[method-assign]  # in place of the method, to save a call
        self.place = place

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, Type.SYMBOL)

    def pinned(self) -> Store:
        return variable_named(self.get()).assign


class Indirect(Symbolic):
    """`<S>` or `.S` as a parameter called by name: to assign to it is to assign to its place."""

    __slots__ = ()

    def pinned(self) -> Store:
        return self.place().assign


def variable_for(spelling: str, actual: Actual) -> Variable:
    """The variable that a parameter stands for."""
    if type(actual) is Boxed:
        return actual.box
    return Alias(spelling, actual.get, lambda value: actual.pinned()(value))


def place_for(spelling: str, actual: Actual) -> Variable:
    """What holds a parameter's value, which may be a part of a list."""
    return actual.place() if isinstance(actual, Symbolic) else variable_for(spelling, actual)


def of_parameter(spelling: str, actual: Actual) -> Formula:
    """`of(P)`, where P is unspecified and so may be a procedure or a list of patterns."""
    if actual.shape.kind is Kind.PROCEDURE:
        return referring(Satisfying, procedure_referent(actual), ())
    return referring(OneOf, variable_for(spelling, actual), ())


def element_variable(name: str, array: Actual, subscripts: Sequence[int]) -> Variable:
    spelling = f"{name}[{', '.join(map(brief_text, subscripts))}]"
    return Alias(spelling, lambda: array.element(subscripts), array.pinned_element(subscripts))
