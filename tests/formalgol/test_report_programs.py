"""The programs in tests/programs/algol60, which are named for the sections of the Revised Report.

Beside each is what it prints, followed by its mistake if it is an invalid one.
"""

from pathlib import Path

import pytest

from formalgol import AlgolError, Interpreter

PROGRAMS = sorted((Path(__file__).parent.parent / "programs" / "algol60").glob("*.a60"))


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)
def test_program(path):
    written, failed = [], False
    try:
        Interpreter(write=written.append).run(path.read_text(encoding="utf-8"))
    except AlgolError as error:
        written.append(f"{error}\n")
        failed = True
    assert "".join(written) == path.with_suffix(".out").read_text(encoding="utf-8")
    assert failed == ("invalid" in path.stem)
