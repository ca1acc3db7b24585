"""What is printed reads back as the same value."""

from hypothesis import given, settings

from formalgol import Interpreter, to_text
from formalgol.values.equality import same
from support.formula_algol import shown, table
from support.random_formulae import X, Y, formulae

OPERATORS = ["+", "-", "×", "/", "÷", "↑"]
PREFIXES = ["-", "+", "sin", "abs"]


def read_back(formula):
    return Interpreter().run(f"form X, Y; {to_text(formula)}")


@settings(max_examples=250)
@given(formulae(OPERATORS, PREFIXES, leaves=(X, Y, 0, 2, -1, -30)))
def test_arithmetic_formulae(formula):
    assert same(read_back(formula), formula)


@settings(max_examples=250)
@given(formulae([*OPERATORS, "<", "≥", "=", "∧", "∨", "⊃", "≡"], [*PREFIXES, "¬"], leaves=(X, Y)))
def test_every_operator_within_every_other(formula):
    assert same(read_back(formula), formula)


@table("""
(.if X then Y else A) + 1 ⇒ (.if X then Y else A) + 1
.if X then (.if Y then 1 else 2) else (.if A then 3 else 4)
  ⇒ .if X then (.if Y then 1 else 2) else .if A then 3 else 4
(X .← 1) × (W[Y] .← (A .← 2)) ⇒ (X .← 1)×(W[Y] .← A .← 2)
f.(W.[X + 1]) ↑ W[1] ⇒ f.(W.[X + 1])↑W[1]
A:(X + any) × (-form) ⇒ A:(X + any)×(-form)
(any |R| X) + of(R) ⇒ (any |R| X) + of(R)
sin(A:any) .→ (.A + X) ⇒ sin(A:any) .→ .A + X
[R/[R: 1, [X]][X:], [], $2, "a b", ≤] ⇒ [R/[R: 1, [X]][X:], [], $2, "a b", ≤]
""")
def test_the_other_constructions(program, expected):
    declarations = "form X, Y, A; symbol R; form array W[1:1]; form procedure f(Q); form Q; f ← Q;"
    assert shown(declarations, program) == shown(declarations, expected) == expected
