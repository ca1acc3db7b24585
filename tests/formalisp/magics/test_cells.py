"""Cell magics, line magics between code, and which value is the cell's result."""

import pytest


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("(CDR '(A B))", "(B)"),
        ("%%lisp\n(CDR '(A B))", "(B)"),
        ("%%mexpr\nd (A B)", "(B)"),
        ("%%algol\n1 + 1", "2"),
        ("%%formalgol\n1 + 1", "2"),
        ("%%ALGOL\r\n1 + 1\r\n", "2"),
        ("%%algol 1 + 1", "2"),
        ("\n; one\n# two\ncomment three,\n  and four;\n  %%algol\n1 + 1", "2"),
        ("\ufeff\u00a0%%algol\n1 + 1", "2"),
        ("; %%algol\n(PLUS 1 1)", "2"),
        ("", ""),
        ("%%mexpr", ""),
        ("%%algol\ncomment nothing else;", ""),
    ],
)
def test_the_cell_magic_picks_the_language(notebook, cell, text):
    assert notebook.text(cell) == text


def test_both_notations_share_definitions_and_algol_has_its_own(notebook):
    notebook.run("%%mexpr\nsecond u ← ad u")
    notebook.run("(SETQ X 1)")
    notebook.run("%%algol\ninteger X; X := 2")
    assert notebook.text("(SECOND (LIST 0 X))") == "1"
    assert notebook.text("%%algol\nX") == "2"


def test_only_the_last_value_is_the_result(notebook):
    shown = notebook.run("'A 'B\n%dots '(C)\n'D")
    assert [bundle["text/plain"] for bundle in shown.bundles] == ["A", "B", "(C . NIL)", "D"]
    assert shown.result is shown.bundles[-1]


@pytest.mark.parametrize("cell", ["'A (DEFUN F () 1)", "'A\n%who", "%time 'A"])
def test_a_value_that_something_follows_is_no_result(notebook, cell):
    assert notebook.run(cell).result is None


def test_a_magic_takes_lines_only_while_its_term_is_unfinished(notebook):
    assert notebook.text("%dots '(A\n B)\n'(A B)") == "(A . (B . NIL))\n(A B)"


def test_else_continues_a_magic_in_external_notation(notebook):
    cell = "%%mexpr\n%internal if p then x\n  else y\nA"
    assert " ".join(notebook.text(cell).split()) == "(COND (P X) (T Y)) A"


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("%%algol\nbegin integer b; b := 2; print(7\n%b) end", "3"),
        ("%%algol\ninteger b; b := 2; 7\n   %b", "3"),
        ("%%algol\ncomment not a magic:\n%reset; 1", "1"),
        ('(PROGN (PRINC "a\n%reset") 1)', "a\n%reset\n1"),
    ],
)
def test_a_percent_sign_inside_code_is_code(notebook, cell, text):
    assert notebook.text(cell) == text


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("%%algool\n1", "Did you mean %%algol?"),
        ("%%time\n1", "%time is a line magic"),
        ("%algol\n1", "Start a new cell with %%algol."),
        ("1\n%%mexpr\n2", "line 2: %%mexpr chooses the language of a whole cell"),
        ("1\n%box '(A)", "Did you mean %boxes?"),
        ("%boxes", "%boxes needs TERMS on its line."),
        ("%steps --al (CAR '(A))", "%steps has no option --al."),
        ("%who me", "%who takes nothing after it."),
        ("%%algol\nbegin\n%who\nend", "cannot stand inside"),
    ],
)
def test_a_wrong_magic_is_named(notebook, cell, words):
    assert words in notebook.report(cell)


@pytest.mark.parametrize("magic", ["%%lisp", "%%mexpr", "%%algol"])
def test_a_cell_that_holds_only_its_magic_runs_quietly(notebook, magic):
    record = notebook.run(f"{magic}\n  \n")
    assert (record.text, record.warnings, record.result) == ("", [], None)


@pytest.mark.parametrize(
    ("cell", "advice"),
    [
        ("CAR?", "type %help CAR\n"),
        ("(SETQ X 1)\n??car", "type %help car\n"),
        ("%boxes?", "type %help %boxes\n"),
        ("?", "type %help\n"),
        ("%%mexpr\n?car", "type %help car\n"),
        ("%%algol\nsqrt?", "type %help sqrt\n"),
        ("%%algol\n? sqrt;", "type %help sqrt\n"),
    ],
)
def test_a_question_as_to_ipython_is_sent_to_help(notebook, cell, advice):
    assert advice in notebook.report(cell) + "\n"


def test_external_notation_answers_a_question_too_since_it_allows_the_mark(notebook):
    assert notebook.text("%%mexpr\nCAR?") == "CAR"
    assert notebook.last.warnings == ["To read about CAR, type %help CAR\n"]
    notebook.run("%%mexpr\nlength ← 3")
    assert (notebook.text("%%mexpr\nlength?"), notebook.last.warnings) == ("3", [])


def test_a_name_may_have_a_question_mark(notebook):
    assert notebook.text("(SETQ CAR? 1 ?CAR 2)\nCAR?\n?CAR") == "2\n1\n2"
    assert "%help" not in notebook.report("(CONS ?X 1)")
