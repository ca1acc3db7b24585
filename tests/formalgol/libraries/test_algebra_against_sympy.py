"""A result is never wrong: wherever the input has a value, the result has the same one."""

import os
import random

import pytest
import sympy

from formalgol import AlgolError, to_text
from formalgol.values.formulae import ProcedureFormula
from support.algebra import (
    X,
    assert_is_integral,
    in_sympy,
    is_close,
    random_formula,
    run,
    value_at,
)

COUNT = int(os.environ.get("FUZZ_FORMULAE", "16"))
ARITHMETIC = ["+", "-", "×", "/", "+", "×", "↑ 2", "↑ 3", "↑ (-1)"]
KINDS = {
    "rational": (ARITHMETIC, ["-"]),
    "roots": ([*ARITHMETIC, "↑ (1 ./ 3)", "↑ (3 ./ 2)"], ["sqrt", "sqrt", "abs", "sign", "-"]),
    "logarithms": ([*ARITHMETIC, "↑", "↑"], ["ln", "exp", "sqrt", "abs", "-"]),
    "waves": (ARITHMETIC, ["sin", "cos", "sin", "cos", "arctan", "entier", "-"]),
}
PLANE = [
    {"X": sympy.Rational(x), "Y": sympy.Rational(y)}
    for x, y in zip(
        ["0", "-2", "1", "-1", "-3/7", "5/3", "0", "2/5"],
        ["3", "0", "-1", "2", "-5/2", "1/4", "-1/2", "7/3"],
        strict=True,
    )
]


def formulae(kind, depth, **options):
    chance = random.Random(f"{kind} {depth}")
    return [run(random_formula(chance, depth, *KINDS[kind], **options)) for _ in range(COUNT)]


@pytest.mark.parametrize("kind", KINDS)
def test_each_form_keeps_the_value(kind):
    compared = 0
    for formula in formulae(kind, 4):
        values = [(point, value_at(formula, point, is_input=True)) for point in PLANE]
        values = [(point, value) for point, value in values if value is not None]
        for procedure in ("Simplify", "Expand", "Together", "Factor") if values else ():
            try:
                result = run(f"{procedure}(F)", formula)
            except AlgolError as error:
                assert "too large" in error.message and procedure != "Simplify", to_text(formula)
                continue
            for point, value in values:
                claim = f"{procedure}({to_text(formula)}) = {to_text(result)} at {point}"
                assert is_close(value_at(result, point), value), claim
                compared += 1
    assert compared > 8 * COUNT


def test_a_rational_function_that_is_zero_is_seen_to_be():
    for formula in formulae("rational", 3):
        expression = sympy.cancel(in_sympy(formula))
        if any(value_at(formula, point) is not None for point in PLANE):
            theirs = str(expression).replace("/", " ./ ")
            assert run(f"Simplify(F - ({theirs}))", formula) == 0, to_text(formula)


@pytest.mark.parametrize("kind", KINDS)
def test_an_integral_has_the_integrand_for_its_slope(kind):
    found = 0
    for formula in formulae(kind, 3, leaves=("X", "X", "X", "1", "2", "3")):
        if any(value_at(formula, point, is_input=True) is not None for point in PLANE):
            integral = run("Integrate(F, X)", formula)
            if not isinstance(integral, ProcedureFormula):
                assert_is_integral(integral, formula)
                found += 1
    assert found > COUNT / 3


def polynomials(seed, most):
    """Products of small factors, multiplied out."""
    chance = random.Random(seed)
    for _ in range(COUNT):
        degrees = chance.choices([1, 1, 2], k=chance.randint(1, most))
        factors = [[chance.randint(1, 3), *chance.choices(range(-5, 6), k=n)] for n in degrees]
        yield sympy.prod(sympy.Poly(each, X) for each in factors)


def test_factors_degrees_and_coefficients():
    for polynomial in polynomials("factors", 4):
        formula = run(str(polynomial.as_expr()))
        ours = in_sympy(run("Factor(F)", formula))
        assert sympy.Poly(ours, X) == polynomial
        bases = [each.as_base_exp()[0] for each in sympy.Mul.make_args(ours) if each.has(X)]
        assert all(sympy.Poly(base, X).is_irreducible for base in bases), ours
        assert run("Degree(F, X)") == polynomial.degree()
        assert run("Coefficient(F, X, 1)") == polynomial.nth(1)


def test_no_root_is_lost_and_none_is_spurious():
    for above, below in zip(polynomials("above", 3), polynomials("below", 2), strict=True):
        roots = run(f"Solve(({above.as_expr()}) / ({below.as_expr()}) = 0, X)")
        simple = above.sqf_part()
        expected = simple.quo(simple.gcd(below)).real_roots()
        assert [float(in_sympy(root)) for root in roots] == pytest.approx([*map(float, expected)])


@pytest.mark.parametrize("kind", KINDS)
def test_taylors_coefficients_are_the_derivatives(kind):
    at, compared = sympy.Rational(3, 7), 0
    for formula in formulae(kind, 2, leaves=("X", "X", "1", "2"))[: COUNT // 2]:
        if value_at(formula, {"X": at}, is_input=True):
            ours, theirs = in_sympy(run("Taylor(F, X, 3/7, 2)", formula)), in_sympy(formula)
            if not theirs.has(sympy.floor, sympy.sign, sympy.Abs):
                for order in range(3):
                    value, expected = (each.diff(X, order).subs(X, at) for each in (ours, theirs))
                    assert is_close(value.evalf(), expected.evalf()), to_text(formula)
                    compared += 1
    assert compared > COUNT / 4
