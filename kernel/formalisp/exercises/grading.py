"""What nbgrader needs to know about formalisp. Only its configuration file imports this."""

# nbgrader has no type annotations.
# mypy: disable-error-code="import-untyped", allow-subclassing-any

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from nbgrader.converters import Autograde, GenerateAssignment
from nbgrader.coursedir import CourseDirectory
from nbgrader.preprocessors import ClearSolutions, NbGraderPreprocessor
from nbgrader.utils import is_solution
from traitlets.config import Config, Configurable

from formalisp.exercises import catalogue
from formalisp.exercises.blanks import BLANKS
from formalisp.source import notations

Resources = dict[str, Any]


def configure(config: Config) -> None:
    # No comment is valid in all three notations, so MarkAnswers writes the right one.
    config.ClearSolutions.code_stub = ClearSolutions(config=config).code_stub | {"formalisp": ""}
    _put_first(MarkAnswers, config, GenerateAssignment, "preprocessors")
    _put_first(UseOwnExercises, config, Autograde, "autograde_preprocessors")


def _put_first(step: type, config: Config, command: type[Configurable], setting: str) -> None:
    """Once only, although nbgrader reads its configuration file twice."""
    section = config[command.__name__]
    steps: Any = section.get(setting) or command.class_traits()[setting].default()
    section[setting] = [step, *(each for each in steps if each is not step)]


class MarkAnswers(NbGraderPreprocessor):
    """Says where each answer goes, and saves the magic of a cell that is all answer."""

    def preprocess(self, notebook: NotebookNode, resources: Resources) -> tuple[object, Resources]:
        if notebook.metadata.get("kernelspec", {}).get("language") == "formalisp":
            for cell in notebook.cells:
                if cell.cell_type == "code" and is_solution(cell):
                    cell.source = self._marked(cell.source)
        return notebook, resources

    def _marked(self, source: str) -> str:
        clearer = ClearSolutions(config=self.config)
        begin, end = clearer.begin_solution_delimeter, clearer.end_solution_delimeter
        magic = notations.CELL_MAGIC.match(source)
        notation = notations.BY_MAGIC.get(
            magic["name"].lower() if magic else "", notations.INTERNAL
        )
        lines = source.split("\n")
        if begin not in source:
            lines = [notation.magic] * bool(magic) + [begin, end]
        return "\n".join(
            f"{_indent(line)}{BLANKS[notation]}\n{line}" if begin in line else line
            for line in lines
        )


class UseOwnExercises(NbGraderPreprocessor):
    """Has `%check` look in the teacher's folders before any that came with a submission."""

    def preprocess(self, notebook: NotebookNode, resources: Resources) -> tuple[object, Resources]:
        course = CourseDirectory(config=self.config)
        assignment = resources["nbgrader"]["assignment"]
        source = course.format_path(course.source_directory, ".", assignment)
        folders = [Path(course.root, catalogue.FOLDER), Path(source, catalogue.FOLDER)]
        named = [str(folder.absolute()) for folder in [*folders, catalogue.COURSE]]
        os.environ[catalogue.VARIABLE] = os.pathsep.join(named)
        return notebook, resources


def _indent(line: str) -> str:
    return line.removesuffix(line.lstrip())
