"""Where exercises are looked for."""

from __future__ import annotations

import contextlib
import difflib
import os
import re
import textwrap
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from formalisp import limits
from formalisp.exercises import exercise
from formalisp.exercises.exercise import Exercise
from formalisp.source.mistakes import Mistake

VARIABLE = "FORMALISP_EXERCISES"
FOLDER = "exercises"
COURSE = Path(__file__).with_name("course")


def find(name: str) -> Exercise:
    """The exercise of that name, or else the only one that asks for a definition of that name."""
    paths = files_by_name()
    # A prime is awkward in a file's name, so r3' is in r3-prime.toml.
    plain = re.sub("['′’]", "-prime", name.lower()).replace("_", "-")
    if path := paths.get(name.lower()) or paths.get(plain):
        return exercise.read(path)
    asking = [each for each in _readable(paths) if name.lower() in map(str.lower, each.needs)]
    if len(asking) == 1:
        return asking[0]
    similar = [each.name for each in asking] or _similar(plain, paths)
    raise Mistake(f"There is no exercise {name}.", hint=_advice(similar, paths))


def files_by_name() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for folder in _folders():
        for path in files_in(folder):
            found.setdefault(path.stem.lower(), path)
    return dict(sorted(found.items()))


def named_folders() -> list[Path]:
    return [Path(each) for each in os.environ.get(VARIABLE, "").split(os.pathsep) if each]


def _readable(paths: Mapping[str, Path]) -> Iterator[Exercise]:
    for path in paths.values():
        with contextlib.suppress(Mistake):  # Whoever asks for that exercise is told of its fault.
            yield exercise.read(path)


def _similar(name: str, names: Collection[str]) -> list[str]:
    related = [each for each in names if {*name.split("-")} & {*each.split("-")} - {"value"}]
    return related or difflib.get_close_matches(name, names, cutoff=0.7)


def _advice(similar: list[str], names: Collection[str]) -> str:
    if similar:
        return f"Did you mean {' or '.join(similar)}?"
    listing = textwrap.fill(f"The exercises are: {', '.join(names)}.", 88, break_on_hyphens=False)
    return f"{listing}\nA teacher's own go in a folder {FOLDER} beside the notebook."


def _folders() -> list[Path]:
    """While grading, the folders near the notebook are a student's, and do not count."""
    nearby = [Path(*[".."] * level, FOLDER) for level in range(_depth() + 1)]
    return [*named_folders(), *([] if limits.is_grading() else nearby), COURSE]


def _depth() -> int:
    try:
        return len(Path.cwd().parents)
    except OSError:  # The notebook's folder has been deleted.
        return 0


def files_in(folder: Path) -> list[Path]:
    try:
        return [path for path in sorted(folder.iterdir()) if path.suffix.lower() == ".toml"]
    except OSError:  # Most of the folders do not exist, and some may be closed to us.
        return []
