"""The terminal of a running program: text goes out, and S-expressions and characters come in."""

import sys
from collections.abc import Callable

from lisp.errors import LispSyntaxError, Mistake
from lisp.limits import Limits
from lisp.syntax.internal.reader import read_term, skip_space
from lisp.syntax.source import Source
from lisp.values.data import Value


class Console:
    def __init__(
        self, write: Callable[[str], object] | None, read_line: Callable[[], str | None] | None
    ) -> None:
        self._write = write or _write_to_stdout
        self._read_line = read_line or _read_from_stdin
        self._unread = ""
        self.column = 0

    def write(self, text: str) -> None:
        self._write(text)
        _, line_end, last_line = text.rpartition("\n")
        self.column = len(last_line) + (0 if line_end else self.column)

    def fresh_line(self) -> None:
        if self.column:
            self.write("\n")

    def write_line(self, text: str) -> None:
        self.fresh_line()
        self.write(text + "\n")

    def read(self, limits: Limits) -> Value | None:
        """The next S-expression, which may run over several lines, or None at the end of input."""
        while True:
            try:
                term = read_term(Source(self._unread), 0, limits)
            except LispSyntaxError as error:
                if error.unfinished and self._fetch():
                    continue
                unread, self._unread = self._unread, ""
                if skip_space(unread, 0) == len(unread):
                    return None
                raise Mistake("The input cannot be read. {0}", error.message) from None
            self._unread = self._unread[term.span[1] :]
            if self._unread.isspace():
                self._unread = ""
            return term.form

    def peek(self) -> str:
        """The next character, or nothing at the end of input."""
        if not self._unread:
            self._fetch()
        return self._unread[:1]

    def read_character(self) -> str:
        character = self.peek()
        self._unread = self._unread[1:]
        return character

    def read_line(self) -> str | None:
        if not self.peek():
            return None
        line, _, self._unread = self._unread.partition("\n")
        return line

    def _fetch(self) -> bool:
        line = self._read_line()
        if line is not None:
            self._unread += line.rstrip("\r\n") + "\n"
        return line is not None


# These look the streams up at each use, since a program that embeds Lisp may replace them.
def _write_to_stdout(text: str) -> None:
    sys.stdout.write(text)


def _read_from_stdin() -> str | None:
    return sys.stdin.readline() or None
