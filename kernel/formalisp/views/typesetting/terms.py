"""Typesets Lisp terms as the book does: bold operators, italic variables and upright constants."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from formalisp.views.lettering import wrapped
from formalisp.views.typesetting import spelling
from lisp.syntax.pieces import Piece

_CONSTANT_WIDTH, _CONSTANT_LINES = 76, 20
_SIGNS = {"ε": r"{\in}", "*": r"{\ast}", "-": "{-}", ".": "{.}"}
_ANGLES = {"<": r"\langle ", ">": r"\rangle "}


class _Span(NamedTuple):
    """TeX, and how many columns the same thing takes in plain text."""

    tex: str
    columns: int
    is_blank: bool = False


def typeset(pieces: Sequence[Piece], *, monospaced: bool = False) -> list[str]:
    """A line of TeX for each line of the term, lined up under the same things as in plain text."""
    lines: list[list[_Span]] = [[]]
    space = r"\enspace " if monospaced else r"\;"
    for piece, tex in _translated(_with_constants_broken(pieces), space):
        if tex is None:
            lines.append(_indentation(lines[-1], len(piece.text) - 1))
        else:
            lines[-1].append(_Span(tex, len(piece.text), piece.role == "space"))
    return ["".join(span.tex for span in line) for line in lines]


def _with_constants_broken(pieces: Iterable[Piece]) -> list[Piece]:
    result: list[Piece] = []
    for piece in pieces:
        if piece.role in ("constant", "number") and len(piece.text) > _CONSTANT_WIDTH:
            for line in wrapped(piece.text, _CONSTANT_WIDTH, _CONSTANT_LINES):
                result += Piece(piece.role, line), Piece("break", "\n  ")
            result.pop()
        else:
            result.append(piece)
    return result


def _translated(pieces: Sequence[Piece], space: str) -> Iterator[tuple[Piece, str | None]]:
    """Each piece with its TeX, or with None if it starts a line. An exponent is all one piece."""
    raised: list[list[tuple[Piece, str]]] = []
    for index, piece in enumerate(pieces):
        blank = r"\," if raised else space
        tex = blank if piece.role in ("space", "break") else _tex(pieces, index)
        if piece.role == "raise":
            raised.append([])
        elif piece.role == "lower":
            inside = [*raised.pop(), (piece, tex)]
            piece = Piece("sign", "".join(part.text for part, _ in inside))
            tex = "".join(part for _, part in inside)
        if raised:
            raised[-1].append((piece, tex))
        else:
            yield piece, None if piece.role == "break" else tex


def _tex(pieces: Sequence[Piece], index: int) -> str:
    role, text = pieces[index]
    match role:
        case "keyword":
            return spelling.bold(text)
        case "variable":
            stem = text.rstrip("'")
            return "{" + spelling.italic(stem) + "'" * (len(text) - len(stem)) + "}"
        case "constant":
            return spelling.typewriter(text)
        case "number":
            return rf"\mathrm{{{text.replace('-', '{-}').replace('…', spelling.escaped('…'))}}}"
        case "raise" | "lower":
            return "^{" if role == "raise" else "}"
    if text in _ANGLES and not _stands_between_spaces(pieces, index):
        return _ANGLES[text]
    return _SIGNS.get(text) or spelling.escaped(text)


def _stands_between_spaces(pieces: Sequence[Piece], index: int) -> bool:
    """As a comparison does. The same signs round a list touch what is inside."""
    neighbours = [*pieces[index - 1 : index], *pieces[index + 1 : index + 2]]
    return sum(piece.role in ("space", "break") for piece in neighbours) == 2


def _indentation(above: Sequence[_Span], columns: int) -> list[_Span]:
    """Blanks as wide as the start of the line above, and half an em for each column after that."""
    blanks = []
    for tex, taken, is_blank in above:
        if taken > columns:
            break
        blanks.append(_Span(tex if is_blank else rf"\phantom{{{tex}}}", taken, True))
        columns -= taken
    return blanks + [_Span(r"\enspace ", 1, True)] * columns
