"""The library algebra: the forms of its results, its refusals and its reach."""

import re
from pathlib import Path

import pytest

from formalgol import AlgolError, Interpreter, to_text
from formalgol.libraries import LIBRARIES
from formalgol.values.formulae import ProcedureFormula
from support.algebra import LINE, assert_is_integral, exercises, is_close, run, value_at
from support.formula_algol import table


@table("""
Simplify(C + B×X + X×A×X) ⇒ A×X↑2 + B×X + C
Simplify(X/3 + X/6 + 0.25) ⇒ X/2 + 1/4
Simplify((X + 1)↑100 + X - X) ⇒ (X + 1)↑100
Simplify(((X + A)↑3 - X↑3) / A) ⇒ 3×X↑2 + 3×A×X + A↑2
Simplify((X↑2 - Y↑2) / (X↑2 + 2×X×Y + Y↑2)) ⇒ (X - Y)/(X + Y)
Simplify(Expand((X↑3 + X + 1) × (X↑3 + 2)) / (X↑3 + X + 1)) ⇒ X↑3 + 2
Simplify(sqrt(X↑2 + 2×X + 1)) ⇒ abs(X + 1)
Simplify(sqrt(X × Y↑2)) ⇒ sqrt(X×Y↑2)
Simplify(ln(X↑2)) ⇒ ln(X↑2)
Simplify(ln(X × Y) - ln(X) - ln(Y)) ⇒ 0
Simplify(exp(2 × ln(X)) + ln(exp(Y))) ⇒ X↑2 + Y
Simplify(2↑(X + 1) - 2 × 2↑X) ⇒ 0
Simplify(cos(X)↑2 / (1 + sin(X))) ⇒ 1 - sin(X)
Simplify(sin(2×X) / cos(X)) ⇒ 2×sin(X)
Simplify(Derv(2↑X, X)) ⇒ ln(2)×2↑X
Simplify(4 × arctan(1) × X + X) ⇒ 4.14159265359×X
Simplify(X + X = 2 × Y / 4) ⇒ 2×X = Y/2
Expand((A×X + B) × (X - C)) ⇒ A×X↑2 - A×C×X + B×X - B×C
Together(1/X + 1/Y) ⇒ (X + Y)/(X×Y)
Factor(A×X + A×Y + B×X + B×Y) ⇒ (A + B)×(X + Y)
Factor(X↑4 + 4) ⇒ (X↑2 + 2×X + 2)×(X↑2 - 2×X + 2)
Degree((X + 1)↑3 - X↑3, X) ⇒ 2
Coefficient((X + Y)↑4, X, 2) ⇒ 6×Y↑2
Solve(X / (X - 2) = 2 / (X - 2), X) ⇒ []
Solve(sqrt(X) × (X + 1), X) ⇒ [0]
Solve((X↑2 - 2) / (X - sqrt(2)), X) ⇒ [-sqrt(2)]
Solve(X↑4 + 6 = 5 × X↑2, X) ⇒ [-sqrt(3), -sqrt(2), sqrt(2), sqrt(3)]
Solve(X↑2 = A↑2, X) ⇒ [-A, A]
Taylor(X / (exp(X) - 1), X, 0, 4) ⇒ 1 - X/2 + X↑2/12 - X↑4/720
Taylor(sqrt(X), X, 2, 1) ⇒ sqrt(2) + sqrt(2)×(X - 2)/4
Integrate(1/X, X) ⇒ ln(abs(X))
Integrate((2×X + 3) / (X↑2 + 3×X + 7), X) ⇒ ln(X↑2 + 3×X + 7)
Integrate(1 / (X↑2 + A), X) ⇒ Integrate.(1/(X↑2 + A), X)
Integrate(sign(X - 1), X) ⇒ Integrate.(sign(X - 1), X)
""")
def test_results(program, expected):
    assert to_text(run(program)) == expected


@table("""
Simplify(1 / (X - X)) ⇒ has no value
Degree(sin(X), X) ⇒ needs a polynomial in X
Integrate(X, 2) ⇒ with respect to a name, not 2
Solve(X↑3 + X + 1, X) ⇒ cannot find where
Solve(X = X, X) ⇒ Every X
Solve(X > 1, X) ⇒ needs an equation
Taylor(abs(X), X, 0, 2) ⇒ no series
Taylor(1/X, X, 0, 2) ⇒ no series
begin integer i; F ← X; for i ← 1 step 1 until 5000 do F ← sin(F) end; Simplify(F) ⇒ too large
""")
def test_refusals(program, expected):
    with pytest.raises(AlgolError, match=re.escape(expected)):
        run(program)


@pytest.mark.parametrize("name", ["integrals", "more-integrals"])
def test_most_integrals_of_a_first_course_come_out(name):
    """A quarter of them; the benchmark takes them all."""
    pairs = [(run("Integrate(F, X)", each), each) for each in map(run, exercises(name)[::4])]
    done = [pair for pair in pairs if not isinstance(pair[0], ProcedureFormula)]
    for integral, integrand in done:
        assert_is_integral(integral, integrand)
    assert len(done) >= 0.85 * len(pairs)


def test_second_derivatives_shrink_and_keep_their_values():
    before = after = 0
    for text in exercises("functions")[::4]:
        raw = run("Derv(Derv(F, X), X)", run(text))
        simple = run("Simplify(F)", raw)
        before, after = before + len(to_text(raw)), after + len(to_text(simple))
        for point in LINE[5:8]:
            if (expected := value_at(raw, point, is_input=True)) is not None:
                assert is_close(value_at(simple, point), expected), text
    assert after < before / 3


def test_a_file_first_needed_in_a_trial_still_works_after_it():
    algol = Interpreter()
    algol.use("algebra")
    with algol.trial():
        algol.run("form u; Integrate(sin(u), u)")
    assert to_text(algol.run("form u; Integrate(u × cos(u↑2), u)")) == "sin(u↑2)/2"


def test_the_course_quotes_the_source_as_it_is():
    page = Path(__file__).parents[3] / "docs" / "course" / "15-algebra.md"
    quotations = re.findall(r"```text\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    source = "".join(text for _, text in LIBRARIES["algebra"].sources())
    assert quotations
    assert [each for each in quotations if each not in source] == []
