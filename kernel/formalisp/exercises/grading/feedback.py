"""Keeps from a student's feedback page the tests that the student was not given."""

from __future__ import annotations

import re
from collections.abc import Collection

from nbformat import NotebookNode
from nbgrader.preprocessors import ClearHiddenTests

from formalisp.exercises import catalogue
from formalisp.exercises.grading.assignment import Assignment, Resources, error, is_ours, is_test

FAILED_CHECK = re.compile(r"([^:\n]+) is not right yet\.$", re.MULTILINE)


class HideCases(ClearHiddenTests):
    def preprocess(self, nb: NotebookNode, resources: Resources) -> tuple[object, Resources]:
        if not is_ours(nb.metadata.get("kernelspec", {})):
            return nb, resources
        assignment = Assignment.of(self, resources)
        folders = {*assignment.exercise_folders} - {assignment.handed_out}
        private = {path.stem.lower() for each in folders for path in catalogue.files_in(each)}
        for cell in nb.cells:
            if is_test(cell) and self._remove_hidden_test_region(cell):
                failed = any(output.output_type == "error" for output in cell.outputs)
                verdict = error("Test failed", "A test failed. Some of those here are hidden.")
                cell.outputs = [verdict] if failed else []
            elif cell.cell_type == "code":  # A student may have written a check in any cell.
                cell.outputs = [_veiled(output, private) for output in cell.outputs]
        return nb, resources


def _veiled(output: NotebookNode, private: Collection[str]) -> NotebookNode:
    if output.output_type != "error":
        return output
    if output.ename == "Faulty exercise":
        return error(output.ename, "The exercise is at fault. Please tell your teacher.")
    found = FAILED_CHECK.search(output.evalue)
    if found and (name := found[1].strip()) in private:
        return error(output.ename, f"{name} is not right for one of the inputs, which are hidden.")
    return output
