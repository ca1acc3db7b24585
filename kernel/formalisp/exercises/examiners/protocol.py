"""What the checker asks of a language."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import AbstractContextManager
from typing import Generic, NamedTuple, Protocol, TypeVar

import formalgol
from formalisp.source.mistakes import Mistake

Value = TypeVar("Value")

#: The origin of the exercise's own code, which a message leaves out as the student never saw it.
ORIGIN = "the exercise"
LONGEST_TEXT = 400


class Outcome(NamedTuple, Generic[Value]):
    value: Value | None
    #: In words, what became of an argument, if the exercise cares and one was changed.
    change: str | None = None


class Forbidden(Mistake):
    """The use of a name that the exercise forbids."""

    def __init__(self, name: str, helpers: Sequence[str] = ()) -> None:
        way = f", by way of {' and '.join(helpers)}" if helpers else ""
        super().__init__(f"it uses {name}{way}, and the exercise forbids that.")


class Examiner(Protocol[Value]):
    """Runs a case in the student's interpreter, and all else in a fresh one.

    So no definition of the student's has a say in whether the result is right. A model answer is
    examined in the same way, in an interpreter of its own.
    """

    def defined_names(self) -> Collection[str]:
        """The student's own names."""

    def is_provided(self, name: str) -> bool:
        """Whether the language has the name, or one of its libraries does."""

    def spell(self, name: str) -> str:
        """A name as the student would type it."""

    def trial(self) -> AbstractContextManager[object]:
        """Whatever is done within it to the student's variables is undone at its end."""

    def attempt(self, term: str) -> Outcome[Value]:
        """What the term does among the student's definitions. Raises Mistake, or Forbidden."""

    def constant(self, text: str) -> Value:
        """An expected value. Raises Mistake."""

    def passes(self, test: str, result: Value) -> bool:
        """Whether the test is true of the result. Raises Mistake if it cannot be read."""

    def is_true(self, value: Value) -> bool | None:
        """None if it is no truth value."""

    def elements(self, value: Value) -> Sequence[Value] | None:
        """None if it is no list."""

    def identical(self, one: Value, other: Value) -> bool:
        """Equality in the language's own sense."""

    def as_formula(self, value: Value) -> formalgol.Value | None:
        """None if it stands for no formula."""

    def term_text(self, term: str) -> str:
        """A case as the student would type it. Raises Mistake if it cannot be read."""

    def value_text(self, value: Value) -> str:
        """A value as the student would see it, cut short if it is long."""
