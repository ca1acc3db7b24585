"""All that lasts from cell to cell."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from types import TracebackType
from typing import TYPE_CHECKING, cast

import formalgol
import lisp
from formalisp import views
from formalisp.frontends import Frontend, Record
from formalisp.guard import Guard
from formalisp.languages import Algol, Language, Lisp
from formalisp.languages.errors import as_mistakes
from formalisp.limits import Limits
from formalisp.source import notations
from formalisp.source.code import Place
from formalisp.source.mistakes import Mistake, did_you_mean, excerpt, where
from formalisp.source.notations import Notation

if TYPE_CHECKING:
    from formalisp.views.runs.frames import Scene


class State:
    """The two interpreters, connected to the frontend of whichever cell is running."""

    def __init__(self, limits: Limits, guard: Guard) -> None:
        self.limits = limits
        self.guard = guard
        self.frontend: Frontend = Record()
        self.origin = ""
        #: What else `%get` can fetch. Only a Python notebook has any.
        self.python_variables: Callable[[], Mapping[str, object]] = dict
        self.reset()

    def reset(self) -> None:
        self.diagrams = True
        self.from_python: dict[tuple[str, str], object] = {}  # by language and name
        self.lisp = lisp.Interpreter(
            write=self._write, read_line=self._read_line, limits=self.limits.lisp
        )
        self.algol = formalgol.Interpreter(
            write=self._write,
            read_line=self._read_line,
            limits=self.limits.algol,
            show=self._print_values,
            warn=self._warn,
        )
        self.lisp.read_frames, self.algol.read_frames = self._lisp_frames, self._algol_frames
        #: The frames when a program was last stopped, with a caption that says by what.
        self.stopped: tuple[Scene, str] | None = None

    def language(self, notation: Notation) -> Language:
        if notation is notations.ALGOL:
            return Algol(self.algol)
        return Lisp(self.lisp, "external" if notation is notations.EXTERNAL else "internal")

    def libraries(self) -> dict[str, str]:
        """The dialects of Lisp and the libraries of Formula Algol, each with its summary."""
        return self.lisp.libraries() | self.algol.libraries()

    def use(self, name: str) -> None:
        """Take up a library or dialect in whichever language has it."""
        for interpreter in (self.lisp, self.algol):
            if name.lower() in interpreter.libraries():
                with as_mistakes():
                    return interpreter.use(name.lower())
        raise Mistake(
            f"There is no library or dialect {name}; there are {', '.join(self.libraries())}.",
            hint=did_you_mean(name, self.libraries()),
        )

    def note_stop(self, stop: Mistake | KeyboardInterrupt) -> None:
        """Keep the frames for %frames, unless the mistake was in the text or in a magic."""
        if isinstance(stop, KeyboardInterrupt):
            calls, caption = stop.__traceback__, "The frames at the last interrupt:"
            self.stopped = self._algol_frames(calls) or self._lisp_frames(calls), caption
        elif stop.frames:
            caption = f"{stop.message}\nThe frames at that mistake:"
            self.stopped = cast("Scene", stop.frames), caption

    def _lisp_frames(self, calls: TracebackType | None) -> Scene:
        """A term may fail before any compiled code has run. Then the scene is empty."""
        from formalisp.views.runs.frames import scene

        term = self.lisp.machine.sources.current
        notation = term.source.notation if term else "internal"
        return Lisp(self.lisp, notation).observer().at_fault(calls) or scene([])

    def _algol_frames(self, calls: TracebackType | None) -> Scene | None:
        return Algol(self.algol).observer().at_fault(calls)

    def _write(self, text: str) -> None:
        self.frontend.write(text)

    def _read_line(self) -> str | None:
        return self.frontend.read_line()

    def _print_values(self, values: Sequence[formalgol.Value]) -> None:
        self.frontend.show(views.printed_line(values))

    def _warn(self, message: str, at: formalgol.Place) -> None:
        place = Place(*at)
        lines = [f"Warning, {where(place, self.origin)}: {message}", *excerpt(place)]
        self.frontend.warn("\n".join(lines) + "\n")
