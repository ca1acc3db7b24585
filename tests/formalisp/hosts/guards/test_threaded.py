"""A stop reaches the running work, wherever it first falls."""

import signal
import time

import pytest

from formalisp.guard import TimeIsUp
from formalisp.hosts.guards.threaded import ThreadedGuard


def spin(seconds=30):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        pass


def run(guard, work):
    guard.run(work, tick=lambda: None)


def test_an_interrupt_that_falls_in_a_finalizer_is_not_lost():
    class Interrupting:
        def __del__(self):
            signal.raise_signal(signal.SIGINT)

    def work():
        Interrupting()
        spin()

    with pytest.raises(KeyboardInterrupt):
        run(ThreadedGuard(megabytes=10_000), work)


def test_an_interrupt_waits_for_the_end_of_a_shield():
    guard, reached = ThreadedGuard(megabytes=10_000), []

    def work():
        with guard.shield():
            signal.raise_signal(signal.SIGINT)
            reached.append("inside")
        reached.append("after")

    with pytest.raises(KeyboardInterrupt):
        run(guard, work)
    assert reached == ["inside"]


def test_a_time_limit_stops_a_loop():
    guard = ThreadedGuard(megabytes=10_000)

    def work():
        with guard.time_limit(0.01):
            spin()

    with pytest.raises(TimeIsUp):
        run(guard, work)
