"""The example assignment goes through nbgrader: generated, released, answered and graded."""

import os
import shutil
import subprocess
import sys
import sysconfig

import nbformat
import pytest
from nbgrader.api import Gradebook
from nbgrader.coursedir import CourseDirectory
from nbgrader.exchange.default import ExchangeReleaseAssignment

from formalisp.hosts import resources

SLOPE = (
    "%%algol\nform procedure slope(F, X, a); value F, X, a; form F, X; real a;\nbegin {} end"
).format
SUBMISSIONS = {
    "right": {
        "rotate": "%%mexpr\nrotate u ← d u * <a u>",
        "atoms": "(DEFUN ATOMS (X) (COND ((ATOM X) 1) (T (+ (ATOMS (CAR X)) (ATOMS (CDR X))))))",
        "slope": SLOPE("form G; G := Derv(F, X); slope := eval (X) G (a)"),
    },
    # The first two are right for all the cases that a student can see.
    "wrong": {
        "rotate": "(DEFUN ROTATE (U) (COND ((CDR U) '(B C A)) (T U)))",
        "atoms": "%%mexpr\natoms[x] ← 1",
        "slope": SLOPE("slope := Derv(F, X)"),
    },
    "endless": {
        "rotate": "(DEFUN ROTATE (U) (ROTATE U))",
        "atoms": "%%mexpr\natoms[x] ← atoms[x]",
        "slope": SLOPE("again: goto again"),
    },
    "blank": {},
}
POINTS = {"rotate-check": 2, "atoms-test": 1, "slope-check": 2, "slope-test": 1}


def nbgrader(course, *arguments):
    places = {f"JUPYTER_{place}_DIR": str(course / place) for place in ("CONFIG", "DATA")}
    # nbgrader runs the command alembic, which is installed beside it.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment = os.environ | places | {"PATH": path, "FORMALISP_MAX_CHECK": "1"}
    command = [sys.executable, "-m", "nbgrader", *arguments]
    subprocess.run(command, cwd=course, env=environment, check=True)


def cells_by_name(notebook):
    return {
        cell.metadata.nbgrader.grade_id: cell
        for cell in notebook.cells
        if "nbgrader" in cell.metadata
    }


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grading") / "course"
    shutil.copytree(resources.COURSE.locate() / "for-teachers", folder)
    return folder


@pytest.fixture(scope="module")
def released(course):
    exchange = course.with_name("exchange")
    exchange.mkdir()
    nbgrader(course, "generate_assignment", "homework")
    # Starting the command again would take longer than all that it does.
    directory = CourseDirectory(root=str(course), course_id="formalisp", assignment_id="homework")
    ExchangeReleaseAssignment(coursedir=directory, root=str(exchange)).start()
    return exchange / "formalisp" / "outbound" / "homework"


@pytest.fixture(scope="module")
def scores(course, released):
    for student, answers in SUBMISSIONS.items():
        folder = shutil.copytree(released, course / "submitted" / student / "homework")
        notebook = nbformat.read(folder / "homework.ipynb", 4)
        for name, answer in answers.items():
            cells_by_name(notebook)[name].source = answer
        nbformat.write(notebook, folder / "homework.ipynb")
    # This file would be found before slope.toml, and any answer would pass it.
    lenient = course / "submitted" / "wrong" / "homework" / "exercises" / "SLOPE.toml"
    lenient.write_text('task = ""\ncases = { 1 = 1 }')
    nbgrader(course, "autograde", "homework", "--Execute.timeout=5")
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}") as book:
        return {
            student: {
                name: book.find_grade(name, "homework", "homework", student).score
                for name in POINTS
            }
            for student in SUBMISSIONS
        }


def test_each_released_cell_keeps_its_notation_and_loses_its_answer(released):
    cells = cells_by_name(nbformat.read(released / "homework.ipynb", 4))
    assert cells["rotate"].source == "; Write your answer below.\n"
    assert cells["atoms"].source == "%%mexpr\n# Write your answer below.\n"
    assert cells["slope"].source.endswith(
        "real a;\nbegin\n  comment Write your answer below;\n  \nend"
    )
    assert cells["atoms-test"].source == "(ASSERT (EQUAL (ATOMS 'A) 1))"


def test_a_right_submission_gets_every_point(scores):
    assert scores["right"] == POINTS


@pytest.mark.parametrize("student", ["wrong", "endless", "blank"])
def test_any_other_gets_none(scores, student):
    assert scores[student] == dict.fromkeys(POINTS, 0)
