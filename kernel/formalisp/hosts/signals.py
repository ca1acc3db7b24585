"""Stops a running cell: on an interrupt, when memory runs short, or when its time is up.

All three arrive the same way. Python runs a signal handler between two bytecodes of the main
thread, so an exception raised there stops any loop, and compiled code needs no checks of its own.
"""

from __future__ import annotations

import _thread
import contextlib
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator

import psutil

from formalisp.guard import Guard, TimeIsUp

TICK_SECONDS = 0.05
MEGABYTE = 1_000_000


class SignalGuard(Guard):
    def __init__(self, megabytes: int) -> None:
        self._memory = megabytes * MEGABYTE
        self._deadline: float | None = None
        self._exposed = False  # whether a stop may be raised right now
        self._pending: BaseException | None = None
        self._swallowed: BaseException | None = None
        self.ran_out_of_memory = False

    def on_interrupt(self, _signal: int, _frame: object) -> None:
        """The handler for SIGINT. An interrupt at a bad moment waits for a good one."""
        self._pending = self._pending or KeyboardInterrupt()
        self._stop_if_due()

    def forget_interrupt(self) -> None:
        self._pending = None

    def run(self, work: Callable[[], None], tick: Callable[[], None]) -> None:
        """Do the work, while another thread watches it and calls `tick` at short intervals."""
        if threading.current_thread() is not threading.main_thread():
            work()  # Signals reach the main thread alone.
            return
        self.ran_out_of_memory = False
        finished = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(finished, tick), daemon=True)
        previous_handler = signal.signal(signal.SIGINT, self.on_interrupt)
        previous_hook, sys.unraisablehook = sys.unraisablehook, self._on_swallowed
        watcher.start()
        try:
            self._exposed = True
            self._stop_if_due()
            work()
        finally:
            self._exposed = False
            finished.set()
            watcher.join()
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

    def _watch(self, finished: threading.Event, tick: Callable[[], None]) -> None:
        ceiling = None
        while not finished.wait(TICK_SECONDS):
            with contextlib.suppress(OSError):  # The main thread meets a closed pipe itself.
                tick()
            used = psutil.Process().memory_info().rss
            # If earlier cells filled the memory, this one still needs room to let go of it.
            ceiling = ceiling or max(self._memory, used + self._memory // 16)
            if used > ceiling:
                # Unwinding a deep recursion takes memory too; stop again only if it goes on.
                ceiling = used + self._memory // 2
                self.ran_out_of_memory = True
                self._request_stop(MemoryError())
            elif (deadline := self._deadline) and time.process_time() > deadline:
                self._request_stop(TimeIsUp())
                finished.wait(10 * TICK_SECONDS)
            elif swallowed := self._swallowed:
                self._swallowed = None
                self._request_stop(swallowed)

    def _request_stop(self, reason: BaseException) -> None:
        self._pending = reason
        _thread.interrupt_main()
