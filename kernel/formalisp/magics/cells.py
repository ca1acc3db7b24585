"""Divides a cell into its cell magic, its code and its line magics."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from formalisp.languages import Language
from formalisp.magics import MAGICS, Magic
from formalisp.source import notations
from formalisp.source.code import Code, Place
from formalisp.source.mistakes import Mistake, did_you_mean
from formalisp.source.notations import BLANK, CELL_MAGIC, Notation

LINE_MAGIC = re.compile(rf"(?P<indent>{BLANK}*+)(?P<sign>%%?)(?P<name>[^\W\d_]\w*)")
QUESTION = re.compile(r"\s*(?:\?\??\s*(?P<after>[^\s?()]*)|(?P<before>[^\s?()\[\]]+)\?\??);?\s*")
OPTION = re.compile(r"\s+(--[a-z]+)")
OPTION_WORD = re.compile(r"[\s=]+([^\s()\[\]]+)(?!\S)")


@dataclass(frozen=True)
class Piece:
    """Some code, or one line magic with the code that follows its name."""

    code: Code
    is_last: bool
    magic: Magic | None = None
    options: Mapping[str, str] = field(default_factory=dict)


def split_cell_magic(cell: Code, default: Notation) -> tuple[Notation, Code]:
    """The cell's notation, and the cell with everything up to the end of its magic blanked."""
    found = CELL_MAGIC.match(cell.text)
    if not found:
        return default, cell
    name = found["name"].lower()
    if name not in notations.BY_MAGIC:
        line = cell.text.count("\n", 0, found.end())
        raise _unknown_cell_magic(name, _whole_line(cell, cell.text.split("\n"), line))
    blanked = re.sub(r".", " ", found[0]) + cell.text[found.end() :]
    return notations.BY_MAGIC[name], Code(blanked, cell.origin, cell.first_line)


def pieces(body: Code, language: Language) -> Iterator[Piece]:
    """The pieces one at a time, since how Algol reads one depends on having run those before."""
    lines = body.text.rstrip().split("\n")
    start = 0
    while start < len(lines):
        end = _next_magic(lines, start, language)
        if end == start:
            piece, end = _magic_piece(body, lines, start, language)
        else:
            code = Code("\n".join(lines[start:end]), body.origin, body.first_line + start)
            piece = Piece(code, is_last=end == len(lines))
        if piece.magic or piece.code.text.strip():
            yield piece
        start = end


def starts_line_magic(line: str) -> bool:
    found = LINE_MAGIC.match(line)
    if not found:
        return False
    # An indented % may well be Algol's integer division.
    return not found["indent"] or found["sign"] == "%%" or found["name"].lower() in MAGICS


def name_asked_about(text: str) -> str | None:
    """The name in `CAR?` or `?CAR`, which is how IPython is asked for help."""
    found = QUESTION.fullmatch(text)
    return found and (found["before"] or found["after"].rstrip(";"))


def _next_magic(lines: list[str], start: int, language: Language) -> int:
    """A % inside a string, a comment or an unfinished term belongs to the language."""
    for index in range(start, len(lines)):
        if starts_line_magic(lines[index]):
            before = "\n".join(lines[start:index])
            if not (before.strip() and language.is_unfinished(before)):
                return index
    return len(lines)


def _magic_piece(body: Code, lines: list[str], start: int, language: Language) -> tuple[Piece, int]:
    line, place = lines[start], _whole_line(body, lines, start)
    found = LINE_MAGIC.match(line)
    assert found
    magic = _magic_named(found["sign"], found["name"].lower(), place)
    options, column = {}, found.end()
    while option := OPTION.match(line, column):
        if option[1] not in magic.switches:
            raise Mistake(f"%{magic.name} has no option {option[1]}.", hint=magic.help, place=place)
        options[option[1]], column = "", option.end()
        if wanted := magic.switches[option[1]]:
            if not (word := OPTION_WORD.match(line, column)):
                raise Mistake(f"{option[1]} needs {wanted} after it.", hint=magic.help, place=place)
            options[option[1]], column = word[1], word.end()
    text, end = " " * column + line[column:], start + 1
    if magic.takes_rest:
        text, end = "\n".join([text, *lines[end:]]), len(lines)
    while magic.takes_terms and end < len(lines) and language.runs_on(text, lines[end]):
        text, end = f"{text}\n{lines[end]}", end + 1
    code = Code(text, body.origin, place.line)
    return Piece(code, end == len(lines), magic, options), end


def _magic_named(sign: str, name: str, place: Place) -> Magic:
    if name in notations.BY_MAGIC:
        raise Mistake(
            f"%%{name} chooses the language of a whole cell, so it has two % signs and stands "
            "above all the cell's code.",
            hint=f"Start a new cell with %%{name}.",
            place=place,
        )
    if sign == "%%":
        raise _unknown_cell_magic(name, place)
    if name not in MAGICS:
        hint = did_you_mean(f"%{name}", (f"%{known}" for known in MAGICS))
        raise Mistake(f"There is no magic %{name}.", hint=hint or "%help lists them.", place=place)
    return MAGICS[name]


def _unknown_cell_magic(name: str, place: Place) -> Mistake:
    known = [f"%%{magic}" for magic in notations.BY_MAGIC]
    hint = f"%{name} is a line magic, with one % sign." if name in MAGICS else None
    return Mistake(
        f"There is no cell magic %%{name}; there are {', '.join(known)}.",
        hint=hint or did_you_mean(f"%%{name}", known),
        place=place,
    )


def _whole_line(cell: Code, lines: list[str], index: int) -> Place:
    return Code(lines[index], cell.origin, cell.first_line + index).start()
