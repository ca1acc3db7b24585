"""What stops a running cell. Each host has its own means, and gives the workspace a guard."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

_LINES_BETWEEN_LOOKS = 1000  # at the clock


class TimeIsUp(KeyboardInterrupt):
    """An interrupt, so that no program can catch it."""


class Guard:
    """The guard that works anywhere. It keeps time limits, but does not watch the memory."""

    ran_out_of_memory = False

    def run(self, work: Callable[[], None], tick: Callable[[], None]) -> None:
        """Do the work. A guard that can do so calls `tick` at short intervals meanwhile."""
        work()

    @contextlib.contextmanager
    def shield(self) -> Iterator[None]:
        """Hold back any stop until the end of the block, which must be short."""
        yield

    @contextlib.contextmanager
    def time_limit(self, seconds: float) -> Iterator[None]:
        """Raise TimeIsUp in the block once it has used this much processor time.

        Time on the clock would fail right answers on a machine that a whole class is using.
        Tracing needs no thread or signal, but makes the block several times slower.
        """
        deadline, lines = time.process_time() + seconds, 0

        def trace(*_event: object) -> Any:
            nonlocal lines
            lines += 1
            if lines % _LINES_BETWEEN_LOOKS == 0 and time.process_time() > deadline:
                raise TimeIsUp
            return trace

        previous = sys.gettrace()
        sys.settrace(trace)
        try:
            yield
        finally:
            sys.settrace(previous)
