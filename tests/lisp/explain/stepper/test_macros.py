"""Steps through macros, backquote, CASEQ and optional arguments."""

import pytest

from lisp import Interpreter, explain, to_text
from lisp.syntax.pieces import joined

DEFINITIONS = """
(DEFMACRO TWICE (X) `(LIST ,X ,X))
(DM HEAD (CALL) (CONS 'CAR (CDR CALL)))
(DEFMACRO WITH ((V E) . BODY) `((LAMBDA (,V) . ,BODY) ,E))
(DEFMACRO EITHER (A &REST B)
  (IF B (LET ((G (GENSYM))) `(LET ((,G ,A)) (IF ,G ,G (EITHER ,@B)))) A))
(DEFUN REV (U &OPTIONAL V) (IF U (REV (CDR U) (CONS (HEAD U) V)) V))
(DEFUN O (A &OPTIONAL (B (REV A) GIVEN) &REST R &AUX (C (LENGTH R))) `(,B ,GIVEN ,@R (Q) . ,C))
(DEFUN KIND (X) (CASEQ (CAR X) ((A E) 'VOWEL) (1 'ONE) (NIL 'NONE) (OTHERWISE X)))
"""


def chain(text, notation="internal", every_step=False):
    lisp = Interpreter()
    lisp.run(DEFINITIONS)
    found = explain(lisp, *lisp.read(text, notation=notation), every_step=every_step)
    return lisp, found, [joined(term) for term in found.terms]


@pytest.mark.parametrize("every_step", [False, True])
@pytest.mark.parametrize(
    "term",
    [
        "(WITH (X 2) (TWICE (PLUS X X)))",
        "(EITHER NIL (CDR '(A)) 3)",
        "(LIST (O '(1 2)) (O 1 2) (O 1 2 3 4))",
        "(MAPCAR 'KIND '((E) (1) (1.0) (Z) NIL))",
        "(CASEQ 5 (1 'A))",
        "`(A `(B ,(C ,(PLUS 1 2))) ,@NIL ,@'(D) . ,'E)",
        "(FUNCALL (LAMBDA (&OPTIONAL (X 1) (Y X)) (LIST X Y)) 2)",
    ],
)
def test_the_chain_ends_at_the_compilers_value(term, every_step):
    lisp, _, lines = chain(term, every_step=every_step)
    assert lisp.machine.gensym_count == 0
    assert lines[-1] == to_text(lisp.run(term))


def test_the_expansion_has_a_line():
    assert chain("(TWICE (HEAD '(A)))")[2][1] == "(LIST (CAR '(A)) (CAR '(A)))"


def test_a_backquote_is_shown_as_typed_and_then_as_calls():
    assert chain("`(A ,@(REV NIL))")[2][:2] == ["`(A ,@(REV NIL))", "(APPEND (LIST 'A) (REV NIL))"]


def test_external_notation_shows_caseq_as_a_conditional():
    lines = chain("kind[(1)]", "external", every_step=True)[2]
    assert "else if 1 = 1 then ONE" in " ".join(lines[2].split()) and lines[-1] == "ONE"


def test_a_macro_call_that_does_not_fit_is_the_usual_mistake():
    assert chain("(TWICE)")[1].mistake.message == "TWICE takes 1 argument, but was given none."
