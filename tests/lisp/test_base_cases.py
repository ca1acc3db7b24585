"""A tree recursion tests its base case before it calls itself, and nothing can tell."""

import sys

import pytest

from support.lisp_session import Session

FIB = "(DEFUN FIB (N) (COND ((LESSP N 2) N) (T (PLUS (FIB (SUB1 N)) (FIB (DIFFERENCE N 2))))))"
SUBSTITUTE = """(DEFUN SUB (X Y Z)
  (COND ((ATOM Z) (COND ((EQ Z Y) X) (T Z))) (T (CONS (SUB X Y (CAR Z)) (SUB X Y (CDR Z))))))"""


def test_the_leaves_cost_no_calls():
    session, calls = Session(FIB), []
    session("(FIB 2)")

    def count(frame, event, _argument):
        if event == "call" and frame.f_code.co_filename == "<lisp>":
            calls.append(frame)

    sys.setprofile(count)
    try:
        assert session("(FIB 10)") == "55"
    finally:
        sys.setprofile(None)
    assert 88 <= len(calls) < 95  # 177 with the leaves


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
@pytest.mark.parametrize(
    ("text", "value"),
    [
        (f"{FIB} (FIB 4.5)", "5.5"),
        (f"{SUBSTITUTE} (SUB 1 'A '(A (B . A) 2))", "(1 (B . 1) 2)"),
        ("(DEFUN F (N) (COND ((ZEROP N) 0) (T (LIST (F (SETQ N (SUB1 N))) (F N))))) (F 2)",
         "((0 0) (0 0))"),
        ("(DEFUN F (N &OPTIONAL M) (IF (ATOM N) M (CONS (F (CAR N) 1) (F (CDR N))))) (F '(A))",
         "(1)"),
        ("(DEFUN F (N) (COND ((ATOM N) (SETQ K (ADD1 K))) (T (F (CAR N)) (F (CDR N)))))"
         "(SETQ K 0) (F '(A B))", "3"),
        ("(DEFUN F (N) (IF (ATOM N) 1 (LIST (F (CAR N)) (EVAL '(DEFUN F (N) 2)) (F (CDR N)))))"
         "(F '(A))", "(1 F 2)"),
    ],
)  # fmt: skip
def test_values(scope, text, value):
    assert Session(scope=scope)(text) == value


def test_trace_shows_the_leaves():
    session = Session(f"{FIB} (FIB 3) (TRACE FIB) (FIB 3)")
    assert session.output.count("FIB") == 10


def test_a_test_that_fails_does_so_in_its_own_call():
    error = Session().error(
        "(DEFUN F (U) (COND ((ZEROP U) 0) (T (CONS (F (LIST U)) (F (LIST U)))))) (F 1)"
    )
    assert sum(call.times for call in error.calls) == 2
