"""%calls: the tree of calls."""

import sys

import pytest

import lisp
from formalisp.guard import Guard
from formalisp.limits import Limits
from support.cells import Notebook
from support.pictures import Picture, overlapping

FIB = "(DEFUN FIB (N) (IF (LESSP N 2) N (PLUS (FIB (SUB1 N)) (FIB (DIFFERENCE N 2)))))"
COUNT = "(DEFUN COUNT (N) (IF (ZEROP N) 'DONE (COUNT (SUB1 N))))"


def lines(notebook, cell):
    return [line.lstrip("├└│─ ") for line in notebook.text(cell).split("\n")]


def test_the_plain_form(notebook):
    assert notebook.text(f"{FIB}\n%calls (FIB 3)").split("\n") == [
        "(FIB 3) = 2",
        "├─ (FIB 2) = 1",
        "│  ├─ (FIB 1) = 1",
        "│  └─ (FIB 0) = 0",
        "└─ (FIB 1) = 1",
        "5 calls, 3 deep.",
    ]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (f"{COUNT}\n%calls (COUNT 1)", ["(COUNT 1) = DONE", "(COUNT 0) = DONE"]),
        (
            "%calls (MAPCAR '(LAMBDA (X) X) '(A))",
            ["(MAPCAR '(LAMBDA (X) X) '(A)) = (A)", "((LAMBDA (X) …) 'A) = A"],
        ),
        (
            "(DEFUN F () (THROW 'OUT 1))\n%calls (CATCH 'OUT (F))",
            ["(CATCH 'OUT (F)) = 1", "(F) left by THROW"],
        ),
        (
            "(DEFUN F () (GO L))\n(DEFUN G () (PROG () (F) L (CAR 1)))\n%calls (ERRSET (G) NIL)",
            ["(ERRSET (G) NIL) = NIL", "(G) left by a mistake", "(F) left by GO L"],
        ),
        (
            "(DEFUN H (X) X)(DEFMACRO M (X) (H X))(DF W (L) (M L))\n%calls (W A B)",
            ["(W A B) = (A B)"],
        ),
        ("(DEFUN O (A &OPTIONAL B &REST C) A)\n%calls (O 1 2 3 4)", ["(O 1 2 3 4) = 1"]),
        (
            "%scope lexical\n(DEFUN ADDER (N) (LAMBDA (X) (+ X N)))\n(NULL (SETQ F (ADDER 1)))\n"
            "%calls (F 2)",
            ["NIL", "(F 2) = 3"],
        ),
        (
            "%%mexpr\ng[f, x] ← f[x]\n%calls g[λy: y . y, A]",
            ["g[λy: y . y, A] = (A . A)", "[λy: …][A] = (A . A)"],
        ),
        (
            "%%algol\nprocedure p(k, l); value k; integer k; label l;\n"
            "if k = 0 then goto l else p(k - 1, l);\n%calls begin p(1, out); out: end",
            ["p(1, out) left by go to out", "p(0, out) left by go to out"],
        ),
        (
            "%%algol\ninteger i; integer procedure f(x); integer x; begin i := 2; f := x end;\n"
            "%calls f(i * i)",
            ["f(i × i) = 4"],
        ),
    ],
)
def test_each_kind_of_call(notebook, cell, expected):
    assert lines(notebook, cell)[:-1][-len(expected) :] == expected


def test_a_mistake_shows_the_calls_and_then_its_message(notebook):
    assert "CDR needs" in notebook.report("(DEFUN W (U) (W (CDR U)))\n%calls (W '(A . B))")
    assert "└─ (W 'B) left by a mistake" in notebook.last.text


@pytest.mark.parametrize(
    ("use", "cell", "summary"),
    [
        (
            "maclisp",
            "(DEFUN F (X) X)\n%calls (MAPCAR 'F (SUBST 1 2 (DELETE 3 '(2 3 4))))",
            "2 calls",
        ),
        (
            "algebra",
            "%%algol\nform X; form procedure f; f := Expand((X + 1)↑2);\n%calls f",
            "1 call",
        ),
    ],
)
def test_the_inner_calls_of_a_library_are_left_out(notebook, use, cell, summary):
    notebook.run(f"%use {use}")
    assert lines(notebook, cell)[-1] == f"{summary}, 1 deep."


def test_a_folded_tree_accounts_for_every_call(notebook):
    *tree, summary = lines(notebook, f"{FIB}\n%calls (FIB 15)")
    folded = [int(line.split()[1].replace(",", "")) for line in tree if line.startswith("+")]
    assert tree[0] == "(FIB 15) = 610" and summary == "1,973 calls, 15 deep."
    assert folded and len(tree) - len(folded) + sum(folded) == 1973


def test_a_value_too_long_for_its_node_is_given_in_full(notebook):
    assert lines(notebook, "(DEFUN F (N) (EXPT 7 N))\n%calls (F 99)")[-1] == f"(F 99) = {7**99}"


def test_a_loop_of_tail_calls_does_not_meet_the_limit_of_depth():
    notebook = Notebook(Limits(lisp=lisp.Limits(depth=4000)))
    first, *_, summary = lines(notebook, f"{COUNT}\n%calls (COUNT 20000)")
    assert first == "(COUNT 20000) = DONE" and summary.startswith("At least")


def test_a_guard_that_traces_still_stops_a_watched_loop(notebook):
    notebook.run("(DEFUN SPIN () (PROG () A (GO A)))")
    before = sys.gettrace()
    with Guard().time_limit(0.2):
        assert "interrupted" in notebook.report("%calls (SPIN)")
    assert "(SPIN) interrupted" in notebook.last.text
    assert sys.gettrace() is before
    assert not notebook.workspace.state.lisp.machine.environment.is_watched


@pytest.mark.parametrize("term", ["(FIB 5)", "(FIB 7)", "(FIB 14)", "(COUNT 12)", "(COUNT 90)"])
def test_the_picture_is_clear(notebook, term):
    picture = Picture(notebook.run(f"{FIB}{COUNT}\n%calls {term}").result)
    assert picture.is_on_its_paper() and picture.paper.right <= 1020
    assert overlapping(picture.labels) == [] and term in picture.texts


@pytest.mark.parametrize(
    ("term", "value", "is_kept"),
    [
        ("(F 1)", "2", True),
        ("(DEFMACRO M (X) 7)", "8", False),
        ("(RPLACA (CADDR (CADDR (GET 'MAKE 'EXPR))) 'LIST)", "(1 1)", False),
    ],
)
def test_a_closure_keeps_its_code_unless_the_watched_term_outdates_it(
    notebook, term, value, is_kept
):
    notebook.run("%scope lexical\n(DEFMACRO M (X) X)(DEFUN MAKE (N) (LAMBDA (X) (PLUS (M X) N)))")
    notebook.run(f"(SETQ F (MAKE 1))\n%calls {term}")
    assert notebook.text("(F 1)") == value
    assert notebook.workspace.state.lisp.get("F").call.__globals__["valid"] is is_kept
