"""Actual parameters that carry their own kind and type.

Where the compiler knows what a formal parameter is, it passes bare values and closures. These
objects serve where it does not: for unspecified parameters, and in calls of formal procedures.
Each refuses, with a message, the uses that do not suit it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NoReturn, TypeAlias

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import CONVERSIONS
from formalgol.runtime.core.jumps import Label
from formalgol.values.formulae import Value, Variable
from formalgol.values.types import Kind, Shape, Type, type_of_value

Store: TypeAlias = Callable[[Value], None]
#: Evaluates a variable's subscripts. The result starts with a container and a key to assign at.
Locate: TypeAlias = Callable[[], Sequence[Any]]


def not_a_variable() -> NoReturn:
    raise AlgolError(
        "This parameter is assigned to, so its actual parameter must be a variable "
        "(Report 4.7.5.2).",
        hint="Put it in the value part if the procedure should change only its own copy.",
    )


class Actual:
    """An actual parameter of any kind."""

    __slots__ = ()

    #: Set for a procedure with plain parameters: see `procedures.plain_heading`.
    heading = ""

    @property
    def shape(self) -> Shape:
        raise NotImplementedError

    def get(self) -> Value:
        self.refuse("a value")

    def pinned(self) -> Store:
        """A function that assigns to the variable. Subscripts are evaluated now, not then."""
        not_a_variable()

    def label(self) -> Label | None:
        self.refuse("a label")

    def element(self, subscripts: Sequence[int]) -> Value:
        self.refuse("an array")

    def pinned_element(self, subscripts: Sequence[int]) -> Store:
        self.refuse("an array")

    def designate(self, subscripts: Sequence[int]) -> Label | None:
        self.refuse("a switch")

    def call(self, actuals: Sequence[Actual]) -> Value | None:
        self.refuse("a procedure")

    def evaluate(self, actuals: Sequence[Actual]) -> Value:
        """Call this as a function designator."""
        self.refuse("a procedure with a value")

    def refuse(self, use: str) -> NoReturn:
        raise AlgolError(
            f"This parameter is used as {use}, but it stands for {self.shape} (Report 4.7.5)."
        )


class Expression(Actual):
    """An expression, called by name. `locate` is None if `get` just reads a simple variable."""

    __slots__ = ("_label", "get", "locate", "type")

    def __init__(
        self,
        value_type: Type,
        get: Callable[[], Value],
        locate: Locate | None = not_a_variable,
        label: Callable[[], Label | None] | None = None,
    ) -> None:
        self.type = value_type
        self.get = get  # type: ignore[method-assign]  # in place of the method, to save a call
        self.locate = locate
        # `10` may be both a number and a label.
        self._label = label

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, self.type)

    def pinned(self) -> Store:
        convert = CONVERSIONS[self.type]
        if self.locate is None:
            cell = cell_of(self.get)
            return lambda value: setattr(cell, "cell_contents", convert(value))
        container, key = self.locate()[:2]
        return lambda value: container.__setitem__(key, convert(value))

    def label(self) -> Label | None:
        return self._label() if self._label else super().label()


def cell_of(get: Any) -> object:
    """The cell in which Python keeps `x`, given `lambda: x`."""
    return get.__closure__[0]


def constant(value: Value) -> Expression:
    """A value that has been computed already, as an actual parameter."""
    return Expression(type_of_value(value), lambda: value)


class Boxed(Actual):
    """A simple variable of type form or symbol."""

    __slots__ = ("box", "type")

    def __init__(self, value_type: Type, box: Variable) -> None:
        self.type = value_type
        self.box = box

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, self.type)

    def get(self) -> Value:
        return self.box.get()

    def pinned(self) -> Store:
        return self.box.assign


class Subscripted(Actual):
    """`a[i]`: an element of an array, or a switch designator."""

    __slots__ = ("_base", "_subscripts")

    def __init__(self, base: Actual, subscripts: Callable[[], Sequence[int]]) -> None:
        self._base = base
        self._subscripts = subscripts

    @property
    def shape(self) -> Shape:
        kind, element_type = self._base.shape
        return Shape(Kind.SIMPLE, Type.LABEL if kind is Kind.SWITCH else element_type)

    def get(self) -> Value:
        return self._base.element(self._subscripts())

    def pinned(self) -> Store:
        return self._base.pinned_element(self._subscripts())

    def label(self) -> Label | None:
        return self._base.designate(self._subscripts())


class Destination(Actual):
    """A designational expression."""

    __slots__ = ("_label",)

    def __init__(self, label: Callable[[], Label | None]) -> None:
        self._label = label

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, Type.LABEL)

    def label(self) -> Label | None:
        return self._label()


class Switch(Actual):
    __slots__ = ("select",)

    def __init__(self, select: Callable[[int], Label | None]) -> None:
        self.select = select

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SWITCH, None)

    def designate(self, subscripts: Sequence[int]) -> Label | None:
        if len(subscripts) != 1:
            raise AlgolError("A switch designator has just one subscript (Report 3.5.1).")
        return self.select(subscripts[0])


class Forwarder:
    """Stands in for a container, so that `container[key] = value` calls a function."""

    __slots__ = ("_store",)

    def __init__(self, store: Store) -> None:
        self._store = store

    def __setitem__(self, key: object, value: Value) -> None:
        self._store(value)
