"""The tokens that pass from the lexer to the parser."""

from dataclasses import dataclass
from typing import Literal

from formalgol.errors import Place

# All that the parser needs to know of a declared name. An array counts as its elements do.
Kind = Literal["form", "symbol", "procedure", "other"]

NAME = "<name>"
NUMBER = "<number>"
STRING = "<string>"
MARKED_WORD = "<marked word>"  # a word of Formula Algol, quoted or underlined
END_OF_TEXT = "<end of text>"


@dataclass(slots=True)
class Token:
    """One basic symbol, name, number or string.

    `kind` is one of the constants above, a reserved word, or the sign that the books print.
    `text` is the spelling without spaces, or the contents of a string.
    `word` is set if a name is spelled like a word of Formula Algol or a word operator.
    """

    kind: str
    text: str
    start: int
    stop: int
    place: Place
    word: str = ""
    declared: Kind | None = None
    is_marked: bool = False  # so it is a keyword whatever has been declared

    @property
    def keyword(self) -> str:
        """The `word`, unless it has given way to a declared name."""
        return "" if self.declared else self.word
