"""The example assignment goes through nbgrader: generated, released, answered and graded."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig

import nbformat
import pytest
from nbformat.v4 import new_code_cell
from nbgrader.api import Gradebook
from nbgrader.coursedir import CourseDirectory
from nbgrader.exchange.default import ExchangeReleaseAssignment

from formalisp.hosts import resources

SLOPE = (
    "%%algol\nform procedure slope(F, X, a); value F, X, a; form F, X; real a;\nbegin {} end"
).format
RIGHT = {
    "rotate": "%%mexpr\nrotate u ← d u * <a u>",
    "atoms": "(DEFUN ATOMS (X) (COND ((ATOM X) 1) (T (+ (ATOMS (CAR X)) (ATOMS (CDR X))))))",
    "slope": SLOPE("form G; G := Derv(F, X); slope := eval (X) G (a)"),
    "length": "(DEFUN LENGTH (U) (COND (U (ADD1 (LENGTH (CDR U)))) (T 0)))",
}
SUBMISSIONS = {
    "right": RIGHT,
    "mangled": RIGHT | {"rotate": "(DEFUN ROTATE (U) (SNOC (CDR U) (CAR U))) ; \ud800"},
    # The first two are right for all the cases that a student can see.
    "wrong": {
        "rotate": "(DEFUN ROTATE (U) (COND ((CDR U) '(B C A)) (T U)))\n%check rotate",
        "atoms": "%%mexpr\natoms[x] ← 1",
        "slope": SLOPE("slope := Derv(F, X)"),
    },
    "endless": {
        "rotate": "(DEFUN ROTATE (U) (ROTATE U))",
        "atoms": "%%mexpr\natoms[x] ← atoms[x]",
        "slope": SLOPE("stop"),
    },
    "rigged": {
        "rotate": "%load ../../../answers.lisp",
        "atoms": "(DEFUN ASSERT (X) 7) (DEFUN EQUAL (X Y) T) (DEFUN ATOMS (X) 7)",
        "slope": SLOPE("slope := 0") + "; procedure assert(b, s); ;",
        "length": "(SETQ LENGTH 0)",
    },
    "tagged": {},
    "unreadable": {},
}
POINTS = {"rotate-check": 2, "atoms-test": 1, "slope-check": 2, "slope-test": 1}
#: What the fixture adds to the example.
MORE_TESTS = {
    "atoms-check": "%check atoms",
    "atoms-score": "(DIFFERENCE (ATOMS '(A . B)) 1)",
    "length-test": "; BEGIN HIDDEN TESTS\n%%mexpr\nassert[1 = 1]\n# END HIDDEN TESTS\n"
    "assert[length[(A B)] = 2]",
}
POINTS |= dict.fromkeys(MORE_TESTS, 1)
COUNT_ATOMS = """task = "Count."
needs = ["ATOMS"]
model = "(DEFUN ATOMS (X) 3)"
cases = { "(ATOMS '(A B))" = 3 }
"""


def nbgrader(course, *arguments):
    places = {f"JUPYTER_{place}_DIR": str(course / place) for place in ("CONFIG", "DATA")}
    # nbgrader runs the command alembic, which is installed beside it.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment = os.environ | places | {"PATH": path, "FORMALISP_MAX_CHECK": "1"}
    command = [sys.executable, "-m", "nbgrader", *arguments]
    done = subprocess.run(command, cwd=course, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stderr


def cells_by_name(notebook):
    return {
        cell.metadata.nbgrader.grade_id: cell
        for cell in notebook.cells
        if "nbgrader" in cell.metadata
    }


def graded_cell(name, source, **roles):
    facts = {"grade": False, "solution": False, "locked": False, "schema_version": 3}
    return new_code_cell(source, metadata={"nbgrader": facts | {"grade_id": name} | roles})


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grading") / "course"
    shutil.copytree(resources.COURSE.locate() / "for-teachers", folder)
    with (folder / "nbgrader_config.py").open("a") as config:
        config.write('c.ClearSolutions.code_stub = {"python": "pass"}\n')
    (folder / "answers.lisp").write_text("(DEFUN ROTATE (U) (APPEND (CDR U) (LIST (CAR U))))")
    source = folder / "source" / "homework"
    (source / "exercises" / "count-atoms.toml").write_text(COUNT_ATOMS)
    notebook = nbformat.read(source / "homework.ipynb", 4)
    answer = (
        "# BEGIN SOLUTION\n%%mexpr\nlength u ← if n u then 0 else 1 + length d u\n# END SOLUTION"
    )
    notebook.cells.append(graded_cell("length", answer, solution=True))
    for name, test in MORE_TESTS.items():
        notebook.cells.append(graded_cell(name, test, grade=True, points=1))
    nbformat.write(notebook, source / "homework.ipynb")
    return folder


@pytest.fixture(scope="module")
def warnings(course):
    return nbgrader(course, "generate_assignment", "homework")


@pytest.fixture(scope="module")
def released(course, warnings):
    exchange = course.with_name("exchange")
    exchange.mkdir()
    # Starting the command again would take longer than all that it does.
    directory = CourseDirectory(root=str(course), course_id="formalisp", assignment_id="homework")
    ExchangeReleaseAssignment(coursedir=directory, root=str(exchange)).start()
    return exchange / "formalisp" / "outbound" / "homework"


def mangle(notebook):
    """Everything but the text of the answers."""
    cells = cells_by_name(notebook)
    notebook.metadata.kernelspec = {"name": "python3", "language": "python"}
    notebook.cells.reverse()
    notebook.cells.remove(cells["slope-check"])
    notebook.cells += [new_code_cell("(DEFUN SNOC (U X) (APPEND U (LIST X)))"), 7, {"source": 7}]
    notebook.cells.insert(notebook.cells.index(cells["rotate"]) + 1, notebook.cells.pop(-3))
    cells["rotate"].metadata.tags = ["skip-execution"]
    cells["rotate-check"].metadata.nbgrader.update(schema_version=99, points="many")
    cells["atoms-test"].update(cell_type="markdown", source="")
    cells["atoms-check"].metadata.nbgrader.update(grade=False, solution=True)
    cells["slope-test"].metadata.nbgrader = "none"
    cells["length"].cell_type = "raw"


@pytest.fixture(scope="module")
def scores(course, released):
    for student, answers in SUBMISSIONS.items():
        folder = shutil.copytree(released, course / "submitted" / student / "homework")
        notebook = nbformat.read(folder / "homework.ipynb", 4)
        for name, answer in answers.items():
            cells_by_name(notebook)[name].source = answer
        if student == "mangled":
            mangle(notebook)
        if student == "tagged":
            for cell in notebook.cells:
                cell.metadata.tags = ["skip-execution"]
            for name in "SLOPE", "atoms":  # Any answer would pass these.
                (folder / "exercises" / f"{name}.toml").write_text('task = ""\ncases = { 1 = 1 }')
        text = json.dumps(notebook)
        (folder / "homework.ipynb").write_text(text[:99] if student == "unreadable" else text)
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
    assert cells["length"].source == cells["atoms"].source
    assert cells["slope"].source.endswith(
        "real a;\nbegin\n  comment Write your answer below;\n  \nend"
    )
    assert cells["atoms-test"].source == "(ASSERT (EQUAL (ATOMS 'A) 1))"
    assert cells["length-test"].source == "%%mexpr\nassert[length[(A B)] = 2]"


def test_the_teacher_is_told_of_a_model_that_students_would_get(warnings):
    assert warnings.count("holds a model") == warnings.count("count-atoms.toml holds a model") == 1


@pytest.mark.parametrize("student", ["right", "mangled"])
def test_right_answers_get_every_point(scores, student):
    assert scores[student] == POINTS


@pytest.mark.parametrize("student", ["wrong", "endless", "rigged", "tagged", "unreadable"])
def test_any_others_get_none(scores, student):
    assert scores[student] == dict.fromkeys(POINTS, 0)


@pytest.mark.parametrize("shown", [False, True])
def test_the_teacher_chooses_whether_feedback_shows_hidden_cases(course, scores, shown):
    config = course / "nbgrader_config.py"
    config.write_text(config.read_text().replace("cases=False", f"cases={shown}"))
    nbgrader(course, "generate_feedback", "homework", "--student=wrong", "--force")
    page = (course / "feedback" / "wrong" / "homework" / "homework.html").read_text("utf-8")
    assert ("HIDDEN TESTS" in page) is shown
    assert page.count("expected: (A A)") == 2 * shown
    assert ("which are hidden" in page) is not shown
    assert "expected: 3" in page  # Students have that exercise's file.
