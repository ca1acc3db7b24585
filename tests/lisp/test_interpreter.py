"""What the rest of the world asks of an interpreter."""

import pytest

import lisp
from support.lisp_session import Session

DEFINITIONS = """
(DEFUN LAST (U) ; mine
  U)
(DEFMACRO M (A) A) (DF Q (L) L) (ARRAY GRID T 2 3) (SETQ X '(A B))
"""


def test_only_terms_that_define_nothing_have_values():
    text = "(DEFMACRO D (N) `(DEFUN ,N () 1)) (D F) (DECLARE (SPECIAL X)) (F) (LIST (DEFUN G () 2))"
    assert [lisp.to_text(value) for value in lisp.Interpreter().values(text)] == ["1", "(G)"]


def test_interpreters_share_nothing():
    Session("(SETQ X 1) (DEFUN CAR (X) 0) (PUTPROP 'A 1 'P)")
    assert Session()("(LIST (BOUNDP 'X) (CAR '(A)) (GET 'A 'P))") == "(NIL A NIL)"


def test_names():
    assert Session(DEFINITIONS).interpreter.names() == {
        "GRID": "array of 2 × 3",
        "LAST": "function of (U)",
        "M": "macro of (A)",
        "Q": "FEXPR of (L)",
        "X": "variable = (A B)",
    }


def test_descriptions():
    describe = Session(DEFINITIONS).interpreter.describe
    assert describe("LAST") == "(DEFUN LAST (U) ; mine\n  U)"
    assert describe("X") == "X has the value (A B)"
    assert describe("CONS").startswith("(CONS first rest)\nA new pair.")
    assert describe("NONESUCH") is None


@pytest.mark.parametrize("text", ["(DEFUN F (X) X)", "(DEFUN F FEXPR (L) L)", "(DEFMACRO F (A) A)"])
def test_a_definition_comes_back_as_a_form(text):
    interpreter = Session(text).interpreter
    assert lisp.to_text(interpreter.definition(interpreter.run("'F"))) == text


def test_variables_pass_in_and_out():
    session = Session()
    session.interpreter.set("N", 4)
    session("(SETQ M (1+ N))")
    assert session.interpreter.get("M") == 5
    with pytest.raises(lisp.LispError, match="no value"):
        session.interpreter.get("K")
    with pytest.raises(lisp.LispError, match="constant"):
        session.interpreter.set("T", 1)


def test_a_trial_leaves_no_trace():
    session = Session("(SETQ X 1) (DEFUN F () 1) (DEFUN G () (F)) (PUTPROP 'A 1 'P)")
    with session.interpreter.trial():
        assert session("(SETQ X 2 Y 2) (DEFUN F () 2) (PUTPROP 'A 2 'P) (G)") == "2"
    assert session("(LIST X (BOUNDP 'Y) (G) (GET 'A 'P))") == "(1 NIL 1 1)"
