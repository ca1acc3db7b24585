"""The gallery shows what its cells show today.

To draw it afresh: PYTHONPATH=tests python tests/formalisp/views/test_gallery.py
"""

import re
from pathlib import Path

from support.cells import Notebook

DOCS = Path(__file__).parents[3] / "docs"
EXAMPLE = re.compile(
    r"""^```(?P<language>lisp|mexpr|algol)\n (?P<cell>[^`]*) ```\n
        (?: \n!\[[^]]*\]\((?P<picture>[^)]*)\) | \n```math\n(?P<math>[^`]*)``` )?""",
    re.MULTILINE | re.VERBOSE,
)


def current_files():
    """The text that the gallery and each of its pictures should have."""
    notebook, files = Notebook(), {}

    def refreshed(example):
        shown = notebook.run(f"%%{example['language']}\n{example['cell']}").result
        if example["picture"]:
            files[DOCS / example["picture"]] = shown["image/svg+xml"] + "\n"
        if example["math"] is None:
            return example[0]
        before = example.string[example.start() : example.start("math")]
        return before + shown["text/latex"].strip("$").removeprefix(r"\displaystyle ") + "\n```"

    page = DOCS / "gallery.md"
    files[page] = EXAMPLE.sub(refreshed, page.read_text(encoding="utf-8"))
    return files


def test_the_pictures_and_formulae_are_current():
    files = current_files()
    assert [path.name for path in files if path.read_text(encoding="utf-8") != files[path]] == []
    assert set(DOCS.glob("pictures/*.svg")) < set(files)


if __name__ == "__main__":
    for path, text in current_files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
