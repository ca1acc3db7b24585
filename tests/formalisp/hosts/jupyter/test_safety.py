"""Nothing that a student types takes the kernel down or loses their definitions."""

import random
import time

import pytest

from support.kernel import PATIENCE, RunningKernel

ENDLESS = {
    "tail loop": "(DEFUN SPIN (KEPT) (SPIN KEPT)) (SPIN 'INNER)",
    "dynamic binding": "(DO () (NIL) (REBIND 'INNER))",
    "inside ERRSET": "(DO () (NIL) (ERRSET (DO () (NIL))))",
    "printing": "(DO () (NIL) (PRINT '(A B C)))",
    "external notation": "%%mexpr\nloop x ← loop x\nloop A",
    "goto": "%%algol\nagain: goto again",
    "typesetting": "%%algol\nform x; integer i; for i := 1 while true do print(x/2)",
    "rewriting": "%%algol\nform A, B, x; symbol S; S ← [A:any + B:any → .B + .A]; (x + 1) ↓ S",
}


@pytest.fixture(scope="module")
def kernel():
    with RunningKernel(FORMALISP_MAX_MEMORY="300") as running:
        running.run("(SETQ KEPT 'OUTER) (DEFUN PEEK () KEPT) (DEFUN REBIND (KEPT) (LIST (PEEK)))")
        running.run("%%algol\ninteger kept; kept := 7")
        yield running


def assert_nothing_is_lost(kernel):
    assert kernel.run("(CONS KEPT (REBIND 1))").result["text/plain"] == "(OUTER 1)"
    assert kernel.run("%%algol\nkept").result["text/plain"] == "7"


@pytest.mark.parametrize("cell", ENDLESS.values(), ids=ENDLESS)
def test_an_interrupt_stops_any_loop(kernel, cell):
    assert kernel.interrupt(cell, after=0.2).reply["ename"] == "Interrupted"
    assert_nothing_is_lost(kernel)


def test_an_interrupt_stops_the_wait_for_input(kernel):
    request = kernel.start("(READ)", allow_stdin=True)
    kernel.client.get_stdin_msg(timeout=PATIENCE)
    kernel.manager.interrupt_kernel()
    assert kernel.finish(request).reply["ename"] == "Interrupted"
    assert_nothing_is_lost(kernel)


def test_an_interrupt_with_nothing_to_stop_is_forgotten(kernel):
    kernel.manager.interrupt_kernel()
    time.sleep(0.2)
    assert_nothing_is_lost(kernel)


def test_interrupts_at_random_moments_corrupt_no_message_and_lose_no_reply(kernel):
    chance = random.Random(1966)
    for _ in range(400):
        outcome = kernel.interrupt(chance.choice(list(ENDLESS.values())), chance.uniform(0, 0.01))
        assert (outcome.reply["ename"], outcome.kinds[-1]) == ("Interrupted", "error")
    assert_nothing_is_lost(kernel)


@pytest.mark.parametrize(
    ("cell", "limit"),
    [
        ("(POWER 9 (POWER 9 11))", "DIGITS"),
        ("%%algol\n9↑(9↑11)", "DIGITS"),
        ("(ARRAY VAST T 100000 100000)", "ELEMENTS"),
        ("%%algol\nreal array vast[1:100000, 1:100000]", "ELEMENTS"),
        pytest.param("(" * 1_000_000, "NESTING", id="nested Lisp"),
        pytest.param("%%mexpr\n" + "[" * 100_000, "NESTING", id="nested external notation"),
        pytest.param("%%algol\n" + "(" * 100_000, "NESTING", id="nested Algol"),
        # Last, because the process may not get all this memory back.
        ("(DEFUN GROW (U) (GROW (CONS U U))) (GROW NIL)", "MEMORY"),
        ("(ERRSET (DO ((U '(A) (APPEND U U))) (NIL)))", "MEMORY"),
        ("%%algol\nbegin form x, F; more: F ← F + x; goto more end", "MEMORY"),
    ],
)
def test_a_runaway_ends_in_an_error_that_names_its_limit(kernel, cell, limit):
    assert f"FORMALISP_MAX_{limit}" in "\n".join(kernel.run(cell).reply["traceback"])
    assert_nothing_is_lost(kernel)


def test_memory_that_a_variable_holds_can_be_let_go(kernel):
    filling = kernel.run("(SETQ HOARD NIL) (DO () (NIL) (SETQ HOARD (CONS 1 HOARD)))")
    assert "memory" in filling.reply["evalue"]
    assert kernel.run("(SETQ HOARD NIL)").reply["status"] == "ok"
    assert_nothing_is_lost(kernel)
