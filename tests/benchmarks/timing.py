"""Times several ways of doing one job, and checks that they agree."""

import gc
import time
from contextlib import contextmanager
from operator import truediv
from pathlib import Path
from statistics import median

from formalgol.stack import rare_collections, recursion_room
from lisp.stack import deep_recursion, on_roomy_stack

PROGRAMS = Path(__file__).parent / "programs"
ROUNDS = 11
ENOUGH_SECONDS = 4  # a way that has used this much is not run again


def lisp_settings():
    return deep_recursion(1_000_000)


@contextmanager
def algol_settings():
    with recursion_room(1_000_000), rare_collections():
        yield


def race(ways, agree=lambda answers: len(set(answers)) == 1, settings=algol_settings):
    """The typical time of each way. All get the garbage collection and stack that we use.

    A machine's speed drifts. So the ways take turns, each is compared with the first within the
    same round, and the median of those ratios counts.
    """
    times = {name: [] for name in ways}
    answers = {}
    for _ in range(ROUNDS):
        for name, way in ways.items():
            if sum(times[name]) < ENOUGH_SECONDS:
                gc.collect()
                with settings():
                    start = time.process_time()
                    answers[name] = on_roomy_stack(way)
                    times[name].append(time.process_time() - start)
    if not agree(list(answers.values())):
        raise SystemExit(f"The answers differ: {str(answers)[:1000]}")
    first = next(iter(times.values()))
    return {name: median(first) * median(map(truediv, times[name], first)) for name in ways}


def program(name):
    return (PROGRAMS / name).read_text(encoding="utf-8")


def duration(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"
