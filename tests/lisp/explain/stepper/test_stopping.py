"""Chains that do not reach a value: mistakes, side effects and those that are too long."""

import pytest

from lisp import Interpreter, LispError, explain, to_text
from lisp.catalog import each_builtin
from lisp.explain.stepper.chain import MOST_STEPS
from lisp.explain.stepper.primitives import PURE
from lisp.syntax.pieces import joined
from support.chapter import EXTERNAL

both_ways = pytest.mark.parametrize("every_step", [False, True])


def explained(lisp, text, notation="internal", **options):
    (term,) = lisp.read(text, notation=notation)
    return explain(lisp, term, **options)


@both_ways
def test_the_chain_leads_up_to_a_mistake(every_step):
    lisp = Interpreter()
    lisp.run(EXTERNAL["length"], notation="external")
    explanation = explained(lisp, "length (A . B)", "external", every_step=every_step)
    assert joined(explanation.terms[-1]) == "1 + [1 + length[d B]]"
    assert "B" in explanation.mistake.message
    assert explanation.mistake.place.text == EXTERNAL["length"]


@both_ways
@pytest.mark.parametrize(
    "term",
    [
        "X",
        "(F 1)",
        "(CAR)",
        "((LAMBDA (X) X))",
        "(1 2)",
        "(CAR . X)",
        "(MAPCAR 'CAR '(A))",
        "(MAPCAR 'ATOM '(A . B))",
        "(COND (ATOM 1))",
        "(ERROR 'WRONG)",
        "(CADDDDDR '(A . B))",
    ],
)
def test_the_mistake_is_the_one_that_running_meets(term, every_step):
    with pytest.raises(LispError) as running:
        Interpreter().run(term)
    mistake = explained(Interpreter(), term, every_step=every_step).mistake
    assert mistake.message == running.value.message


@both_ways
@pytest.mark.parametrize(
    ("term", "culprit"),
    [
        ("(SETQ U 1)", "SETQ"),
        ("(CAR (RPLACA U 1))", "RPLACA"),
        ("(MAPCAR 'PRINT U)", "PRINT"),
        ("(PROG () (RPLACA U 1))", "PROG"),
        ("(NOISY 1)", "PRINT"),
        ("(M)", "M"),
        ("(MAPCAR 'PRINT '(A . B))", "PRINT"),
        ("(LET (((X) U)) (PRINT X))", "LET"),
        ("(EVAL '(SETQ U 1))", "SETQ"),
        ("(LIST (NOISY 1) (CAR 'A))", "PRINT"),
    ],
)
def test_side_effects_are_refused_and_do_not_happen(term, culprit, every_step):
    printed = []
    lisp = Interpreter(write=printed.append)
    lisp.run("(SETQ U '(A)) (DEFUN NOISY (X) (PRINT X) X) (DEFUN M MACRO (X) (PRINT X) 1)")
    with pytest.raises(LispError, match=f"cannot explain {culprit}.*TRACE"):
        explained(lisp, term, every_step=every_step)
    assert (printed, to_text(lisp.run("U"))) == ([], "(A)")


@pytest.mark.parametrize("definition", ["f x ← x", "x ← 3"])
def test_a_definition_has_no_steps(definition):
    lisp = Interpreter()
    with pytest.raises(LispError, match="A definition has no steps"):
        explained(lisp, definition, "external")
    assert lisp.names() == {}


@both_ways
@pytest.mark.parametrize(
    "body", ["(F X)", "(CONS X (F X))", "(LIST (F X) (F X))", "(F (APPEND X X))", "(F (LIST X X))"]
)
def test_an_endless_chain_is_cut_off(body, every_step):
    lisp = Interpreter()
    lisp.run(f"(DEFUN F (X) {body})")
    # The mistake on the right is never reached.
    explanation = explained(lisp, "(LIST (F '(A)) (CAR 'A))", every_step=every_step)
    assert explanation.cut_off
    assert 5 < len(explanation.terms) <= MOST_STEPS + 1
    assert "cut off" in str(explanation)
    assert len(str(explanation)) < 100_000


def test_long_and_circular_constants_are_cut_short():
    lisp = Interpreter()
    lisp.run("(SETQ U (LIST 1 2)) (NCONC U U) (SETQ V '(" + "A " * 5000 + "))")
    assert str(explained(lisp, "(CADR U)")) == "(CADR U)\n= (CADR '#1=(1 2 . #1#))\n= 2"
    assert len(str(explained(lisp, "a v", "external"))) < 300


def test_each_primitive_is_a_built_in_function_that_runs_no_other_code():
    closed = {entry.name for entry in each_builtin() if not (entry.is_special or entry.is_open)}
    assert PURE - closed == set()
