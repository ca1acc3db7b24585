"""Our kernel beside the stock Python kernel: start, round trip and memory."""

import compileall
import statistics
import subprocess
import time
from typing import NamedTuple

import psutil
from jupyter_client.manager import start_new_kernel

import formalgol
import formalisp
import lisp

STARTS = 11
ROUND_TRIPS = 100
CELLS = {"formalisp": "(CDR '(A B C D))", "python3": "['A', 'B', 'C', 'D'][1:]"}


class Figures(NamedTuple):
    start: float
    round_trip: float
    megabytes: float


def result_of(client, cell):
    results = []
    client.execute_interactive(cell, output_hook=results.append, timeout=60)
    [data] = [each["content"]["data"] for each in results if each["msg_type"] == "execute_result"]
    assert [letter for letter in data["text/plain"] if letter.isalpha()] == ["B", "C", "D"]
    return data


def measure(name):
    begun = time.perf_counter()
    manager, client = start_new_kernel(kernel_name=name, stderr=subprocess.DEVNULL)
    try:
        first = result_of(client, CELLS[name])
        start = time.perf_counter() - begun
        assert name != "formalisp" or "image/svg+xml" in first
        trips = []
        for _ in range(ROUND_TRIPS):
            begun = time.perf_counter()
            result_of(client, CELLS[name])
            trips.append(time.perf_counter() - begun)
        memory = psutil.Process(manager.provisioner.pid).memory_info().rss
        return Figures(start, statistics.median(trips), memory / 1e6)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def rows():
    # As installing did for the Python kernel, even where Python is told to write no bytecode.
    for package in (lisp, formalgol, formalisp):
        compileall.compile_dir(package.__path__[0], quiet=1)
    runs = [{name: measure(name) for name in CELLS} for _ in range(STARTS)]
    yield "Kernel", "formalisp", "Python", "Ratio"
    for field, title, show in [
        ("start", "Start to first result", lambda seconds: f"{seconds:.2f} s"),
        ("round_trip", "Round trip of a small cell", lambda seconds: f"{seconds * 1000:.1f} ms"),
        ("megabytes", "Idle memory", lambda megabytes: f"{megabytes:.0f} MB"),
    ]:
        ours, stock = (statistics.median(getattr(run[n], field) for run in runs) for n in CELLS)
        yield title, show(ours), show(stock), f"{ours / stock:.2f}"
