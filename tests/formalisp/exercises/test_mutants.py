"""A small change to a worked answer fails its check, unless the answer is still right.

All the mutants take some minutes, so a fixed sample is tried unless MUTANTS=all.
"""

import os
import tomllib
import zlib
from pathlib import Path

import pytest

from formalisp import Mistake
from support.mutants import mutants_of
from support.solutions import SOLVED, solutions_in

ONE_IN = 1 if os.environ.get("MUTANTS") == "all" else 30
REASONS = tomllib.loads(Path(__file__).with_name("equivalents.toml").read_text(encoding="utf-8"))
EQUIVALENT = {line for each in REASONS["reason"] for line in each["mutants"].strip().split("\n")}


@pytest.mark.parametrize("path", SOLVED, ids=lambda path: path.stem)
def test_only_the_equivalent_mutants_pass(path):
    verdicts, unfit = [], 0
    for solution in solutions_in(path):
        for change, cell in mutants_of(solution):
            name = f"{solution.name} | {change}"
            if zlib.crc32(name.encode()) % ONE_IN == 0:
                try:
                    verdicts.append((name, solution.is_right(cell)))
                except Mistake:  # It is no program.
                    unfit += 1
    passing = sum(passes for _, passes in verdicts)
    print(f"{len(verdicts)} mutants, of which {passing} pass; {unfit} more do not compile.")
    assert [name for name, passes in verdicts if passes != (name in EQUIVALENT)] == []
