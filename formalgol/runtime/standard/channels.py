"""Input and output: the procedures of the Modified Report and of IFIP, and some common extras."""

import itertools
import math
import re
from collections.abc import Callable, Iterator, Sequence

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.runtime.core.actuals import Actual
from formalgol.runtime.core.arrays import Array
from formalgol.runtime.core.conversion import is_symbolic, to_integer, to_number
from formalgol.runtime.standard import files
from formalgol.syntax.numerals import brief_text, integer_text, integer_value, real_text
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Value

INPUT, OUTPUT = 0, 1

_SEPARATOR = re.compile(r"[\s;,]")
_WORD = re.compile(r"[^\s;,]*")
_INTEGER = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(r"([+-]?)([0-9]+\.?[0-9]*|\.[0-9]+|(?=[#⏨]))(?:[eE#⏨]([+-]?[0-9]+))?")


class Input:
    """A source of characters, which is read a line at a time."""

    def __init__(self, read_line: Callable[[], str | None], title: str) -> None:
        self._read_line = read_line
        self.title = title
        self._line = ""
        self._position = 0

    def peek(self) -> str:
        """The next character, or nothing at the end."""
        if self._position >= len(self._line):
            line = self._read_line()
            self._line, self._position = "" if line is None else line.rstrip("\r\n") + "\n", 0
        return self._line[self._position : self._position + 1]

    def character(self, reader: str) -> str:
        if not (character := self.peek()):
            raise AlgolError(f"{reader} has nothing to read: {self.title} has ended.")
        self._position += 1
        return character

    def word(self, reader: str) -> str:
        """The text of the next number. The character that ends it is passed over too."""
        while _SEPARATOR.match(first := self.character(reader)):
            pass
        rest = _WORD.match(self._line, self._position)
        assert rest
        self._position = rest.end() + 1
        return (first + rest[0]).replace("−", "-")

    def forget(self) -> None:
        self._line, self._position = "", 0


class Channels:
    """One interpreter's input and output. Most methods are named for the procedures."""

    def __init__(
        self,
        write: Callable[[str], object],
        read_line: Callable[[], str | None],
        show: Callable[[Sequence[Value]], object] | None,
    ) -> None:
        self._write = write
        self._show = show
        self._keyboard = Input(read_line, "the input")
        self._names: dict[int, str] = {}
        self._files: dict[int, Input | files.OutputFile] = {}
        #: How many characters the present line of output has.
        self.column = 0

    def start_run(self, *, is_whole_program: bool) -> None:
        """Ask for input afresh. A whole program also starts its files from the beginning."""
        self._keyboard.forget()
        self.column = 0
        if is_whole_program and CURRENT_LIMITS.get().files:
            self._files.clear()

    def flush(self) -> None:
        for file in self._files.values():
            if isinstance(file, files.OutputFile):
                file.flush()

    def openfile(self, channel: int, name: str) -> None:
        files.check_allowed(name)
        self.closefile(channel)
        self._names[channel] = name

    def closefile(self, channel: int) -> None:
        self._name(channel, "a file")
        self.flush()
        self._files.pop(channel, None)

    def _name(self, channel: int, use: str) -> str:
        if channel not in files.FILE_CHANNELS:
            raise AlgolError(
                f"Channel {brief_text(channel)} cannot be used for {use}.",
                hint=f"Channel {INPUT} is input, channel {OUTPUT} is output and 2 to 15 are files.",
            )
        name = self._names.get(channel) or files.usual_name(channel)
        files.check_allowed(name)
        return name

    def input(self, channel: int) -> Input:
        if channel == INPUT:
            return self._keyboard
        name, file = self._name(channel, "input"), self._files.get(channel)
        if not isinstance(file, Input):
            self.flush()
            lines = files.lines_of(name)
            file = self._files[channel] = Input(lambda: next(lines, None), f"the file {name}")
        return file

    def write(self, text: str) -> None:
        self._write(text)
        _, line_end, last_line = text.rpartition("\n")
        self.column = len(last_line) + (0 if line_end else self.column)

    def outstring(self, channel: int, text: str) -> None:
        if channel == OUTPUT:
            self.write(text)
            return
        if not isinstance(file := self._files.get(channel), files.OutputFile):
            file = self._files[channel] = files.OutputFile(self._name(channel, "output"))
        file.write(text)

    def outinteger(self, channel: int, number: int) -> None:
        self.outstring(channel, integer_text(number) + " ")

    def outreal(self, channel: int, number: float) -> None:
        self.outstring(channel, real_text(number) + " ")

    def outterminator(self, channel: int) -> None:
        self.outstring(channel, " ")

    def outchar(self, channel: int, text: str, position: int, writer: str = "outchar") -> None:
        if not 1 <= position <= len(text):
            raise AlgolError(
                f"{writer} cannot write character {brief_text(position)} "
                f"of a string whose length is {len(text)}."
            )
        self.outstring(channel, text[position - 1])

    def outsymbol(self, channel: int, text: str, position: int) -> None:
        self.outchar(channel, text, position, "outsymbol")

    def outarray(self, channel: int, array: Actual) -> None:
        for subscripts in _row_by_row(array):
            number = to_number(array.element(subscripts), "number")
            self.outstring(channel, to_text(number) + " ")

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
        # MARST is written in C, where a NUL is found just after the last character of any string.
        variable.pinned()((text + "\0").find(self.input(channel).character("inchar")) + 1)

    def insymbol(self, channel: int, text: str, variable: Actual) -> None:
        variable.pinned()(text.find(self.input(channel).character("insymbol")) + 1)

    def ininteger(self, channel: int, variable: Actual) -> None:
        variable.pinned()(self._number(channel, "ininteger", is_integer=True))

    def inreal(self, channel: int, variable: Actual) -> None:
        variable.pinned()(float(self._number(channel, "inreal")))

    def inarray(self, channel: int, array: Actual) -> None:
        for subscripts in _row_by_row(array):
            array.pinned_element(subscripts)(self._number(channel, "inarray"))

    def _number(self, channel: int, reader: str, *, is_integer: bool = False) -> int | float:
        source = self.input(channel)
        word = source.word(reader)
        parts = None if is_integer else _REAL.fullmatch(word)
        number = float(f"{parts[1]}{parts[2] or 1}e{parts[3] or 0}") if parts else math.nan
        if _INTEGER.fullmatch(word) and (is_integer or math.isfinite(number)):
            return integer_value(word)
        if not math.isfinite(number):
            wanted = "an integer" if is_integer else "a real number"
            raise AlgolError(f'{reader} needs {wanted}, but {source.title} has "{word[:40]}".')
        return number


def _row_by_row(array: Actual) -> Iterator[tuple[int, ...]]:
    if not isinstance(array, Array):
        array.refuse("an array")
    return itertools.product(*(range(lower, upper + 1) for lower, upper in array.bounds))
