"""Mistakes in a Formula Algol program, and the places in its text that they point to."""

from collections.abc import Sequence
from typing import NamedTuple


class Place(NamedTuple):
    """A stretch of one source line. Lines and columns count from 1; `text` is the whole line."""

    origin: str
    line: int
    column: int
    width: int
    text: str


class Call(NamedTuple):
    """A procedure that was running, where it was called, and how many times in a row."""

    name: str
    place: Place | None
    times: int


class AlgolError(Exception):
    """A mistake in a program, told in the language's own terms.

    `message` holds no position, since `place` gives it. `calls` lists the procedures that were
    running, innermost first. `limit` names the field of `Limits` that was passed, if one was.
    """

    frames: object = None  # what the interpreter's `read_frames` made of the calls in progress

    def __init__(
        self,
        message: str,
        place: Place | None = None,
        *,
        hint: str | None = None,
        calls: Sequence[Call] = (),
        limit: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self.hint = hint
        self.calls = calls
        self.limit = limit

    def __str__(self) -> str:
        where = f"line {self.place.line}: " if self.place else ""
        advice = f" {self.hint}" if self.hint else ""
        return where + self.message + advice


class AlgolSyntaxError(AlgolError):
    """Text that cannot be read. It is `unfinished` if more text could mend it."""

    def __init__(
        self,
        message: str,
        place: Place | None = None,
        *,
        hint: str | None = None,
        unfinished: bool = False,
        limit: str | None = None,
    ) -> None:
        super().__init__(message, place, hint=hint, limit=limit)
        self.unfinished = unfinished
