"""A built site, under a sub-path of a plain file server, as a student uses it in Chromium."""

import os
import re
import shutil

import nbformat
import pytest
from playwright.sync_api import expect

from formalisp import Workspace
from formalisp.hosts import course, resources
from formalisp.hosts.cli import main
from support.kernel import RunningKernel
from support.lab import BROWSER, PATIENCE, write_notebook
from support.site import visiting

pytestmark = pytest.mark.skipif(
    not (BROWSER and shutil.which("npm")), reason="there is no Chromium or no npm on the PATH"
)
expect.set_options(timeout=PATIENCE * 1000)

CELLS = [
    "(COND (T '(A B)))",
    "%%algol\nform x; sqrt(x)/2",
    "(CDR (READ))",
    "(PROGN (PRINC 'GOING) (DO () (NIL)))",
    "(SETQ BEHIND 'RAN)",
]
EXERCISE = """task = "Define SAME."\nneeds = ["SAME"]\n[cases]\n"(SAME 1)" = "1"\n"""
COURSE = resources.COURSE.locate()


@pytest.fixture(scope="module")
def visit(tmp_path_factory):
    root, own = tmp_path_factory.mktemp("served"), tmp_path_factory.mktemp("own")
    write_notebook(own / "week 1.ipynb", CELLS)
    (own / "exercises").mkdir()
    (own / "exercises" / "same.toml").write_text(EXERCISE)
    (own / "lisp.py").write_text("raise SystemExit('shadowed')")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FORMALISP_MAX_MEMORY", "250")  # so that a runaway ends sooner
        assert main(["site", str(root / "class" / "lisp"), "--notebooks", str(own)]) == 0
    with visiting(root, "class/lisp") as visit:
        visit.page.goto(visit.address)
        visit.wait_for_kernel()
        yield visit


def text(visit, code):
    return visit.run(code).result["text/plain"]


def test_the_teachers_notebook_opens_with_colours_pictures_input_and_a_stop_button(visit):
    visit.run("(SETQ KEPT 'YES BEHIND 'WAITED)")
    visit.page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(visit.cell(0).get_by_alt_text("(A B)")).to_be_visible()
    keyword = visit.cell(0).locator(".cm-content").get_by_text("COND", exact=True)
    expect(keyword).to_have_css("color", "rgb(0, 128, 0)")
    expect(visit.cell(1).locator("mjx-mfrac mjx-msqrt")).to_be_visible()
    prompt = visit.cell(2).locator(".jp-Stdin-input")
    prompt.fill("(TYPED IN)")
    prompt.press("Enter")
    expect(visit.cell(2).get_by_alt_text("(IN)")).to_be_visible()
    expect(visit.cell(3).locator(".jp-OutputArea")).to_contain_text("GOING")
    visit.page.get_by_title("Interrupt the kernel").first.click()
    expect(visit.cell(3)).to_contain_text("The program was interrupted")
    assert text(visit, "(LIST KEPT BEHIND)") == "(YES WAITED)"


@pytest.mark.parametrize(
    "code",
    [
        "(DEFUN FIB (N) (COND ((< N 2) N) (T (+ (FIB (- N 1)) (FIB (- N 2)))))) (FIB 100)",
        "%%algol\ninteger procedure f(n); value n; integer n;\n"
        "f := if n < 2 then n else f(n - 1) + f(n - 2); f(100)",
        "%%algol\nagain: goto again",
    ],
    ids=["Lisp", "Algol", "goto"],
)
def test_an_interrupt_stops_what_never_prints(visit, code):
    visit.page.evaluate(
        "setTimeout(() => jupyterapp.commands.execute('notebook:interrupt-kernel'), 700)"
    )
    assert visit.run(code).reply["ename"] == "Interrupted"


@pytest.mark.parametrize(
    ("code", "limit"),
    [
        ("(DEFUN DOWN (X) (CONS X (DOWN X))) (DOWN 1)", "DEPTH"),
        ("(DO ((U NIL (CONS 1 U))) (NIL))", "MEMORY"),
    ],
)
def test_a_runaway_ends_in_a_message(visit, code, limit):
    visit.run("(SETQ KEPT 'STILL)")
    assert f"FORMALISP_MAX_{limit}" in "\n".join(visit.run(code).reply["traceback"])
    assert text(visit, "KEPT") == "STILL"


