"""The corners of the built-ins, beyond their examples in the manual."""

import itertools

import pytest

import lisp
from lisp.values.data import elements
from support.lisp_session import Session, value_of

BOTH_SCOPES = [
    (
        "(DEFUN F (A &OPTIONAL (B A GIVEN) &REST C &AUX (D (LIST B GIVEN))) (CONS D C))"
        "(LIST (F 1) (F 1 2 3))",
        "(((1 NIL)) ((2 T) 3))",
    ),
    ("(DEFUN F N (SETF (ARG 1) 0) (CONS N (LISTIFY N))) (F 'A 'B)", "(2 0 B)"),
    ("(DEFUN FEXPR F (L) L) (F A B)", "(A B)"),
    ("(DEFMACRO M ((A . B) &BODY C) `'(,A ,B ,@C)) (M (1 2) 3 4)", "(1 (2) 3 4)"),
    (
        "(DEFMACRO ALIAS (A B) `(DEFMACRO ,A (&REST L) `(,',B ,@L))) (ALIAS K CONS) (K 1 2)",
        "(1 . 2)",
    ),
    ("(SETQ X 1) `(A . ,X)", "(A . 1)"),
    ("(DEFINE N 5) (DEFINE G (LAMBDA (X) (+ X N))) (G 1)", "6"),
    ("(DEFINE ((G (LAMBDA () 1)))) (G)", "1"),
    ("(DO ((I 0 (1+ I)) (J 0 I)) ((= I 3) J))", "2"),
    ("(DO ((X 1)) NIL (RETURN X))", "1"),
    ("(DO ((I 0 (1+ I))) (NIL) (AND (< I 5) (GO ON)) (RETURN I) ON)", "5"),
    ("(PROG (X) (SETQ X '(B)) (GO (CAR X)) A (RETURN 1) B (RETURN 2))", "2"),
    ("(PROG () (MAPC #'(LAMBDA (X) (AND (NUMBERP X) (RETURN X))) '(A 2 3)))", "2"),
    ("(PROG () (PROG () (GO OUT)) (RETURN 1) OUT (RETURN 2))", "2"),
    ("(PROG () (UNWIND-PROTECT (GO OUT) (SETQ X 7)) OUT (RETURN X))", "7"),
    ("(CATCH 'A (LIST (CATCH 'B (THROW 'A 1))))", "1"),
    ("(LET ((V 3)) (CATCH 'DONE (THROW 'DONE V) 4))", "3"),
    ("(CATCH (THROW 'FOUND OUT) OUT)", "FOUND"),
    ("(*CATCH '(A B) (*THROW 'B 1))", "1"),
    ("(ERRSET (*THROW 'NOWHERE 1) NIL)", "NIL"),
    ("(CATCH (ERRSET (THROW 1)))", "1"),
    ("(LIST (APPLY 'AND '(1 2)) (APPLY 'OR '(NIL NIL)))", "(2 NIL)"),
    ("(LET ((N 0) (U (LIST (LIST 1)))) (PUSH 0 (NTH (1- (INCF N)) U)) (CONS N U))", "(1 (0 1))"),
    (
        "(PUSH 1 (GET 'A 'P)) (PUSH 2 (GET 'A 'P)) (LIST (POP (GET 'A 'P)) (PLIST 'A))",
        "(2 (P (1)))",
    ),
    ("(LET ((P (LIST NIL))) (PUTPROP P 1 'A) (PUTPROP P 2 'B) (REMPROP P 'A) P)", "(NIL B 2)"),
    ("(PUTPROP 'F '(LAMBDA () 1) 'EXPR) (F)", "1"),
    ("(DEFPROP HEAD CAR EXPR) (HEAD '(A))", "A"),
    ("(DEFUN LAST (U) 0) (REMPROP 'LAST 'EXPR) (LAST '(A))", "(A)"),
    ("(DEFUN F (N) (ARRAY A T N 2 2) (STORE (A 0 1 1) N) (A 0 1 1)) (LIST (F 1) (F 2))", "(1 2)"),
    ("(ARRAY A T 3) (FILLARRAY 'A '(3 1 2)) (SORT 'A '<) (MAPCAR 'A '(0 1 2))", "(1 2 3)"),
    ("(SORTCAR (COPY '((2 A) (1 B) (2 C) (1 D))) #'<)", "((1 B) (1 D) (2 A) (2 C))"),
    ("(LIST (CADADDR '(A B (C D))) (MAPCAR 'CDDDDDR '((1 2 3 4 5 6))))", "(D ((6)))"),
    ('(LIST (EQ 1000000000000 1000000000000) (EQUAL 1 1.0) (EQUAL "a" "a"))', "(T NIL T)"),
    (
        "(LIST (MEMBER 1.0 '(1)) (MEMQ 1000 '(1000)) (ASSOC '(A) '(NIL ((A) . 1))))",
        "(NIL (1000) ((A) . 1))",
    ),
    ("(LIST (EXPT 2 -1) (EXPT -1 -3) (EXPT 0 0) (EXPT 2.0 -1) (MAX 1 2.0 3))", "(0 -1 1 0.5 3.0)"),
    (
        "(LIST (APPEND) (APPEND NIL 'A) (NCONC NIL (LIST 1) NIL) (LAST '(A . B)))",
        "(NIL A (1) (A . B))",
    ),
    ('(FORMAT NIL "~S ~4A|~3D ~,2F~~" "a" \'B 7 0.5)', '"""a"" B   |  7 0.50~"'),
]
NUMBERS = ["2", "-7", "-2", "0", "2.5", "100000000000000000000", "'A"]
OPERATORS = ["+", "-", "*", "/", "\\", "MOD", "*$", "//$", "=", "<", ">=", "EQ", "EQUAL"]


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
@pytest.mark.parametrize(("text", "value"), BOTH_SCOPES)
def test_value(text, value, scope):
    assert value_of(text, scope=scope) == value


