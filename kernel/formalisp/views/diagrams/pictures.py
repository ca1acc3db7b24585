"""Box diagrams as bundles."""

from collections.abc import Callable, Sequence

from formalgol.values.lists import Description
from formalisp.views.bundle import Bundle
from formalisp.views.diagrams.figure import draw
from formalisp.views.diagrams.grid import CHARACTERS, PIXELS
from formalisp.views.diagrams.structure import Extent, Structure, gather
from formalisp.views.drawing.characters import to_characters
from formalisp.views.drawing.picture import picture
from formalisp.views.drawing.shapes import Drawing, with_notes
from formalisp.views.lettering import wrapped
from formalisp.views.printing import element_text, text_of

UNASKED = Extent(cells=120, length=32, depth=12)
ASKED = Extent(cells=300, length=64, depth=24)
LARGEST_BUNDLE = 800_000  # bytes
MOST_TERMS = 40
MOST_DESCRIPTIONS = 12
_NOTE_WIDTH, _NOTE_LINES = 90, 3
_LONGEST_CAPTION = 1000
_LONGEST_LONE_LABEL = 16


def with_diagram(value: object, text: str) -> Bundle:
    """A value as its text, with its diagram under it. A description list has a row an attribute."""
    rows: list[tuple[str, object]] = [("", value)]
    if isinstance(value, Description):
        rows = [(element_text(attribute, 60), values) for attribute, values in value]
    return _fitted(rows, UNASKED, lambda part: picture(_drawing(part), plain=text, value=text))


def boxes(labelled: Sequence[tuple[str, object]]) -> Bundle:
    """Several values in one diagram, which shows the cells that they share."""
    labelled = [(" ".join(label.split()), value) for label, value in labelled]
    if len(labelled) == 1 and len(labelled[0][0]) > _LONGEST_LONE_LABEL:
        labelled = [("", labelled[0][1])]
    caption = "\n".join(_equation(label, value) for label, value in labelled[:MOST_TERMS])

    def show(structure: Structure) -> Bundle:
        plain = "\n".join([to_characters(draw(structure, CHARACTERS)), *notes_on(structure)])
        return picture(_drawing(structure), plain=plain, value=caption)

    return _fitted(labelled, ASKED, show)


def _fitted(
    labelled: Sequence[tuple[str, object]], extent: Extent, show: Callable[[Structure], Bundle]
) -> Bundle:
    """Long labels and tangled arrows make a bundle large. Fewer cells are drawn until it is not."""
    while True:
        structure = gather(labelled[:MOST_TERMS], extent)
        structure.is_cut |= len(labelled) > MOST_TERMS
        bundle, count = show(structure), len(structure.cells)
        if (
            count <= 1
            or sum(len(data.encode(errors="replace")) for data in bundle.values()) <= LARGEST_BUNDLE
        ):
            return bundle
        extent = extent._replace(cells=count // 2)


def _equation(label: str, value: object) -> str:
    text = text_of(value, _LONGEST_CAPTION)
    return text if label.removeprefix("'") in ("", text) else f"{label} = {text}"


def _drawing(structure: Structure) -> Drawing:
    return with_notes(draw(structure, PIXELS), notes_on(structure))


def notes_on(structure: Structure) -> list[str]:
    notes = []
    for name, description in list(structure.descriptions.items())[:MOST_DESCRIPTIONS]:
        text = f"{name} has {text_of(description, _NOTE_WIDTH * _NOTE_LINES)}"
        notes += wrapped(text, _NOTE_WIDTH, _NOTE_LINES)
    if len(structure.descriptions) > MOST_DESCRIPTIONS:
        notes.append("More names have description lists.")
    if structure.is_cut:
        notes.append(f"Cut off at each …, after {len(structure.cells)} cells.")
    return notes
