"""The paper's two schemas do what they are for, and keep the value of a formula."""

from fractions import Fraction

import pytest
from hypothesis import assume, given

from formalgol import Interpreter
from formalgol.values.formulae import Operation
from support.random_formulae import X, Y, exact_value, formulae, operation, parts_of

POINT = {"X": Fraction(17, 7), "Y": Fraction(-5, 11)}
SCHEMAS = """
form F, X, Y, A, B, C; symbol clear, distribute, P, T;
A ← A:any; B ← B:any; C ← C:any;
P ← /[operator: +][comm: true]; T ← /[operator: ×][comm: true];
clear ← [A ↑ (-B) → 1 / .A↑.B,
         A |P| (B/C) → (.A × .C + .B) / .C,
         A |T| (B/C) → (.A × .B) / .C,
         A - B/C → (.A × .C - .B) / .C,
         B/C - A → (.B - .A × .C) / .C,
         A / (B/C) → (.A × .C) / .B,
         (B/C) / A → .B / (.C × .A),
         (B/A) ↑ C → .B ↑ .C / .A ↑ .C];
distribute ← [A |T| (B + C) → .A × .B + .A × .C];
"""


@pytest.fixture(scope="module")
def rewritten():
    interpreter = Interpreter()
    interpreter.run(SCHEMAS)

    def rewrite(formula, schema):
        interpreter.set("F", formula)
        return interpreter.run(f"F ↓ {schema}")

    return rewrite


def has_head(part, head):
    return isinstance(part, Operation) and part.head == head


def is_defined(formula):
    try:
        exact_value(formula, POINT)
    except ZeroDivisionError:
        return False
    return True


RATIONAL = formulae(["+", "-", "×", "/", "/"], leaves=(X, Y, 1, 2, operation("↑", Y, 2)), most=10)


@given(RATIONAL | RATIONAL.map(lambda base: operation("↑", operation("/", base, X), 2)))
def test_clearing_fractions(rewritten, formula):
    assume(is_defined(formula))
    cleared = rewritten(formula, "clear")
    assert float(exact_value(cleared, POINT)) == pytest.approx(exact_value(formula, POINT))
    assert [path for path, part in parts_of(cleared) if path and has_head(part, "/")] == []


@given(formulae(["+", "×"]))
def test_distributing(rewritten, formula):
    expanded = rewritten(formula, "distribute")
    assert exact_value(expanded, POINT) == exact_value(formula, POINT)
    products = [part for _, part in parts_of(expanded) if has_head(part, "×")]
    assert not any(has_head(factor, "+") for part in products for factor in part.operands)
