"""The worked answers of the course, and what the checker says of others in their place."""

from typing import NamedTuple

import nbformat

import formalgol
import lisp
from formalisp import Mistake
from formalisp.exercises import catalogue, checker
from formalisp.hosts import course, resources
from formalisp.limits import Limits
from support.cells import Notebook

NOTEBOOKS = resources.COURSE.locate()
SOLVED = [NOTEBOOKS / course.TOUR, *sorted(NOTEBOOKS.glob("solutions/*.ipynb"))]
# Many wrong answers recur without end.
SHALLOW = Limits(lisp=lisp.Limits(depth=2000), algol=formalgol.Limits(depth=2000), check=1)


class Solution(NamedTuple):
    name: str
    cell: str
    check: str  # the cell that checks it
    notebook: Notebook  # in which all has been run up to the check

    def is_right(self, cell=""):
        """Try the cell in place of the worked answer, and then put that back."""
        state, exercise = self.notebook.workspace.state, catalogue.find(self.name)
        with state.lisp.trial(), state.algol.trial():
            self.notebook.run(cell)
            try:
                state.guard.run(
                    lambda: checker.check(exercise, state, exercise.notation, shrinks=False),
                    lambda: None,
                )
            except Mistake as mistake:
                assert mistake.title == "Check failed", mistake
                return False
        return True


def solutions_in(path):
    notebook, worked = Notebook(SHALLOW), ""
    for cell in code_in(path):
        names = checked_by(cell)
        code = cell.rpartition("\n")[0] if names else cell
        if not names or code.partition("\n" if code.startswith("%%") else " ")[2]:
            notebook.run(worked := code)
        yield from (Solution(name, worked, cell, notebook) for name in names)


def code_in(path):
    cells = nbformat.read(path, 4).cells
    return [cell.source for cell in cells if cell.cell_type == "code" and not _is_mistake(cell)]


def checked_by(cell):
    last_line = cell.rpartition("\n")[2]
    return last_line.split()[1:] if last_line.startswith("%check ") else []


def _is_mistake(cell):
    return "raises-exception" in cell.metadata.get("tags", [])
