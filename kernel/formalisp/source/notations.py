"""The three notations that a cell can be written in, and how to tell one from another."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import PurePath

NOTEBOOK = ".ipynb"
BLANK = r"[\s\ufeff\u200b]"
CELL_MAGIC = re.compile(
    rf"(?: {BLANK} | [;\#].* | (?i:comment)\b[^;]*; )*+ %%(?P<name>\w*)", re.VERBOSE
)


@dataclass(frozen=True)
class Notation:
    title: str
    magics: tuple[str, ...]
    suffixes: tuple[str, ...]
    telltale: str  # a pattern that is seldom met in the other two
    lookalike: str = "(?!)"  # a line of its own that another's telltale would match

    @property
    def magic(self) -> str:
        return f"%%{self.magics[0]}"


INTERNAL = Notation(
    "Lisp in internal notation",
    magics=("lisp",),
    suffixes=(".lisp", ".lsp"),
    telltale=r"""(?ix) ^\s* (?: '\( | \( \s* (?: [-+*=]\s | (?: c[ad]+r | def(?:un|ine|prop|macro)
        | de | cons | cond | setq | quote | lambda | list | plus | times | append ) [\s'(] ) )""",
)
EXTERNAL = Notation(
    "Lisp in external notation",
    magics=("mexpr",),
    suffixes=(".mexpr",),
    telltale=r"""(?x) ^\s* (?: [a-z][\w']* (?: \[ [^\]\n]* \] | (?:\ [a-z]\w*)+ ) \s* (?:←|<-|=)
        | [a-z][\w']* (?: \[ | \ \([A-Z(] ) | [\[<] | if\ n\ ) | λ""",
)
ALGOL = Notation(
    "Formula Algol",
    magics=("algol", "formalgol"),
    suffixes=(".alg", ".a60"),
    telltale=r"""(?ix) ^\s* '? (?: begin | comment | integer | real | boolean | form | symbol
        | procedure | own | for ) \b (?: (?<=begin) | '?\s+\S )
        | ^\s* (?: print | out[a-z]+ | derv ) \( | := | ↓ | ^\s* (?-i:[A-Z]\w*) \s* ←""",
    lookalike=r"(?x) ^\s* (?: \w+\[ | [\[<] | \( [-+] ) (?! .* (?: λ | \bif\ (?:n|at)\ [a-z] ) )",
)
NOTATIONS = (ALGOL, INTERNAL, EXTERNAL)
BY_MAGIC = {magic: notation for notation in NOTATIONS for magic in notation.magics}


def named_in(cell: str) -> Notation | None:
    """The notation that the cell's magic names."""
    found = CELL_MAGIC.match(cell)
    return BY_MAGIC.get(found["name"].lower()) if found else None


def of_file(path: PurePath) -> Notation | None:
    """The notation of a file's cells, unless they name another."""
    if path.suffix.lower() == NOTEBOOK:
        return INTERNAL
    return next((each for each in NOTATIONS if path.suffix.lower() in each.suffixes), None)


def other_than(notation: Notation, text: str) -> Notation | None:
    """The notation that the text seems to be in, unless that could be the given one."""
    lines = [line[:200] for line in text.split("\n", 50)[:50]]
    code = [line for line in lines if not line.lstrip().startswith((";", "#", "%"))]
    code = [line for line in code if not re.search(notation.lookalike, line)]
    seen = [each for each in NOTATIONS if any(re.search(each.telltale, line) for line in code)]
    return seen[0] if seen and notation not in seen else None
