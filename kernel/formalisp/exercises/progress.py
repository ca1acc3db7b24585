"""What `%check` alone says: which exercises are right, which are wrong and which are not begun."""

from __future__ import annotations

import contextlib
import json
import os
import re
import textwrap
from pathlib import Path

from formalisp import limits
from formalisp.exercises import catalogue, checker
from formalisp.languages.state import State
from formalisp.source.mistakes import FailedCheck, Mistake

#: Jupyter puts the notebook's path there.
SESSION = "JPY_SESSION_NAME"
CHECK = re.compile(r"^\s*%check\b([^;#\n]*)", re.MULTILINE | re.IGNORECASE)
RIGHT, WRONG, NOT_BEGUN, FAULTY = "✓ Right", "✗ Not right yet", "· Not begun", "! Cannot be checked"


def report(state: State) -> str:
    groups: dict[str, list[str]] = {RIGHT: [], WRONG: [], NOT_BEGUN: [], FAULTY: []}
    names = _named_in_notebook() or list(catalogue.files_by_name())
    for name in names:
        groups[_verdict(name, state)].append(name)
    lines = [
        textwrap.fill(
            f"{title} ({len(group)}): {', '.join(group)}",
            88,
            subsequent_indent="  ",
            break_on_hyphens=False,
        )
        for title, group in groups.items()
        if group
    ]
    if unsolved := groups[WRONG] + groups[FAULTY]:
        lines.append(f"%check {unsolved[0]} says what is wrong with that one.")
    if limits.is_grading() and len(groups[RIGHT]) < len(names):
        raise FailedCheck("\n".join(lines))  # or a test cell would earn its points regardless
    return "\n".join(lines)


def _verdict(name: str, state: State) -> str:
    try:
        exercise = catalogue.find(name)
        checker.check(exercise, state, exercise.notation, shrinks=False)
    except checker.NoAnswer:
        return NOT_BEGUN
    except FailedCheck:
        return WRONG
    except Mistake:
        return FAULTY
    return RIGHT


def _named_in_notebook() -> list[str]:
    """The exercises that the notebook checks, as it was last saved. None if it cannot be found."""
    named = Path(os.environ.get(SESSION, ""))
    for path in named, Path(named.name):
        with contextlib.suppress(OSError, ValueError, LookupError, TypeError):
            cells = json.loads(path.read_bytes())["cells"]
            code = "\n".join(
                "".join(each["source"]) for each in cells if each["cell_type"] == "code"
            )
            return list(dict.fromkeys(" ".join(CHECK.findall(code)).replace(",", " ").split()))
    return []
