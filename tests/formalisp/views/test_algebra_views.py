"""Lists of formulae, whole arrays, the steps of Derv, and the warning about a missing dot."""

import pytest
from hypothesis import assume, given

from formalgol import AlgolError
from formalgol.explain.steps import differentiation
from formalgol.runtime.formulae.derivative import derivative
from formalgol.values.equality import same
from support.random_formulae import X, formulae


@pytest.fixture
def algol(notebook):
    notebook.run("%%algol\nform A, X, Y; symbol S")
    return lambda code: notebook.run(f"%%algol\n{code}")


def test_a_list_of_formulae_is_typeset_and_one_of_names_is_drawn(algol):
    shown = algol("[[1/X], -2 × X]").result
    assert r"\frac{1}{X}" in shown["text/latex"] and "{-}2X" in shown["text/latex"]
    assert "image/svg+xml" not in shown
    assert "image/svg+xml" in algol("[X, Y]").result


def test_arrays(algol):
    assert algol("integer array q[0:2]; q[1] := 5; q").text == "q[0:2] = [0, 5, 0]\n"
    assert algol("real array m[1:2, 1:2]; m[1, 2] := 2.5; m").text.splitlines()[1:] == [
        "  0  2.5",
        "  0    0",
    ]
    assert algol("form array M[1:2, 1:2]; M").result["text/latex"].count("&") == 2


@pytest.mark.parametrize("bounds", ["1:1000000", "1:1000, 1:1000", "1:100, 1:100, 1:100"])
def test_a_large_array_is_cut_short(algol, bounds):
    shown = algol(f"form array M[{bounds}]; M").result
    assert "…" in shown["text/plain"]
    assert max(map(len, shown.values())) < 20_000


def test_the_steps_of_derv_name_each_rule(algol):
    lines = algol("%steps Derv(X↑2 × sin(3 × X), X)").text.splitlines()
    assert [line.strip().partition(":")[0] for line in lines[1::2]] == [
        "by the product rule",
        "by the power rule",
        "by the rule for sin and the chain rule",
        "by the constant multiple rule",
    ]
    assert lines[-1] == "⇒ 2×X×sin(3×X) + X↑2×(cos(3×X)×3)"


@given(formulae(list("+-×/↑"), ["-", "sin", "cos", "exp", "ln", "sqrt", "arctan", "abs"], most=6))
def test_the_rules_alone_lead_to_the_derivative(formula):
    try:
        expected = derivative(formula, X)
    except AlgolError:
        assume(False)
    by_rules = [step for step in differentiation(formula, X).steps if step.path is not None]
    assert same(by_rules[-1].after, expected)


def test_an_extractor_without_its_dot_gets_a_warning_once_it_has_a_value(algol):
    cell = "S := [sin(A:any) -> cos(A)]; sin(Y) @ S"
    assert algol(cell).warnings == []
    [warning] = algol(cell).warnings
    assert "A holds Y now" in warning and "write .A" in warning
    assert algol("S := [sin(A:any) -> cos(.A)]").warnings == []
    assert algol(f"form A; {cell}").warnings == []
    assert len(algol("for A := 1, 2 do S := [sin(A:any) -> A]").warnings) == 1
