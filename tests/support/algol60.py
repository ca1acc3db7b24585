"""Running ALGOL 60 in tests."""

import pytest

from formalgol import AlgolError, Interpreter, to_text


class Session:
    """One interpreter, with its input given in advance and its output and warnings kept."""

    def __init__(self, lines=(), limits=None):
        self.written, self.warnings = [], []
        lines = iter(lines)
        self.interpreter = Interpreter(
            write=self.written.append,
            read_line=lambda: next(lines, None),
            warn=lambda message, place: self.warnings.append((message, place.line)),
            limits=limits,
        )

    def run(self, text):
        """All that a cell prints or shows, with single spaces between."""
        self.written.clear()
        value = self.interpreter.run(text)
        return " ".join(("".join(self.written) + ("" if value is None else to_text(value))).split())

    def mistake(self, text):
        with pytest.raises(AlgolError) as caught:
            self.run(text)
        return caught.value
