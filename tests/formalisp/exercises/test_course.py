"""Every notebook runs in a real kernel, and is what its page gives today."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest

ROOT = Path(__file__).parents[3]
course = SimpleNamespace(**runpy.run_path(str(ROOT / "docs" / "course" / "build.py")))
EDITIONS = list(course.editions())


@pytest.fixture(scope="module")
def fresh():
    """Only marked cells may fail, so every solution passes its check. One kernel runs them all."""
    drafts = {edition: course.draft(edition) for edition in EDITIONS}
    whole = nbformat.v4.new_notebook(metadata={"kernelspec": course.KERNELSPEC})
    for draft in drafts.values():
        whole.cells += [nbformat.v4.new_code_cell("%reset"), *draft.cells]
    course.run(whole)
    return drafts


def plain_text(output):
    if output.output_type == "error":
        return re.sub(r"cell \[\d+\]", "cell", "\n".join(output.traceback))
    return output.text if output.output_type == "stream" else output.data["text/plain"]


def outline(notebook):
    return [
        (cell.source, cell.metadata.get("tags"), *map(plain_text, cell.get("outputs", [])))
        for cell in notebook.cells
    ]


@pytest.mark.parametrize(
    "edition", EDITIONS, ids=lambda edition: edition.path.relative_to(course.NOTEBOOKS).as_posix()
)
def test_the_saved_notebook_is_up_to_date(fresh, edition):
    saved = nbformat.read(edition.path, 4)
    assert outline(saved) == outline(fresh[edition]), "run python docs/course/build.py"


def test_every_notebook_has_a_page():
    folders = [course.NOTEBOOKS, course.NOTEBOOKS / "solutions"]
    saved = {path for folder in folders for path in folder.glob("*.ipynb")}
    assert saved == {edition.path for edition in EDITIONS}


def links_in(path):
    prose = [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "markdown"]
    found = re.findall(r"\]\(([^)#\s]+\.ipynb)", "\n".join(prose))
    return {(path.parent / link).resolve() for link in found}


def test_links_lead_to_every_notebook_and_nowhere_else():
    linked = set().union(*(links_in(edition.path) for edition in EDITIONS))
    assert linked == {edition.path.resolve() for edition in EDITIONS}


def test_the_tour_links_to_the_rest():
    tour, *rest = [edition.path for edition in EDITIONS if not edition.solved]
    assert links_in(tour) == {path.resolve() for path in rest}


def test_a_misspelt_block_is_refused(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# Title\n\n```lisp answr drop\n1\n```\n")
    with pytest.raises(ValueError, match="marked answr"):
        course.draft(course.Edition(page, solved=False))


def test_a_check_that_passes_without_an_answer_is_refused():
    notebook = course.draft(EDITIONS[0])
    notebook.cells = [nbformat.v4.new_code_cell("1", metadata={"tags": [course.MAY_FAIL]})]
    with pytest.raises(ValueError, match="should fail"):
        course.run(notebook)
