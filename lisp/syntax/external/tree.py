"""What the parser makes of a term. Operators have already become calls."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from lisp.syntax.source import Span
from lisp.values.data import Symbol, Value


@dataclass(slots=True, eq=False)
class Constant:
    span: Span
    value: Value


@dataclass(slots=True, eq=False)
class Name:
    span: Span
    symbol: Symbol
    selector: Symbol | None = None  # the function that it may stand for instead: CAR for `a`
    operator: bool = False  # it was written as a sign or keyword, so it is no variable


@dataclass(slots=True, eq=False)
class Call:
    span: Span
    function: Node
    arguments: list[Node]

    @property
    def name(self) -> Symbol | None:
        return self.function.symbol if isinstance(self.function, Name) else None


@dataclass(slots=True, eq=False)
class Program(Call):
    """Its arguments are its statements, among which a name is a label."""

    variables: list[Name]


@dataclass(slots=True, eq=False)
class Conditional:
    span: Span
    clauses: list[tuple[Node, Node]]


@dataclass(slots=True, eq=False)
class Lambda:
    span: Span
    parameters: list[Name]
    body: Node


@dataclass(slots=True, eq=False)
class Label:
    span: Span
    name: Name
    function: Node


@dataclass(slots=True, eq=False)
class Definition:
    span: Span
    name: Name
    parameters: list[Name] | None  # None if the head is the name alone
    body: Node


Node: TypeAlias = Constant | Name | Call | Conditional | Lambda | Label


def between(first: Span, last: Span) -> Span:
    return first[0], last[1]
