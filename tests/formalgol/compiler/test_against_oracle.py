"""On random programs, compiled code does what a plain reading of the Report does.

For a long run: FUZZ_PROGRAMS=20000 pytest tests/formalgol/compiler/test_against_oracle.py
"""

import os
import random

import pytest

from formalgol import AlgolError, Interpreter
from formalgol.compiler import output
from support.algol_oracle import Oracle, TooLong
from support.algol_programs import ProgramMaker

PROGRAMS = int(os.environ.get("FUZZ_PROGRAMS", "50"))


def compiled_run(text):
    written = []
    try:
        Interpreter(write=written.append, warn=lambda *_: None).run(text)
    except AlgolError as error:
        assert any(word in error.message for word in ("subscript", "zero")), (error, text)
        return "".join(written), True
    return "".join(written), False


def compare(seeds, adapt=lambda text: text):
    compared = 0
    for seed in seeds:
        text = ProgramMaker(random.Random(seed)).program()
        try:
            expected = Oracle(steps=5000).run(text)
        except (TooLong, RecursionError):
            continue
        assert compiled_run(adapt(text)) == expected, seed
        compared += 1
    assert compared > len(seeds) // 3


def test_in_a_block():
    compare(range(PROGRAMS))


def test_at_the_top_level():
    compare(range(10**6, 10**6 + PROGRAMS), lambda text: text[len("begin") : -len("end")])


@pytest.mark.parametrize(("levels", "loops"), [(2, 6), (40, 1)])
def test_when_split_into_many_functions(monkeypatch, levels, loops):
    monkeypatch.setattr(output, "_MOST_LEVELS", levels)
    monkeypatch.setattr(output, "_MOST_LOOPS", loops)
    compare(range(levels * 10**6, levels * 10**6 + PROGRAMS // 2))
