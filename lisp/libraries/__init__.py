"""What `%use` brings: the dialects, written in Lisp wherever they can be, and the table of them."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from lisp.runtime.machine import Machine


class Library(NamedTuple):
    summary: str
    install: Callable[[Machine], None]
    names: Callable[[], Collection[str]]  # of the functions that it adds


LIBRARIES: dict[str, Library] = {}


def offer(name: str) -> str | None:
    """What to say of an undefined name, if a dialect has it."""
    titles = (title for title, library in LIBRARIES.items() if name in library.names())
    return next(
        (f"The dialect {each} has {name}: take it up with %use {each}." for each in titles), None
    )
