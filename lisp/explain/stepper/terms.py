"""Terms in the middle of a computation, in which values have taken the place of variables.

Without side effects no binding ever changes, so each waiting call can simply keep the bindings
that were in force where it was written.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from lisp.values.data import Cons, Symbol, Value


@dataclass(frozen=True, slots=True, eq=False)
class Datum:
    """A term that has been reduced to its value."""

    value: Value
    # A function is shown as `alt` or as a λ-term, not as the constant ALT or (LAMBDA …).
    shown_as: Symbol | Abstraction | None = None
    # Under dynamic scope, the values that a λ-term is shown with but does not carry with it.
    assumed: Bindings = field(default_factory=dict)


@dataclass(frozen=True, slots=True, eq=False)
class Abstraction:
    """A λ-term as it is shown."""

    labels: list[Symbol]
    variables: Value
    body: Expression


@dataclass(frozen=True, slots=True, eq=False)
class Application:
    function: Datum
    arguments: list[Expression]
    bindings: Bindings
    built_in: bool = False  # whatever the user has defined under the name


@dataclass(frozen=True, slots=True, eq=False)
class Choice:
    clauses: list[tuple[Expression, Expression]]


@dataclass(frozen=True, slots=True, eq=False)
class Selection:
    """A CASEQ. Each clause has its keys as they were written."""

    key: Expression
    clauses: list[tuple[Value, Expression]]


@dataclass(frozen=True, slots=True, eq=False)
class Connective:
    name: Symbol  # AND or OR
    operands: list[Expression]


@dataclass(frozen=True, slots=True, eq=False)
class Obstacle:
    """A form that the chain cannot pass. It does no harm unless it is reached."""

    form: Value
    unexplained: Value | None = None  # what equations cannot describe, or None for a mistake


@dataclass(frozen=True, slots=True, eq=False)
class Enclosure:
    """What a closure holds."""

    form: Cons
    bindings: Bindings


Expression: TypeAlias = Datum | Application | Choice | Selection | Connective | Obstacle
Bindings: TypeAlias = Mapping[Symbol, Datum]


class Blocked(Exception):
    """The computation has come to a mistake, or to something that equations cannot describe."""

    def __init__(self, unexplained: Value | None = None) -> None:
        self.unexplained = unexplained


class TooLarge(Exception):
    """The next term would be too large for anyone to read."""


class Captured(Exception):
    """A λ-term was shown with values for its free variables, but it has left them behind."""


def as_data(datum: Datum) -> Value:
    """A value that is to be looked into, or kept: it is no longer shown as a function."""
    if datum.assumed:
        raise Captured
    return datum.value
