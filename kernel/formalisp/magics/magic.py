"""What a line magic is, and what it is given."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from formalisp.languages import Language
from formalisp.languages.state import State
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake
from formalisp.source.notations import Notation
from formalisp.views import Bundle


@dataclass(frozen=True)
class Request:
    state: State
    notation: Notation
    code: Code  # all that follows the magic's name and options
    options: Mapping[str, str]  # each with the word after it, if it takes one
    run_cell: Callable[..., None]  # takes code and its notation
    has_result: bool = False  # whether what it shows last is the result of the cell

    @property
    def language(self) -> Language:
        return self.state.language(self.notation)

    @property
    def argument(self) -> str:
        return self.code.text.strip()

    @property
    def words(self) -> list[str]:
        """The names or settings after the magic, up to a comment or a semicolon."""
        return self.argument.partition(";")[0].partition("#")[0].replace(",", " ").split()

    def say(self, sentence: str) -> None:
        self.state.frontend.show({"text/plain": sentence})


@dataclass(frozen=True)
class Magic:
    name: str
    parameter: str  # as the help shows it; in brackets if it may be left out
    summary: str
    action: Callable[[Request], Iterable[Bundle] | None]
    options: tuple[str, ...] = ()  # such as "--all" and "--at NAME"
    choices: Callable[[State], Iterable[str]] | None = None  # what completion offers after it
    takes_rest: bool = False  # of the cell

    @property
    def takes_terms(self) -> bool:
        return self.parameter.lstrip("[").startswith("TERM")

    @property
    def switches(self) -> dict[str, str]:
        """Each option, with what must follow it."""
        return dict(option.partition(" ")[::2] for option in self.options)

    @property
    def usage(self) -> str:
        options = (f"[{option}]" for option in self.options)
        return " ".join([f"%{self.name}", *options, self.parameter]).strip()

    @property
    def help(self) -> str:
        return f"{self.usage}: {self.summary}"

    def run(self, request: Request) -> Iterable[Bundle]:
        given = request.argument if self.takes_terms else request.words
        if self.parameter[:1].isupper() and not given:
            raise Mistake(f"%{self.name} needs {self.parameter} on its line.", hint=self.help)
        if given and not self.parameter:
            raise Mistake(f"%{self.name} takes nothing after it.", hint=self.help)
        return self.action(request) or ()
