"""What Shift-Tab shows."""

from __future__ import annotations

import re
from collections.abc import Iterator

from formalisp.editing.cursor import Cursor
from formalisp.languages.state import State
from formalisp.magics.table import describe


def inspect(state: State, text: str, offset: int) -> str | None:
    cursor = Cursor.at(state, text, offset)
    if magic := cursor.touching(r"^\s*%%?\w+"):
        return describe(magic.strip())
    return next(filter(None, map(cursor.language.describe, _candidates(cursor))), None)


def _candidates(cursor: Cursor) -> Iterator[str]:
    """The name at the cursor, then the functions whose arguments are being typed."""
    name = cursor.language.name_pattern
    if touched := cursor.touching(name):
        yield touched
    for bracket in reversed(_open_brackets(cursor.before)):
        ahead = re.search(rf"({name})\Z", cursor.before[:bracket])
        behind = re.match(rf"\s*({name})", cursor.before[bracket + 1 :])
        if called := ahead or behind:
            yield called[1]


def _open_brackets(line: str) -> list[int]:
    offsets = []
    for offset, character in enumerate(line):
        if character in "([":
            offsets.append(offset)
        elif character in ")]" and offsets:
            offsets.pop()
    return offsets
