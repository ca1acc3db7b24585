"""The variables that names and extractors refer to. A symbol variable is its own `Symbol`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from formalgol.runtime.core.conversion import to_form
from formalgol.values.formulae import Formula, Name, Value
from formalgol.values.lists import NO_DESCRIPTION


class FormVariable:
    """A simple variable of type form. It starts with its own `name` as its value."""

    __slots__ = ("description", "name", "spelling", "value")

    def __init__(self, spelling: str) -> None:
        self.spelling = spelling
        self.name = Name(spelling, self)
        self.reset()

    def reset(self) -> None:
        """Become as if newly declared."""
        self.value: Value = self.name
        self.description = NO_DESCRIPTION

    def get(self) -> Value:
        return self.value

    def assign(self, value: Value) -> None:
        self.value = value if isinstance(value, Formula) else to_form(value)


@dataclass(slots=True, unsafe_hash=True)
class Alias:
    """Any other variable, reached through compiled code. It is known by its spelling."""

    spelling: str
    get: Callable[[], Value] = field(compare=False)
    assign: Callable[[Value], None] = field(compare=False)
