"""A readtable says what each character means to the reader, in the bits of the MACLISP manual."""

import string
from typing import NamedTuple

from lisp.syntax.internal.atoms import INVISIBLE, QUOTES, STRING_QUOTES
from lisp.values.data import NIL, Array, Value, intern

ALTERNATE = 0o40  # changes the meaning of another bit: a macro splices, an exponent is a quote
SLASH_WITHIN, SLASH_FIRST = 0o100, 0o400  # when the printer puts a slash before it
ESCAPE = 0o2000
MACRO = 0o4000
CLOSE, DOT, OPEN = 0o10000, 0o20000, 0o40000
SINGLE = 0o200000
BREAK = 0o400000  # it ends a name. With no other meaning, it is passed over
STRING = 0o1000000 | ALTERNATE

# The macros that the reader carries out itself.
QUOTATION, COMMENT, BARS, BACKQUOTE, COMMA = (
    intern(f"+INTERNAL-{character}-MACRO") for character in "';|`,"
)


class Entry(NamedTuple):
    bits: int
    translation: str  # what it becomes in a name
    macro: Value = NIL


class Entries(dict[str, Entry]):
    def __missing__(self, character: str) -> Entry:
        """A character that has no entry is a letter, unless it passes for one that has."""
        if character.isspace() or character in INVISIBLE:
            return self[" "]
        if character in QUOTES + STRING_QUOTES:
            return self["'" if character in QUOTES else '"']
        capital = character.upper()
        return Entry(2, capital if len(capital) == 1 else character)


class Readtable(Array):
    """To a program it is an array, though not one whose elements can be had."""

    def __init__(self, entries: dict[str, Entry]) -> None:
        super().__init__(NIL, intern("READTABLE"), (0,), [])
        self.entries = Entries(entries)


def _entries(characters: str, bits: int, macro: Value = NIL) -> dict[str, Entry]:
    return {character: Entry(bits, character.upper(), macro) for character in characters}


_SHARED = {
    **_entries(string.ascii_letters, 0o1),
    **_entries(string.digits, 0o404),
    **_entries(" \t\r\n\f\v", 0o500500),
    **_entries("\0\x03\x1a\x7f", 0o400500),
    **_entries("(", 0o440500),
    **_entries(")", 0o410500),
    **_entries(".", 0o420700),
    **_entries('"', 0o1400540),
    **_entries("'", 0o404500, QUOTATION),
    **_entries(";", 0o404540, COMMENT),
}
LISP_15 = _SHARED | _entries(",", 0o500500)
MACLISP = {
    **_SHARED,
    **_entries("+", 0o410),
    **_entries("-", 0o450),
    **_entries("/", 0o402500),
    **_entries("|", 0o404500, BARS),
    **_entries("`", 0o404500, BACKQUOTE),
    **_entries(",", 0o404500, COMMA),
}
