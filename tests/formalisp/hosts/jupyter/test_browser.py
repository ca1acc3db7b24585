"""What a student sees in a real JupyterLab, and in Notebook 7."""

import pytest
from playwright.sync_api import expect

from support.lab import BROWSER, PATIENCE, running_lab, write_notebook

pytestmark = pytest.mark.skipif(not BROWSER, reason="there is no Chromium on the PATH")
expect.set_options(timeout=PATIENCE * 1000)

CELLS = [
    "; if a remark\n(COND (T '(PLUS X 3)))",
    "%%mexpr\nif n NIL then A . (B) # COND",
    "%%algol\nform x; comment if; sqrt(x)/2",
]
# A word of each cell, and the variable in JupyterLab's theme that should colour it.
COLOURS = [
    {"; if a remark": "comment", "COND": "keyword", "3": "number"},
    {"%%mexpr": "meta", "if": "keyword", "n": "builtin", "# COND": "comment"},
    {"%%algol": "meta", "form": "keyword", "comment if;": "comment", "sqrt": "builtin"},
]
THEME_COLOUR = """style => {
    const probe = document.body.appendChild(document.createElement("i"));
    probe.style.color = `var(--jp-mirror-editor-${style}-color)`;
    return getComputedStyle(probe).color;
}"""


@pytest.mark.parametrize(
    ("application", "route"), [("jupyterlab", "lab/tree"), ("notebook", "notebooks")]
)
def test_each_notation_is_highlighted_and_shows_its_picture(tmp_path, application, route):
    write_notebook(tmp_path / "three.ipynb", CELLS)
    with running_lab(tmp_path, tmp_path / "scratch", application=application) as lab:
        lab.open("three.ipynb", route)
        lab.run_all()
        for index, words in enumerate(COLOURS):
            for word, style in words.items():
                span = lab.cell(index).locator(".cm-content").get_by_text(word, exact=True)
                expect(span).to_have_css("color", lab.page.evaluate(THEME_COLOUR, style))
        for index, printed in enumerate(["(PLUS X 3)", "(A B)"]):
            diagram = lab.cell(index).get_by_alt_text(printed)
            expect(diagram).to_be_visible()
            assert diagram.evaluate("image => image.naturalWidth") > 50
        expect(lab.cell(2).locator("mjx-mfrac mjx-msqrt")).to_be_visible()
