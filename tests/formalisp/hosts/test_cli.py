"""The command `formalisp`."""

import json
import os
import subprocess
import sys

import pytest

from formalisp.hosts import course

COMMAND = [sys.executable, "-m", "formalisp"]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def formalisp(*arguments, typed="", **environment):
    return subprocess.run(
        [*COMMAND, *arguments],
        input=typed,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | environment,
        timeout=60,
    )


@pytest.mark.parametrize(
    ("name", "program", "output"),
    [
        ("a.lisp", "(DEFUN F (X) (LIST X))\n(F 'A)\n%dots (F 'B)", "(A)\n(B . NIL)\n"),
        ("a.mexpr", "f x ← <x>\nf A", "(A)\n"),
        ("my file.ALG", "form x; print(2 × x); x↑2", "2×x\nx↑2\n"),
        ("a.a60", 'begin outinteger(1, 7); outstring(1, "!") end', "7 !"),
    ],
)
def test_run_shows_what_a_cell_would(tmp_path, name, program, output):
    (tmp_path / name).write_text(program, encoding="utf-8")
    done = formalisp("run", name, PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stdout, done.stderr) == (0, output, "")


def test_run_reads_the_program_from_standard_input():
    assert formalisp("run", "-", "--language", "mexpr", typed="a (A B)").stdout == "A\n"


def test_a_program_reads_standard_input(tmp_path):
    (tmp_path / "twice.a60").write_text("begin integer n; ininteger(0, n); print(2 * n) end")
    assert formalisp("run", "twice.a60", typed="21\n").stdout == "42\n"


def test_a_mistake_has_its_position(tmp_path):
    (tmp_path / "bad.lisp").write_text("'FINE\n  (CAR 'A)")
    done = formalisp("run", "bad.lisp")
    assert (done.returncode, done.stdout) == (1, "FINE\n")
    assert done.stderr.startswith("bad.lisp:2:3: ")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["run", "absent.lisp"], "There is no file absent.lisp."),
        (["run", "notes.txt"], "--language"),
        (["run", "-"], "--language"),
    ],
)
def test_run_explains_why_it_cannot(arguments, words):
    done = formalisp(*arguments)
    assert done.returncode == 1
    assert words in done.stderr
    assert "Traceback" not in done.stderr


def test_run_ends_quietly_when_its_reader_has_gone(tmp_path):
    (tmp_path / "yes.lisp").write_text("(DO () (NIL) (PRINT 'YES))")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "run", "yes.lisp"], **pipes) as process:
        process.stdout.read(100)
        process.stdout.close()
        assert process.stderr.read() == b""


def test_install_registers_this_interpreter_and_the_highlighting(tmp_path):
    assert formalisp("install", JUPYTER_DATA_DIR=str(tmp_path)).returncode == 0
    spec = json.loads((tmp_path / "kernels" / "formalisp" / "kernel.json").read_text())
    assert spec["argv"][:4] == [sys.executable, "-P", "-m", "formalisp"]
    assert (tmp_path / "labextensions" / "formalisp" / "package.json").is_file()


def test_copying_the_course_never_overwrites(tmp_path):
    tour = course.copy_to(tmp_path / "mine")
    other = max(tour.parent.glob("*.ipynb"))
    tour.write_text("my work")
    other.unlink()
    course.copy_to(tmp_path / "mine")
    assert tour.read_text() == "my work"
    assert other.is_file()
