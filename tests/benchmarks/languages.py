"""Lisp and ALGOL 60 beside the same algorithm in Python, and beside other Lisps in Python."""

import importlib
import re
import types
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import geometric_mean

from timing import PROGRAMS, algol_settings, duration, lisp_settings, program, race

import formalgol
import lisp

PEERS = Path(__file__).parent / "peers"
# Calysto would need minutes for these, so its programs make only one in so many of the repetitions.
SHARES = {("Calysto Scheme", "derivative"): 20, ("Calysto Scheme", "eval"): 20}


def baseline(name):
    return importlib.import_module(f"programs.{name}").main


def in_lisp(name):
    interpreter = lisp.Interpreter()
    interpreter.run(program(f"lisp_{name}.lisp"))
    return lambda: interpreter.run("(MAIN)")


def in_calysto(name):
    from calysto_scheme import scheme

    scheme.execute_string_rm((PEERS / f"{name}.scm").read_text())
    return lambda: scheme.execute_string_rm("(main)")


def in_hy(name):
    import hy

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
    yield "Lisp", "Python", "formalisp"
    yield from compared("lisp_", names("lisp_", ".lisp"), {"formalisp": in_lisp})


def peer_rows():
    columns = {"formalisp": in_lisp, "Calysto Scheme": in_calysto, "Hy": in_hy}
    yield "Lisp", "Python", *columns
    yield from compared("lisp_", sorted(path.stem for path in PEERS.glob("*.hy")), columns)


def algol_rows():
    columns = {"In a block": in_a_block, "At a cell's top level": at_top_level}
    yield "ALGOL 60", "Python", *columns
    yield from compared("algol_", names("algol_", ".a60"), columns)


def compared(prefix, chosen, columns):
    """A row of times over the baseline's for each program, and then their means and the worst."""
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
    yield "**Worst**", "", *map(ratio, map(max, zip(*table, strict=True)))


def timed(prefix, name, columns):
    ways = {title: prepare(name) for title, prepare in columns.items()}
    settings = lisp_settings if prefix == "lisp_" else algol_settings
    return race({"Python": baseline(prefix + name), **ways}, settings=settings)


def ratio(value):
    return f"{value:.2f}" if value < 10 else f"{value:.0f}"
