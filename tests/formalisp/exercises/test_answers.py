"""Each exercise of the course accepts right answers of several kinds, and refuses wrong ones."""

import re
import tomllib
from pathlib import Path

import nbformat
import pytest

import formalgol
import lisp
from formalisp import Mistake
from formalisp.exercises import catalogue
from formalisp.hosts import course, resources
from formalisp.limits import Limits
from support.cells import Notebook

ANSWERS = tomllib.loads(Path(__file__).with_name("answers.toml").read_text(encoding="utf-8"))
NOTEBOOKS = resources.COURSE.locate()
SOLVED = [NOTEBOOKS / course.TOUR, *sorted(NOTEBOOKS.glob("solutions/*.ipynb"))]
# Several wrong answers recur without end.
SHALLOW = Limits(lisp=lisp.Limits(depth=10_000), algol=formalgol.Limits(depth=10_000))


def code_in(path):
    cells = nbformat.read(path, 4).cells
    return [cell.source for cell in cells if cell.cell_type == "code" and not is_mistake(cell)]


def is_mistake(cell):
    return "raises-exception" in cell.metadata.get("tags", [])


def checked_by(cell):
    last_line = cell.rpartition("\n")[2]
    return last_line.split()[1:] if last_line.startswith("%check ") else []


def as_cell(answer, worked, check):
    if isinstance(answer, list):
        assert answer[0] in worked
        return re.sub(r"(?m)^%\w.*", "", worked).replace(*answer)
    magic = check.partition("\n")[0] if check.startswith("%%") else "%%lisp"
    return answer if answer.startswith("%%") else f"{magic}\n{answer}"


def verdict(notebook, name, cell):
    """Try the cell in place of the worked answer, and then put that back."""
    state = notebook.workspace.state
    with state.lisp.trial(), state.algol.trial():
        notebook.run(cell)
        try:
            notebook.run(f"%check {name}")
        except Mistake as mistake:
            assert mistake.title == "Check failed", mistake.__cause__ or mistake
            return "wrong"
    return "right"


@pytest.mark.parametrize("path", SOLVED, ids=lambda path: path.stem)
def test_other_answers(path):
    notebook = Notebook(SHALLOW)
    worked = ""
    for cell in code_in(path):
        notebook.run(cell)
        for name in checked_by(cell):
            for kind, answers in ANSWERS[name].items():
                for answer in answers:
                    assert verdict(notebook, name, as_cell(answer, worked, cell)) == kind, answer
        worked = worked if checked_by(cell) else cell


def test_every_exercise_is_solved_in_a_notebook_and_has_a_wrong_answer_and_a_hint():
    files = {path.stem for path in catalogue.COURSE.glob("*.toml")}
    solved = {name for path in SOLVED for cell in code_in(path) for name in checked_by(cell)}
    assert files == solved == {name for name, answers in ANSWERS.items() if answers["wrong"]}
    assert [name for name in files if not catalogue.find(name).hints] == []
