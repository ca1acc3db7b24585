"""Builds the notebook to be graded afresh, and takes only a student's text from the submission.

Mending the submission would mean foreseeing every tag, key and order of cells that could matter.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import IO, Any, NamedTuple

import nbformat
from nbconvert.exporters import NotebookExporter
from nbformat import NotebookNode, v4
from nbgrader.api import Gradebook

from formalisp.exercises.grading.assignment import Assignment, Resources, is_ours

NEW_CELL = {"code": v4.new_code_cell, "markdown": v4.new_markdown_cell, "raw": v4.new_raw_cell}
SKIP = "skip-execution"
UNREADABLE = "The file that was handed in is no notebook, so it counts as blank."


class Written(NamedTuple):
    """All that counts of a submitted cell."""

    name: str
    kind: str
    text: str
    pictures: object
    is_skipped: bool


class SubmissionReader(NotebookExporter):
    def from_file(self, file_stream: IO[str], resources: Any = None, **options: Any) -> Any:
        names = resources["nbgrader"]
        with Gradebook(names["db_url"]) as book:
            record = book.find_notebook(names["notebook"], names["assignment"])
            kernelspec = json.loads(record.kernelspec or "{}")
            if not is_ours(kernelspec):
                return super().from_file(file_stream, resources, **options)
            fixed = {each.name: _as_recorded(each, record) for each in record.source_cells}
        try:
            written = list(_written(json.load(file_stream)["cells"]))
        except (ValueError, KeyError, TypeError, RecursionError):
            self.log.warning(f"{names['student']}: {UNREADABLE}")
            written = [Written("", "markdown", UNREADABLE, None, is_skipped=False)]
        cells = _merged(self._in_order(fixed, resources), written)
        notebook = v4.new_notebook(cells=cells, metadata={"kernelspec": kernelspec})
        return self.from_notebook_node(notebook, resources, **options)

    def _in_order(self, cells: dict[str, Any], resources: Resources) -> dict[str, NotebookNode]:
        """The gradebook does not record the order."""
        names = [
            _at(cell, "metadata", "nbgrader", "grade_id")
            for cell in Assignment.of(self, resources).cells
        ]
        return {name: cells[name] for name in names if name in cells} | cells


def _as_recorded(cell: Any, notebook: Any) -> NotebookNode:
    """A cell of the teacher's, as the gradebook has it. An answer cell is left empty."""
    roles = {
        role: {each.name: each for each in getattr(notebook, f"{role}_cells")}.get(cell.name)
        for role in ("grade", "solution", "task")
    }
    facts: dict[str, object] = {role: bool(found) for role, found in roles.items()}
    facts |= {"grade_id": cell.name, "cell_type": cell.cell_type, "schema_version": 3}
    facts |= {"locked": cell.locked, "checksum": cell.checksum}
    if marked := roles["grade"] or roles["task"]:
        facts["points"] = marked.max_score
    source = "" if roles["solution"] else cell.source
    return NEW_CELL[cell.cell_type](source, metadata=nbformat.from_dict({"nbgrader": facts}))


def _written(cells: Any) -> Iterator[Written]:
    for cell in cells:
        kind, source = _at(cell, "cell_type"), _at(cell, "source")
        lines = source if isinstance(source, list) else [source]
        text = "".join(line for line in lines if isinstance(line, str))
        yield Written(
            name=str(_at(cell, "metadata", "nbgrader", "grade_id")),
            kind=kind if kind in [*NEW_CELL] else "raw",
            text=text.encode(errors="replace").decode(),
            pictures=_at(cell, "attachments"),
            is_skipped=isinstance(tags := _at(cell, "metadata", "tags"), list) and SKIP in tags,
        )


def _merged(fixed: dict[str, NotebookNode], written: list[Written]) -> list[NotebookNode]:
    """The teacher's cells in their order, each followed by what the student put after it."""
    answers = {name for name, cell in fixed.items() if cell.metadata.nbgrader.solution}
    last = {each.name: each for each in written}  # Of several copies, nbgrader takes the last.
    others: list[NotebookNode] = []
    cells, following = others, {name: list[NotebookNode]() for name in fixed}
    for each in written:
        if each.name in fixed and each is last[each.name]:
            others = following[each.name]
            if each.name in answers:
                _fill(fixed[each.name], each)
        elif each.name not in fixed or each.name in answers:
            cell = NEW_CELL[each.kind](metadata={"tags": [SKIP]} if each.is_skipped else {})
            others.append(_fill(cell, each))
    return cells + [cell for name in fixed for cell in (fixed[name], *following[name])]


def _fill(cell: NotebookNode, written: Written) -> NotebookNode:
    cell.source = written.text
    if cell.cell_type == "markdown" and written.pictures:
        try:
            json.dumps(written.pictures, ensure_ascii=False).encode()
            cell.attachments = v4.new_markdown_cell(attachments=written.pictures).attachments
        except (nbformat.ValidationError, UnicodeError):
            cell.source += "\n\n*The pictures of this cell could not be read.*"
    return cell


def _at(value: object, *keys: str) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value
