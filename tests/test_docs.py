"""Every example in the manual is run, and its references follow the code."""

import doctest
import itertools
import re
from pathlib import Path

import pytest

from formalisp.limits import Limits
from formalisp.magics import MAGICS
from support.cells import Notebook
from support.kernel import RunningKernel

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
CELLS = ("lisp", "mexpr", "algol")


def text_of(page):
    return page.read_text(encoding="utf-8")


def pages_with(*kinds):
    found = [page for page in PAGES if any(f"```{kind}\n" in text_of(page) for kind in kinds)]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


def trimmed(text):
    return [line.rstrip() for line in text.strip().splitlines()]


@pages_with(*CELLS)
def test_cells(page, tmp_path, monkeypatch):
    """A cell's `text` block is all that it shows; its `error` block is part of its message."""
    monkeypatch.chdir(tmp_path)
    notebook = Notebook()
    blocks = [*BLOCK.findall(text_of(page)), ("", "")]
    for (kind, code), (next_kind, expected) in itertools.pairwise(blocks):
        if kind in CELLS:
            cell = code if code.startswith("%%") or kind == "lisp" else f"%%{kind}\n{code}"
            if next_kind == "error":
                assert " ".join(expected.split()) in " ".join(notebook.report(cell).split())
            elif next_kind == "text":
                assert trimmed(notebook.text(cell)) == trimmed(expected), code
            else:
                notebook.run(cell)


@pages_with("ipython")
def test_cells_of_a_python_notebook(page):
    blocks = [*BLOCK.findall(text_of(page)), ("", "")]
    with RunningKernel("python3") as kernel:
        for (kind, code), (next_kind, expected) in itertools.pairwise(blocks):
            if kind == "ipython":
                outcome = kernel.run(code)
                assert outcome.reply["status"] == "ok", outcome.reply
                assert outcome.printed == (expected if next_kind == "text" else "")


@pages_with("pycon")
def test_python(page):
    source = "\n".join(code for kind, code in BLOCK.findall(text_of(page)) if kind == "pycon")
    examples = doctest.DocTestParser().get_doctest(source, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", text_of(page)))
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text_of(PAGES[0])] == []


def test_the_reference_of_magics_is_their_table():
    rows = [
        f"| `{magic.usage.replace('|', 'or')}` | {magic.summary} |" for magic in MAGICS.values()
    ]
    assert "\n".join(rows) in text_of(ROOT / "docs" / "notebooks.md")


def test_the_stated_limits_are_the_real_ones():
    limits, page = Limits(), text_of(ROOT / "docs" / "limits.md")
    defaults = [*vars(limits).items(), *vars(limits.lisp).items(), *vars(limits.algol).items()]
    for name, value in defaults:
        if type(value) is int:
            assert re.search(rf"`FORMALISP_MAX_{name.upper()}` \|[^|]*\b{value:,} ", page), name
