"""An S-expression with every pair written out."""

from dataclasses import dataclass

from formalisp.views.bundle import Bundle, ViewError
from formalisp.views.lettering import shortened
from formalisp.views.printing import LONGEST_TEXT, is_algol, text_of
from lisp.values.data import Cons


@dataclass(slots=True)
class _Pair:
    """A pair that is being written. It needs a label if it turns out to lie within itself."""

    cell: Cons
    is_labelled: bool = False
    number: int = 0


def dots(value: object) -> Bundle:
    if is_algol(value):
        raise ViewError("Only Lisp has dot notation. %boxes shows the cells of an Algol list.")
    written, labels = [], 0
    for piece in _pieces(value):
        if isinstance(piece, str):
            written.append(piece)
        elif piece.number:
            written.append(f"#{piece.number}#")
        elif piece.is_labelled:
            piece.number = labels = labels + 1
            written.append(f"#{labels}=")
    return {"text/plain": shortened("".join(written), LONGEST_TEXT)}


def _pieces(value: object) -> list[str | _Pair]:
    """Text, with each pair standing before its "(" and wherever it is met again within itself."""
    pieces: list[str | _Pair] = []
    pairs: dict[Cons, _Pair] = {}  # those that are still open, or have a label
    waiting, length = [value], 0
    while waiting and length <= LONGEST_TEXT:
        item = waiting.pop()
        if isinstance(item, _Pair):
            text = ")"
            if not item.is_labelled:
                del pairs[item.cell]
        elif not isinstance(item, Cons):
            text = item if isinstance(item, str) else text_of(item)
        elif item in pairs:
            text, pairs[item].is_labelled = "", True
            pieces.append(pairs[item])
        else:
            text, pairs[item] = "(", _Pair(item)
            pieces.append(pairs[item])
            waiting += pairs[item], item.cdr, " . ", item.car
        pieces.append(text)
        length += len(text)
    return pieces
