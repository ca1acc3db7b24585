"""Runs a submission so that the teacher's tests and exercise files mean what the teacher meant."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Collection, Iterator, Sequence

from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from nbgrader.preprocessors import Execute
from nbgrader.utils import is_solution, setenv

from formalisp import limits
from formalisp.exercises.examiners import impartial
from formalisp.exercises.grading.assignment import Assignment, Resources, error, is_ours, is_test
from formalisp.frontends import Record
from formalisp.guard import Guard, TimeIsUp
from formalisp.source import notations
from formalisp.source.mistakes import Mistake
from formalisp.workspace import Workspace


class RunFairly(Execute):
    #: The built-ins that the student is to define anew, each with whether it is Algol's.
    _asked_for: Collection[tuple[bool, str]] | None = None

    def preprocess(self, nb: NotebookNode, resources: Resources) -> object:
        self._asked_for = None
        if not is_ours(nb.metadata.get("kernelspec", {})):
            return super().preprocess(nb, resources)
        assignment = Assignment.of(self, resources)
        settings = {limits.GRADING: "on", limits.FILES: os.environ.get(limits.FILES, "off")}
        with setenv(**assignment.environment, **settings):
            self._asked_for = _rewritten_in(assignment)
            return super().preprocess(nb, resources)

    def preprocess_cell(self, cell: NotebookNode, resources: Resources, index: int) -> object:
        if self._asked_for is None:
            return super().preprocess_cell(cell, resources, index)
        if is_test(cell):
            cell.source = _as_test(cell.source, self._asked_for)
        try:
            super().preprocess_cell(cell, resources, index)
        except DeadKernelError:
            cell.outputs.append(error("Kernel died", "The kernel died here, or in a cell above."))
        if is_test(cell):
            cell.outputs = list(_scored(cell.outputs, cell.metadata.nbgrader.points))
        return cell, resources


def _rewritten_in(assignment: Assignment) -> set[tuple[bool, str]]:
    """The built-ins that the teacher's notebook defines anew. It is run to find them."""
    workspace = Workspace(limits.Limits.from_environment(), Guard())
    state, found = workspace.state, set[tuple[bool, str]]()
    for cell in assignment.cells:
        if cell.cell_type == "code" and (is_solution(cell) or "%check" not in cell.source):
            with (
                contextlib.suppress(Mistake, TimeIsUp),
                contextlib.chdir(assignment.source.parent),
                state.guard.time_limit(state.limits.check),
            ):
                workspace.run(cell.source, Record(wants_pictures=False))
            for notation in notations.INTERNAL, notations.ALGOL:
                names = impartial.rewritten(state, notation)
                found |= {(notation is notations.ALGOL, name) for name in names}
    return found


def _as_test(source: str, asked_for: Collection[tuple[bool, str]]) -> str:
    magic = notations.CELL_MAGIC.match(source)
    above, below = (f"{magic[0]}\n", source[magic.end() :].lstrip()) if magic else ("", source)
    is_algol = magic is not None and magic["name"].lower() in notations.ALGOL.magics
    names = sorted(name for of_algol, name in asked_for if of_algol == is_algol)
    return f"{above}{' '.join(['%test', *names])}\n{below}"


def _scored(outputs: Sequence[NotebookNode], points: float) -> Iterator[NotebookNode]:
    """nbgrader takes a warning for a failure, overlooks an error that follows a result, and gives
    up on a score that is out of range.
    """
    failed = any(output.output_type == "error" for output in outputs)
    for output in outputs:
        if output.output_type == "stream":
            output.name = "stdout"
        elif output.output_type == "execute_result":
            if failed:
                continue
            with contextlib.suppress(ValueError):
                if not 0 <= (score := float(output.data["text/plain"])) <= points:
                    yield error("No score", f"The cell gives {score:g}, out of {points:g} points.")
                    continue
        yield output
