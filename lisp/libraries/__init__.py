"""What `%use` brings: the dialects, written in Lisp wherever they can be, and the table of them."""

from collections.abc import Callable, Collection, Iterator
from importlib import import_module
from typing import Literal, NamedTuple, TypeAlias

from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import Spelling
from lisp.syntax.source import Source, Term

# Why terms are read. Where it is only to see if they are finished, no reader macro may run.
Purpose: TypeAlias = Literal["run", "look", "scan"]


class Syntax(NamedTuple):
    """How one interpreter reads and prints internal notation."""

    read_terms: Callable[[Source, Purpose], Iterator[Term]]
    spelling: Spelling


class Library(NamedTuple):
    summary: str
    package: str  # is imported only when it is needed

    def install(self, machine: Machine) -> Syntax:
        syntax: Syntax = import_module(self.package).install(machine)
        return syntax

    def names(self) -> Collection[str]:
        """Those of the functions that it adds."""
        names: Collection[str] = import_module(self.package).DIALECT.contents.public
        return names


LIBRARIES = {
    "maclisp": Library(
        "MACLISP as it ran on ITS: octal numbers, reader macros and files.", f"{__name__}.maclisp"
    ),
    "lisp1.5": Library(
        "LISP 1.5 of 1962: pairs for EVALQUOTE, decks of cards and FUNARGs.", f"{__name__}.lisp15"
    ),
}


def offer(name: str) -> str | None:
    """What to say of an undefined name, if a dialect has it."""
    titles = (title for title, library in LIBRARIES.items() if name in library.names())
    return next(
        (f"The dialect {each} has {name}: take it up with %use {each}." for each in titles), None
    )
