"""Makes the students' notebook from the teacher's."""

from __future__ import annotations

import contextlib

from nbformat import NotebookNode
from nbgrader.preprocessors import ClearHiddenTests, ClearSolutions
from nbgrader.utils import is_solution

from formalisp.exercises import catalogue, exercise
from formalisp.exercises.blanks import BLANKS, COMMENTS
from formalisp.exercises.grading.assignment import Assignment, Resources, is_ours
from formalisp.source import notations
from formalisp.source.mistakes import Mistake


class ClearAnswers(ClearSolutions):
    """Says where each answer goes, and keeps the cell's magic."""

    code_stub: dict[str, str]

    def preprocess(self, nb: NotebookNode, resources: Resources) -> tuple[object, Resources]:
        if is_ours(nb.metadata.get("kernelspec", {})):
            # No comment is valid in all three notations, so the stub cannot be one.
            self.code_stub = {"formalisp": ""} | self.code_stub
            self._warn_of_models(Assignment.of(self, resources))
            for cell in nb.cells:
                if cell.cell_type == "code":
                    cell.source = self._prepared(cell.source, is_answer=is_solution(cell))
        cleared: tuple[object, Resources] = super().preprocess(nb, resources)
        return cleared

    def _prepared(self, source: str, *, is_answer: bool) -> str:
        begin, end = self.begin_solution_delimeter, self.end_solution_delimeter
        notation, heading = notations.INTERNAL, []
        if magic := notations.CELL_MAGIC.match(source):
            notation = notations.BY_MAGIC.get(magic["name"].lower(), notation)
            heading = [f"%%{magic['name']}"]
            hidden = ClearHiddenTests(parent=self)
            for opening, closing in (
                (begin, end),
                (hidden.begin_test_delimeter, hidden.end_test_delimeter),
            ):
                above, found, within = magic[0].rpartition(opening)
                if found and closing not in within:  # The magic would go with the rest.
                    kept = above[: above.rfind("\n") + 1]
                    marker = COMMENTS[notation].format(opening)
                    source = f"{kept}{heading[0]}\n{marker}\n{source[magic.end() :].lstrip()}"
                    break
        if not is_answer:
            return source
        lines = source.split("\n") if begin in source else [*heading, begin, end]
        return "\n".join(
            f"{_indent(line)}{BLANKS[notation]}\n{line}" if begin in line else line
            for line in lines
        )

    def _warn_of_models(self, assignment: Assignment) -> None:
        for path in catalogue.files_in(assignment.handed_out):
            with contextlib.suppress(Mistake):  # The check reports a faulty file.
                if exercise.read(path).model:
                    self.log.warning(
                        f"{path} holds a model answer, and students will get that file. "
                        f"To keep the model from them, put it in {assignment.exercise_folders[0]}."
                    )


def _indent(line: str) -> str:
    return line.removesuffix(line.lstrip())
