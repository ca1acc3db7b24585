"""`formalisp exercises` tells a teacher of the faults in their own files."""

import re
from pathlib import Path

import pytest

from formalisp.exercises import catalogue, exercise, inputs
from formalisp.hosts import resources
from formalisp.hosts.cli import main
from support.cells import Notebook

SAMPLES = Path(__file__).with_name("format-2")
SOUND = (SAMPLES / "rotate.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("folder", [SAMPLES, resources.COURSE.locate() / "for-teachers"])
def test_sound_files(folder, capsys):
    assert main(["exercises", str(folder)]) == 0
    assert "rotate.toml: the model is right in all" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("model =", "modle =", "no key modle. Did you mean model?"),
        ("format = 2", "format = 1", "needs format = 2"),
        ("(CAR U))))", "(CAR U)))", "model cannot be run. line 1"),
        ("DEFUN ROTATE", "DEFUN ROTAT", "model does not define ROTATE"),
        ('"(B C A)"', '"(C A B)"', "model does not pass under [cases]"),
        ('"(B C A)"', '"(B C A"', "under [cases], in"),
        ("more thing", "more thnig", "inputs, in (ROTATE"),
        ('})"]', '})", "(ROTAT \'{list})"]', "every input from term 2 of inputs"),
        ('["{symbol}", "{0..9}"]', '["({thing})"]', "kinds.thing has no alternative"),
        ("{0..9}", "{9..0}", "kinds.thing, in {9..0}"),
        ("size = 20", 'size = "big"', "size must be"),
        ("[kinds]", "[kinds]\nx = 1", "kinds.x must be"),
    ],
)
def test_a_fault_names_the_file_and_the_key(tmp_path, capsys, old, new, complaint):
    assert old in SOUND
    (tmp_path / "rotate.toml").write_text(SOUND.replace(old, new), encoding="utf-8")
    assert main(["exercises", str(tmp_path)]) == 1
    shown = capsys.readouterr().out
    assert shown.startswith(f"✗ {tmp_path / 'rotate.toml'}: ")
    assert complaint in shown


def test_a_folder_with_no_exercise(tmp_path, capsys):
    assert main(["exercises", str(tmp_path)]) == 1
    assert "no exercise file" in capsys.readouterr().err


def test_a_student_is_shown_nothing_of_a_faulty_model(tmp_path, monkeypatch):
    (tmp_path / "rotate.toml").write_text(SOUND.replace("APPEND", "SECRET"), encoding="utf-8")
    monkeypatch.setenv(catalogue.VARIABLE, str(tmp_path))
    report = Notebook().report("(DEFUN ROTATE (U) `(,@(CDR U) ,(CAR U)))\n%check rotate")
    assert "rotate.toml is at fault" in report
    assert "SECRET" not in report


def test_an_exercise_may_allow_a_change_of_the_arguments(tmp_path, monkeypatch):
    monkeypatch.setenv(catalogue.VARIABLE, str(tmp_path))
    cell = "(DEFUN ROTATE (U) (PROG1 `(,@(CDR U) ,(CAR U)) (RPLACA U 'GONE)))\n%check rotate"
    (tmp_path / "rotate.toml").write_text(SOUND, encoding="utf-8")
    assert "changed to (GONE)" in Notebook().report(cell)
    (tmp_path / "rotate.toml").write_text(f"may_change_arguments = true\n{SOUND}", encoding="utf-8")
    assert Notebook().text(cell).startswith("✓")


def test_inputs_keep_to_their_description_and_grow():
    rotate = exercise.read(SAMPLES / "rotate.toml")
    terms = [sample.text for sample, _ in inputs.draw(rotate.inputs, rotate.size)]
    assert all(re.fullmatch(r"\(ROTATE '\([A-E\d]( [A-E\d])*\)\)", term) for term in terms)
    assert len(set(terms)) == len(terms)
    assert {term.count(" ") for term in terms} >= {*range(1, 17), 20}
