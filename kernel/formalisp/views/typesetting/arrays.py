"""A whole array: in rows and columns, and as a matrix if it holds formulae."""

from collections.abc import Iterator
from itertools import islice, product

from formalgol.values.tables import Table
from formalisp.views.bundle import Bundle
from formalisp.views.lettering import ELLIPSIS, columns
from formalisp.views.printing import element_text, text_of
from formalisp.views.typesetting import formulae, notation
from formalisp.views.typesetting.allowance import CUT_NOTE, Allowance
from formalisp.views.typesetting.lines import LINE_WIDTH, display, indented, tex_of, width_of

_MOST_ROWS, _MOST_COLUMNS, _LONGEST_ELEMENT = 40, 20, 200
_LONGEST_TEXT, _LONGEST_MATRIX, _TALLEST_MATRIX = 10_000, 4000, 16


def array(table: Table, *, is_typeset: bool = False) -> Bundle:
    heading = f"{table.name}[{', '.join(f'{low}:{high}' for low, high in table.bounds)}]"
    is_empty = not table.bounds or any(low > high for low, high in table.bounds)
    if is_empty:
        return {"text/plain": f"{heading} has no elements"}
    if len(table.bounds) == 2:
        bundle = {"text/plain": "\n".join([f"{heading} =", *_aligned(table)])}
    else:
        bundle = {"text/plain": f"{heading} = {text_of(table, _LONGEST_TEXT)}"}
    if table.holds_formulae or is_typeset:
        bundle["text/latex"] = display(_matrix(table) or _one_by_one(table))
    return bundle


def _aligned(table: Table) -> Iterator[str]:
    down, across = (range(low, high + 1) for low, high in table.bounds)
    rows = [
        [element_text(table.element((i, j)), _LONGEST_ELEMENT) for j in across[:_MOST_COLUMNS]]
        + [ELLIPSIS] * bool(across[_MOST_COLUMNS:])
        for i in down[:_MOST_ROWS]
    ]
    widths = [max(map(columns, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        padded = (" " * (w - columns(text)) + text for text, w in zip(row, widths, strict=True))
        yield "  " + "  ".join(padded)
    if down[_MOST_ROWS:]:
        yield f"  {ELLIPSIS}"


def _matrix(table: Table) -> list[str] | None:
    """None if it would not fit on a page. One dimension makes a column."""
    down, *others = (range(low, high + 1) for low, high in table.bounds)
    if len(others) > 1 or down[_TALLEST_MATRIX:] or (others and others[0][_MOST_COLUMNS:]):
        return None
    allowance = Allowance()
    rows = [
        [formulae.typeset(table.element((i, *j)), allowance).atoms for j in product(*others)]
        for i in down
    ]
    width = sum(1 + max(map(width_of, column)) for column in zip(*rows, strict=True))
    lines = [" & ".join(rf"\displaystyle {tex_of(entry)}" for entry in row) for row in rows]
    body = (r" \\[2ex] " if r"\frac" in "".join(lines) else r" \\ ").join(lines)
    if width > LINE_WIDTH or len(body) > _LONGEST_MATRIX or allowance.is_cut:
        return None
    # LaTeX's own matrices stop at ten columns.
    kind, shape = ("matrix", "") if len(rows[0]) <= 10 else ("array", f"{{{'c' * len(rows[0])}}}")
    return [rf"\left[\begin{{{kind}}}{shape}{body}\end{{{kind}}}\right]"]


def _one_by_one(table: Table) -> list[str]:
    allowance = Allowance()
    lines: list[str] = []
    ranges = [range(low, high + 1)[: _MOST_ROWS + 1] for low, high in table.bounds]
    for count, subscripts in enumerate(islice(product(*ranges), _MOST_ROWS + 1)):
        if count == _MOST_ROWS or allowance.refuses():
            return [*lines, r"\cdots", CUT_NOTE]
        place = notation.listed([notation.number(str(n)) for n in subscripts], "[", "]")
        value = formulae.typeset(table.element(subscripts), allowance)
        lines += indented(notation.row(notation.name(table.name), place, "{}={}", value).atoms)
    return lines
