"""What `%check` and `%hint` say, and what they leave alone."""

import pytest

from formalisp.limits import Limits
from support.cells import Notebook

DROP = "(DEFUN DROP (U) (MAPCAR 'LIST U))"


def test_a_right_answer_is_praised_but_gives_no_result(notebook):
    shown = notebook.run(f"{DROP}\n%check drop")
    assert shown.text == "✓ drop is right in all 4 cases, and for 159 more inputs.\n"
    assert shown.result is None


def test_a_wrong_answer_is_shown_its_smallest_failing_input(notebook):
    assert notebook.report("(DEFUN DROP (U) U)\n%check drop").splitlines()[1:4] == [
        "  input:    (DROP '(A))",
        "  expected: ((A))",
        "  got:      (A)",
    ]


def test_the_input_is_in_the_notation_of_the_cell(notebook):
    assert "input:    drop[(A)]" in notebook.report("%%mexpr\ndrop u ← u\n%check drop")


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("%check drop", "you have not defined DROP"),
        ("%%mexpr\n%check drop", "you have not defined drop"),
        ("%check last", "you have not defined LAST"),
        ("%check root", "Declare form procedure root(A, B, C)"),
        ("%%algol\nform Root;\n%check root", "You have Root, but capitals matter"),
    ],
)
def test_a_missing_answer(notebook, cell, words):
    assert words in notebook.report(cell)


def test_a_mistake_points_into_the_answer(notebook):
    notebook.run("(DEFUN DROP (U)\n  (AND U (CAR (CAR U))))")
    report = notebook.report("%check drop")
    assert "line 2 of cell [1]" in report
    assert "(AND U (CAR (CAR U)))" in report
    assert "the exercise" not in report


@pytest.mark.parametrize(
    "cell",
    [
        "(DEFUN DROP (U) (PROG () L (PRINT U) (ERRSET (DROP2)) (GO L))) (DEFUN DROP2 () (DROP2))\n"
        "%check drop",
        "%%algol\ninteger procedure fibonacci(n); L: goto L;\n%check fibonacci",
    ],
)
def test_an_endless_answer_is_stopped_and_prints_nothing(cell):
    notebook = Notebook(Limits(check=1))
    assert "no answer in 1 s" in notebook.report(cell)
    assert notebook.last.text == ""


@pytest.mark.parametrize(
    ("cell", "got"),
    [
        ("(DEFUN DROP (U) (LET ((X (LIST U))) (RPLACD X X)))\n%check drop", "#1="),
        ("(SETQ SIDE (LIST 'A)) (RPLACD SIDE SIDE) (SETQ EDGES 9)\n%check graph", "#1="),
        ("(DEFUN DIFF (E V) (LET ((X (LIST 'PLUS 1))) (NCONC X (CDR X))))\n%check diff", "#1="),
        ("%%algol\ninteger procedure fibonacci(n); stop;\n%check fibonacci", "stopped"),
        ("%%algol\nBoolean procedure fibonacci(n); fibonacci ← false;\n%check fibonacci", "false"),
        ("(DEFUN EQUAL (X Y) T) (DEFUN DROP (U) 'ANY)\n%check drop", "ANY"),
    ],
)
def test_odd_answers_fail(notebook, cell, got):
    assert got in notebook.report(cell).partition("got:")[2]


def test_a_check_changes_none_of_the_students_variables(notebook):
    notebook.run("(SETQ CALLS 0 LOG (LIST 'START))")
    notebook.run("(DEFUN DROP (U) (SETQ CALLS 1) (NCONC LOG (LIST U)) (MAPCAR 'LIST U))")
    notebook.run("%%algol\ninteger i; i ← 7; procedure climb(x, l, n); i ← 0")
    before = notebook.text("%who")
    notebook.run("%check drop")
    notebook.report("%check climb")
    assert notebook.text("(LIST CALLS LOG)") == "(0 (START))"
    assert notebook.text("%%algol\ni") == "7"
    assert notebook.text("%who") == before


def test_an_exercise_may_choose_its_scope(notebook):
    notebook.run("(DEFUN COMPOSE (F G) (LAMBDA (X) (F (G X))))\n%check compose")
    assert notebook.text("%scope") == "Lisp's scope is dynamic."


def test_the_students_values_do_not_disturb_a_formula_exercise(notebook):
    notebook.run("%%algol\nreal X; symbol Y; X ← 5; Y ← [1, 2]")
    notebook.run(
        "%%algol\nform procedure nthderv(F, V, n); form F, V; integer n;"
        "nthderv ← if n = 0 then F else Derv(nthderv(F, V, n - 1), V)"
    )
    assert notebook.text("%check nthderv").startswith("✓")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("DROP", "drop"), ("r3'", "r3-prime"), ("boole_11", "boole-11"), ("safeeval", "eval-errors")],
)
def test_other_names_for_an_exercise(notebook, typed, meant):
    assert f"{meant} has no answer yet" in notebook.report(f"%check {typed}")


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("catlan", "Did you mean catalan?"),
        ("boole", "Did you mean boole-11 or boole-equal?"),
        ("1.8", "The exercises are: alt, altlis,"),
        ("../course/drop", "There is no exercise"),
    ],
)
def test_an_unknown_name(notebook, typed, advice):
    assert advice in notebook.report(f"%check {typed}")


def test_hints_come_one_at_a_time(notebook):
    first, second = notebook.text("%hint drop"), notebook.text("%hint drop 2")
    assert first.endswith("%hint drop 2 gives another.")
    assert second == "<x> is (LIST X), and x . y is (CONS X Y)."
    assert "has no hint 3" in notebook.report("%hint drop 3")
