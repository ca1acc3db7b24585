"""A mistake is told in Lisp's terms, points at its place, and says what to do."""

import pytest

from support.lisp_session import Session, error_of


def marked(error):
    place = error.place
    return place.text[place.column - 1 :][: place.width]


@pytest.mark.parametrize(
    ("text", "part", "words"),
    [
        ("(LIST (CAR 'APPLE))", "(CAR 'APPLE)", "CAR needs a list or a pair, but was given APPLE."),
        ("(CADR '(A . B))", "(CADR '(A . B))", "CADR came upon the atom B"),
        ("(+ 1 '(A))", "(+ 1 '(A))", "+ needs a number, but was given (A)."),
        ("(// 1 0)", "(// 1 0)", "cannot divide by zero"),
        ("(MAPCAR 'CAR '(A))", "(MAPCAR 'CAR '(A))", "CAR needs a list or a pair"),
        ("(MAPCAR 'ADD1 5)", "(MAPCAR 'ADD1 5)", "MAPCAR needs a list"),
        ("(MAPCAR '(1) 'ADD1)", "(MAPCAR '(1) 'ADD1)", "The function comes before the list."),
        ("(SORT '(A B) '<)", "(SORT '(A B) '<)", "LESSP needs a number"),
        ("(REVERS '(A))", "REVERS", "Did you mean REVERSE?"),
        ("(CAR (A B C))", "A", "quote it: '(A B C)."),
        ("(1 2 3)", "(1 2 3)", "quote it: '(1 2 3)."),
        ("(1 + 2)", "(1 + 2)", "as in (+ 1 2)."),
        ("(LIST APPLE)", "APPLE", "quote it: 'APPLE."),
        ("CAR('(A))", "('(A))", "goes inside the parentheses"),
        ("(NULL? 1)", "NULL?", "This Lisp calls it NULL."),
        ("(CONS 1)", "(CONS 1)", "CONS takes 2 arguments, but was given 1."),
        ("(DEFUN F (X Y) X) (F)", "(F)", "given none. Its variables are X, Y."),
        ("(DEFUN F (N) (F N-1)) (F 1)", "N-1", "(- N 1)"),
        ("(DEFUN F (LST) (CAR LIS)) (F 1)", "LIS", "The variable LIS has no value."),
        ("(DEFUN F (ITEMS) ITEM) (F 1)", "ITEM", "Did you mean ITEMS?"),
        ("(DEFUN F (X) (CAR 'X)) (F '(A))", "(CAR 'X)", "The quote keeps X"),
        ("(DEFUN F (X) (CONS (X) NIL)) (F 1)", "X", "without parentheses"),
        ("(DEFUN F (X) ((CAR X))) (F '(1))", "((CAR X))", "parentheses too many"),
        ("(COND (ATOM 1) (T 2))", "(ATOM 1)", "parentheses of its own"),
        ("(COND (NIL 1) (ELSE 2))", "ELSE", "starts with T"),
        ("(PROGN (COND (NIL 1)) (T 2))", "(T 2)", "closed that too soon"),
        ("(LET ((X 1) (Y X)) Y)", "X", "LET*"),
        ("(SETQ 'X 1)", "(SETQ 'X 1)", "SETQ quotes the variable itself"),
        ("(SETQ T 1)", "(SETQ T 1)", "T is a constant"),
        ("(DEFUN (F X) X)", "(DEFUN (F X) X)", "needs the name of a function"),
        ("(DEFUN F (X X) X)", "(DEFUN F (X X) X)", "X appears twice"),
        ("(= 'A 'A)", "(= 'A 'A)", "EQUAL compares any two"),
        ("(APPEND 'A '(B))", "(APPEND 'A '(B))", "(LIST X)"),
        ("(RETURN 1)", "(RETURN 1)", "only inside a PROG"),
        ("(PROG () (GO A))", "(GO A)", "has the tag A"),
        ("(ARRAY A T 3) (STORE (A -1) 0)", "(STORE (A -1) 0)", "not an integer from 0 to 2"),
        ("(ARRAY A T 2 2) (A 0 2)", "(A 0 2)", "not an integer from 0 to 1"),
        ("(DEFMACRO M (X) `(CAR ,X)) (LIST (M 1))", "(M 1)", "CAR needs"),
        ("(DEFMACRO M (X) X) (M)", "(M)", "M takes 1 argument"),
        ("(EVAL '(LIST (CDR 1)))", "(CDR 1)", "CDR needs"),
        ('(ERROR "No {0} of" \'(A))', '(ERROR "No {0} of" \'(A))', "No {0} of (A)"),
        ("(ASSERT (EQ 1 2))", "(ASSERT (EQ 1 2))", "The assertion (EQ 1 2) does not hold."),
    ],
)
def test_internal_notation(text, part, words):
    error = error_of(text)
    assert words in str(error)
    assert marked(error) == part


@pytest.mark.parametrize(
    ("text", "part", "words"),
    [
        ("f x ← ad x\nf (A . B)", "ad x", "The selector ad (cadr) came upon the atom B"),
        ("f x ← x * x\nf 3", "x * x", "A product is written with ×."),
        ("f x ← x . y\nf A", "y", "The variable y has no value. A constant is written in capitals"),
        ("cons[A]", "cons[A]", "takes 2 arguments, but was given 1."),
        ("assert[1 = 2]", "assert[1 = 2]", "The assertion 1 = 2 does not hold."),
    ],
)
def test_external_notation(text, part, words):
    error = Session().error(text, notation="external")
    assert words in str(error)
    assert marked(error) == part
    assert "(CONS" not in str(error)


def test_the_calls_that_led_there_may_lie_in_other_cells():
    session = Session()
    session("(DEFUN SUM (U)\n (+ (CAR U)\n    (SUM (CDR U))))", origin="cell 1")
    error = session.error("\n(SUM '(1 2 3 . 4))", origin="cell 2", first_line=5)
    assert error.place[:3] == ("cell 1", 2, 5)
    calls = [(name, place.origin, place.line, times) for name, place, times in error.calls]
    assert calls == [("SUM", "cell 1", 3, 3), ("SUM", "cell 2", 6, 1)]


def test_a_malformed_term_is_a_mistake_only_when_it_is_reached():
    session = Session("(DEFUN F (X) (COND (X (CONS)) (T 'FINE)))")
    assert session("(F NIL)") == "FINE"
    assert marked(session.error("(F T)")) == "(CONS)"


def test_lexical_scope_explains_a_missing_variable():
    error = error_of("(DEFUN G () X) (DEFUN F (X) (G)) (F 1)", scope="lexical")
    assert "lexical scope" in error.hint


def test_the_funarg_problem_is_explained():
    adder = "(DEFUN ADDER (N) (FUNCTION (LAMBDA (X) (PLUS X N))))"
    assert "%scope lexical" in error_of(f"{adder} (FUNCALL (ADDER 1) 2)").hint
    assert "quote it" in error_of(f"{adder} (DEFUN F (X) N) (F 1)").hint
    assert "quote it" in error_of(f"{adder} (FUNCALL (CAR '((LAMBDA () N))))").hint
    neighbours = "(DEFINE '((F (LAMBDA (N) N)) (G (LAMBDA () N))))"
    assert "quote it" in error_of(f"{neighbours} (G)").hint


def test_a_list_before_its_function_in_external_notation():
    error = Session().error("mapcar[(1 2), λx: x]", notation="external")
    assert error.hint == "The function comes before the list."
