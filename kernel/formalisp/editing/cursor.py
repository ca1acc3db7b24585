"""What stands around the cursor. Offsets count code points, as Jupyter's do."""

from __future__ import annotations

import re
from dataclasses import dataclass

from formalisp.languages import Language
from formalisp.languages.state import State
from formalisp.magics import cells
from formalisp.source import notations
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake

# No name is longer, and so a keystroke on a huge line stays cheap.
REACH = 200


@dataclass(frozen=True)
class Cursor:
    language: Language
    before: str  # on the cursor's line
    after: str

    @classmethod
    def at(cls, state: State, text: str, offset: int) -> Cursor:
        try:
            notation, _ = cells.split_cell_magic(Code(text), notations.INTERNAL)
        except Mistake:
            notation = notations.INTERNAL
        before = text[:offset].rpartition("\n")[2][-REACH:]
        return cls(state.language(notation), before, text[offset:].partition("\n")[0][:REACH])

    def typed(self, pattern: str) -> str | None:
        """The longest match that ends at the cursor."""
        found = re.search(rf"(?:{pattern})\Z", self.before)
        return found[0] if found else None

    def touching(self, pattern: str) -> str | None:
        """The match that the cursor is in, or at either end of."""
        for found in re.finditer(pattern, self.before + self.after):
            if found.start() <= len(self.before) <= found.end():
                return found[0]
        return None
