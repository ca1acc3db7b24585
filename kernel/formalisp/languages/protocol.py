"""What the workspace, the magics and the editor ask of a language."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeAlias

from formalisp.source.code import Code
from formalisp.views import Bundle

if TYPE_CHECKING:
    from formalisp.languages.watching.observer import Observer

#: The name of a variable, and functions of it with their labels.
Curves: TypeAlias = tuple[str, list[tuple[str, Callable[[float], float]]]]


class Shown(NamedTuple):
    bundle: Bundle
    is_last: bool  # nothing in the code comes after it


class Language(Protocol):
    """Methods that run or read code raise Mistake."""

    @property
    def name_pattern(self) -> str:
        """A regular expression for one name."""

    def run(self, code: Code, *, diagrams: bool) -> Iterator[Shown]:
        """Run the code, giving each value that it shows as soon as that is known."""

    def value(self, code: Code) -> object:
        """Run the code and give its last value, or None if it ends with none."""

    def terms(self, code: Code) -> list[tuple[str, object]]:
        """The text and the value of each term."""

    def curves(self, code: Code, variable: str | None) -> AbstractContextManager[Curves]:
        """The terms as functions of the variable, or else of their one free name."""

    def number(self, value: object) -> float | None:
        """The number that a value stands for, if there is one."""

    def steps(self, code: Code, *, every_step: bool) -> Iterator[Bundle]:
        """Explain how each term gets its value."""

    def runs(self, code: Code) -> list[tuple[str, Callable[[], object]]]:
        """The text of each term, with a function that runs it and gives its value or None."""

    def observer(self) -> Observer:
        """What reads the calls and the frames of a run."""

    def is_unfinished(self, text: str) -> bool | None:
        """Whether the text needs more; None if no more could make it valid."""

    def runs_on(self, text: str, next_line: str) -> bool:
        """Whether the next line belongs to the last term of the text."""

    def names(self) -> Mapping[str, str]:
        """The user's own names, each with a few words on what it is."""

    def vocabulary(self) -> Iterable[str]:
        """The built-in names and keywords."""

    def spell(self, name: str, typed: str) -> str | None:
        """The name as it should be inserted, if what was typed is a start of it."""

    def describe(self, name: str) -> str | None:
        """The definition of a user's name, or the description of a built-in."""
