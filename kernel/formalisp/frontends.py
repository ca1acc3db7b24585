"""Where a cell's output goes and its input comes from: the protocol, and a record."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Protocol

from formalisp.views import Bundle


class Frontend(Protocol):
    @property
    def wants_pictures(self) -> bool:
        """Whether more than a bundle's plain text would be shown."""

    def write(self, text: str) -> None: ...

    def warn(self, text: str) -> None: ...

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        """Show a value. A result is the last thing that its cell shows."""

    def read_line(self) -> str | None:
        """A line of input with its line end, or None when there is no more."""

    def flush(self) -> None:
        """Deliver the text written so far. Called often, from another thread."""


@dataclass
class Record:
    """Keeps what a cell shows, for a caller that wants to look at it afterwards."""

    input_lines: Iterable[str] = ()
    wants_pictures: bool = True
    bundles: list[Bundle] = field(default_factory=list)
    result: Bundle | None = None
    warnings: list[str] = field(default_factory=list)
    _parts: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        """All of it as a terminal would show it."""
        return "".join(self._parts)

    def write(self, text: str) -> None:
        if text:
            self._parts.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        if self._parts and not self._parts[-1].endswith("\n"):
            self.write("\n")
        self.write(bundle["text/plain"] + "\n")
        self.bundles.append(bundle)
        if result:
            self.result = bundle

    def read_line(self) -> str | None:
        self.input_lines = iter(self.input_lines)
        return next(self.input_lines, None)

    def flush(self) -> None:
        pass
