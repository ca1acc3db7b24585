"""Typing in a real JupyterLab, and in Notebook 7."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from formalisp.hosts import course, resources
from support.lab import BROWSER, PATIENCE, running_lab, write_notebook

pytestmark = pytest.mark.skipif(not BROWSER, reason="there is no Chromium on the PATH")
expect.set_options(timeout=PATIENCE * 1000)

LISP = "(DEFUN F (U)\n  (PROG ()\n   LOOP (COND (U 1)\n              (T 2))))\n(F 1)"
MEXPR = "f[u] <- if u then 1\n        else 2\nf[T]"
ALGOL = "begin\n  real endless;\nL:\n  if true then\n    endless:=1\n  else\n    go to L\nend"
JUPYTERLAB, NOTEBOOK = ("jupyterlab", "lab/tree"), ("notebook", "notebooks")
PYTHON = {"name": "python3", "display_name": "Python", "language": "python"}


def flat(text):
    return re.sub(r"(?m)^ +", "", text)


@pytest.fixture(scope="module", params=[JUPYTERLAB, NOTEBOOK])
def lab(request, tmp_path_factory):
    application, route = request.param
    folder = tmp_path_factory.mktemp(application)
    write_notebook(folder / "ours.ipynb", [""])
    write_notebook(folder / "python.ipynb", ["%%algol\nbegin\nx"], PYTHON)
    shutil.copy(resources.COURSE.locate() / course.TOUR, folder)
    with running_lab(folder, folder / "scratch", application=application) as lab:
        lab.folder = folder
        lab.open("ours.ipynb", route)
        yield lab


def run_and_go_on(lab):
    count = len(lab.sources())
    lab.press("Shift+Enter")
    expect(lab.cell(count).locator(".cm-content")).to_be_focused()


def test_a_notebook_is_indented_as_it_is_typed_and_its_magic_is_typed_once(lab):
    lab.edit(0)
    for typed in [LISP, f"%%algol\n{ALGOL}", "1 + 1", f"%%mexpr\n{MEXPR}"]:
        lab.type(flat(typed))
        run_and_go_on(lab)
    cells = [LISP, f"%%algol\n{ALGOL}", "%%algol\n1 + 1", f"%%mexpr\n{MEXPR}"]
    assert lab.sources() == [*cells, "%%mexpr\n"]

    lab.command("notebook:change-cell-to-markdown")
    assert lab.sources() == [*cells, ""]
    lab.command("notebook:insert-cell-below")
    assert lab.sources() == [*cells, "", "%%mexpr\n"]

    lab.edit(2)
    lab.type(";\n2")
    lab.press("Home")
    lab.command("notebook:split-cell-at-cursor")
    assert lab.sources()[2:4] == ["%%algol\n1 + 1;", "%%algol\n2"]
    lab.command("notebook:merge-cell-above")
    assert lab.sources()[2].split() == ["%%algol", "1", "+", "1;", "2"]

    lab.edit(0)
    lab.press("Control+a")
    lab.page.keyboard.insert_text(flat(LISP))
    lab.press("Control+Home", "Shift+ArrowDown", "Shift+ArrowDown", "Alt+Shift+F")
    assert lab.sources()[0] == flat(LISP).replace("(PROG", "  (PROG")
    lab.press("Control+End", "Alt+Shift+F")
    assert lab.sources()[0] == LISP
    lab.type("\n'()")
    lab.press("ArrowLeft", "Enter")
    assert lab.sources()[0] == f"{LISP}\n'(\n)"


def visit(lab, path):
    lab.command("docmanager:open", path=path)
    lab.page.wait_for_function(
        "path => jupyterapp.shell.currentWidget?.context?.path === path", arg=path
    )
    lab.page.evaluate("jupyterapp.shell.currentWidget.revealed")


# Notebook 7 would open each document in a page of its own.
@pytest.mark.parametrize("lab", [JUPYTERLAB], indirect=True)
def test_files_other_kernels_and_a_notebook_that_is_only_read(lab):
    for name, text in {"a.lisp": LISP, "a.mexpr": MEXPR, "a.alg": ALGOL, "a.a60": ALGOL}.items():
        (lab.folder / name).write_text("")
        visit(lab, name)
        editor = lab.page.locator(".jp-FileEditor:visible [data-language=formalisp]")
        editor.click()
        lab.type(flat(text))
        assert lab.file_text() == text
        keyword = editor.get_by_text(re.compile("^(COND|else)$"))
        expect(keyword).to_have_css("color", "rgb(0, 128, 0)")

    visit(lab, course.TOUR)
    lab.wait_for_kernel()
    assert not lab.is_modified()

    visit(lab, "python.ipynb")
    lab.wait_for_kernel()
    lab.page.locator(".jp-Notebook:visible .cm-content").click()
    assert not lab.page.evaluate("jupyterapp.commands.isEnabled('formalisp:indent')")
    lab.command("notebook:insert-cell-below")
    assert lab.sources() == ["%%algol\nbegin\nx", ""]
