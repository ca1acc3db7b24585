"""A source text, tidied for the lexer, that still knows where each character came from."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Sequence

from formalgol.errors import Place
from formalgol.syntax.spelling import LOOKALIKES

_UNUSUAL = re.compile(
    r"(?P<ten>(?<![^\W\d])₁₀)|(?P<exponent>[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[ⁿⁱ])|(?P<underline>\u0332+)|[^\x00-\x7f]",
)
#: The first line of a program for Racket, which is no part of ALGOL.
RACKET_HEADING = re.compile(r"[\s\ufeff]*#lang[ \t]+algol60\b")


class Source:
    """`plain` is the text as it looks: `x² − 1` is `x↑2 - 1`. All offsets are into `plain`."""

    def __init__(self, text: str, origin: str = "", first_line: int = 1) -> None:
        self._text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        self._origin = origin
        self._first_line = first_line
        self._lines = self._text.split("\n")
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", self._text))]
        self.plain, self._offsets = _tidy(self._text)
        if heading := RACKET_HEADING.match(self.plain):
            self.plain = " " * heading.end() + self.plain[heading.end() :]

    def as_written(self, start: int, stop: int) -> str:
        """The user's own characters for a stretch of `plain`."""
        return self._text[self._offsets[start] : self._end(start, stop)]

    def place(self, start: int, stop: int) -> Place:
        """Where a stretch of `plain` was written, as far as the end of its first line."""
        first = self._offsets[start]
        index = bisect_right(self._line_starts, first) - 1
        line = self._lines[index]
        column = first - self._line_starts[index]
        width = min(self._end(start, stop) - first, len(line) - column)
        return Place(self._origin, self._first_line + index, column + 1, max(width, 1), line)

    def _end(self, start: int, stop: int) -> int:
        if stop <= start:
            return self._offsets[start]
        # One written character can make several plain ones, which then share its offset.
        return max(self._offsets[stop], self._offsets[stop - 1] + 1)


def _tidy(text: str) -> tuple[str, Sequence[int]]:
    """The plain text, and for each of its characters (and its end) an offset into `text`."""
    if text.isascii():
        return text, range(len(text) + 1)
    pieces: list[str] = []
    offsets: list[int] = []
    done = 0
    for match in _UNUSUAL.finditer(text):
        reading = _reading(match)
        if reading != match[0]:
            pieces += (text[done : match.start()], reading)
            offsets += range(done, match.start())
            offsets += [match.start()] * len(reading)
            done = match.end()
    offsets += range(done, len(text) + 1)
    return "".join(pieces) + text[done:], offsets


def _reading(match: re.Match[str]) -> str:
    written = match[0]
    if match["ten"]:
        return "⏨"
    if match["underline"]:  # twice looks the same as once
        return written[0]
    if match["exponent"]:
        return "↑" + unicodedata.normalize("NFKC", written).replace("−", "-")
    if written in LOOKALIKES:
        return LOOKALIKES[written]
    if written.isspace():
        return " "
    if unicodedata.category(written) == "Cf":  # zero-width spaces, soft hyphens and the like
        return ""
    # Ligatures, bold and italic letters, subscripts and full-width signs; but `½` is not `1⁄2`.
    ordinary = unicodedata.normalize("NFKC", written)
    return (
        ordinary if ordinary.isalnum() or (ordinary.isascii() and len(ordinary) == 1) else written
    )
