"""The cells of a list as a table of addresses, like figure 4 of McCarthy and Talcott."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from formalisp.views.bundle import Bundle, ViewError
from formalisp.views.diagrams.structure import Cell, Extent, Leaf, Link, Part, gather
from formalisp.views.lettering import columns
from formalisp.views.printing import text_of
from formalisp.views.typesetting.spelling import typewriter

LISTED = Extent(cells=200, length=100, depth=100)
FIRST_ADDRESS = 1000
_HEADINGS = ("address", "a-part", "d-part")


def memory(value: object) -> Bundle:
    structure = gather([("", value)], LISTED)
    if not structure.cells:
        raise ViewError(f"%memory shows the cells of a list, and {text_of(value, 60)} has none.")
    addresses = {cell: str(address) for address, cell in enumerate(structure.cells, FIRST_ADDRESS)}
    rows = [
        (
            address,
            _entry(cell.car, addresses) + "".join(cell.description),
            _entry(cell.cdr, addresses),
        )
        for cell, address in addresses.items()
    ]
    notes = [f"The list starts at {FIRST_ADDRESS}."]
    parts = [part for cell in structure.cells for part in (cell.car, cell.cdr)]
    if any(isinstance(part, Leaf) and part.kind == "number" for part in parts):
        notes.append("A / marks a number that is not an address.")
    if structure.is_cut:
        notes.append(f"Cut off at each …, after {len(rows)} cells.")
    note = " ".join(notes)
    return {
        "text/plain": _plain([_HEADINGS, *rows], note),
        "text/html": _html(rows, note),
        "text/latex": _latex(rows, note),
    }


def _entry(part: Part, addresses: dict[Cell, str]) -> str:
    if not isinstance(part, Leaf):
        return addresses[part.target if isinstance(part, Link) else part]
    return "/" + "".join(part.lines) if part.kind == "number" else " ".join(part.lines)


def _plain(rows: Sequence[Sequence[str]], note: str) -> str:
    widths = [max(map(columns, column)) + 2 for column in zip(*rows, strict=True)]
    lines = [
        "".join(
            entry + " " * (width - columns(entry)) for entry, width in zip(row, widths, strict=True)
        )
        for row in rows
    ]
    return "\n".join([*map(str.rstrip, lines), note])


def _html(rows: Sequence[Sequence[str]], note: str) -> str:
    figure = Element("div")
    table = SubElement(figure, "table", style="margin: 0 0 4px 0")
    headings = SubElement(SubElement(table, "thead"), "tr")
    for heading in _HEADINGS:
        SubElement(headings, "th", style="text-align: left").text = heading
    body = SubElement(table, "tbody")
    for row in rows:
        line = SubElement(body, "tr")
        for entry in row:
            # MathJax leaves `code` alone, whatever dollar signs it holds.
            field = SubElement(line, "td", style="text-align: left; padding: 2px 0.5em")
            SubElement(field, "code", style="background: transparent; padding: 0").text = entry
    SubElement(figure, "small").text = note
    return tostring(figure, encoding="unicode", method="html")


def _latex(rows: Sequence[Sequence[str]], note: str) -> str:
    lines = [" & ".join(f"${typewriter(entry)}$" for entry in row) + r" \\" for row in rows]
    heading = " & ".join(_HEADINGS) + r" \\ \hline"
    return "\n".join([r"\begin{longtable}[l]{lll}", heading, *lines, r"\end{longtable}", note])
