"""The guard of an ordinary process, where a second thread watches the program."""

from __future__ import annotations

import _thread
import contextlib
import threading
from collections.abc import Callable, Iterator

import psutil

from formalisp.hosts.guards.signals import SignalGuard

TICK_SECONDS = 0.05


class ThreadedGuard(SignalGuard):
    def run(self, work: Callable[[], None], tick: Callable[[], None]) -> None:
        if threading.current_thread() is threading.main_thread():
            super().run(work, tick)
        else:
            work()  # Signals reach the main thread alone.

    @contextlib.contextmanager
    def _watching(self, tick: Callable[[], None]) -> Iterator[None]:
        finished = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(finished, tick), daemon=True)
        watcher.start()
        try:
            yield
        finally:
            finished.set()
            watcher.join()

    def _bytes_used(self) -> int:
        return psutil.Process().memory_info().rss

    def _watch(self, finished: threading.Event, tick: Callable[[], None]) -> None:
        while not finished.wait(TICK_SECONDS):
            with contextlib.suppress(OSError):  # The main thread meets a closed pipe itself.
                tick()
            if reason := self._reason_to_stop():
                self._pending = reason
                _thread.interrupt_main()


class GuestGuard(ThreadedGuard):
    """In somebody else's process, only the memory that our own cells have taken counts."""

    _kept = _not_ours = 0

    def run(self, work: Callable[[], None], tick: Callable[[], None]) -> None:
        self._not_ours = super()._bytes_used() - self._kept
        try:
            super().run(work, tick)
        finally:
            self._kept = max(0, self._bytes_used())

    def _bytes_used(self) -> int:
        return super()._bytes_used() - self._not_ours
