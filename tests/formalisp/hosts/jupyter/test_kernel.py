"""A real kernel, driven as a notebook drives it."""

import pytest

from support.kernel import PATIENCE, RunningKernel


@pytest.fixture(scope="module")
def kernel():
    with RunningKernel(FORMALISP_MAX_OUTPUT="20000", FORMALISP_MAX_PICTURES="5") as running:
        yield running


def test_it_claims_no_debugger_and_no_subshells(kernel):
    info = kernel.reply_to(kernel.client.kernel_info())
    assert info["supported_features"] == []
    assert info["language_info"]["name"] == "formalisp"


def test_outputs_keep_their_order_and_the_result_is_last(kernel):
    outcome = kernel.run("(PROGN (PRINC 'ONE) '(TWO)) (PROGN (PRINC 'THREE) '(FOUR))")
    assert outcome.kinds == ["stream", "display_data", "stream", "execute_result"]
    assert {"text/plain", "text/html", "image/svg+xml"} <= set(outcome.result)


def test_a_formula_is_typeset(kernel):
    assert r"\frac" in kernel.run("%%algol\nform x; 1/x").result["text/latex"]
    assert kernel.run("%%algol\nprint(1/x)").kinds == ["display_data"]


def test_a_failed_cell_has_no_result(kernel):
    outcome = kernel.run("'(A) (CAR 'A)")
    assert outcome.kinds == ["display_data", "error"]
    assert outcome.reply["status"] == "error"
    assert outcome.reply["evalue"].startswith("line 1: ")


def test_output_arrives_while_the_cell_runs(kernel):
    request = kernel.start("(PROGN (PRINC 'EARLY) (DO () (NIL)))")
    assert kernel.wait_for(request, "stream")["text"] == "EARLY"
    kernel.manager.interrupt_kernel()
    assert kernel.finish(request).reply["ename"] == "Interrupted"


def test_much_printing_is_batched_and_cut_off(kernel):
    outcome = kernel.run("(DO ((I 0 (1+ I))) ((= I 50000) 'DONE) (PRINC 'AB))")
    assert outcome.printed.startswith("AB" * 10000 + "\n[Output is cut off here")
    assert len(outcome.printed) < 20300
    assert len(outcome.outputs) < 1000
    assert outcome.result["text/plain"] == "DONE"


def test_many_pictures_give_way_to_text(kernel):
    outcome = kernel.run("%%algol\nform x; integer i; for i := 1 step 1 until 50 do print(x/i)")
    assert outcome.kinds.count("display_data") == 5
    assert "FORMALISP_MAX_PICTURES" in outcome.printed
    assert outcome.printed.endswith("x/49\nx/50\n")


def test_a_silent_cell_runs_unseen(kernel):
    assert kernel.run("(PRINT (SETQ QUIET 1)) (CAR 'A)", silent=True).outputs == []
    assert kernel.run("QUIET").result["text/plain"] == "1"


def test_user_expressions(kernel):
    asked = {"lisp": "(PLUS 1 2)", "algol": "%%algol\n2 × 3", "bad": "(CAR 'A)"}
    outcome = kernel.run("", user_expressions=asked)
    answers = outcome.reply["user_expressions"]
    assert answers["lisp"]["data"] == {"text/plain": "3"}
    assert answers["algol"]["data"] == {"text/plain": "6"}
    assert answers["bad"]["status"] == "error"
    assert outcome.outputs == []


@pytest.mark.parametrize(
    ("cell", "typed", "value"),
    [("(CDR (READ))", ["(A", "B)"], "(B)"), ("%%algol\nreal r; inreal(0, r); r", ["2.5"], "2.5")],
)
def test_input_comes_from_the_prompt(kernel, cell, typed, value):
    request = kernel.start(cell, allow_stdin=True)
    for line in typed:
        kernel.client.get_stdin_msg(timeout=PATIENCE)
        kernel.client.input(line)
    assert kernel.finish(request).result["text/plain"] == value


def test_input_without_a_prompt_is_a_mistake(kernel):
    assert "input" in kernel.run("(READ)").reply["evalue"]


def test_completion_offsets_count_code_points(kernel):
    reply = kernel.reply_to(kernel.client.complete("'𝐚𝐝 (REVERS X)", 11))
    assert (reply["matches"], reply["cursor_start"], reply["cursor_end"]) == (["REVERSE"], 5, 11)


def test_a_bad_setting_is_reported_and_the_kernel_lives():
    with RunningKernel(FORMALISP_MAX_DEPTH="deep") as kernel:
        outcome = kernel.run("1")
        assert "FORMALISP_MAX_DEPTH must be" in outcome.printed
        assert outcome.result["text/plain"] == "1"
