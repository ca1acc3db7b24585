"""The limits that keep a runaway program from harming the machine, and how to change them."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import formalgol
import lisp
from formalisp.source.mistakes import Mistake

FILES = "FORMALISP_FILES"
GRADING = "FORMALISP_GRADING"
_FILES_ALLOWED = ("", "on", "yes", "true", "1")  # so a misspelt "off" does no harm


@dataclass(frozen=True)
class Limits:
    """Each language has its own limits; the others hold for a cell as a whole."""

    lisp: lisp.Limits = dataclasses.field(default_factory=lisp.Limits)
    algol: formalgol.Limits = dataclasses.field(default_factory=formalgol.Limits)
    memory: int = 1500  # megabytes in the whole process
    output: int = 500_000  # characters of text that one cell sends to a notebook
    pictures: int = 200  # rich outputs that one cell sends; later ones go as text
    check: int = 5  # seconds that %check allows for one input

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Limits:
        files = environment.get(FILES, "").strip().lower() in _FILES_ALLOWED
        return cls(
            lisp=lisp.Limits(**_settings(lisp.Limits, environment), files=files),
            algol=formalgol.Limits(**_settings(formalgol.Limits, environment), files=files),
            **_settings(cls, environment),
        )


def is_grading() -> bool:
    """Whether the notebook is a student's, and the files around it are a teacher's."""
    return os.environ.get(GRADING) == "on"


def advice(limit: str) -> str:
    if limit == "files":
        return f"No file can be reached during %check, or when {FILES} is off."
    return f"The environment variable {_variable(limit)} sets this limit."


def _variable(limit: str) -> str:
    return f"FORMALISP_MAX_{limit.upper()}"


def _settings(limits: type, environment: Mapping[str, str]) -> dict[str, Any]:
    names = [field.name for field in dataclasses.fields(limits) if type(field.default) is int]
    given = {name: environment.get(_variable(name), "") for name in names}
    return {name: _number(name, text) for name, text in given.items() if text.strip()}


def _number(limit: str, text: str) -> int:
    digits = text.strip().replace("_", "")
    if not (digits.isdecimal() and len(digits) <= 9 and int(digits) > 0):
        raise Mistake(
            f"{_variable(limit)} must be a whole number from 1 to 999999999, but it is {text!r}."
        )
    return int(digits)
