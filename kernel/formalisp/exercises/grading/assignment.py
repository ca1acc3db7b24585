"""The teacher's side of the notebook that nbgrader is working on."""

from __future__ import annotations

import functools
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbgrader.coursedir import CourseDirectory
from nbgrader.utils import is_grade, is_solution
from traitlets.config import Configurable

from formalisp.exercises import catalogue

Resources = dict[str, Any]


@dataclass(frozen=True)
class Assignment:
    root: Path
    source: Path

    @classmethod
    def of(cls, step: Configurable, resources: Resources) -> Assignment:
        command: Any = step
        while command and not hasattr(command, "coursedir"):
            command = command.parent
        course = command.coursedir if command else CourseDirectory(config=step.config)
        names = resources["nbgrader"]
        folder = course.format_path(course.source_directory, ".", names["assignment"])
        return cls(
            Path(course.root).resolve(), Path(folder, f"{names['notebook']}.ipynb").resolve()
        )

    @functools.cached_property
    def cells(self) -> list[NotebookNode]:
        """As the teacher wrote them, with the answers."""
        return list(nbformat.read(self.source, 4).cells)

    @property
    def handed_out(self) -> Path:
        return self.source.with_name(catalogue.FOLDER)

    @property
    def exercise_folders(self) -> list[Path]:
        """Only the teacher can write to these."""
        own, *above = [each / catalogue.FOLDER for each in (self.root, *self.root.parents)]
        named = [each.resolve() for each in catalogue.named_folders()]
        return [own, self.handed_out, *named, *above]

    @property
    def environment(self) -> dict[str, str]:
        return {catalogue.VARIABLE: os.pathsep.join(map(str, self.exercise_folders))}


def is_ours(kernelspec: Mapping[str, object]) -> bool:
    return "formalisp" in (kernelspec.get("language"), kernelspec.get("name"))


def is_test(cell: NotebookNode) -> bool:
    return bool(cell.cell_type == "code" and is_grade(cell) and not is_solution(cell))


def error(title: str, message: str) -> NotebookNode:
    return nbformat.v4.new_output("error", ename=title, evalue=message, traceback=[message])
