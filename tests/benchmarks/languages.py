"""Lisp and ALGOL 60 beside the same algorithm in Python, and beside other Lisps in Python."""

import importlib
import re
import sys
import types
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import geometric_mean

import hy
from calysto_scheme import scheme
from timing import PROGRAMS, duration, program, race

import formalgol
import lisp
from lisp.stack import on_roomy_stack

PEERS = Path(__file__).parent / "peers"
LISP_CORE = ["tak", "fib", "reverse", "derivative", "tail_loop", "prog_loop", "eval"]
# Calysto would need minutes for these, so its programs make only one in so many of the repetitions.
SHARES = {("Calysto Scheme", "derivative"): 20, ("Calysto Scheme", "eval"): 20}


def baseline(name):
    return importlib.import_module(f"programs.{name}").main


def in_lisp(name):
    interpreter = lisp.Interpreter()
    interpreter.run(program(f"lisp_{name}.lisp"))
    return lambda: interpreter.run("(MAIN)")


def in_calysto(name):
    scheme.execute_string_rm((PEERS / f"{name}.scm").read_text())
    return lambda: scheme.execute_string_rm("(main)")


def in_hy(name):
    module = types.ModuleType(name)
    hy.eval(hy.read_many((PEERS / f"{name}.hy").read_text()), module=module)
    return module.main


def in_algol(text):
    def run():
        printed = []
        formalgol.Interpreter(write=printed.append).run(text)
        return int("".join(printed))

    return run


def in_a_block(name):
    return in_algol(program(f"algol_{name}.a60"))


def at_top_level(name):
    return in_algol(re.fullmatch(r"(?s)begin(.*)end\s*", program(f"algol_{name}.a60"))[1])


def names(prefix, suffix):
    return sorted(path.stem.removeprefix(prefix) for path in PROGRAMS.glob(f"{prefix}*{suffix}"))


def lisp_rows():
    columns = {"formalisp": in_lisp, "Calysto Scheme": in_calysto, "Hy": in_hy}
    yield "Lisp", "Python", *columns
    yield from compared("lisp_", LISP_CORE, columns)
    for name in names("lisp_", ".lisp"):
        if name not in LISP_CORE:
            yield *next(compared("lisp_", [name], {"formalisp": in_lisp})), "", ""


def algol_rows():
    columns = {"In a block": in_a_block, "At a cell's top level": at_top_level}
    yield "ALGOL 60", "Python", *columns
    yield from compared("algol_", names("algol_", ".a60"), columns)


def compared(prefix, chosen, columns):
    """A row of times over the baseline's for each program, and then their geometric means."""
    table = []
    for name in chosen:
        # So that no program runs on the heap that another has left.
        with ProcessPoolExecutor(1) as own_process:
            times = own_process.submit(timed, prefix, name, columns).result()
        table.append(
            [times[each] * SHARES.get((each, name), 1) / times["Python"] for each in columns]
        )
        yield name.replace("_", " "), duration(times["Python"]), *map(ratio, table[-1])
    means = map(geometric_mean, zip(*table, strict=True))
    yield "**Geometric mean**", "", *map(ratio, means)


def timed(prefix, name, columns):
    sys.setrecursionlimit(1_000_000)  # for the baselines and the peers
    ways = {title: prepare(name) for title, prepare in columns.items()}
    # Or a baseline could be twice as slow, by the chance of where a block of its stack ends.
    return on_roomy_stack(lambda: race({"Python": baseline(prefix + name), **ways}))


def ratio(value):
    return f"{value:.2f}" if value < 10 else f"{value:.0f}"
