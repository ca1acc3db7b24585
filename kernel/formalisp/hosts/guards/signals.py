"""Stops a running cell: on an interrupt, when memory runs short, or when its time is up.

All three arrive the same way. Python runs a signal handler between two bytecodes of the main
thread, so an exception raised there stops any loop, and compiled code needs no checks of its own.
"""

from __future__ import annotations

import abc
import contextlib
import signal
import sys
import time
from collections.abc import Callable, Iterator

from formalisp.guard import Guard, TimeIsUp

MEGABYTE = 1_000_000


class SignalGuard(Guard, abc.ABC):
    """A subclass says how to measure the memory, and sees that the program is looked at often."""

    def __init__(self, megabytes: int) -> None:
        self._memory = megabytes * MEGABYTE
        self._ceiling: int | None = None
        self._deadline: float | None = None
        self._exposed = False  # whether a stop may be raised right now
        self._pending: BaseException | None = None
        self._swallowed: BaseException | None = None

    def on_interrupt(self, *_signal: object) -> None:
        """The handler for SIGINT. An interrupt at a bad moment waits for a good one."""
        self._pending = self._pending or KeyboardInterrupt()
        self._stop_if_due()

    def forget_interrupt(self) -> None:
        self._pending = None

    def run(self, work: Callable[[], None], tick: Callable[[], None]) -> None:
        self.ran_out_of_memory, self._ceiling = False, None
        previous_handler = signal.signal(signal.SIGINT, self.on_interrupt)
        previous_hook, sys.unraisablehook = sys.unraisablehook, self._on_swallowed
        try:
            with self._watching(tick):
                try:
                    self._exposed = True
                    self._stop_if_due()
                    work()
                finally:
                    self._exposed = False
        finally:
            signal.signal(signal.SIGINT, previous_handler)
            sys.unraisablehook = previous_hook
            self._pending = self._swallowed = None

    @contextlib.contextmanager
    def shield(self) -> Iterator[None]:
        was_exposed, self._exposed = self._exposed, False
        try:
            yield
        finally:
            self._exposed = was_exposed
        self._stop_if_due()

    @contextlib.contextmanager
    def time_limit(self, seconds: float) -> Iterator[None]:
        self._deadline = time.process_time() + seconds
        try:
            yield
        finally:
            self._deadline = None

    @abc.abstractmethod
    def _watching(self, tick: Callable[[], None]) -> contextlib.AbstractContextManager[None]:
        """Within this, call `tick` at short intervals, and act on `_reason_to_stop`."""

    @abc.abstractmethod
    def _bytes_used(self) -> int: ...

    def _reason_to_stop(self) -> BaseException | None:
        used = self._bytes_used()
        # If earlier cells filled the memory, this one still needs room to let go of it.
        self._ceiling = self._ceiling or max(self._memory, used + self._memory // 16)
        if used > self._ceiling:
            # Unwinding a deep recursion takes memory too; stop again only if it goes on.
            self._ceiling = used + self._memory // 2
            self.ran_out_of_memory = True
            return MemoryError()
        if (deadline := self._deadline) and time.process_time() > deadline:
            self._deadline = None
            return TimeIsUp()
        swallowed, self._swallowed = self._swallowed, None
        return swallowed

    def _stop_if_due(self) -> None:
        if self._exposed and self._pending:
            stop, self._pending = self._pending, None
            raise stop

    def _on_swallowed(self, swallowed: sys.UnraisableHookArgs) -> None:
        """Python discards what is raised in a finalizer, so a stop that fell there is due again."""
        if isinstance(swallowed.exc_value, KeyboardInterrupt | MemoryError):
            self._swallowed = swallowed.exc_value
        else:
            sys.__unraisablehook__(swallowed)
