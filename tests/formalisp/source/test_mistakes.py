"""What the user reads when a cell fails."""

import pytest

from formalisp import Mistake, Record, Workspace, views
from formalisp.limits import Limits
from formalisp.source.code import Place
from formalisp.source.mistakes import excerpt
from support.cells import Notebook


def test_lines_count_as_the_editor_does_and_the_marker_is_under_the_fault(notebook):
    headline, line, marker, *_ = notebook.report("\n%%lisp\n1\n%dots (LIST OOPS)").splitlines()
    assert headline.startswith("line 4: ")
    assert line == "    %dots (LIST OOPS)"
    assert "OOPS" in line[marker.index("^") : len(marker)]


def test_a_fault_in_an_earlier_cell_names_that_cell_and_the_call(notebook):
    notebook.run("(DEFUN HEAD (X)\n  (CAR X))")
    report = notebook.report("\n\n(HEAD 'A)")
    assert report.startswith("line 2 of cell [1]: ")
    assert "  (CAR X))" in report
    assert "in HEAD, called at line 3" in report


@pytest.mark.parametrize("mistake", ["(CAR 'A)", "(CAR '(A)", ")", "%nonesuch"])
def test_what_ran_before_a_mistake_is_kept(notebook, mistake):
    notebook.report(f"(DEFUN ONE () 1)\n'SHOWN\n{mistake}")
    assert notebook.last.text == "SHOWN\n"
    assert notebook.last.result is None
    assert notebook.text("(ONE)") == "1"


@pytest.mark.parametrize(
    ("cell", "magic"),
    [
        ("begin integer i; i := 1 end", "%%algol"),
        ("form X; X + 1", "%%algol"),
        ("'BEGIN' 'INTEGER' I;\nI := 1 'END'", "%%algol"),
        ("F ← 3 × sin(G);", "%%algol"),
        ("alt u ← if n u then u else a u . alt dd u", "%%mexpr"),
        ("cons[A, B]", "%%mexpr"),
        ("a (A . B)", "%%mexpr"),
        ("%%algol\n(CAR '(A B))", "%%lisp"),
        ("%%algol\nalt u ← if n u then u else a u", "%%mexpr"),
        ("%%mexpr\n(defun f (x) x)", "%%lisp"),
        ("%%mexpr\nbegin integer i; i := 1 end", "%%algol"),
    ],
)
def test_a_cell_in_another_notation_gets_its_magic(notebook, cell, magic):
    assert f"start with {magic}." in notebook.report(cell)


@pytest.mark.parametrize(
    "cell",
    [
        "(CAR 'A)",
        "REAL",
        "; begin here\nX",
        "%%algol\nA[1] ← 2",
        "%%algol\ntable[1] ← 2",
        "%%algol\n[X, Y]",
        "%%mexpr\nf[x] ← x\ng[A]",
    ],
)
def test_a_cell_in_its_own_notation_gets_no_such_hint(notebook, cell):
    assert "looks like" not in notebook.report(cell)


@pytest.mark.parametrize(
    ("text", "column", "marker"),
    [("\tab", 2, " ^^"), ("漢字ab", 3, "    ^^"), ("i\u0332f\u0332 ab", 6, "   ^^")],
)
def test_the_marker_allows_for_the_width_of_characters(text, column, marker):
    assert excerpt(Place("", 1, column, 2, text))[1] == "    " + marker


def test_a_long_line_is_shown_around_the_fault():
    line, marker = excerpt(Place("", 1, 5001, 4, "x" * 5000 + "HERE" + "y" * 5000))
    assert len(line) < 120
    assert line[marker.index("^") : len(marker)] == "HERE"


def test_a_limit_says_how_to_change_it():
    notebook = Notebook(Limits.from_environment({"FORMALISP_MAX_DEPTH": "5000"}))
    notebook.run("(DEFUN DEEP (N) (COND ((ZEROP N) 0) (T (ADD1 (DEEP (SUB1 N))))))")
    assert notebook.text("(DEEP 4000)") == "4000"
    assert "FORMALISP_MAX_DEPTH" in notebook.report("(DEEP 10000)")


@pytest.mark.parametrize("value", ["many", "0", "-3", "1.5", "9" * 5000])
def test_a_limit_must_be_a_positive_number(value):
    with pytest.raises(Mistake, match="FORMALISP_MAX_MEMORY must be a whole number"):
        Limits.from_environment({"FORMALISP_MAX_MEMORY": value})


def test_our_own_fault_is_owned_up_to_without_python_words(monkeypatch):
    monkeypatch.setattr(views, "lisp_value", lambda *_, **__: {}["missing"])
    with pytest.raises(Mistake, match="formalisp itself failed") as caught:
        Workspace().run("1", Record())
    assert "KeyError" not in "".join(caught.value.details(""))
