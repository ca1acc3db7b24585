"""Gives a student their own copy of the course."""

from __future__ import annotations

import shutil
from pathlib import Path

from formalisp.hosts import resources
from formalisp.source.mistakes import Mistake

TOUR = "00-tour.ipynb"


def copy_to(folder: Path) -> Path:
    """Copy each file that the folder lacks, and leave all others alone. Gives the tour's path."""
    if folder.exists() and not folder.is_dir():
        raise Mistake(f"{folder} is a file, but the course needs a folder.")
    course = resources.COURSE.locate()
    for original in sorted(course.rglob("*")):
        relative = original.relative_to(course)
        is_hidden = any(part.startswith(".") for part in relative.parts)
        copy = folder / relative
        if original.is_file() and not (is_hidden or copy.exists() or copy.is_symlink()):
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(original, copy)
    return folder / TOUR
