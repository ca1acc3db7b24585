"""The programs in tests/programs/formula-algol. Beside each is what it prints."""

from pathlib import Path

import pytest

from support.formula_algol import shown

FOLDER = Path(__file__).parent.parent / "programs" / "formula-algol"


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.alg")), ids=lambda path: path.stem)
def test_program(path):
    expected = path.with_suffix(".out").read_text(encoding="utf-8")
    assert shown(path.read_text(encoding="utf-8")) + "\n" == expected
