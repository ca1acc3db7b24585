"""`%load_ext formalisp`, in a real Python kernel."""

import re

import pytest

from support.kernel import PATIENCE, RunningKernel


@pytest.fixture(scope="module")
def python():
    with RunningKernel("python3", FORMALISP_MAX_MEMORY="100") as running:
        assert running.run("%load_ext formalisp").outputs == []
        yield running


@pytest.fixture(scope="module")
def ours():
    with RunningKernel() as running:
        yield running


def text(kernel, cell):
    return kernel.run(cell).result["text/plain"]


def seen(outcome):
    shown = [
        (kind, each.get("data") or each.get("text") or each["traceback"])
        for kind, each in outcome.outputs
    ]
    return shown, outcome.reply["status"]


@pytest.mark.parametrize(
    "cell",
    [
        "%%lisp\n(DEFUN F (X) (LIST X '$X '{X}))\n(F 1)\n(PRINC 'AB)\n%tree (F 2)",
        "%%lisp\n'(A) ; a remark;",
        "%%mexpr\nalt u ← if n u ∨ n d u then u else a u . alt dd u\n%steps alt[(A B C)]",
        "%%algol\nform X; print(1/X); Derv(X↑3, X)",
        "%%formalgol 1 +\n2",
        "%%lisp\n'FINE\n(CAR 'APPLE)",
        "%%algol\nbegin integer i; begin i := 1 end\n i := 2 end",
        "%%lisp\n%hint drop",
        "%%lisp\n(READ)",
    ],
)
def test_a_cell_shows_what_it_would_in_our_own_kernel(python, ours, cell):
    assert seen(python.run(cell)) == seen(ours.run(cell))


def test_a_line_gives_its_value_to_python(python):
    lines = [
        "pair = %lisp (CDR '(A B (1 2.5)))",
        "square = %algol form Y; (Y + 1)↑2",
        "seven = %mexpr 3 + 4",
        "pair, list(list(pair)[1]), square, seven + 1",
    ]
    assert text(python, "\n".join(lines)) == "((B (1 2.5)), [1, 2.5], (Y + 1)↑2, 8)"


def test_a_value_shows_its_picture(python, ours):
    for line, cell in [("%lisp '(A B)", "'(A B)"), ("%algol form Z; 1/Z", "%%algol\nform Z; 1/Z")]:
        assert python.run(f"value = {line}\nvalue").result == ours.run(cell).result
    assert python.run("%lisp %boxes '(A)").result == ours.run("%boxes '(A)").result


def test_get_finds_the_variables_of_python_but_not_of_ipython(python):
    python.run("rows = [[1, 2], ['three']]")
    assert text(python, "%%lisp\n%get ROWS\n(REVERSE ROWS)") == '(("three") (1 2))'
    assert "Neither Formula Algol nor Python" in python.run("%lisp %get In").reply["evalue"]


def test_a_mistake_names_the_cell_that_defined_the_function(python):
    number = python.run("%%lisp\n(DEFUN BAD (X) (CAR X))").reply["execution_count"]
    headline = python.run("%lisp (BAD 'A)").reply["traceback"][0]
    assert re.search(rf"line 2 of cell \[{number}\]", headline)


def test_python_can_catch_a_mistake(python):
    cell = (
        "import formalisp\ntry:\n    %lisp (CAR 'A)\nexcept formalisp.Mistake as e:\n    print(e)"
    )
    assert "CAR" in python.run(cell).printed


def test_an_interrupt_ends_a_loop_and_keeps_definitions(python):
    forever = "(PROGN (SETQ KEPT 7) (PRINC 'GOING) (DO () (NIL)))"
    request = python.start(f"while True:\n try:\n  %lisp {forever}\n except Exception: pass")
    assert python.wait_for(request, "stream")["text"] == "GOING"
    python.manager.interrupt_kernel()
    assert "was interrupted" in python.finish(request).reply["traceback"][0]
    assert text(python, "%lisp KEPT") == "7"


def test_input_comes_from_the_prompt(python):
    request = python.start("%lisp (CDR (READ))", allow_stdin=True)
    python.client.get_stdin_msg(timeout=PATIENCE)
    python.client.input("(A B)")
    assert python.finish(request).result["text/plain"] == "(B)"


def test_only_our_own_memory_counts_towards_the_limit(python):
    python.run("ballast = b'x' * 200_000_000")
    assert text(python, "%lisp (DO ((I 0 (1+ I))) ((= I 3000000) 'DONE))") == "DONE"
    runaway = python.run("%lisp (DO ((U NIL (CONS 1 U))) (NIL))")
    assert "FORMALISP_MAX_MEMORY" in runaway.reply["traceback"][-1]
