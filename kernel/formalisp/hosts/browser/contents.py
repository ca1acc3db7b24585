"""Chooses the files that a site shows to its students."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from formalisp.source.mistakes import Mistake

SOLUTION_NAME = re.compile(r"(?<![a-z])solutions?$", re.IGNORECASE)  # but for a file's ending
GRADERS_FILE = "nbgrader_config.py"
# What marks an answer in a notebook that nbgrader has yet to strip.
SOLUTION_MARKS = (b"BEGIN SOLUTION", b"BEGIN HIDDEN TESTS")


@dataclass
class Contents:
    with_solutions: bool
    site: Path
    files: dict[Path, Path] = field(default_factory=dict)  # by their paths within the site
    left_out: list[Path] = field(default_factory=list)

    def add(self, folder: Path) -> list[Path]:
        """Take in a folder, whose files replace any of the same name. Gives their new paths."""
        if not folder.is_dir():
            raise Mistake(f"There is no folder {folder}.")
        if (folder / GRADERS_FILE).exists() and not self.with_solutions:
            raise Mistake(
                f"{folder} is nbgrader's course folder, with the solutions and the grades.",
                hint=f"Give {folder / 'release'} instead.",
            )
        added = {path.relative_to(folder): path for path in self._files_in(folder)}
        self.files |= added
        return list(added)

    def _files_in(self, folder: Path) -> Iterator[Path]:
        for path in sorted(folder.iterdir()):
            if path.name.startswith(".") or path.resolve() == self.site.resolve():
                continue
            if not self.with_solutions and _holds_solutions(path):
                self.left_out.append(path)
            elif path.is_file():
                yield path
            elif path.is_dir() and not folder.resolve().is_relative_to(path.resolve()):
                yield from self._files_in(path)


def _holds_solutions(path: Path) -> bool:
    if SOLUTION_NAME.search(path.stem) or (path / GRADERS_FILE).exists():
        return True
    is_notebook = path.suffix == ".ipynb" and path.is_file()
    return is_notebook and any(map(path.read_bytes().__contains__, SOLUTION_MARKS))
