"""Calling the library algebra, and judging what it gives by SymPy's arithmetic."""

import functools
import operator
from pathlib import Path

import sympy

from formalgol import Interpreter, to_text
from formalgol.values.formulae import Formula, Name

DIGITS, TINY, VAST = 50, 1e-30, 1e12
_EXERCISES = Path(__file__).parent.parent / "formalgol" / "libraries" / "exercises"
_BINARY = {
    "+": operator.add,
    "-": operator.sub,
    "×": operator.mul,
    "/": operator.truediv,
    "↑": operator.pow,
}
_UNARY = {
    "+": operator.pos,
    "-": operator.neg,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sqrt": sympy.sqrt,
    "arctan": sympy.atan,
    "abs": sympy.Abs,
    "sign": sympy.sign,
    "entier": sympy.floor,
}
X = sympy.Symbol("X", real=True)


@functools.cache
def interpreter():
    algol = Interpreter()
    algol.use("algebra")
    algol.run("form A, B, C, N, X, Y, Z, F")
    return algol


def run(text, formula=None):
    """The value of the text, in which F is the formula."""
    if formula is not None:
        interpreter().set("F", formula)
    return interpreter().run(text)


def exercises(name):
    """The formulae of a file of exercises, as text."""
    lines = (_EXERCISES / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return [each.strip() for line in lines if line and line[0] != "#" for each in line.split(";")]


def _function(formula):
    return (_UNARY if len(formula.operands) == 1 else _BINARY)[formula.head]


def _number(constant):
    if isinstance(constant, int):
        return sympy.Integer(constant)
    fraction = sympy.Rational(constant).limit_denominator(1000)
    return fraction if abs(fraction - constant) < 1e-14 else sympy.Float(constant, DIGITS)


def in_sympy(formula):
    if isinstance(formula, Name):
        return sympy.Symbol(formula.head, real=True)
    if not isinstance(formula, Formula):
        return _number(formula)
    return _function(formula)(*map(in_sympy, formula.operands))


def value_at(formula, point, *, is_input=False):
    """The value, or None if some part has no real one. SymPy alone would cancel X/X first.

    An input also counts as having none where it is vast, or where rounding could decide.
    """
    if isinstance(formula, Name):
        return point[formula.head]
    if not isinstance(formula, Formula):
        return _number(formula)
    operands = [value_at(each, point, is_input=is_input) for each in formula.operands]
    if None in operands:
        return None
    if formula.head == "↑" and operands[0] == 0 and operands[1] <= 0:
        return None
    if is_input and formula.head in ("↑", "exp") and abs(operands[-1]) > 30:
        return None
    value = _function(formula)(*operands)
    if not value.is_Rational:
        value = value.evalf(DIGITS)
        if not (value.is_Number and value.is_finite):
            return None
        nearest = round(value)
        if abs(value - nearest) < TINY and (nearest or formula.head in ("+", "-", "ln")):
            return None if is_input else sympy.Integer(nearest)
    return None if is_input and value and not 1 / VAST < abs(value) < VAST else value


def is_close(value, expected, tolerance=1e-9):
    return value is not None and abs(value - expected) <= tolerance * (1 + abs(expected))


def points(*values, **others):
    return [{"X": sympy.Rational(value), **others} for value in values]


PARAMETERS = {name: sympy.Rational(each) for name, each in zip("ABCN", (3, -2, 5, 4), strict=True)}
#: Among them are those at which a careless rule divides by zero or loses a sign.
LINE = points(
    *["0", "1", "-1", "2", "-2", "3/10", "-7/10", "13/10", "-17/7", "9/2", "-5", "7"], **PARAMETERS
)


def assert_is_integral(integral, integrand):
    """It has a value wherever the integrand has, isolated points apart, and the right slope."""
    step = sympy.Rational(1, 10**14)
    for point in LINE:
        if (expected := value_at(integrand, point, is_input=True)) is None:
            continue
        claim = f"{to_text(integral)} for {to_text(integrand)} at {point['X']}"
        around = [point | {"X": point["X"] + side * step} for side in (-1, 1)]
        gaps = [value_at(integrand, each) for each in around].count(None)
        assert gaps == 2 or value_at(integral, point) is not None, claim
        if not gaps:
            before, after = (value_at(integral, each) for each in around)
            assert None not in (before, after), claim
            assert is_close((after - before) / (2 * step), expected, 1e-3), claim


def random_formula(chance, depth, binary, unary=(), leaves=("X", "X", "Y", "1", "2", "3")):
    """As text. It repeats its parts, or there would seldom be anything to collect or cancel."""
    made = []

    def part(depth):
        if depth == 0 or chance.random() < 0.1:
            return chance.choice(leaves)
        if made and chance.random() < 0.2:
            return chance.choice(made)
        if unary and chance.random() < 0.3:
            made.append(f".{chance.choice(unary)}({part(depth - 1)})")
        elif (sign := chance.choice(binary))[0] == "↑" and sign != "↑":
            made.append(f"({part(depth - 1)}) .{sign}")
        else:
            made.append(f"({part(depth - 1)}) .{sign} ({part(depth - 1)})")
        return made[-1]

    return part(depth)
