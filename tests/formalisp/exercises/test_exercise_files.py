"""A teacher's own exercises: where they are found, and what a fault in one is told."""

import re
from pathlib import Path

import pytest

from formalisp.exercises import catalogue
from support.cells import Notebook

MANUAL = Path(__file__).parents[3] / "docs" / "exercises.md"
TASK = 'task = "Do it."\n'


@pytest.fixture
def write(tmp_path, monkeypatch):
    (tmp_path / "week").mkdir()
    monkeypatch.chdir(tmp_path / "week")

    def write(text, name="own", folder="week/exercises"):
        (tmp_path / folder).mkdir(exist_ok=True)
        (tmp_path / folder / f"{name}.toml").write_text(text, encoding="utf-8")

    return write


def test_the_nearest_folder_wins_unless_one_is_named(notebook, write, tmp_path, monkeypatch):
    for folder in ("exercises", "week/exercises", "named"):
        write(f'{TASK}hints = "{folder}"\ncases = {{ 1 = 1 }}', "drop", folder)
        if folder == "named":
            monkeypatch.setenv(catalogue.VARIABLE, str(tmp_path / "named"))
        assert notebook.text("%hint drop") == folder


def test_the_examples_in_the_manual(write):
    examples = re.findall(
        r"```toml\n(# exercises/(\w+)\.toml.*?)```", MANUAL.read_text("utf-8"), re.S
    )
    for text, name in examples:
        write(text, name)
    answers = {
        "double": "(DEFUN DOUBLE (U) (AND U (CONS (CAR U) (CONS (CAR U) (DOUBLE (CDR U))))))",
        "factor": "(DEFUN FACTOR (N) (COND ((ZEROP (REMAINDER N 5)) 5) (T 7)))",
        "total": "%%mexpr\ntotal x ← if numberp x then x else if at x then 0"
        " else apply[PLUS, mapcar[total, x]]",
        "cube": "%%algol\nform procedure cube(F); form F; cube ← F × F × F",
    }
    assert {name for _, name in examples} == answers.keys()
    for name, answer in answers.items():
        assert Notebook().text(f"{answer}\n%check {name}").startswith("✓")


def test_cases_in_external_notation(notebook, write):
    write(TASK + 'language = "mexpr"\n[cases]\n"f[(A B)]" = "B"')
    assert "input:    (F (QUOTE (A B)))" in notebook.report("(DEFUN F (U) U)\n%check own")
    assert notebook.text("(DEFUN F (U) (CADR U))\n%check own") == "✓ own is right."


def test_a_test_keeps_the_value_secret(notebook, write):
    write(TASK + '[cases]\nX = { test = "(EQUAL IT 42)", says = "the answer" }')
    report = notebook.report("(SETQ X 1)\n%check own")
    assert "expected: the answer" in report
    assert "42" not in report


@pytest.mark.parametrize(
    ("how", "expected", "right", "wrong"),
    [
        ("same", "(0.3 A)", "(LIST (+ 0.1 0.2) 'A)", "'(0.31 A)"),
        ("truth", "T", "0", "NIL"),
        ("any order", "(A A B)", "'(B A A)", "'(A B B)"),
        ("value", "(TIMES 2 X)", "'(PLUS X X)", "'(TIMES X X)"),
        ("value", "X", "'(QUOTIENT (TIMES X X) X)", "'(SQRT (TIMES X X))"),
        ("value", "X", "'(PLUS X 0)", "'(QUOTIENT X 0)"),
        ("spelling", '"(A . NIL)"', '"(a.())"', '"(A)"'),
    ],
)
def test_ways_to_compare(notebook, write, how, expected, right, wrong):
    write(f"{TASK}compare = '{how}'\n[cases]\nANSWER = '{expected}'")
    notebook.run(f"(SETQ ANSWER {right})\n%check own")
    assert "not right yet" in notebook.report(f"(SETQ ANSWER {wrong})\n%check own")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("task = ", "not valid TOML"),
        ("cases = { 1 = 1 }", "it needs task"),
        (TASK, "it needs a table [cases]"),
        (TASK + "hint = 'x'", "Did you mean hints?"),
        (TASK + "format = 3", "it has format 3"),
        (TASK + "language = 'cobol'", "must be one of"),
        (TASK + "needs = [1]\ncases = { 1 = 1 }", "needs must be a list of texts"),
        (TASK + "scope = 'static'", "must be one of: dynamic, lexical"),
        (TASK + "declare = 'form X'", "declare is for"),
        (TASK + "cases = { 1 = true }", "must be a number, or code"),
        (TASK + "cases = { 1 = {} }", "neither a value nor a test"),
        (TASK + "cases = { 1 = { test = 'IT' } }", "it needs says"),
        (TASK + "cases = { 1 = '(A' }", "in (A:"),
        (TASK + "cases = { '(CAR' = 1 }", "in (CAR:"),
        (TASK + "cases = { 1 = { test = '(IT', says = 'x' } }", "in (IT:"),
        (TASK + "language = 'algol'\ncases = { 1 = 'X' }", "in X:"),
        (TASK + "language = 'algol'\ncases = { '1 +' = 1 }", "in 1 +:"),
        (TASK + "language = 'algol'\ncases = { 1 = { test = 'it >', says = 'x' } }", "in it >:"),
    ],
)
def test_a_fault_in_the_file_is_not_blamed_on_the_student(notebook, write, text, complaint):
    write(text)
    report = notebook.report("%check own")
    assert "own.toml is at fault" in report
    assert complaint in report
