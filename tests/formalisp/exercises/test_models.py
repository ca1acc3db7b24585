"""An answer is compared with a model: what fails, what passes, and what the student is told."""

import json
import re

import pytest

from formalisp import Record, Workspace
from formalisp.exercises import progress
from formalisp.guard import Guard
from formalisp.limits import Limits
from support.cells import Notebook

LENGTH = "(DEFUN LENGTH (U) (COND (U (ADD1 (LENGTH (CDR U)))) (T 0)))"
FIBONACCI = "%%algol\ninteger procedure fibonacci(n); value n; integer n; fibonacci ← {};\n".format


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        (
            "length",
            "(DEFUN LENGTH (U) (IF U (MIN 7 (ADD1 (LENGTH (CDR U)))) 0))",
            "input:    (LENGTH '(A A A A A A A A))",
        ),
        (
            "assoc",
            "(DEFUN ASSOC (X A) (AND A (OR (ASSOC X (CDR A)) (AND (EQ X (CAAR A)) (CAR A)))))",
            "input:    (ASSOC 'A '((A . A) (A . 0)))",
        ),
        (
            "append",
            "(DEFUN APPEND (U V) (COND ((NULL U) V) (T (RPLACD U (APPEND (CDR U) V)))))",
            "got:      (A) changed to (A A)",
        ),
        (
            "largest",
            "%%algol\nreal procedure largest(a, n); array a; integer n; begin integer i;"
            "for i ← 2 step 1 until n do if a[i] > a[1] then a[1] ← a[i]; largest ← a[1] end;",
            "a[1] = 1 changed to a[1] = 7",
        ),
        (
            "reverse",
            "(DEFUN REVERSE (U) (BACK U)) (DEFUN BACK (U) (APPLY 'NREVERSE (LIST (COPY U))))",
            "it uses NREVERSE, by way of BACK,",
        ),
        (
            "derive",
            "%%algol\nform procedure d(F, V); form F, V; d ← Derv(F, V);"
            "form procedure derive(F, V); form F, V; derive ← d(F, V);",
            "it uses Derv, by way of d,",
        ),
        ("append", "%use maclisp\n(DEFUN APPEND (U V) (*APPEND U V))", "it uses *APPEND"),
        ("reverse", "(SETQ REVERSE 'REVERSE)", "you have not defined REVERSE"),
        (
            "length",
            "(SETQ N 0) (DEFUN LENGTH (U) (MAPC (LAMBDA (X) (SETQ N (ADD1 N))) U) N)",
            "from one call to the next",
        ),
    ],
)
def test_what_a_wrong_answer_is_told(notebook, name, answer, words):
    report = notebook.report(f"{answer}\n%check {name}")
    assert words in report
    assert report == Notebook().report(f"{answer}\n%check {name}")


def test_a_slow_answer_is_right(notebook):
    notebook.run(FIBONACCI("if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2)"))
    cell = "%check fibonacci"
    assert notebook.text(cell).endswith("It is slow, so the largest inputs were left out.")


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("degree", "", "you have not defined degree"),
        (
            "degree",
            "integer procedure degree(F, X); form F, X; degree ← Degree(F, X);",
            "uses Degree",
        ),
        ("expand", "form P; symbol expand; expand ← [P:any → Expand.(.P)];", "uses Expand"),
    ],
)
def test_a_library_does_no_exercise(notebook, name, answer, words):
    assert words in notebook.report(f"%%algol\n%use algebra\n{answer}\n%check {name}")


def test_a_library_may_help_with_one(notebook):
    notebook.run(
        "%%algol\n%use algebra\nform procedure geometric(X, n); form X; integer n;"
        "geometric ← if n = 0 then Simplify(X - X + 1) else 1 + X × geometric(X, n - 1)"
    )
    assert notebook.text("%check geometric").startswith("✓")


def test_a_check_needs_no_thread_or_signal():
    Workspace(Limits(), Guard()).run(f"{LENGTH}\n%check length", shown := Record())
    assert shown.text.startswith("✓ length is right")


def test_check_alone_speaks_of_the_notebook_if_it_is_known(notebook, tmp_path, monkeypatch):
    notebook.run(f"{LENGTH} (DEFUN DROP (U) U)")
    monkeypatch.delenv(progress.SESSION, raising=False)
    assert "Not begun (" in (everything := notebook.text("%check"))
    assert "fibonacci" in everything
    sources = ["%%mexpr\n%check alt", "%check length, drop", "%check lost ; twice", "%check"]
    cells = [{"cell_type": "code", "source": each} for each in sources]
    (tmp_path / "week.ipynb").write_text(json.dumps({"cells": cells}))
    monkeypatch.setenv(progress.SESSION, str(tmp_path / "week.ipynb"))
    assert notebook.text("%check").splitlines() == [
        "✓ Right (1): length",
        "✗ Not right yet (1): drop",
        "· Not begun (1): alt",
        "! Cannot be checked (1): lost",
        "%check drop says what is wrong with that one.",
    ]
    monkeypatch.setenv("FORMALISP_GRADING", "on")
    assert "Not begun" in notebook.report("%check")


@pytest.mark.parametrize(
    ("rigging", "test"),
    [
        ("(DEFUN ASSERT (X) 7)", "%test\n(ASSERT NIL)"),
        ("(DEFUN EQUAL (X Y) T)", "%%mexpr\n%test\nassert[A = B]"),
        ("(DEFUN F () (DEFUN ASSERT (X) T))", "%test\n(F)\n(ASSERT NIL)"),
        ("", "%test last\n(ASSERT (LAST '(A)))"),
        ("%%algol\nprocedure assert(b); ;", "%%algol\n%test\nassert(false)"),
        ("%%algol\nBoolean procedure f; stop;", "%%algol\n%test\nassert(f)"),
    ],
)
def test_no_definition_sways_a_test(notebook, rigging, test):
    notebook.run(rigging)
    assert notebook.report(test)
    notebook.run(re.sub("%test.*", "", test))  # which passes


def test_a_test_leaves_the_users_definitions_in_force(notebook):
    notebook.run("(DEFUN LAST (U) 'MINE) (DEFUN CAR (U) 'MINE)")
    assert notebook.text("%test last\n(LIST (LAST '(A)) (CAR '(A)))") == "(MINE A)"
    assert notebook.text("(CAR '(A))") == "MINE"
