"""Work whose cost should grow no faster than its size, each at two sizes."""

import functools

from timing import duration, lisp_settings, race

import lisp

SIZES = [100, 1000]


def top_down(size, end):
    """Each function calls one that is still to be written."""
    for n in range(size):
        yield f"(DEFUN F{n} (X) (COND ((ZEROP X) {end}) (T (ADD1 (F{n + 1} (SUB1 X))))))"
        yield f"(F0 {min(n, 5)})"
    yield f"(F0 {size - 1})"


def from_stubs(size):
    yield "(DEFUN F0 (X) 0)"
    for n in range(size - 1):
        yield f"(DEFUN F{n + 1} (X) 0) (DEFUN F{n} (X) (ADD1 (F{n + 1} X))) (F0 NIL)"


def under_one_caller(size):
    clauses = " ".join(f"((EQUAL X {n}) (F{n}))" for n in range(size))
    yield f"(DEFUN CHOOSE (X) (COND {clauses}))"
    for n in range(size):
        yield f"(DEFUN F{n} () {n}) (CHOOSE {n})"


def bare_names(size):
    yield "f0[g, u] ← g u"
    for n in range(1, size):
        yield f"f{n}[g, u] ← f{n - 1}[g, u]"
        yield f"first{n} u ← f{n}[a, u]"
    yield f"first{size - 1} <{size - 1}>"


WORK = {
    "Top-down, reaching EVAL": (functools.partial(top_down, end="(EVAL 'X)"), "internal"),
    "Top-down": (functools.partial(top_down, end="X"), "internal"),
    "Replacing stubs": (from_stubs, "internal"),
    "Under one caller": (under_one_caller, "internal"),
    "Passing on a bare `a`": (bare_names, "external"),
}


def run(cells, notation="internal"):
    interpreter = lisp.Interpreter()
    return [interpreter.run(cell, notation=notation) for cell in cells][-1]


def rows():
    yield "Defining functions", *(f"{size:,}" for size in SIZES), "Ratio"
    for title, (lines, notation) in WORK.items():
        ways = {size: functools.partial(run, list(lines(size)), notation) for size in SIZES}
        small, large = race(ways, lambda got: got == [n - 1 for n in SIZES], lisp_settings).values()
        yield title, duration(small), duration(large), f"{large / small:.1f}"


def loading_rows():
    yield "10,000 top-level terms", "Reading", "Reading and running", "Ratio"
    for term in ["(PUTPROP 'S{0} '(A {0}) 'P)", "(DEFPROP S{0} (A {0}) P)", "(SETQ S{0} '(A {0}))"]:
        text = "\n".join(term.format(n) for n in range(10_000))
        ways = {"read": functools.partial(lisp.Interpreter().read, text)}
        ways["run"] = functools.partial(run, [text])
        reading, running = race(ways, lambda got: len(got[0]) == 10_000, lisp_settings).values()
        yield (
            f"`{term.format(1)}`",
            duration(reading),
            duration(running),
            f"{running / reading:.1f}",
        )
