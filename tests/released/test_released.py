"""What worked in a release still works. The files here were saved by one: add, but never edit."""

import json
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from formalisp.magics import MAGICS
from support.cells import Notebook
from support.interface import signatures

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "interface-0.1.json").read_text(encoding="utf-8"))
MAGIC_NAMES = "boxes dots memory math graph tree internal external steps get scope diagrams check"
MAGIC_NAMES += " hint load who time reset help"
FLAGS = {
    "": "--version run lab install kernel",
    "run": "--language lisp mexpr algol formalgol",
    "lab": "--copy-only",
    "install": "--prefix --user",
}


def takes_the_same_calls(old, new):
    """Old parameters keep their names and places, and no call must give more than it did."""
    kept = all(each in new or each + "=" in new for each in old)
    places = [each.rstrip("=") for each in old if not each.startswith("*")]
    in_place = [each.rstrip("=") for each in new[: len(places)]] == places
    return kept and in_place and all(each in old or each.endswith("=") for each in new)


@pytest.mark.parametrize("new", [["b", "a="], ["a"], ["a", "b"], ["a", "b=", "c"], ["a", "*b="]])
def test_a_break_would_be_noticed(new):
    assert not takes_the_same_calls(["a", "b="], new)


def test_every_public_name_takes_the_calls_that_it_took():
    now = signatures()
    assert [name for name in RELEASED if name not in now] == []
    assert [
        name for name, old in RELEASED.items() if not takes_the_same_calls(old, now[name])
    ] == []


def test_every_magic_is_still_there():
    assert set(MAGIC_NAMES.split()) <= set(MAGICS)
    assert "--all" in MAGICS["steps"].options


@pytest.mark.parametrize("command", FLAGS)
def test_every_command_and_flag_is_still_there(command):
    asking = [sys.executable, "-P", "-m", "formalisp", *command.split(), "--help"]
    usage = subprocess.run(asking, check=True, capture_output=True, text=True).stdout
    assert [flag for flag in FLAGS[command].split() if flag not in usage] == []


def words(cell):
    texts = (each.get("text") or each.data["text/plain"] for each in cell.outputs)
    return " ".join(texts).split()


@pytest.mark.parametrize("path", sorted(HERE.glob("*.ipynb")), ids=lambda path: path.name)
def test_a_saved_notebook_gives_what_it_gave(path, monkeypatch):
    monkeypatch.chdir(HERE)  # so that its checks find the saved exercises
    notebook = Notebook()
    for cell in nbformat.read(path, 4).cells:
        if cell.cell_type != "code":
            continue
        if any(output.output_type == "error" for output in cell.outputs):
            assert notebook.report(cell.source)
        else:
            assert notebook.text(cell.source).split() == words(cell), cell.source


@pytest.mark.parametrize("path", sorted(HERE.glob("exercises/*")), ids=lambda path: path.name)
def test_a_saved_exercise_opens(path, monkeypatch):
    monkeypatch.chdir(HERE)
    assert "no answer yet" in Notebook().report(f"%check {path.stem}")
