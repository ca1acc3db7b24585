"""Writes values in internal notation, however deep, long or circular they are."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from lisp.syntax.internal.atoms import spell
from lisp.syntax.numerals import float_text, integer_text
from lisp.values.data import NIL, Array, Closure, Cons, Opaque, String, Symbol, Value

# How a dialect writes a symbol or an integer, given the limit and whether it is to read back.
Spelling: TypeAlias = Callable[[Symbol | int, int | None, bool], str]
SPELLING: ContextVar[Spelling | None] = ContextVar("spelling", default=None)

_spell = lru_cache(maxsize=4096)(spell)


def to_text(value: Value, limit: int | None = None, *, readably: bool = True) -> str:
    """A value as text, cut with "…" after `limit` characters.

    Unless it is to read back, symbols go without their bars and strings without their quotes.
    """
    if type(value) is Cons:
        text = _ListPrinter(limit, readably).text(value)
    else:
        text = _atom_text(value, limit, readably)
    return text if limit is None or len(text) <= limit else text[:limit] + "…"


def _atom_text(atom: Value, limit: int | None, readably: bool) -> str:
    enough = None if limit is None else limit + 1
    if (spelling := SPELLING.get()) and isinstance(atom, Symbol | int):
        return spelling(atom, limit, readably)
    match atom:
        case Symbol():
            return _spell(atom.name[:enough]) if readably else atom.name[:enough]
        case int():
            return integer_text(atom, limit)
        case float():
            return float_text(atom)
        case String():
            text = atom.text[:enough]
            return '"' + text.replace('"', '""') + '"' if readably else text
        case Array():
            return f"#<ARRAY {atom.kind.name} {' '.join(map(str, atom.dimensions))}>"
        case Opaque():
            return f"#<{atom.description}>"
    assert isinstance(atom, Closure)
    # Only the variables are shown: the body might hold the closure itself.
    variables = atom.form.cdr.car if isinstance(atom.form.cdr, Cons) else NIL
    return f"#<CLOSURE {to_text(variables, 60)}>"


@dataclass(slots=True)
class _OpenList:
    rest: Value
    cells: list[Cons] = field(default_factory=list)


class _ListPrinter:
    """Prints in one pass. On meeting a cell within itself, it goes back and labels that cell."""

    def __init__(self, limit: int | None, readably: bool) -> None:
        self.limit = limit
        self.readably = readably
        self.pieces: list[str] = []
        self.length = 0
        self.open_lists: list[_OpenList] = []
        self.open_cells: dict[Cons, int] = {}  # each with the index of the "(" or " " before it
        self.labelled: dict[Cons, int] = {}  # likewise
        self.references: list[tuple[int, Cons]] = []

    def text(self, value: Cons) -> str:
        self.open_lists.append(_OpenList(value))
        while self.open_lists and (self.limit is None or self.length <= self.limit):
            self.advance(self.open_lists[-1])
        self.fill_in_labels()
        return "".join(self.pieces)

    def advance(self, current: _OpenList) -> None:
        rest = current.rest
        if type(rest) is Cons and not self.is_repeat(rest):
            self.open_cells[rest] = len(self.pieces)
            self.write(" " if current.cells else "(")
            current.cells.append(rest)
            current.rest = rest.cdr
            self.element(rest.car)
            return
        if rest is not NIL:
            self.write(" . ")
            self.element(rest)
        self.close(self.open_lists.pop())

    def is_repeat(self, cell: Cons) -> bool:
        return cell in self.open_cells or cell in self.labelled

    def element(self, value: Value) -> None:
        if type(value) is not Cons:
            self.write(_atom_text(value, self.limit, self.readably))
        elif not self.is_repeat(value):
            self.open_lists.append(_OpenList(value))
        else:
            if value not in self.labelled:
                self.labelled[value] = self.open_cells[value]
            self.references.append((len(self.pieces), value))
            self.write("#1#")

    def close(self, finished: _OpenList) -> None:
        for cell in finished.cells:
            del self.open_cells[cell]
        # A label in the middle of a list opens a parenthesis of its own: (A . #1=(B . #1#)).
        inner = sum(cell in self.labelled for cell in finished.cells[1:]) if self.labelled else 0
        self.write(")" * (1 + inner))

    def write(self, piece: str) -> None:
        self.pieces.append(piece)
        self.length += len(piece)

    def fill_in_labels(self) -> None:
        in_order = sorted(self.labelled, key=self.labelled.__getitem__)
        numbers = {cell: number for number, cell in enumerate(in_order, 1)}
        for cell, index in self.labelled.items():
            dot = " . " if self.pieces[index] == " " else ""
            self.pieces[index] = f"{dot}#{numbers[cell]}=("
        for index, cell in self.references:
            self.pieces[index] = f"#{numbers[cell]}#"
