"""The files behind channels 2 to 15, which follow the rules of GNU MARST.

A file is opened by its first use, for reading or for writing, and afresh when that changes. None is
held open: what is written waits here, and is added to the file now and then.
"""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS

FILE_CHANNELS = range(2, 16)
_MOST_WAITING = 1000  # pieces of text


@contextmanager
def _reaching(name: str, use: str) -> Iterator[Path]:
    check_allowed(name)
    try:
        yield Path(name)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        hint = "openfile(channel, name) chooses a channel's file. Channel 0 is input, and 1 output."
        message = f"The file {name} cannot be opened for {use}: {reason.lower()}."
        raise AlgolError(message, hint=hint) from None


def check_allowed(name: str) -> None:
    if not CURRENT_LIMITS.get().files:
        raise AlgolError(f"The program may not reach the file {name} here.", limit="files")


def usual_name(channel: int) -> str:
    return os.environ.get(f"FILE_{channel}") or f"FILE_{channel}"


def _check_size(name: str, size: int) -> None:
    if size > (most := CURRENT_LIMITS.get().elements):
        message = f"The file {name} passes the limit of {most:,} characters."
        raise AlgolError(message, limit="elements")


def lines_of(name: str) -> io.StringIO:
    with _reaching(name, "reading") as path, path.open("rb") as file:
        data = file.read(CURRENT_LIMITS.get().elements + 1)
    _check_size(name, len(data))
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    return io.StringIO(text, newline=None)


class OutputFile:
    def __init__(self, name: str) -> None:
        self.name = name
        self._waiting: list[str] = []
        self._size = 0
        with _reaching(name, "writing") as path:
            path.write_bytes(b"")

    def write(self, text: str) -> None:
        check_allowed(self.name)
        _check_size(self.name, self._size + len(text))
        self._size += len(text)
        self._waiting.append(text)
        if len(self._waiting) > _MOST_WAITING:
            self.flush()

    def flush(self) -> None:
        if self._waiting:
            with _reaching(self.name, "writing") as path, path.open("ab") as file:
                data, self._waiting = "".join(self._waiting).encode(errors="replace"), []
                file.write(data)
