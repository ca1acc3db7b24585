"""A drawing in all the forms that front ends and exporters want."""

from base64 import b64encode
from math import ceil
from xml.etree.ElementTree import Element, SubElement, tostring

from formalisp.views.bundle import Bundle
from formalisp.views.drawing.latex import to_latex
from formalisp.views.drawing.pdf import to_pdf
from formalisp.views.drawing.shapes import Drawing
from formalisp.views.drawing.svg import to_svg
from formalisp.views.lettering import printable, shortened, wrapped
from formalisp.views.typesetting.spelling import typewriter

LONGEST_DESCRIPTION = 1000
_LONGEST_CAPTION = 40_000
_PRINTED_WIDTH, _PRINTED_LINES = 76, 12
_CAPTION_STYLE = (
    "margin: 0 0 4px 0; padding: 0; background: transparent; max-height: 200px; overflow: auto; "
    "white-space: pre-wrap; word-break: normal; "
    "font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace"
)


def picture(drawing: Drawing, *, plain: str, value: str) -> Bundle:
    """`plain` is for terminals. `value` stands above the image, and describes it."""
    description = printable(shortened(value, LONGEST_DESCRIPTION))
    svg = to_svg(drawing, description)
    return {
        "text/plain": plain,
        "text/html": _html(drawing, svg, description, value),
        "image/svg+xml": svg,
        "text/latex": _latex(drawing, value),
        "application/pdf": b64encode(to_pdf(drawing)).decode(),
    }


def _html(drawing: Drawing, svg: str, description: str, caption: str) -> str:
    """An untrusted notebook shows no SVG, except as the source of an image."""
    figure = Element("div")
    # MathJax leaves a `pre` alone, whatever dollar signs it holds.
    text = "\n".join(map(printable, shortened(caption, _LONGEST_CAPTION).split("\n")))
    SubElement(figure, "pre", style=_CAPTION_STYLE).text = text
    # A wide picture scrolls. Shrunk to fit, it could not be read.
    frame = SubElement(figure, "div", style="overflow: auto")
    source = "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()
    size = {"width": str(ceil(drawing.width)), "height": str(ceil(drawing.height))}
    SubElement(frame, "img", size, src=source, alt=description, style="max-width: none; margin: 0")
    return tostring(figure, encoding="unicode", method="html")


def _latex(drawing: Drawing, caption: str) -> str:
    lines = [
        f"${typewriter(line)}$"
        for paragraph in caption.splitlines()[:_PRINTED_LINES]
        for line in wrapped(paragraph, _PRINTED_WIDTH, _PRINTED_LINES)
    ]
    figure = "\\newline\n".join([*lines, to_latex(drawing)])
    return rf"\noindent{{\interlinepenalty=10000 {figure}\par}}"  # all on one page
