"""Nodes that the checker puts in place of those which the parser could not tell from others."""

from dataclasses import dataclass

from formalgol.checker.entities import Entity
from formalgol.syntax.symbolic_tree import (
    ClassOperation,
    ContainsTest,
    InstanceTest,
    Transformation,
)
from formalgol.syntax.tree import Expression, Name


@dataclass(slots=True, eq=False)
class Replacement(Expression):
    """`replace(F)`, which unlike a procedure can see the variables where it is written."""

    formula: Expression
    #: Those of the variables that do not belong to the top level.
    local: list[Entity]


@dataclass(slots=True, eq=False)
class Length(Expression):
    """`Length(L)`, for which the lone value of an attribute is a list of one."""

    source: Expression


@dataclass(slots=True, eq=False)
class ClassPattern(Expression):
    """`P |R| Q` inside a pattern, where it matches."""

    written: ClassOperation


@dataclass(slots=True, eq=False)
class LateOperation(Expression):
    """`F |R| G` right of an arrow, where each rewriting takes the operator afresh."""

    written: ClassOperation


@dataclass(slots=True, eq=False)
class WholeArray(Expression):
    """The name of an array, where it ends a cell."""

    name: Name


@dataclass(slots=True, eq=False)
class Explained(Expression):
    """A term of which an account is wanted, in place of its value."""

    term: Transformation | InstanceTest | ContainsTest
