"""Whether Enter at a terminal's prompt should run the cell."""

from __future__ import annotations

from formalisp.languages.state import State
from formalisp.magics import cells
from formalisp.source import notations
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake


def is_unfinished(state: State, text: str) -> bool | None:
    """True if the cell needs more lines, False if it is complete, and None if it is invalid."""
    try:
        notation, body = cells.split_cell_magic(Code(text), notations.INTERNAL)
        language = state.language(notation)
        pieces = list(cells.pieces(body, language))
    except Mistake:
        return None
    if not pieces:
        return bool(text.strip())  # A cell magic alone waits for its code.
    last = pieces[-1]
    if last.magic:
        return last.magic.takes_terms and bool(language.is_unfinished(last.code.text))
    return language.is_unfinished(last.code.text)
