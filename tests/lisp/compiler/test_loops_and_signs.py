"""The short cuts for a segment that repeats, and for numbers that cannot be negative."""

import itertools

import pytest

from support.lisp_session import Session, error_of, value_of


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
@pytest.mark.parametrize(
    "again", ["(GO INNER)", "(EVAL '(GO INNER))", "(ERRSET (GO INNER))", "(DO () (NIL) (GO INNER))"]
)
def test_a_segment_repeats_leaves_and_falls_through(scope, again):
    text = f"""
    (PROG (I J SEEN) (SETQ I 0)
     OUTER (SETQ I (ADD1 I) J 0)
     INNER (SETQ J (ADD1 J) SEEN (CONS (LIST I J) SEEN))
           (COND ((= I 3) (RETURN (REVERSE SEEN))) ((< J 2) {again}) ((= I 1) (GO OUTER)))
     LAST  (SETQ SEEN (CONS 'LAST SEEN))
           (GO OUTER))"""
    assert value_of(text, scope=scope) == "((1 1) (1 2) (2 1) (2 2) LAST (3 1))"


STEPS = [
    "(ADD1 N)",
    "(SUB1 N)",
    "(MINUS N)",
    "(TIMES N -3)",
    "(MOD N -5)",
    "(PLUS N 0.5)",
    "(- N 9)",
]


@pytest.mark.parametrize(("start", "step"), list(itertools.product(["7", "-7", "2.5"], STEPS)))
def test_division_in_line_agrees_with_the_builtin(start, step):
    def results(quotient, remainder):
        session = Session(f"""(DEFUN F ()
          (DO ((I 0 (ADD1 I)) (N {start} {step}) (ALL NIL (CONS (LIST {quotient} {remainder}) ALL)))
              ((= I 4) ALL)))""")
        return session("(F)")

    called = results("(APPLY 'QUOTIENT (LIST N 2))", "(APPLY 'REMAINDER (LIST N 2))")
    assert results("(QUOTIENT N 2)", "(REMAINDER N 2)") == called


@pytest.mark.parametrize("name", ["QUOTIENT", "REMAINDER"])
def test_dividing_a_variable_that_is_still_nil(name):
    error = error_of(f"(DEFUN F () (PROG (N) (SETQ N ({name} N 2)) (SETQ N 1))) (F)")
    assert error.message == f"{name} needs a number, but was given NIL."
