"""Values pass between Python and the languages."""

import subprocess
import sys
from fractions import Fraction

import pytest
import sympy
from sympy.abc import x, y

import formalgol
import lisp

THIRD = sympy.Rational(1, 3)


@pytest.fixture
def variables(notebook):
    found = {}
    notebook.workspace.state.python_variables = lambda: found
    return found


def algol(text):
    return formalgol.Interpreter().run(f"form x, y; real array a[1:2]; {text}")


def in_lisp(text):
    return lisp.Interpreter().run(text)


@pytest.mark.parametrize(
    ("value", "as_lisp", "as_algol"),
    [
        (10**30, str(10**30), str(10**30)),
        (-2.5, "-2.5", "-2.5"),
        (True, "T", "true"),
        (None, "NIL", "[]"),
        ("a b", '"a b"', "a b"),
        ([1, (2, []), range(2)], "(1 (2 NIL) (0 1))", "[1, [2, []], [0, 1]]"),
        (Fraction(2, 6), "(QUOTIENT 1 3)", "1/3"),
        ([in_lisp("'(PLUS A 1)"), algol("x/2")], "((PLUS A 1) (QUOTIENT X 2))", "[A + 1, x/2]"),
        (x**2 - 2 * x / 3, "(DIFFERENCE (POWER X 2) (QUOTIENT (TIMES 2 X) 3))", "x↑2 - 2×x/3"),
        (-1 / sympy.sqrt(x), "(MINUS (QUOTIENT 1 (SQRT X)))", "-(1/sqrt(x))"),
        (sympy.Matrix([[x, 1], [0, y]]), "((X 1) (0 Y))", "[[x, 1], [0, y]]"),
    ],
    ids=str,
)
def test_get(notebook, variables, value, as_lisp, as_algol):
    variables["given"] = value
    assert notebook.text("%get GIVEN\nGIVEN") == as_lisp
    assert notebook.text("%%algol\n%get given\ngiven") == as_algol


def circular():
    ring = []
    ring.append(ring)
    return ring


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ({}, "A Python dict"),
        ([1j], "A Python complex"),
        (float("nan"), "The number nan"),
        (circular(), "A list that contains itself"),
        (x + sympy.I, "SymPy's I"),
        (sympy.gamma(x), "SymPy's gamma(x)"),
        (sympy.Piecewise((1, x > 0)), "SymPy's Piecewise((1, x > 0))"),
    ],
    ids=str,
)
def test_what_has_no_counterpart(notebook, variables, value, words):
    variables["v"] = value
    assert f"{words} has no counterpart in Lisp." in notebook.report("%get v")


def test_the_symbols_of_sympy_become_variables(notebook, variables):
    variables["f"] = x**3 + sympy.Symbol("begin") + sympy.Symbol("y'")
    assert notebook.text("%%algol\n%get f\nDerv(f, x)") == "3×x↑2"


def test_an_old_copy_does_not_hide_the_variable_of_python(notebook, variables):
    variables["n"] = 1
    notebook.run("%get n")
    variables["n"] = 2
    assert notebook.text("%%algol\n%get n\nn") == "2"
    notebook.run("(SETQ N 3)")
    assert notebook.text("%%algol\n%get n\nn") == "3"
    assert "This is Lisp's n." in notebook.last.warnings[0]


@pytest.mark.parametrize(
    ("text", "expression"),
    [
        ("x/3 + 1/3", x / 3 + THIRD),
        ("x↑(1/3) - 0.1", x**THIRD - sympy.Rational(1, 10)),
        ("x × sqrt(2)", x * sympy.Float(2**0.5)),
        ("x + 1.5⏨300", x + sympy.Float(1.5e300)),
        ("ln(abs(x)) × arctan(-y)", sympy.log(abs(x)) * sympy.atan(-y)),
        ("x ≠ 1 ∧ ¬(y ≤ 2)", sympy.Ne(x, 1) & (y > 2)),
        (".if x > 0 then x else y", sympy.Piecewise((x, x > 0), (y, True))),
        ("a.[x]", sympy.Indexed("a", x)),
        ("[x, [1/2]]", sympy.Tuple(x, (sympy.S.Half,))),
    ],
)
def test_sympify(text, expression):
    assert sympy.sympify(algol(text)) == expression


def test_integer_division_rounds_towards_zero_in_sympy_too():
    assert [sympy.sympify(algol("x ÷ 2")).subs(x, each) for each in (7, -7)] == [3, -3]


def test_sympify_copes_with_depth_and_sharing():
    doubled = "form F; integer i; F ← x; for i := 1 step 1 until 5000 do F ← F + F; F"
    assert sympy.sympify(algol(doubled)) == 2**5000 * x


def test_a_pattern_is_refused():
    with pytest.raises(TypeError, match="any has no counterpart in SymPy"):
        sympy.sympify(algol("x + any"))


@pytest.mark.parametrize(
    "expression",
    [
        (x - THIRD) ** -2 * sympy.pi - sympy.E * y ** (-x),
        sympy.tan(x) + sympy.cosh(y) * sympy.asinh(x),
        sympy.Piecewise((x, x < 0), (1, sympy.Eq(y, 1) | (x >= 5)), (-THIRD, True)),
        sympy.floor(x) * sympy.sign(y) / (2 * x * y),
    ],
    ids=str,
)
def test_to_algol_and_back(notebook, variables, expression):
    variables["f"] = expression
    notebook.run("%%algol\n%get f")
    back = sympy.sympify(notebook.workspace.state.algol.get("f"))
    assert not back.has(sympy.Float)
    for point in ({x: 1.5, y: 2}, {x: -0.5, y: 1}, {x: 3, y: 1}):
        assert float(back.subs(point)) == pytest.approx(float(expression.subs(point)))


def test_nothing_imports_sympy():
    program = """if True:
        import sys, formalisp
        workspace = formalisp.Workspace()
        workspace.state.python_variables = lambda: {"v": [1, "a"]}
        workspace.run("%get v", formalisp.Record())
        sys.exit("sympy" in sys.modules)"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_a_value_is_written_in_its_own_language():
    values = [in_lisp('\'(A "b" . 1)'), in_lisp('"c"'), algol("[x/2, 'd']")]
    assert repr(values) == '[(A "b" . 1), "c", [x/2, \'d\']]'
    assert str(values[1]) == "c"


def test_a_lisp_list_can_be_iterated():
    assert [list(row) for row in in_lisp("'((1 2) NIL)")] == [[1, 2], []]


@pytest.mark.parametrize("text", ["'(1 . 2)", "(LET ((U (LIST 1))) (RPLACD U U))"])
def test_but_not_one_that_does_not_end_in_nil(text):
    with pytest.raises(ValueError, match="is not a list that ends in NIL"):
        list(in_lisp(text))
