"""LISP 1.5's pairs, decks and functions."""

import pytest

from formalisp.hosts.cli import main
from support.lisp_session import Session

DECK = f"""\
* A100 A STUDENT, LISP, TEST
       TEST  THE LAST ELEMENT (OF A LIST
{"DEFINE (( (TEST (LAMBDA (U) (COND ((NULL (CDR U)) (CAR U))":72}LAST0010
       (T (TEST (CDR U)))))) ))
TEST
((A, B, C))
STOP)))   )))   )))
       SET   ANOTHER PACKET
ATOM (A)
STOP)))
       FIN   THE END
CAR (NEVER)
"""


def lisp15(text="", **settings):
    return Session(text, dialect="lisp1.5", **settings)


VALUES = [
    ("(LABEL FF (LAMBDA (X) (COND ((ATOM X) X) (T (FF (CAR X)))))) (((A . B) . C))", "A"),
    ("CONS (T F)", "(T . F)"),
    ("EVAL ((LIST T F *T* (EQ T (QUOTE T))) NIL)", "(*T* NIL *T* NIL)"),
    ("AND ((QUOTE A) (OR F 1))", "*T*"),
    ("LIST (17Q 1Q2 5. 1.5E1 $$/A, B/)", "(15 64 5.0 15.0 A, B)"),
    ("DEFINE (((G (LAMBDA () PI)))) CSET (PI 3) (LAMBDA (PI) (G)) (4)", "3"),
    ("(LAMBDA (F) (F (QUOTE (A)))) (CAR)", "A"),
    ("DEFLIST (((WORD (LAMBDA (L A) (CAR L)))) FEXPR) WORD (HELLO)", "HELLO"),
    ("SELECT ((ADD1 1) (1 (QUOTE ONE)) (2 (QUOTE TWO)) (QUOTE MANY))", "TWO"),
    ("SEARCH ((A 1) (LAMBDA (U) (NUMBERP (CAR U))) CAR LIST)", "1"),
    ("MAPCON ((A B) REVERSE)", "(B A B)"),
    ("ATTRIB (SKY (COLOR BLUE)) PROP (SKY COLOR LIST)", "(BLUE)"),
    ("FLAG ((A B) SEEN) REMFLAG ((A) SEEN) EVAL ((GET (QUOTE B) (QUOTE SEEN)) NIL)", "*T*"),
    ("ARRAY (((GRID (2 3) LIST))) GRID (SET X 1 2) GRID (1 2)", "X"),
    ("PACK (A) PACK (1) EVAL ((EQ (INTERN (MKNAM)) (QUOTE A1)) NIL)", "*T*"),
    ("PACK (1) PACK (2) NUMOB ()", "12"),
    ("ERRORSET ((CAR 1) 100 NIL NIL)", "NIL"),
    ("(CAR (QUOTE (A B)))", "A"),
]


@pytest.mark.parametrize(("text", "value"), VALUES)
def test_value(text, value):
    assert lisp15()(text) == value


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
def test_function_keeps_bindings_that_have_ended(scope):
    session = lisp15(
        "DEFINE (((ADDER (LAMBDA (N) (FUNCTION (LAMBDA (X) (PLUS X N)))))))", scope=scope
    )
    assert session("(LAMBDA (N) (LIST ((ADDER 1) N) ((ADDER 2) N) N)) (10)") == "(11 12 10)"


def test_a_deck_runs_from_the_command_line(tmp_path, capsys):
    (tmp_path / "deck.job").write_text(DECK)
    assert main(["run", "--use", "lisp1.5", str(tmp_path / "deck.job")]) == 0
    assert capsys.readouterr().out == "(TEST)\nC\n*T*\n"


def test_reading_and_printing():
    session = lisp15(typed=["(A, T)", "X1"])
    assert session("EVAL ((LIST (PRINT (READ)) (STARTREAD) (ADVANCE) (ADVANCE)) NIL)") == (
        "((A T) X 1 $EOR$)"
    )
    assert session.output == "(A T)\n"


def test_a_trial_leaves_no_constant_behind():
    session = lisp15("DEFINE (((SAME (LAMBDA (X) X))))")
    with session.interpreter.trial():
        assert session("CSET (X 1) SAME (2)") == "1"
    assert session("SAME (2)") == "2"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("CAR (A B)", "holds its arguments"),
        ("CAR A", "stand in a list after it"),
        ("CAR", "A list of arguments must follow"),
        ("MAPLIST (LENGTH (A B))", "the list comes before the function"),
        ("DEFINE (((G (LAMBDA (F) (ADD1 F))))) G (1)", "F is a constant"),
        ("LAP (NIL NIL)", "LAP needs the IBM 7090"),
    ],
)
def test_mistake(text, words):
    assert words in str(lisp15().error(text))