def test_a_run_can_be_watched_and_interrupted(visit):
    visit.run("(DEFUN SPIN (N) (PROG () A (GO A))) (DEFUN SINK (N) (IF (ZEROP N) 0 (SINK (1- N))))")
    assert "50,001 calls" in text(visit, "%calls (SINK 50000)")
    assert "#50,001 SINK\n    N = 0" in text(visit, "%frames (SINK 50000)")
    visit.page.evaluate(
        "setTimeout(() => jupyterapp.commands.execute('notebook:interrupt-kernel'), 700)"
    )
    assert visit.run("%calls (SPIN 3)").reply["ename"] == "Interrupted"
    assert "#1 SPIN\n    N = 3" in text(visit, "%frames")


def test_a_deeply_nested_term_compiles(visit):
    assert text(visit, "(1+ " * 500 + "0" + ")" * 500) == "500"


def test_completion_and_help(visit):
    assert visit.ask("requestComplete", code="(MAPLI", cursor_pos=6)["matches"] == ["MAPLIST"]
    found = visit.ask("requestInspect", code="(CAR", cursor_pos=4, detail_level=0)
    assert "CAR" in found["data"]["text/plain"]


def test_the_teachers_exercise_is_checked(visit):
    assert "✓" in visit.run("%reset\n(DEFUN SAME (X) X)\n%check same").printed


def test_a_slow_answer_is_spared_the_large_inputs(visit):
    slow = "r5[u] ← if n u ∨ n d u then u else [a r5[d u]] . r5[a u . r5[d r5[d u]]]"
    assert "✓" in visit.run(f"%%mexpr\n{slow}\n%check r5").printed


def test_load_sees_the_files_of_the_page(visit):
    for number in (1, 2):
        visit.save("mine.lisp", f"(LIST {number})")
        assert visit.run("%load mine.lisp").outputs[0][1]["data"]["text/plain"] == f"({number})"


def test_what_a_program_writes_is_kept(visit):
    writing = "(SETQ F (OPEN '(LOG TXT) 'OUT)) (PRINC 'NOTED F) (CLOSE F)"
    assert visit.run(f"%use maclisp\n{writing}").reply["status"] == "ok"
    visit.wait_until_stored("log.txt", "NOTED")


def test_an_algol_channel_is_a_file_of_the_page(visit):
    assert visit.run('%%algol\noutstring(3, "kept")').reply["status"] == "ok"
    visit.wait_until_stored("FILE_3", "kept")


def words(outcome):
    """The text, however it was batched, and whatever numbers the cells had."""
    parts = (
        each.get("text") or "\n".join(each.get("traceback") or [each["data"]["text/plain"], ""])
        for _, each in outcome.outputs
    )
    return re.sub(r"cell \[\d+\]", "cell", "".join(parts)).split()


@pytest.fixture(scope="module")
def ordinary():
    with RunningKernel() as kernel:
        yield kernel


@pytest.mark.parametrize(
    "path", [COURSE / course.TOUR, *sorted(COURSE.glob("solutions/*.ipynb"))], ids=lambda p: p.stem
)
def test_the_course_gives_what_the_ordinary_kernel_does(visit, ordinary, path):
    """The checks take most of the time, so only each notebook's first is run, unless ALL_CHECKS."""
    cells = [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
    checks = [code for code in cells if re.fullmatch(r"(%%\w+\n)?%check .*", code)]
    left_out = [] if os.environ.get("ALL_CHECKS") else checks[1:]
    for code in ["%reset", *cells]:
        if code not in left_out:
            request = ordinary.start(code)
            assert words(visit.run(code)) == words(ordinary.finish(request)), code


def test_every_library_can_be_used(visit):
    for name in Workspace().state.libraries():
        assert visit.run(f"%reset\n%use {name}").outputs == []


def test_work_survives_a_reload_without_being_saved(visit):
    visit.cell(4).locator(".cm-content").fill("'(MY WORK)")
    visit.wait_until_stored("week 1.ipynb", "MY WORK")
    visit.page.reload()
    expect(visit.cell(4)).to_contain_text("'(MY WORK)")


def test_nothing_was_asked_of_another_host(visit):
    assert any(url.endswith(".wasm") for url in visit.asked_for)
    own = (visit.address.removesuffix("class/lisp/"), "blob:", "data:")
    assert [url for url in visit.asked_for if not url.startswith(own)] == []
