"""Each exercise of the course accepts right answers of several kinds, and refuses wrong ones."""

import re
import tomllib
from pathlib import Path

import pytest

from formalisp.exercises import catalogue
from support.solutions import SOLVED, checked_by, code_in, solutions_in

ANSWERS = tomllib.loads(Path(__file__).with_name("answers.toml").read_text(encoding="utf-8"))


def as_cell(answer, worked, check):
    if isinstance(answer, list):
        assert answer[0] in worked
        return re.sub(r"(?m)^%\w.*", "", worked).replace(*answer)
    magic = check.partition("\n")[0] if check.startswith("%%") else "%%lisp"
    return answer if answer.startswith("%%") else f"{magic}\n{answer}"


@pytest.mark.parametrize("path", SOLVED, ids=lambda path: path.stem)
def test_other_answers(path):
    for solution in solutions_in(path):
        for kind, answers in ANSWERS[solution.name].items():
            for answer in answers:
                is_right = solution.is_right(as_cell(answer, solution.cell, solution.check))
                assert is_right == (kind == "right"), answer


def test_every_exercise_is_solved_in_a_notebook_and_has_a_wrong_answer_and_a_hint():
    files = {path.stem for path in catalogue.COURSE.glob("*.toml")}
    solved = {name for path in SOLVED for cell in code_in(path) for name in checked_by(cell)}
    assert files == solved == {name for name, answers in ANSWERS.items() if answers["wrong"]}
    assert [name for name in files if not catalogue.find(name).hints] == []


def test_every_exercise_that_asks_for_a_function_has_a_model_and_inputs():
    exercises = [catalogue.find(path.stem) for path in catalogue.COURSE.glob("*.toml")]
    asking = [each for each in exercises if re.match("Define|Declare|Extend|Improve", each.task)]
    assert asking
    assert [each.name for each in asking if not (each.model and each.inputs)] == []
