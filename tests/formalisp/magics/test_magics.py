"""Each line magic does what the table says."""

import re

import pytest

from formalisp.magics import MAGICS


@pytest.mark.parametrize(
    ("cell", "mime", "part"),
    [
        ("%boxes '(A B) '(C)", "image/svg+xml", "C"),
        ("%dots '(A B)", "text/plain", "(A . (B . NIL))"),
        ("%memory '(A B)", "text/html", "<table"),
        ("%math '(QUOTIENT X 2)", "text/latex", r"\frac"),
        ("%graph '((A B) (B A))", "image/svg+xml", "B"),
        ("%tree '(PLUS X Y)", "image/svg+xml", "PLUS"),
        ("%%mexpr\n%boxes <A>, d (B C)", "image/svg+xml", "C"),
        ("%%algol\nform x;\n%tree x + 1", "image/svg+xml", "x"),
        ("%%algol\nsymbol A, B;\n%boxes [A], [B]", "image/svg+xml", "B"),
        ("%%algol\nform x;\n%math x / 2", "text/latex", r"\frac"),
    ],
)
def test_a_view_is_the_cells_result(notebook, cell, mime, part):
    assert part in notebook.run(cell).result[mime]


def test_a_value_that_a_view_cannot_show_is_a_mistake_on_its_line(notebook):
    assert notebook.report("1\n%graph 'A").startswith("line 2: ")


def test_translating_does_not_run(notebook):
    assert notebook.text("%external (CAR (CDR UNBOUND))").split()[-1] == "unbound"
    translation = notebook.text("%%mexpr\n%internal f x ← a x")
    assert " ".join(translation.split()) == "(DEFUN F (X) (CAR X))"
    assert notebook.text("%who") == "Nothing is defined yet."


def test_a_defined_name_translates_as_its_definition(notebook):
    notebook.run("(DEFUN HEAD (U) (CAR U))")
    assert re.fullmatch(r"head( u|\[u\]) ← a u", notebook.text("%external HEAD"))
    assert " ".join(notebook.text("%%mexpr\n%internal head").split()) == "(DEFUN HEAD (U) (CAR U))"


def test_algol_has_no_second_notation(notebook):
    assert "Only Lisp" in notebook.report("%%algol\n%internal 1")


def test_all_steps_are_more_than_the_usual_ones(notebook):
    notebook.run("%%mexpr\nalt u ← if n u ∨ n d u then u else a u . alt dd u")
    usual = notebook.text("%%mexpr\n%steps alt (A B C)")
    every = notebook.text("%%mexpr\n%steps --all alt (A B C)")
    assert usual.endswith("= (A C)")
    assert every.endswith("= (A C)")
    assert "if" in every
    assert "if" not in usual


def test_scope(notebook):
    notebook.run("(SETQ X 'GLOBAL) (DEFUN PEEK () X) (DEFUN BIND (X) (PEEK))")
    assert notebook.text("%scope\n(BIND 'LOCAL)") == "Lisp's scope is dynamic.\nLOCAL"
    assert notebook.text("%scope lexical ; now\n(BIND 'LOCAL)").endswith("lexical.\nGLOBAL")
    assert "dynamic or lexical, not static" in notebook.report("%scope static")


def test_diagrams_go_off_and_on(notebook):
    assert list(notebook.run("%diagrams off\n'(A)").result) == ["text/plain"]
    assert "image/svg+xml" in notebook.run("%boxes '(A)").result
    assert "image/svg+xml" in notebook.run("%diagrams on\n'(A)").result


def test_reset_forgets_names_and_settings(notebook):
    notebook.run("(SETQ X 1)\n%scope lexical\n%diagrams off")
    notebook.run("%%algol\ninteger n")
    assert "image/svg+xml" in notebook.run("%reset\n'(A)").result
    assert notebook.text("%who\n%scope") == "Nothing is defined yet.\nLisp's scope is dynamic."


def test_code_after_a_reset_is_read_without_the_old_declarations(notebook):
    notebook.run("%%algol\ninteger last")
    cell = "%%algol\n%reset\nsymbol A, S; S ← [A];\n%time last of S\n1"
    assert notebook.text(cell).startswith("A\n")


def test_who_lists_both_languages(notebook):
    notebook.run("(DEFUN HEAD (U) (CAR U))")
    notebook.run("%%algol\ninteger count")
    assert re.fullmatch(
        r"Lisp\n  HEAD  function.*\n\nFormula Algol\n  count  integer.*", notebook.text("%who")
    )


def test_time_shows_the_value_and_then_the_time(notebook):
    assert re.fullmatch(r"3\nTime: [\d.]+ m?s", notebook.text("%time (PLUS 1 2)"))
    assert notebook.report("\n%time (CAR 'A)").startswith("line 2: ")


def test_load_takes_the_language_from_the_ending(notebook, tmp_path):
    path = tmp_path / "my own; file.MEXPR"
    path.write_text("head u ← a u\r\nhead (A B)", encoding="utf-16")
    assert notebook.text(f"%load {path}\n(HEAD '(C))") == "A\nC"
    assert notebook.text(f'%%algol\n%load "{path}"') == "A"


def test_a_mistake_in_a_loaded_file_names_the_file(notebook, tmp_path):
    path = tmp_path / "bad.lisp"
    path.write_text("1\n2\n(CAR 'A)")
    assert notebook.report(f"%load {path}").startswith(f"line 3 of {path}: ")
    assert "There is no file" in notebook.report(f"%load {tmp_path / 'absent.lisp'}")
    assert "it is a folder" in notebook.report(f"%load {tmp_path}")


def test_a_file_that_loads_itself_is_stopped(notebook, tmp_path):
    path = tmp_path / "self.lisp"
    path.write_text(f"%load {path}")
    assert "load one another" in notebook.report(f"%load {path}")
    assert notebook.text("1") == "1"


def test_help(notebook):
    overview = notebook.text("%help")
    assert all(f"%{name}" in overview for name in [*MAGICS, "%mexpr", "%formalgol"])
    assert notebook.text("%help boxes") == MAGICS["boxes"].help
    assert notebook.text("%help %get") == MAGICS["get"].help
    assert "(CAR" in notebook.text("%help car")
    assert "Did you mean REVERSE?" in notebook.report("%help reverze")
