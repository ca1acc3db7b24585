"""What `%use` brings: libraries written in the language itself, and the table of them."""

from pathlib import Path
from typing import NamedTuple


class Library(NamedTuple):
    summary: str
    #: Run in order, in an outermost block of their own.
    files: tuple[str, ...]
    #: The procedures that a program sees, with spaces between. All other names stay inside.
    exports: str

    def sources(self) -> list[tuple[str, str]]:
        """The name and the text of each file."""
        folder = Path(__file__).parent
        return [(file, (folder / file).read_text(encoding="utf-8")) for file in self.files]


LIBRARIES = {
    "racket": Library(
        "The output procedures of Racket's ALGOL 60.",
        ("racket.alg",),
        "prints printsln printn printnln",
    ),
}


def offer(name: str) -> str | None:
    """What to say of an undeclared name, if a library has it."""
    for title, library in LIBRARIES.items():
        for exported in library.exports.split():
            if exported.lower() == name.lower():
                return f"The library {title} has {exported}: take it up with %use {title}."
    return None
