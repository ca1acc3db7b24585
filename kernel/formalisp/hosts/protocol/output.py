"""Sends one cell's output to a notebook: in batches, and no more than a browser can take."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable, Mapping
from typing import Any

from formalisp import limits
from formalisp.guard import Guard
from formalisp.limits import Limits
from formalisp.source.mistakes import Mistake
from formalisp.views import Bundle

Publish = Callable[[str, Mapping[str, object]], None]
Ask = Callable[[], str | None]  # for a line of input; None if there is none

BOLD_RED, PLAIN = "\x1b[1;31m", "\x1b[0m"
END_OF_INPUT = "\x04"
# A rich output counts as one more picture for each so many characters in it.
PICTURE_SIZE = 50_000


class CellOutput:
    """The frontend of one execute request.

    Text waits in a queue, which the guard empties many times a second. Whatever the running
    program itself sends goes behind the shield: an interrupt in the middle of a send would corrupt
    the message.
    """

    def __init__(
        self,
        publish: Publish,
        ask: Ask,
        guard: Guard,
        allowed: Limits,
        execution_count: int,
    ) -> None:
        self._publish = publish
        self._ask = ask
        self._guard = guard
        self._allowed = allowed
        self._execution_count = execution_count
        self._characters_left = allowed.output
        self._pictures_left = allowed.pictures
        self._queue: deque[str] = deque()
        self._sending = threading.RLock()
        self._line_is_open = False
        self.result: Bundle | None = None

    @property
    def wants_pictures(self) -> bool:
        return self._pictures_left > 0

    def write(self, text: str) -> None:
        room = self._characters_left
        if room < 0 or not text:
            return
        self._characters_left -= len(text)
        self._line_is_open = text[-1] != "\n"
        self._queue.append(text if len(text) <= room else text[:room] + self._cut_note())

    def warn(self, text: str) -> None:
        self._send("stream", {"name": "stderr", "text": text})

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        content = {"data": bundle, "metadata": {}}
        if result:
            self.result = bundle
            self._send("execute_result", content | {"execution_count": self._execution_count})
        elif len(bundle) > 1 and self.wants_pictures:
            self._pictures_left -= 1 + sum(map(len, bundle.values())) // PICTURE_SIZE
            self._send("display_data", content)
            if not self.wants_pictures:
                self.write(f"[The rest is shown as plain text. {limits.advice('pictures')}]\n")
        else:
            self.write("\n" * self._line_is_open + bundle["text/plain"] + "\n")

    def read_line(self) -> str | None:
        with self._guard.shield():
            self.flush()
        line = self._ask()
        return None if line in (None, END_OF_INPUT) else f"{line}\n"

    def flush(self) -> None:
        with self._sending:
            if text := "".join([self._queue.popleft() for _ in range(len(self._queue))]):
                self._publish("stream", {"name": "stdout", "text": text})

    def _send(self, kind: str, content: Mapping[str, object]) -> None:
        with self._guard.shield(), self._sending:
            self.flush()
            self._publish(kind, content)
            self._line_is_open = False

    def _cut_note(self) -> str:
        return (
            f"\n[Output is cut off here, after {self._allowed.output:,} characters. The cell runs "
            f"on until it ends or you interrupt it. {limits.advice('output')}]\n"
        )


def error_content(mistake: Mistake, origin: str) -> dict[str, Any]:
    """A mistake as a notebook shows it, under the cell that is called `origin`."""
    headline = mistake.headline(origin)
    first = f"{BOLD_RED}{mistake.title}{PLAIN}{', ' if mistake.place else ': '}{headline}"
    lines = [first, *mistake.details(origin)]
    return {"ename": mistake.title, "evalue": headline, "traceback": lines}
