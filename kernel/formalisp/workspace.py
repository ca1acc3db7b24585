"""Turns a cell into outputs. Every host drives it."""

from __future__ import annotations

import logging
from collections.abc import Callable

from formalisp import limits
from formalisp.frontends import Frontend
from formalisp.guard import Guard
from formalisp.languages.state import State
from formalisp.limits import Limits
from formalisp.magics import Request, cells
from formalisp.magics.programs import run_program
from formalisp.source import notations
from formalisp.source.code import Code
from formalisp.source.files import with_plain_line_ends
from formalisp.source.mistakes import FailedCheck, Mistake
from formalisp.source.notations import Notation
from formalisp.views import Bundle, ViewError

log = logging.getLogger(__name__)
log.addHandler(logging.NullHandler())

DEEPEST_LOAD = 20


class Workspace:
    """Runs cells one after another, keeping their definitions."""

    def __init__(self, limits: Limits, guard: Guard) -> None:
        self.state = State(limits, guard)
        self._cells_running = 0

    def run(
        self,
        text: str,
        frontend: Frontend,
        *,
        origin: str = "",
        notation: Notation = notations.INTERNAL,
    ) -> None:
        """Run a cell, in `notation` unless it has a cell magic. Whatever stops it is a Mistake.

        `origin` names the cell or file in messages about the functions that it defines.
        """
        cell = Code(with_plain_line_ends(text), origin)
        self._guarded(lambda: self._run_cell(cell, notation, has_result=True), cell, frontend)

    def run_file(self, text: str, frontend: Frontend, *, origin: str, notation: Notation) -> None:
        """Run the text of the file `origin`, which may hold many cells."""
        file = Code(with_plain_line_ends(text), origin)
        self._guarded(
            lambda: run_program(self.state, file, notation, self._run_cell), file, frontend
        )

    def evaluate(self, text: str, frontend: Frontend, *, origin: str, notation: Notation) -> object:
        """Run code that has no magics, and give its last value in place of showing it."""
        code, language = Code(text, origin), self.state.language(notation)
        values: list[object] = []
        self._guarded(lambda: values.append(language.value(code)), code, frontend)
        return values[0]

    def _guarded(self, work: Callable[[], None], code: Code, frontend: Frontend) -> None:
        state = self.state
        state.frontend, state.origin = frontend, code.origin
        try:
            state.guard.run(work, frontend.flush)
        except KeyboardInterrupt as interrupt:
            state.note_stop(interrupt)
            raise Mistake(
                "The program was interrupted. All that was defined before is kept.",
                title="Interrupted",
            ) from None
        except MemoryError:
            raise self._with_memory_advice(Mistake("The memory is full.")) from None
        except Mistake as mistake:
            state.note_stop(mistake)
            raise self._with_memory_advice(mistake) from None
        except BrokenPipeError:
            raise
        except Exception as error:
            log.exception("formalisp failed on this cell:\n%s", code.text)
            raise Mistake(
                "formalisp itself failed here; the fault is not in your program.",
                hint="Your definitions are kept. Please report this cell as a bug.",
                title="Internal error",
            ) from error

    def _run_cell(self, cell: Code, default: Notation, *, has_result: bool = False) -> None:
        if self._cells_running > DEEPEST_LOAD:
            raise Mistake(f"Files load one another more than {DEEPEST_LOAD} deep.")
        notation, body = cells.split_cell_magic(cell, default)
        self._cells_running += 1
        try:
            for piece in cells.pieces(body, self.state.language(notation)):
                with self.state.lisp.own_spelling():
                    self._run_piece(piece, notation, has_result=has_result and piece.is_last)
        except Mistake as mistake:
            _relate_to_cell(mistake, cell, notation)
            raise
        finally:
            self._cells_running -= 1

    def _run_piece(self, piece: cells.Piece, notation: Notation, *, has_result: bool) -> None:
        state = self.state
        if piece.magic:
            self._run_magic(piece, notation, has_result=has_result)
            return
        diagrams = state.diagrams and state.frontend.wants_pictures
        language = state.language(notation)
        # In external notation a question mark may follow any term, so there `CAR?` is no mistake.
        asked = notation is notations.EXTERNAL and cells.name_asked_about(piece.code.text)
        if asked and asked.upper() not in language.names() and language.describe(asked):
            state.frontend.warn(_way_to_help(asked) + "\n")
        for bundle, is_last in language.run(piece.code, diagrams=diagrams):
            state.frontend.show(bundle, result=has_result and is_last)

    def _run_magic(self, piece: cells.Piece, notation: Notation, *, has_result: bool) -> None:
        assert piece.magic
        request = Request(
            self.state, notation, piece.code, piece.options, self._run_cell, has_result
        )
        bundles: list[Bundle] = []
        try:
            bundles.extend(piece.magic.run(request))
        except ViewError as error:
            raise Mistake(str(error), place=piece.code.start()) from None
        except KeyboardInterrupt:
            self._show(bundles, has_result=False)  # such as the calls so far
            raise
        except Mistake as mistake:
            self._show(bundles, has_result=False)  # such as the steps that led up to it
            if not isinstance(mistake, FailedCheck):
                mistake.place = mistake.place or piece.code.start()
            raise
        self._show(bundles, has_result=has_result)

    def _show(self, bundles: list[Bundle], *, has_result: bool) -> None:
        for bundle in bundles:
            self.state.frontend.show(bundle, result=has_result and bundle is bundles[-1])

    def _with_memory_advice(self, mistake: Mistake) -> Mistake:
        if self.state.guard.ran_out_of_memory:
            megabytes = self.state.limits.memory
            mistake.hints.append(
                f"A workspace may use {megabytes:,} MB of memory. {limits.advice('memory')}"
            )
        return mistake


def _way_to_help(name: str) -> str:
    return f"To read about {name}, type %help {name}" if name else "For help, type %help"


def _relate_to_cell(mistake: Mistake, cell: Code, notation: Notation) -> None:
    """Add what only the whole cell can tell: the line as it was typed, and misplaced magics."""
    place, lines = mistake.place, cell.text.split("\n")
    if not place or place.origin != cell.origin:
        return
    index = place.line - cell.first_line
    if not (0 <= index < len(lines) and lines[index].rstrip().endswith(place.text.strip())):
        return  # Cells without a name cannot be told apart by their origin.
    mistake.place = place._replace(text=lines[index])
    if mistake.calls or mistake.title not in ("Lisp error", "Algol error"):
        return
    if (asked := cells.name_asked_about(lines[index])) is not None:
        mistake.hints.insert(0, _way_to_help(asked))
    elif cells.starts_line_magic(place.text):
        mistake.hints = ["A magic cannot stand inside a term or a block that is still open."]
    elif other := notations.other_than(notation, cell.text):
        mistake.hints = [f"This looks like {other.title}. If it is, start with {other.magic}."]
