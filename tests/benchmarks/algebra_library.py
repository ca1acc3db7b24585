"""The reach and the speed of the library algebra, and its lengths beside SymPy's.

python tests/benchmarks/algebra_library.py
"""

import re
import statistics
import sys
import time
from pathlib import Path

import sympy

sys.path.insert(0, str(Path(__file__).parent.parent))

from formalgol import Interpreter, to_text
from formalgol.values.formulae import ProcedureFormula
from support.algebra import X, assert_is_integral, exercises, in_sympy, run


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def summary(times):
    return f"median {statistics.median(times):.2f} s, longest {max(times):.2f} s"


def length(text):
    """In characters, without spaces, and with one spelling for each operator and function."""
    text = re.sub(r"\*\*", "↑", text).replace("log", "ln").replace("atan", "arctan")
    return len(text.replace(" ", ""))


def loading():
    algol = Interpreter()
    print(f"%use algebra: {timed(algol.use, 'algebra')[1]:.2f} s")
    print(f"the first Integrate: {timed(algol.run, 'form X; Integrate(X, X)')[1]:.2f} s")


def integrals(name):
    times, left = [], []
    for text in exercises(name):
        integrand = run(text)
        integral, taken = timed(run, "Integrate(F, X)", integrand)
        times.append(taken)
        if isinstance(integral, ProcedureFormula):
            left.append(text)
        else:
            assert_is_integral(integral, integrand)
    print(f"{name}: {len(times) - len(left)} of {len(times)}; {summary(times)}; not done: {left}")


def derivatives():
    ours, theirs, times = 0, 0, []
    for text in exercises("functions"):
        result, taken = timed(run, "Simplify(Derv(Derv(F, X), X))", run(text))
        ours += length(to_text(result))
        theirs += length(str(sympy.simplify(in_sympy(run(text)).diff(X, 2))))
        times.append(taken)
    ratio = f"{ours} characters to SymPy's {theirs}, or {ours / theirs:.2f}"
    print(f"{len(times)} second derivatives: {ratio}; {summary(times)}")


if __name__ == "__main__":
    loading()
    run("Integrate(X, X)")
    integrals("integrals")
    integrals("more-integrals")
    derivatives()
