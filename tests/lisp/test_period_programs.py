"""Whole programs in the styles of the period print what stands beside them."""

from pathlib import Path

import pytest

import lisp
from support.lisp_session import Session

PROGRAMS = sorted((Path(__file__).parent.parent / "programs" / "lisp").glob("*.lisp"))


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)
def test_program(path):
    session = Session()
    for value in session.interpreter.values(path.read_text(encoding="utf-8")):
        session.printed.append(lisp.to_text(value) + "\n")
    assert session.output == path.with_suffix(".out").read_text(encoding="utf-8")
