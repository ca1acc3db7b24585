"""The frontend of the command line."""

import sys

from formalisp.views import Bundle


class Terminal:
    """The standard streams."""

    wants_pictures = False

    def __init__(self) -> None:
        self._line_is_open = False

    def write(self, text: str) -> None:
        if text:
            sys.stdout.write(text)
            self._line_is_open = text[-1] != "\n"

    def warn(self, text: str) -> None:
        self.flush()
        sys.stderr.write(text)

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        self.end_line()
        self.write(bundle["text/plain"] + "\n")

    def read_line(self) -> str | None:
        self.flush()
        return sys.stdin.readline() or None

    def flush(self) -> None:
        sys.stdout.flush()

    def end_line(self) -> None:
        if self._line_is_open:
            self.write("\n")
