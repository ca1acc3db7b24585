"""One kind of error for everything that a user can get wrong, and its wording."""

from __future__ import annotations

import difflib
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from formalisp.source.code import Place

EXCERPT_WIDTH = 100


class Caller(NamedTuple):
    """A function that was running, where it was called, and how many times in a row."""

    name: str
    place: Place | None
    times: int


class Mistake(Exception):
    """What stopped a cell, in the user's terms."""

    def __init__(
        self,
        message: str,
        *,
        hint: str | None = None,
        place: Place | None = None,
        calls: Sequence[Caller] = (),
        title: str = "Mistake",
    ) -> None:
        super().__init__(message)
        self.message = message
        self.hints = [hint] if hint else []
        self.place = place
        self.calls = calls
        self.title = title
        #: Whether the program passed a limit, so that to try it again would take as long.
        self.is_limit = False
        #: The scene in which a running program met it.
        self.frames: object = None

    def headline(self, origin: str) -> str:
        """The message with its line, for a reader who is looking at `origin`."""
        return f"{where(self.place, origin)}: {self.message}" if self.place else self.message

    def details(self, origin: str) -> list[str]:
        """The marked source line, the calls that led there, and the suggestions."""
        marked = excerpt(self.place) if self.place else []
        return [*marked, *(_describe_call(call, origin) for call in self.calls), *self.hints]

    def report(self, file: str) -> str:
        """All of it as a compiler would write it, for a mistake in running this file."""
        at = self.place
        position = f"{at.origin}:{at.line}:{at.column}" if at else file
        lines = [f"{position}: {self.message}", *self.details(at.origin if at else file)]
        return "\n".join(lines) + "\n"


class FailedCheck(Mistake):
    """A wrong answer. It lies in the student's definitions, and not on the line of the `%check`."""

    def __init__(self, message: str, *, hint: str | None = None) -> None:
        super().__init__(message, hint=hint, title="Check failed")


def where(place: Place, origin: str) -> str:
    elsewhere = f" of {place.origin}" if place.origin not in (origin, "") else ""
    return f"line {place.line}{elsewhere}"


def excerpt(place: Place) -> list[str]:
    """The source line, or the part of a long one around the place, with a marker under it."""
    start = place.column - 1
    left = max(0, start - EXCERPT_WIDTH // 2) if len(place.text) > EXCERPT_WIDTH else 0
    right = left + EXCERPT_WIDTH
    line = "".join(_visible(character) for character in place.text[left:right])
    before = "…" * (left > 0) + line[: start - left]
    marked = line[start - left : start - left + place.width]
    after = line[start - left :] + "…" * (right < len(place.text))
    marker = " " * _columns(before) + "^" * max(1, _columns(marked))
    return [f"    {before}{after}", f"    {marker}"]


def did_you_mean(word: str, known: Iterable[str]) -> str | None:
    spellings = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold(), spellings, n=1)
    return f"Did you mean {spellings[close[0]]}?" if close else None


def _describe_call(call: Caller, origin: str) -> str:
    called = f", called at {where(call.place, origin)}" if call.place else ""
    repeats = f" ({call.times:,} times)" if call.times > 1 else ""
    return f"  in {call.name}{called}{repeats}"


def _visible(character: str) -> str:
    """Tabs would shift the marker, and other control characters could drive a terminal."""
    return " " if unicodedata.category(character) == "Cc" else character


def _columns(text: str) -> int:
    spacing = [each for each in text if unicodedata.category(each) not in ("Mn", "Cf")]
    return len(spacing) + sum(unicodedata.east_asian_width(each) in "WF" for each in spacing)
