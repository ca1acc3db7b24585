"""Taking up a library."""

import pytest

import formalgol
from formalgol.libraries import LIBRARIES, Library
from formalisp.limits import Limits

SOURCE = """
integer count; integer array table[1:2];
integer procedure helper(n); value n; integer n; helper := table[n] + n;
integer procedure Next(n); value n; integer n;
  begin count := count + 1; Next := count + helper(n) end;
real procedure sqrt(x); value x; real x; sqrt := -1
"""


@pytest.fixture
def algol(notebook, tmp_path, monkeypatch):
    (tmp_path / "toy.alg").write_text(SOURCE)
    monkeypatch.setitem(LIBRARIES, "toy", Library("A toy.", (tmp_path / "toy.alg",), "Next sqrt"))
    notebook.run("%use toy")
    return lambda code, how=notebook.text: how(f"%%algol\n{code}")


def test_inner_names_are_the_librarys_own(algol, notebook):
    assert "helper is not declared" in algol("helper(1)", notebook.report)
    assert algol("integer count, helper; count := 50; print(Next(1), NEXT(1), count)") == "2 3 50"
    assert "Next" not in notebook.text("%who")


def test_it_hides_standard_names_and_a_declaration_hides_it(algol):
    assert algol("sqrt(4)") == "-1"
    assert algol("integer Next; Next := 7; Next") == "7"


def test_taking_it_up_twice_changes_nothing(algol):
    assert algol("print(Next(1))\n%use toy\nNext(1)") == "2\n3"


def test_a_fault_within_it_is_shown_at_the_call(algol, notebook):
    report = algol("1 + Next(3)", notebook.report)
    assert "1 + Next(3)" in report
    assert "toy.alg" not in report


def test_reset_forgets_it_and_the_message_names_it(algol, notebook):
    assert "A toy. In use." in notebook.text("%use")
    notebook.run("%reset")
    assert "In use" not in notebook.text("%use")
    assert "%use toy" in algol("Next(1)", notebook.report)


def test_a_misspelt_name(notebook):
    assert "Did you mean racket?" in notebook.report("%use rocket")
    with pytest.raises(formalgol.AlgolError, match="no library rocket"):
        formalgol.Interpreter().use("rocket")


@pytest.mark.parametrize(
    ("setting", "files"), [("", True), ("ON", True), ("off", False), ("of", False)]
)
def test_the_teachers_switch_for_files(setting, files):
    limits = Limits.from_environment({"FORMALISP_FILES": setting})
    assert (limits.lisp.files, limits.algol.files) == (files, files)