@pytest.mark.parametrize("operator", OPERATORS)
def test_a_call_written_out_in_line_agrees_with_the_builtin(operator):
    session = Session(f"(SETQ F '{operator} AS-IT-IS '(LAMBDA (V) V))")
    # Whether two equal floats are EQ is left open.
    operands = [each for each in NUMBERS if operator != "EQ" or "." not in each]
    for x, y in itertools.product(operands, repeat=2):
        calls = [f"(FUNCALL F {x} {y})", f"({operator} {x} {y})", f"({operator} X {y})"]
        calls += [f"({operator} X Y)", f"(LET ((A {x}) (B {y})) ({operator} A B))"]
        tries = " ".join(f"(ERRSET {call} NIL)" for call in calls)
        results = session.interpreter.run(f"(SETQ X {x} Y {y}) (LIST {tries})")
        assert len({lisp.to_text(each) for each in elements(results)}) == 1, (x, y)


def test_division_truncates():
    pairs = "'(7 -7 7 -7) '(2 2 -2 -2)"
    assert value_of(f"(MAPCAR 'DIVIDE {pairs})") == "((3 1) (-3 -1) (-3 1) (3 -1))"


def test_boole_follows_its_table():
    # The bits of 0101 and 0011 are the four cases, in the order of the code's own bits.
    codes = "(DO ((C 15 (1- C)) (U NIL (CONS (LOGAND 15 (BOOLE C 5 3)) U))) ((< C 0) U))"
    assert value_of(codes) == f"({' '.join(map(str, range(16)))})"


def test_printing():
    session = Session(
        """(LIST (PRINT '|a|) (PRINC '|b|) (TERPRI) (PRIN1 "c") (FORMAT T "~&d~%"))"""
    )
    assert session.output == '\n|a| b\n"c"\nd\n'


def test_reading():
    session = Session(typed=["(A", "B) C", "rest"])
    assert session("(LIST (READ) (READ) (READLINE) (READ 'END))") == '((A B) C "rest" END)'


def test_tracing_shows_even_tail_calls():
    session = Session("(DEFUN DOWN (N) (IF (ZEROP N) 'END (DOWN (1- N)))) (DOWN 1) (TRACE DOWN)")
    session("(DOWN 1) (UNTRACE DOWN) (DOWN 1)")
    lines = [
        "(1 ENTER DOWN (1))",
        "  (2 ENTER DOWN (0))",
        "  (2 EXIT DOWN END)",
        "(1 EXIT DOWN END)",
    ]
    assert session.output.splitlines() == lines


def test_errset_prints_the_message():
    assert Session("(ERRSET (CDR 5))").output == ";CDR needs a list or a pair, but was given 5.\n"
