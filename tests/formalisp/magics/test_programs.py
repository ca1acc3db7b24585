"""A notebook, or a script that is made from one, runs as a program."""

import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from formalisp.hosts.cli import main

METADATA = {
    "kernelspec": {"name": "formalisp", "display_name": "formalisp", "language": "formalisp"},
    "language_info": {"name": "formalisp", "file_extension": ".lisp"},
}
CELLS = [
    new_markdown_cell("# Not (code"),
    new_code_cell("(DEFUN TWICE (X) (LIST X X))\n\n(TWICE 'A)"),
    new_code_cell("comment above the magic;\n%%algol\nform x;\n\nx + 1"),
    new_code_cell("(TWICE 'B"),
    new_code_cell("'NEVER", metadata={"tags": ["skip-execution"]}),
    new_code_cell(""),
    new_code_cell("(TWICE 'C)"),
    new_code_cell("%%mexpr\ntwice[D]"),
]
CELLS[3].metadata.tags = ["raises-exception"]
PRINTED = "(A A)\nx + 1\n(C C)\n(D D)\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save("lesson.ipynb", CELLS)
    return tmp_path


def save(name, cells, metadata=METADATA):
    nbformat.write(new_notebook(cells=cells, metadata=metadata), name)


def test_a_notebook_runs_and_goes_on_after_a_cell_that_is_meant_to_fail(capsys):
    assert main(["run", "lesson.ipynb"]) == 0
    out, err = capsys.readouterr()
    assert out == PRINTED
    assert err.startswith("lesson.ipynb, cell 3:1:")


def test_its_script_prints_the_same(folder, capsys):
    converting = [sys.executable, "-m", "nbconvert", "--to", "script", "lesson.ipynb"]
    subprocess.run(converting, check=True, capture_output=True)
    assert main(["run", "lesson.lisp"]) == 0
    out, err = capsys.readouterr()
    assert out == PRINTED
    line = int(err.split(":")[1])
    assert (folder / "lesson.lisp").read_text().split("\n")[line - 1] == "(TWICE 'B"


def test_load_takes_a_notebook_whose_files_lie_beside_it(notebook, folder):
    (folder / "week").mkdir()
    (folder / "week" / "more.lisp").write_text("(SETQ N 1)")
    save("week/one.ipynb", [new_code_cell("%load more.lisp"), new_code_cell("(1+ N)")])
    assert notebook.text("%%algol\n%load week/one.ipynb\n%load lesson.ipynb\n") + "\n" == (
        f"1\n2\n{PRINTED}"
    )


def test_a_mistake_ends_the_run_and_names_its_cell(notebook):
    save("bad.ipynb", [new_code_cell("1"), new_code_cell("2\n(CAR 'A)"), new_code_cell("3")])
    assert notebook.report("%load bad.ipynb").startswith("line 2 of bad.ipynb, cell 2: ")
    assert notebook.last.text == "1\n2\n"


def test_from_a_python_notebook_only_our_cells_run(notebook):
    python = {"kernelspec": {"name": "python3", "display_name": "Python", "language": "python"}}
    cells = [new_code_cell("%load_ext formalisp"), new_code_cell("%%time\n1")]
    save("mixed.ipynb", [*cells, new_code_cell("%%lisp\n'A")], python)
    assert notebook.text("%load mixed.ipynb") == "A"
    save("other.ipynb", cells, python)
    assert "is a notebook in python" in notebook.report("%load other.ipynb")


@pytest.mark.parametrize(
    "text", ["", "[]", '{"worksheets": []}', '{"cells": [{"cell_type": "code", "source": 1}]}']
)
def test_what_is_no_notebook_is_refused(notebook, folder, text):
    (folder / "odd.ipynb").write_text(text)
    assert "odd.ipynb is not a notebook" in notebook.report("%load odd.ipynb")


@pytest.mark.parametrize(
    ("program", "printed"),
    [
        ("'A\n%%algol\nform x; x/2\n%%mexpr\na (B)\n%%lisp\n'C", "A\nx/2\nB\nC"),
        ("# a remark\n\n%%mexpr\na (B)\n%%algol\n%%lisp\n1", "B\n1"),
        ('"a\n%%algol\n%%\nb"', '"a\n%%algol\n%%\nb"'),
    ],
)
def test_in_any_file_a_cell_magic_starts_a_cell(notebook, folder, program, printed):
    (folder / "mixed.lisp").write_text(program)
    assert notebook.text("%load mixed.lisp") == printed


def test_the_myst_form_of_jupytext_keeps_our_cells():
    jupytext = pytest.importorskip("jupytext")
    text = jupytext.writes(jupytext.read("lesson.ipynb"), "md:myst")
    kept = jupytext.reads(text, "md:myst").cells
    assert [(cell.cell_type, cell.source, cell.metadata) for cell in kept] == [
        (cell.cell_type, cell.source, cell.metadata) for cell in CELLS
    ]
