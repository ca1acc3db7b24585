"""Times several ways of doing one job, and checks that they agree."""

import gc
import statistics
import time
from pathlib import Path

PROGRAMS = Path(__file__).parent / "programs"
ROUNDS = 15
ENOUGH_SECONDS = 6  # a way that has used this much is not run again


def race(ways, agree=lambda answers: len(set(answers)) == 1):
    """The median time of each way. They take turns, so that a busy moment falls on all alike."""
    times = {name: [] for name in ways}
    answers = {}
    for _ in range(ROUNDS):
        for name, way in ways.items():
            if sum(times[name]) < ENOUGH_SECONDS:
                gc.collect()
                start = time.process_time()
                answers[name] = way()
                times[name].append(time.process_time() - start)
    if not agree(list(answers.values())):
        raise SystemExit(f"The answers differ: {str(answers)[:1000]}")
    return {name: statistics.median(seconds) for name, seconds in times.items()}


def program(name):
    return (PROGRAMS / name).read_text(encoding="utf-8")


def duration(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"
