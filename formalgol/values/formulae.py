"""The nodes of which a formula is made.

A formula never changes, so formulae share their parts freely: one of a few thousand nodes may
stand for a tree of billions. Every node has a `head` and `operands`, which lets most walks ignore
its class. The constants in a formula are plain numbers and logical values.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, Protocol, Self, TypeAlias, TypeVar


class Datum:
    """Any value that Formula Algol adds to those of ALGOL 60."""

    __slots__ = ("is_pattern",)

    #: False only if nothing in the value is a pattern, so that it matches just what equals it.
    is_pattern: bool


Constant: TypeAlias = int | float | bool
#: A `str` is a text, such as 'if'.
Value: TypeAlias = Constant | str | Datum
#: The way from a formula down to one of its parts: an index into `operands` for each level.
Path: TypeAlias = tuple[int, ...]
Referent = TypeVar("Referent")


class Variable(Protocol):
    """A variable of any type, as a name or an extractor refers to it."""

    spelling: str

    def get(self) -> Value: ...

    def assign(self, value: Value) -> None:
        """Store the value, converted to the variable's type."""


class Procedure(NamedTuple):
    """A procedure, as a postponed call or an `of` pattern refers to it."""

    spelling: str
    call: Callable[[Sequence[Value]], Value]
    #: The positions of the parameters that must be numbers or logical values.
    constant_parameters: Sequence[int] = ()


class Array(NamedTuple):
    """An array, as a postponed access refers to it."""

    spelling: str
    get: Callable[[Sequence[Constant]], Value]
    assign: Callable[[Sequence[Constant], Value], None]


class Formula(Datum):
    """A node of a formula. `marked` is the bit that Mark sets.

    `settled` and `survey` are no part of the value: they are notes by which `eval` and schemas
    avoid going over a node again.
    """

    __slots__ = ("head", "marked", "operands", "settled", "survey")

    def __init__(self, head: str, operands: tuple[Value, ...] = ()) -> None:
        self.head = head
        self.operands = operands
        self.marked = False
        self.settled: object = None
        self.survey: Any = None
        self.is_pattern = False
        for operand in operands:
            if isinstance(operand, Datum) and operand.is_pattern:
                self.is_pattern = True

    def rebuilt(self, operands: tuple[Value, ...]) -> Self:
        """A node like this one, mark included, with other operands."""
        node = object.__new__(type(self))
        Formula.__init__(node, self.head, operands)
        node.marked = self.marked
        return node


class Operation(Formula):
    """An operator or a standard function, with one operand or two.

    `head` is the book's sign ("+", "×", "↑", "≤", "¬" …) or the function's name in lower case.
    """

    __slots__ = ()


class Conditional(Formula):
    """`.if B then A else C`: `head` is "if", and the operands are B, A and C."""

    __slots__ = ()


class MarkedConstant(Formula):
    """A marked number or logical value: a plain one has no room for the bit. It has no operands."""

    __slots__ = ("constant",)

    def __init__(self, constant: Constant) -> None:
        super().__init__("")
        self.constant = constant
        self.marked = True


class Referring(Formula, Generic[Referent]):
    """A node that refers to something declared in the program.

    `head` is its spelling, which alone decides equality. `referent` is what that spelling meant
    where the node was written.
    """

    __slots__ = ("referent",)

    def __init__(self, head: str, referent: Referent, operands: tuple[Value, ...] = ()) -> None:
        super().__init__(head, operands)
        self.referent = referent

    def rebuilt(self, operands: tuple[Value, ...]) -> Self:
        node = super().rebuilt(operands)
        node.referent = self.referent
        return node


class Name(Referring[Variable | None]):
    """An atomic formula. One that was made outside any program refers to no variable."""

    __slots__ = ()


class ProcedureFormula(Referring[Procedure]):
    """`P.(X, Y)`, a postponed call. The operands are the arguments."""

    __slots__ = ()


class ArrayFormula(Referring[Array]):
    """`A.[I, J]`, a postponed access. The operands are the subscripts."""

    __slots__ = ()


class Assignment(Referring[Variable | Array]):
    """`V .← F` or `A[I] .← F`, a postponed assignment. The operands are any subscripts, then F."""

    __slots__ = ()

    @property
    def subscripts(self) -> tuple[Value, ...]:
        return self.operands[:-1]

    @property
    def value(self) -> Value:
        return self.operands[-1]


def is_pattern(value: Value) -> bool:
    return isinstance(value, Datum) and value.is_pattern


def plain(value: Value) -> Value:
    """The value, with a marked constant as the constant itself."""
    return value.constant if type(value) is MarkedConstant else value


def with_operands(node: Formula, operands: tuple[Value, ...]) -> Formula:
    """The node with these operands: itself if they are its own, so that sharing is kept."""
    if operands[0] is node.operands[0] and all(map(operator.is_, operands, node.operands)):
        return node
    return node.rebuilt(operands)


def with_operand(node: Formula, index: int, operand: Value) -> Formula:
    operands = node.operands
    if operands[index] is operand:
        return node
    if len(operands) == 2:
        return node.rebuilt((operands[0], operand) if index else (operand, operands[1]))
    return node.rebuilt((*operands[:index], operand, *operands[index + 1 :]))
