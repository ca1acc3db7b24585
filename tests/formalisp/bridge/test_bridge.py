"""%get carries a value between the languages."""

import pytest

BOTH_WAYS = [
    ("(PLUS (TIMES X Y) X 3)", "X×Y + X + 3"),
    ("(PLUS X (PLUS Y 1))", "X + (Y + 1)"),
    ("(QUOTIENT 2 (POWER (DIFFERENCE X (MINUS Y)) -3))", "2/(X - (-Y))↑(-3)"),
    ("(TIMES V T)", "V×T"),
    ("(SQRT (LOG (SIN X)))", "sqrt(ln(sin(X)))"),
    ("(AND (LESSP X 1) (NOT P) T)", "X < 1 ∧ ¬P ∧ true"),
    ("(A (B 2.5) NIL T (PLUS X 1))", "[A, [B, 2.5], [], true, X + 1]"),
    ("(PLUS (F X) 1)", "[PLUS, [F, X], 1]"),
    ("(MINUS)", "[MINUS]"),
    ("123456789012345678901234567890", "123456789012345678901234567890"),
    ("-1.5", "-1.5"),
    ("APPLE", "APPLE"),
]


@pytest.mark.parametrize(("expression", "value"), BOTH_WAYS)
def test_there_and_back(notebook, expression, value):
    notebook.run(f"(SETQ V '{expression})")
    assert notebook.text("%%algol\n%get V\nV") == value
    notebook.run("(SETQ V 0)")
    assert notebook.text("%get V\nV") == expression


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("(+ (* A B) (↑ X 2))", "A×B + X↑2"),
        ("(- X)", "-X"),
        ("(- X Y 1)", "X - Y - 1"),
        ("(PLUS (TIMES X))", "X"),
        ("(TIMES 0)", "0"),
        ("(PLUS THE-LAST-TRUMP 1)", "[PLUS, THE-LAST-TRUMP, 1]"),
    ],
)
def test_other_spellings_in_lisp(notebook, expression, value):
    notebook.run(f"(SETQ V '{expression})")
    assert notebook.text("%%algol\n%get V\nV") == value


@pytest.mark.parametrize(
    ("formula", "expression"),
    [
        ("x ≠ 1", "(NOT (EQUAL X 1))"),
        (".if x < 0 then -x else x", "(COND ((LESSP X 0) (MINUS X)) (T X))"),
        ("p.(x, 2)", "(P X 2)"),
        ("Mark(3) + x", "(PLUS 3 X)"),
    ],
)
def test_other_formulae(notebook, formula, expression):
    notebook.run(f"%%algol\nform x, f; form procedure p(a, b); form a, b; p ← a; f ← {formula}")
    assert notebook.text("%%mexpr\n%get f\nf") == expression


def test_atoms_are_the_variables_that_algol_has_declared(notebook):
    notebook.run("(SETQ F '(TIMES X X) S '(A))")
    notebook.run("%%algol\nform x; symbol a; a ← 5")
    assert notebook.text("%%algol\n%get f, s\nprint(Derv(f, x), <1 st of s>)") == "x + x 5"


def test_depth_and_sharing_are_no_trouble(notebook):
    notebook.run(
        """(SETQ DEEP 'X WIDE 'X)
        (DO I 0 (1+ I) (= I 20000) (SETQ DEEP (LIST 'SIN DEEP)))
        (DO I 0 (1+ I) (= I 60) (SETQ WIDE (LIST 'PLUS WIDE WIDE)))
        (PROGN (SETQ BEFORE DEEP) NIL)"""
    )
    notebook.run("%%algol\n%get DEEP WIDE")
    assert notebook.text("%get DEEP WIDE\n(LIST (EQUAL DEEP BEFORE) (CAR WIDE))") == "(T PLUS)"


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("(SETQ V '(A (B . C)))", "The dotted pair (B . C) has no counterpart"),
        ("(SETQ V (LIST 1)) (RPLACD V V)", "circular list has no counterpart"),
        ("(SETQ V (LIST 1)) (RPLACA V V)", "contains itself has no counterpart"),
        ("%scope lexical\n(SETQ V (LAMBDA (X) X))", "closure has no counterpart"),
        ("(SETQ V1 1)", "Lisp has no variable V"),
    ],
)
def test_what_algol_cannot_take(notebook, setting, words):
    notebook.run(setting)
    report = notebook.report("%%algol\n%get V")
    assert report.startswith("line 2: ")
    assert words in report


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("form V, A; V ← A:any + 1", "has no counterpart in Lisp"),
        ("symbol V, A, mark; V ← [A/[mark: 1]]", "has no counterpart in Lisp"),
        ("form V, x, X; V ← x + X", "would be one atom"),
        ("integer array V[1:2]", "array"),
        ("form W", "Formula Algol has no variable V"),
    ],
)
def test_what_lisp_cannot_take(notebook, setting, words):
    notebook.run(f"%%algol\n{setting}")
    assert words in notebook.report("%get V")
