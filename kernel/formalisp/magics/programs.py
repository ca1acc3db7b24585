"""Runs a file cell by cell: a notebook, a script that was made from one, or a plain program."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from formalisp.languages.state import State
from formalisp.source import notations, notebooks
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake
from formalisp.source.notations import Notation
from formalisp.source.notebooks import Cell


def run_program(
    state: State, file: Code, notation: Notation, run_cell: Callable[[Code, Notation], None]
) -> None:
    """`notation` is that of the cells that have no cell magic."""
    cells: Iterable[Cell]
    with contextlib.ExitStack() as stack:
        if notebooks.is_notebook(file.origin):
            cells = notebooks.read(file)
            # Its files and exercises lie beside it.
            stack.enter_context(contextlib.chdir(Path(file.origin).parent))
        elif notebooks.is_script(file):
            cells = notebooks.script_cells(file)
        else:
            cells = _between_magics(state, file, notation)
        for code, may_fail in cells:
            try:
                run_cell(code, notation)
            except Mistake as mistake:
                if not may_fail:
                    raise
                state.frontend.warn(mistake.report(code.origin))


def _between_magics(state: State, file: Code, notation: Notation) -> Iterator[Cell]:
    """One at a time, since how Algol reads a cell depends on having run those before."""
    lines, start = file.text.split("\n"), 0
    for index, line in enumerate(lines):
        if line.startswith("%%") and notations.named_in(line):
            before = "\n".join(lines[start:index])
            if _is_whole_cell(state, before, notation):
                yield Cell(Code(before, file.origin, file.first_line + start))
                start = index
    yield Cell(Code("\n".join(lines[start:]), file.origin, file.first_line + start))


def _is_whole_cell(state: State, text: str, notation: Notation) -> bool:
    """Not if it is only the comments above a magic, or if a string or a comment is still open."""
    if found := notations.CELL_MAGIC.match(text):
        notation, text = notations.named_in(text) or notation, text[found.end() :]
    elif notations.CELL_MAGIC.fullmatch(f"{text}\n%%"):
        return False
    return not (text.strip() and state.language(notation).is_unfinished(text))
