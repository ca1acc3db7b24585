"""What Tab offers."""

from __future__ import annotations

import glob
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from formalisp.editing.cursor import Cursor
from formalisp.editing.signs import SIGNS
from formalisp.languages.state import State
from formalisp.magics import MAGICS
from formalisp.source import notations

MAGIC_ARGUMENT = re.compile(r"\s*%(?P<magic>\w+)\s+(?P<typed>.*)")


class Completion(NamedTuple):
    typed: str  # the text before the cursor that a match replaces
    matches: list[str]


def complete(state: State, text: str, offset: int) -> Completion:
    cursor = Cursor.at(state, text, offset)
    return _sign(cursor) or _magic(cursor) or _magic_argument(state, cursor) or _name(cursor)


def _sign(cursor: Cursor) -> Completion | None:
    typed = cursor.typed(r"\\[A-Za-z]+")
    if not typed:
        return None
    if typed in SIGNS:
        return Completion(typed, [SIGNS[typed]])
    names = _starting(typed, SIGNS)
    signs = {SIGNS[name] for name in names}
    return Completion(typed, list(signs) if len(signs) == 1 else names)


def _magic(cursor: Cursor) -> Completion | None:
    typed = cursor.before.lstrip()
    if not re.fullmatch(r"%%?\w*", typed):
        return None
    known = [*(f"%{name}" for name in MAGICS), *(f"%%{name}" for name in notations.BY_MAGIC)]
    return Completion(typed, _starting(typed.lower(), known))


def _magic_argument(state: State, cursor: Cursor) -> Completion | None:
    found = MAGIC_ARGUMENT.fullmatch(cursor.before)
    if not (found and (magic := MAGICS.get(found["magic"]))):
        return None
    typed = found["typed"]
    if magic.parameter == "FILE":
        return Completion(typed, _program_files(typed))
    if magic.options and re.fullmatch(r"--\w*", typed):
        return Completion(typed, _starting(typed, magic.switches))
    return Completion(typed, _starting(typed, magic.choices(state))) if magic.choices else None


def _name(cursor: Cursor) -> Completion:
    language = cursor.language
    typed = cursor.typed(language.name_pattern) or ""
    own, built_in = sorted(language.names()), sorted(language.vocabulary())
    spelt = (language.spell(name, typed) for name in [*own, *built_in])
    return Completion(typed, list(dict.fromkeys(name for name in spelt if name)))


def _program_files(typed: str) -> list[str]:
    # Path.glob would refuse an absolute pattern, and lose a typed "./".
    found = sorted(glob.glob(glob.escape(typed) + "*"))  # noqa: PTH207
    folders = [f"{name}/" for name in found if Path(name).is_dir()]
    return [*(name for name in found if notations.of_file(Path(name))), *folders]


def _starting(typed: str, words: Iterable[str]) -> list[str]:
    return sorted({word for word in words if word.startswith(typed)})
