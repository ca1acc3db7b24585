"""`eval` and `Derv` agree in value with SymPy, wherever the formula has a real value."""

import math

import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from formalgol.errors import AlgolError
from formalgol.runtime.formulae.derivative import derivative
from formalgol.runtime.formulae.evaluation import evaluate
from formalgol.runtime.formulae.substitution import substitute
from formalgol.values.formulae import Formula, Name
from support.random_formulae import X, Y, formulae, operation, parts_of

SYMBOLS = {"X": sympy.Symbol("X", real=True), "Y": sympy.Symbol("Y", real=True)}
BINARY = {
    "+": lambda u, v: u + v,
    "-": lambda u, v: u - v,
    "×": lambda u, v: u * v,
    "/": lambda u, v: u / v,
    "↑": lambda u, v: u**v,
}
UNARY = {
    "+": lambda u: u,
    "-": lambda u: -u,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sqrt": sympy.sqrt,
    "arctan": sympy.atan,
    "abs": lambda u: sympy.sqrt(u**2),
}
POINT = {"X": 0.731, "Y": 1.377}
SMOOTH = formulae(list(BINARY), list(UNARY), leaves=(X, X, Y, 0, 1, -1, 2, -3, 0.5), most=7)


def in_sympy(formula):
    if isinstance(formula, Name):
        return SYMBOLS[formula.head]
    if not isinstance(formula, Formula):
        return sympy.Rational(formula)
    table = UNARY if len(formula.operands) == 1 else BINARY
    return table[formula.head](*map(in_sympy, formula.operands))


def their_value(expression):
    return complex(expression.evalf(20, subs={SYMBOLS[name]: at for name, at in POINT.items()}))


def our_value(formula):
    return evaluate(substitute([X, Y], formula, list(POINT.values())))


def is_tame(formula):
    """Whether each part has a value, neither vast nor a zero at which a rule may be singular."""
    try:
        sizes = [abs(our_value(part)) for _, part in parts_of(formula) if isinstance(part, Formula)]
    except AlgolError:
        return False
    return all(math.isfinite(size) and 1e-4 < size < 1e4 for size in sizes)


@settings(max_examples=150)
@given(SMOOTH)
def test_eval_gives_the_value_and_simplifying_keeps_it(formula):
    assume(is_tame(formula))
    expected = pytest.approx(their_value(in_sympy(formula)), rel=1e-7)
    assert our_value(formula) == expected
    assert their_value(in_sympy(evaluate(formula))) == expected


@settings(max_examples=150)
@given(SMOOTH, st.sampled_from([X, Y]))
def test_derv(formula, variable):
    assume(is_tame(formula))
    expected = their_value(sympy.diff(in_sympy(formula), SYMBOLS[variable.head]))
    assert our_value(derivative(formula, variable)) == pytest.approx(expected, rel=1e-6, abs=1e-8)


def test_a_high_derivative():
    square = operation("↑", X, 2)
    formula = operation("/", operation("sin", operation("exp", square)), operation("+", 1, square))
    expected = their_value(sympy.diff(in_sympy(formula), SYMBOLS["X"], 4))
    for _ in range(4):
        formula = derivative(formula, X)
    assert our_value(formula) == pytest.approx(expected)
