"""A built-in function or special form: its Python, and what its signature and docstring say."""

from collections.abc import Callable
from dataclasses import dataclass
from inspect import CO_VARARGS
from typing import Any, TypeAlias

from lisp.values.data import Arity, Symbol, intern

Implementation: TypeAlias = Callable[..., Any]

# A first parameter with one of these names is supplied by the system, not by the Lisp caller.
_SYSTEM_PARAMETERS = ("machine", "expander")


@dataclass(eq=False)
class Builtin:
    names: tuple[str, ...]
    implementation: Implementation
    is_special: bool = False  # the implementation turns unevaluated operands into a tree
    is_definition: bool = False  # at top level it shows no value
    is_open: bool = False  # it may run any code, or touch any variable or definition
    gives_way: bool = False  # a variable of its name comes first, as before a definition
    open_coder: Implementation | None = None  # may turn a call into a better tree than a call

    def __post_init__(self) -> None:
        count = len(self._parameters)
        least = count - len(self.implementation.__defaults__ or ())
        self.arity = Arity(least, None if self._rest else count)

    @property
    def name(self) -> str:
        return self.names[0]

    @property
    def symbol(self) -> Symbol:
        return intern(self.name)

    @property
    def description(self) -> str:
        return self._paragraph(0)

    @property
    def example(self) -> tuple[str, str]:
        """Some terms, and the value of the last."""
        terms, _, value = self._paragraph(1).partition(" ⇒ ")
        return terms, value

    def usage(self, name: str) -> str:
        """The shape of a call, such as (GET symbol indicator)."""
        words = [
            word if index < self.arity.least else f"[{word}]"
            for index, word in enumerate(self._parameters)
        ]
        words += [f"{self._rest}…"] if self._rest else []
        spelt = (word.replace("[_", "[").strip("_").replace("_", "-") for word in words)
        return f"({' '.join([name, *spelt])})"

    def help(self, name: str) -> str:
        terms, value = self.example
        others = [other for other in self.names if other != name]
        synonyms = f" Also called {', '.join(others)}." if others else ""
        example = f"\n\n{terms}  ⇒  {value}" if terms else ""
        return f"{self.usage(name)}\n{self.description}{synonyms}{example}"

    @property
    def _parameters(self) -> tuple[str, ...]:
        code = self.implementation.__code__
        names = code.co_varnames[: code.co_argcount]
        return names[1:] if names and names[0] in _SYSTEM_PARAMETERS else names

    @property
    def _rest(self) -> str | None:
        code = self.implementation.__code__
        return code.co_varnames[code.co_argcount] if code.co_flags & CO_VARARGS else None

    def _paragraph(self, index: int) -> str:
        paragraphs = (self.implementation.__doc__ or "\n\n").split("\n\n")
        return " ".join(paragraphs[index].split())
