"""Where characters come from: a cell, a file or the keyboard."""

from collections.abc import Callable
from pathlib import Path

from lisp.syntax.source import Source, Spans
from lisp.values.data import NIL, Opaque, cons

RETURN, LINE_FEED = "\r", "\n"


class Stream(Opaque):
    def __init__(self, description: str, path: Path | None) -> None:
        super().__init__(description)
        self.path = path
        self.is_open = True
        self.notes = cons(NIL, NIL)  # a property list, for what a dialect keeps with it


class Input(Stream):
    """A text and a place in it. As on the PDP-10, each line ends in a return and a line feed."""

    def __init__(self, source: Source, description: str = "TEXT", path: Path | None = None) -> None:
        super().__init__(description, path)
        self.source: Source | None = source
        self.text = source.text
        self.at = 0
        self.owes_line_feed = False
        # A reader macro starts a reader of its own, which goes on from what this one knows.
        self.spans = Spans()
        self.depth = self.backquotes = 0

    def peek(self) -> str:
        """The next character, or nothing at the end."""
        if self.owes_line_feed:
            return LINE_FEED
        if self.at == len(self.text) and not self.refill():
            return ""
        character = self.text[self.at]
        return RETURN if character == "\n" else character

    def take(self) -> str:
        character = self.peek()
        if self.owes_line_feed:
            self.owes_line_feed = False
        elif character:
            self.at += 1
            self.owes_line_feed = character == RETURN and self.feeds_line()
        return character

    def line(self) -> str | None:
        """The rest of the line, without its end."""
        self.owes_line_feed = False
        if not self.peek():
            return None
        end = self.text.find("\n", self.at)
        line = self.text[self.at : None if end < 0 else end]
        self.at = len(self.text) if end < 0 else end + 1
        return line

    def refill(self) -> bool:
        return False

    def feeds_line(self) -> bool:
        return True


class Keyboard(Input):
    """Lines as they are typed. Each ends in a return, and only an empty one in a line feed too."""

    def __init__(self, read_line: Callable[[], str | None]) -> None:
        super().__init__(Source(""), "KEYBOARD")
        self.source = None
        self.read_line = read_line

    def refill(self) -> bool:
        line = self.read_line()
        if line is not None:
            self.text, self.at, self.spans = line + "\n", 0, Spans()
        return line is not None

    def feeds_line(self) -> bool:
        return self.text == "\n"

    def drop_blanks(self) -> None:
        """Forget the end of a line, so that the next request for input asks afresh."""
        if not self.text[self.at :].strip():
            self.at, self.owes_line_feed = len(self.text), False
