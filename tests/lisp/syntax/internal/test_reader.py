"""Reading and printing internal notation."""

import pytest

import lisp
from lisp.values.data import NIL, cons, make_list
from support.lisp_session import Session, error_of, value_of


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("(a b(c  d)\te)", "(A B (C D) E)"),
        ("(A.(B.(C.D)))", "(A B C . D)"),
        ("(X.(3.NIL))", "(X 3)"),
        ("(A.5)", "(A . 5)"),
        ("(1 . 2)", "(1 . 2)"),
        ("(1.2 .5 10. -7.2E9 1e-7 +3 1+ -)", "(1.2 0.5 10 -7200000000.0 1.0E-7 3 1+ -)"),
        ("(+ - * /)", "(+ - * /)"),
        ("(A/B // /. /; /')", "(A/B / |.| |;| |'|)"),
        ("(|a b| |12| || a|b|c)", "(|a b| |12| || |AbC|)"),
        ('("a ""b""" "")', '("a ""b""" "")'),
        (
            "('A #'F `(,B ,@C))",
            "((QUOTE A) (FUNCTION F) (QUASIQUOTE ((UNQUOTE B) (UNQUOTE-SPLICING C))))",
        ),
        ("(A ; remark\n #| more |# B)", "(A B)"),
        ("(#/A ())", "(65 NIL)"),
        ("#1=(A B . #1#)", "#1=(A B . #1#)"),
        ("(A . #1=(B #1#))", "(A . #1=(B #1#))"),
    ],
)
def test_spellings(text, printed):
    assert value_of(f"'{text}") == printed


@pytest.mark.parametrize(
    ("pasted", "value"),
    [
        ("(CAR\u00a0’(A\u200b B))", "A"),
        ("(CDR ‘(A\fB))", "(B)"),
        ("(− −3 1)", "-4"),
        ("(LIST (∗ 2 3) (· 2 3) (× 2 3) (⩽ 1 2))", "(6 6 6 T)"),
        ("\ufeff“text”", '"text"'),
        ("'(ﬁrst 𝐚 ε)", "(FIRST A ε)"),
    ],
)
def test_pasted_text_reads_as_it_looks(pasted, value):
    assert value_of(pasted) == value


@pytest.mark.parametrize(
    ("text", "words", "column"),
    [
        ("'(3.3.4)", "3.3.4", 3),
        ("(CAR '(A)", "One ) is missing.", 1),
        ("(DEFUN F (X) (CAR X)\n\n(DEFUN G (X) X)", "probably before line 3", 1),
        ("(CAR '(A)))", "no ( to close", 11),
        ("'(A . B C)", "Only one", 9),
        ("'(. A)", "A dot belongs", 3),
        ("'(A, B)", "separated by spaces", 4),
        ("CAR[X]", "bracket", 4),
        ('(PRINC "abc)', "never ends", 8),
        ("'X²", "SUPERSCRIPT TWO", 2),
        ("'A\x07", "U+0007", 2),
        ("1E999", "too large", 1),
    ],
)
def test_mistakes(text, words, column):
    error = error_of(text)
    assert isinstance(error, lisp.LispSyntaxError)
    assert words in str(error)
    assert (error.place.line, error.place.column) == (1, column)


@pytest.mark.parametrize(
    ("text", "answer"), [("(A (B)", True), ("'", True), ('"a', True), ("(A)", False), (")", None)]
)
def test_unfinished_text(text, answer):
    assert lisp.Interpreter().is_unfinished(text) is answer


def test_what_stands_before_a_mistake_is_run():
    session = Session()
    session.error("(SETQ X 1) (CAR")
    assert session("X") == "1"


def test_deep_and_shared_data_print():
    deep = shared = NIL
    for _ in range(100_000):
        deep = cons(deep, NIL)
    for _ in range(200):
        shared = cons(shared, shared)
    assert lisp.to_text(deep) == "(" * 100_000 + "NIL" + ")" * 100_000
    assert len(lisp.to_text(shared, 500)) == 501
    assert lisp.to_text(make_list(range(100)), 8) == "(0 1 2 3…"


def test_long_integers():
    numeral = "123456789" * 1000
    assert value_of(f"(MINUS {numeral})") == f"-{numeral}"
    assert lisp.to_text(10**9000, 5) == "10000…"
