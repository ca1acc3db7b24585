"""Schemas and Derv beside SymPy, and how the cost of rewriting grows."""

import functools
import math
import operator

import sympy
from sympy.core.cache import clear_cache
from timing import duration, program, race

import formalgol

SUMS = range(1, 11)
SIZES = [1_000, 10_000, 100_000]


def in_algol(name):
    interpreter = formalgol.Interpreter()
    return interpreter, interpreter.run(program(name))


def distributed_by_sympy():
    clear_cache()
    factors = [sympy.Symbol(f"a{i}") + sympy.Symbol(f"b{i}") for i in SUMS]
    return sympy.expand(functools.reduce(operator.mul, factors))


def same_sum(answers):
    (interpreter, ours), theirs = answers
    interpreter.set("F", ours)
    interpreter.run("for i ← 1 step 1 until 10 do begin a[i] ← i; b[i] ← 2 end")
    is_distributed = interpreter.run("¬(F >> any × (any + any) ∨ F >> (any + any) × any)")
    values = {f"a{i}": i for i in SUMS} | {f"b{i}": 2 for i in SUMS}
    agree = interpreter.run("eval F") == int(theirs.subs(values))
    return agree and is_distributed is True and len(theirs.args) == 2 ** len(SUMS)


def differentiated_by_sympy():
    clear_cache()
    x = sympy.Symbol("x")
    formula = sympy.sin(sympy.exp(x**2)) / (1 + x**2)
    for _ in range(8):
        formula = sympy.diff(formula, x)
    return formula


def same_derivative(answers):
    (interpreter, _), theirs = answers
    return math.isclose(interpreter.run("eval (x) F (0.5)"), theirs.subs("x", 0.5))


def rows():
    yield "Algebra", "formalisp", "SymPy", "Ratio"
    for title, name, peer, agree in [
        (
            "Distribute a product of 10 sums; `expand`",
            "distribute.alg",
            distributed_by_sympy,
            same_sum,
        ),
        ("Eighth derivative; `diff`", "derivative.alg", differentiated_by_sympy, same_derivative),
    ]:
        times = race({"ours": functools.partial(in_algol, name), "SymPy": peer}, agree)
        ours, theirs = times.values()
        yield title, duration(ours), duration(theirs), f"{ours / theirs:.2g}"


def scaling_rows():
    interpreter, _ = in_algol("rewriting.alg")
    ways = {size: functools.partial(interpreter.run, f"rewritten({size})") for size in SIZES}
    times = race(ways, lambda answers: answers == [3 * size for size in SIZES])
    yield "Rewritings", "Time", "For each"
    for size, seconds in times.items():
        yield f"{2 * size:,}", duration(seconds), f"{seconds / (2 * size) * 1e6:.0f} µs"
