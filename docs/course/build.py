"""Makes the student's notebooks and the solutions from the pages in this folder, and runs them.

    python docs/course/build.py [START OF A PAGE'S NAME ...]

docs/exercises.md describes the pages.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from formalisp.exercises.blanks import BLANKS
from formalisp.source import notations

PAGES = sorted(Path(__file__).parent.glob("*.md"))
NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
KERNELSPEC = {"name": "formalisp", "display_name": "formalisp", "language": "formalisp"}

BLOCK = re.compile(r"^```(lisp|mexpr|algol|markdown)\b(.*)\n((?s:.*?))^```$", re.MULTILINE)
BEFORE_HEADING = re.compile(r"^(?=#{2,3} )", re.MULTILINE)
ROLES = ("", "mistake", "answer", "solution")
BLANK_FOR_WORDS = "*Your answer, in words. Double-click here to write it.*"

# JupyterLab's Run All, and nbclient, go on past an error in a cell with this tag.
MAY_FAIL = "raises-exception"
# A cell with this one is saved as if it had not been run.
UNRUN = "for-the-student"


class Edition(NamedTuple):
    """One of the notebooks that a page gives."""

    page: Path
    solved: bool

    @property
    def path(self) -> Path:
        folder = NOTEBOOKS / "solutions" if self.solved else NOTEBOOKS
        return folder / f"{self.page.stem}.ipynb"


def editions() -> Iterator[Edition]:
    for page in PAGES:
        yield Edition(page, solved=False)
        if _has_answers(page):
            yield Edition(page, solved=True)


def draft(edition: Edition) -> NotebookNode:
    """The notebook without its output."""
    cells = [*_cells(_text(edition.page), solved=edition.solved), _footer(edition)]
    if edition.solved:
        cells[0].source = cells[0].source.replace("\n", " (solutions)\n", 1)
    for number, cell in enumerate(cells, 1):
        cell.id = f"cell-{number}"
    return new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC})


def run(notebook: NotebookNode) -> None:
    """Fill in the output. A mistake in a cell that should have none is raised."""
    NotebookClient(
        notebook,
        timeout=120,
        record_timing=False,
        coalesce_streams=True,
        shutdown_kernel="immediate",
        extra_arguments=["--log-level=ERROR"],
    ).execute()
    for cell in notebook.cells:
        _settle(cell)


def _cells(page: str, *, solved: bool) -> Iterator[NotebookNode]:
    start = 0
    for block in BLOCK.finditer(page):
        yield from _prose(page[start : block.start()])
        language, words, body = block.groups()
        role, *exercises = words.split() or [""]
        yield from _block(language, role, exercises, body.rstrip(), solved=solved)
        start = block.end()
    yield from _prose(page[start:])


def _prose(text: str) -> list[NotebookNode]:
    return [new_markdown_cell(part.strip()) for part in BEFORE_HEADING.split(text) if part.strip()]


def _block(
    language: str, role: str, exercises: list[str], body: str, *, solved: bool
) -> Iterator[NotebookNode]:
    if role not in ROLES:
        raise ValueError(f"A block is marked {role}, which is none of {ROLES}:\n{body}")
    if role == "answer" and not solved:
        yield _cell(language, _blank(language), [UNRUN])
    elif language == "markdown" and solved:
        yield _cell(language, f"**Answer.** {body}")
    elif role != "solution" or solved:
        yield _cell(language, body, [MAY_FAIL] if role == "mistake" else [])
    for name in exercises:
        yield _cell(language, f"%check {name}", [] if solved else [MAY_FAIL, UNRUN])


def _blank(language: str) -> str:
    notation = notations.BY_MAGIC.get(language)
    return f"{BLANKS[notation]}\n" if notation else BLANK_FOR_WORDS


def _cell(language: str, body: str, tags: list[str] | None = None) -> NotebookNode:
    if language == "markdown":
        return new_markdown_cell(body)
    notation = notations.BY_MAGIC[language]
    source = body if notation is notations.INTERNAL else f"{notation.magic}\n{body}"
    return new_code_cell(source, metadata={"tags": tags} if tags else {})


def _settle(cell: NotebookNode) -> None:
    """A cell that may fail must fail: no check may pass before the student has answered."""
    tags = cell.metadata.get("tags", [])
    if MAY_FAIL in tags and not any(output.output_type == "error" for output in cell.outputs):
        raise ValueError(f"This cell should fail, but it does not:\n{cell.source}")
    if UNRUN in tags:
        cell.outputs, cell.execution_count = [], None


def _footer(edition: Edition) -> NotebookNode:
    page, up = edition.page, "../" * edition.solved
    following = PAGES[PAGES.index(page) + 1 :][:1]
    links = [f"Next: [{_title(each)}]({each.stem}.ipynb)" for each in following]
    if edition.solved:
        links.append(f"[This notebook without solutions](../{page.stem}.ipynb)")
    elif _has_answers(page):
        links.append(f"[Solutions](solutions/{page.stem}.ipynb)")
    if page != PAGES[0]:
        links.append(f"[Contents]({up}{PAGES[0].stem}.ipynb#The-course)")
    return new_markdown_cell("---\n" + " · ".join(links))


def _has_answers(page: Path) -> bool:
    return any(block[2].split()[:1] == ["answer"] for block in BLOCK.finditer(_text(page)))


def _title(page: Path) -> str:
    return _text(page).partition("\n")[0].removeprefix("# ")


def _text(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def main(starts: list[str]) -> None:
    for edition in editions():
        if edition.page.name.startswith(tuple(starts or [""])):
            edition.path.parent.mkdir(exist_ok=True)
            run(notebook := draft(edition))
            nbformat.write(notebook, edition.path)
            print(edition.path.relative_to(NOTEBOOKS.parent))


if __name__ == "__main__":
    main(sys.argv[1:])
