"""Input and output: the procedures of the Modified Report, and some common extras."""

import math
import re
from collections.abc import Callable, Sequence

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.runtime.core.actuals import Actual
from formalgol.runtime.core.conversion import is_symbolic, to_integer
from formalgol.syntax.numerals import brief_text, integer_text, integer_value, real_text
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Value

INPUT, OUTPUT = 0, 1

_SEPARATORS = re.compile(r"[\s;,]*")
_WORD = re.compile(r"[^\s;,]*")
_INTEGER = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(r"([+-]?)([0-9]+\.?[0-9]*|\.[0-9]+|(?=[#⏨]))(?:[eE#⏨]([+-]?[0-9]+))?")


class Channels:
    """One interpreter's input and output. The methods are named for the procedures."""

    def __init__(
        self,
        write: Callable[[str], object],
        read_line: Callable[[], str | None],
        show: Callable[[Sequence[Value]], object] | None,
    ) -> None:
        self.write = write
        self._read_line = read_line
        self._show = show
        self._line = ""
        self._position = 0

    def outstring(self, channel: int, text: str) -> None:
        if channel != OUTPUT:
            raise _no_channel(channel, "output")
        self.write(text)

    def outinteger(self, channel: int, number: int) -> None:
        self.outstring(channel, integer_text(number) + " ")

    def outreal(self, channel: int, number: float) -> None:
        self.outstring(channel, real_text(number) + " ")

    def outterminator(self, channel: int) -> None:
        self.outstring(channel, " ")

    def outchar(self, channel: int, text: str, position: int) -> None:
        if not 1 <= position <= len(text):
            raise AlgolError(
                f"outchar cannot write character {brief_text(position)} "
                f"of a string whose length is {len(text)}."
            )
        self.outstring(channel, text[position - 1])

    def print(self, values: Sequence[Value]) -> None:
        if self._show and any(map(is_symbolic, values)):
            self._show(values)
        else:
            self.write(" ".join(v if isinstance(v, str) else to_text(v) for v in values) + "\n")

    def newline(self, values: Sequence[Value]) -> None:
        self._repeat("newline", "\n", values)

    def space(self, values: Sequence[Value]) -> None:
        self._repeat("space", " ", values)

    def _repeat(self, name: str, character: str, values: Sequence[Value]) -> None:
        if len(values) > 2:
            raise AlgolError(f"{name} takes at most a channel and a count.")
        numbers = [OUTPUT, 1][: 2 - len(values)] + [to_integer(value) for value in values]
        channel, count = numbers
        most = CURRENT_LIMITS.get().elements
        if count > most:
            raise AlgolError(
                f"{name} would pass the limit of {most:,} characters.", limit="elements"
            )
        self.outstring(channel, character * max(count, 0))

    def inchar(self, channel: int, text: str, variable: Actual) -> None:
        self._fill(channel, "inchar")
        self._position += 1
        variable.pinned()(text.find(self._line[self._position - 1]) + 1)

    def ininteger(self, channel: int, variable: Actual) -> None:
        word = self._word(channel, "ininteger")
        if not _INTEGER.fullmatch(word):
            raise AlgolError(f'ininteger needs an integer, but the input has "{word[:40]}".')
        variable.pinned()(integer_value(word))

    def inreal(self, channel: int, variable: Actual) -> None:
        word = self._word(channel, "inreal")
        parts = _REAL.fullmatch(word)
        number = float(f"{parts[1]}{parts[2] or 1}e{parts[3] or 0}") if parts else math.nan
        if not math.isfinite(number):
            raise AlgolError(f'inreal needs a real number, but the input has "{word[:40]}".')
        variable.pinned()(number)

    def forget_input(self) -> None:
        """Drop the rest of the line, so that the next run asks for input afresh."""
        self._line, self._position = "", 0

    def _word(self, channel: int, reader: str) -> str:
        """The text of the next number. The character that ends it is passed over too."""
        word = ""
        while not word:
            self._fill(channel, reader)
            self._take(_SEPARATORS)
            word = self._take(_WORD)
        self._position += 1
        return word.replace("−", "-")

    def _take(self, pattern: re.Pattern[str]) -> str:
        match = pattern.match(self._line, self._position)
        text = match[0] if match else ""
        self._position += len(text)
        return text

    def _fill(self, channel: int, reader: str) -> None:
        if channel != INPUT:
            raise _no_channel(channel, "input")
        if self._position >= len(self._line):
            line = self._read_line()
            if line is None:
                raise AlgolError(f"{reader} has nothing to read: the input has ended.")
            self._line, self._position = line.rstrip("\r\n") + "\n", 0


def _no_channel(channel: int, use: str) -> AlgolError:
    return AlgolError(
        f"Channel {brief_text(channel)} cannot be used for {use}.",
        hint=f"Channel {INPUT} is input and channel {OUTPUT} is output.",
    )
