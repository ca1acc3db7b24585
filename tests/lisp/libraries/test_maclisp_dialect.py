"""MACLISP's reader, printer, terminal and control."""

import random

import pytest

from support.lisp_session import Session


def maclisp(text="", **settings):
    return Session(text, dialect="maclisp", **settings)


VALUES = [
    # Numbers
    ("'(10 10. -12 +7 9 1_3 1^2 1.5 .5 1E2)", "(10 12 -12 7 11 10 100 1.5 0.5 100.0)"),
    ("(SETQ BASE 10.) 10", "8."),
    ("(SETQ BASE 20 IBASE 2) 11111", "1F"),
    ("(SETQ IBASE 'SPOILT BASE NIL) 10", "10."),
    ("(LIST (EXPLODE 12) (FLATSIZE 8.) (GENSYM))", "((/1 /2) 2 G0001)"),
    ('(FORMAT NIL "~D ~O ~A" 10 10 10)', '"8 10 10"'),
    # Names
    (
        "'(A/ B // /1 /a |two words| [1] \x1bP A#B 1+)",
        "(A/ B // /1 /a |two words| [1] \x1bP A#B 1+)",
    ),
    ("'(A.B) \x03\x03\0", "(A . B)"),
    ("""(MAPCAR 'FLATC '("/a/%b/.c" "a//b/"" |/a/../b| |a/./ |))""", "(10 4 7 3)"),
    ("'(A,B)", "(A B)"),
    ("(LET ((X '(1 2))) `(A ,(CAR X) ,@X ,.X))", "(A 1 1 2 1 2)"),
    # The # macro
    ("'(#+(OR LISPM ITS) A #-(AND MACLISP (NOT LISPM)) B #M C #Q D)", "(A C)"),
    ("'(#+LISPM (#.(ERR) #\\HYPER #Z) A)", "(A)"),
    ("(SSTATUS FEATURE MINE) '(#+MINE A)", "(A)"),
    ("'(#/A #/( #\\SPACE #^C #O17 #X1F #3R12 #'F #|x|# Y)", "(101 50 40 3 17 37 5 (FUNCTION F) Y)"),
    ("(DEFSHARP /! (N) (LIST N (READ))) '#2!A", "(2 A)"),
    ("(PUSH '(DOT . 56) /#-SYMBOLIC-CHARACTERS-TABLE) '#\\DOT", "56"),
    # Readtables
    ("(SETSYNTAX '@ 'SPLICING '(LAMBDA () (LIST 1 2))) '(A @ B)", "(A 1 2 B)"),
    ("(SETSYNTAX '! 'SINGLE NIL) '(A!B)", "(A /! B)"),
    ("(SETSYNTAX '/[ '/( NIL) (SETSYNTAX '/] '/) NIL) '[A [B]]", "(A (B))"),
    ("(SETSYNTAX '/' 'MACRO NIL) (QUOTE DON'T)", "DON'T"),
    ("(SSTATUS CHTRAN /a /a) 'ab", "aB"),
    ("(LET ((READTABLE (ARRAY NIL READTABLE))) (SSTATUS MACRO ? 'READ)) '?X", "?X"),
    ("(SSTATUS MACRO ? 'TYI) (LIST ?A (STATUS MACRO /?))", "(101 (TYI NIL))"),
    ("(SETQ READTABLE 5) '(STILL READ)", "(STILL READ)"),
    # Obarrays
    ("(SETQ OTHER (ARRAY NIL OBARRAY NIL)) (EQ 'CAT (LET ((OBARRAY OTHER)) (INTERN 'CAT)))", "T"),
    ("(EQ 'CAT (LET ((OBARRAY (ARRAY NIL OBARRAY NIL))) (IMPLODE '(C A T))))", "NIL"),
    ("(EQ 'CAT (LET ((OBARRAY (ARRAY NIL OBARRAY))) (READLIST '(C A T))))", "T"),
    ("(*CATCH 'IT (MAPATOMS '(LAMBDA (X) (AND (EQ X 'RARE) (*THROW 'IT X)))))", "RARE"),
    ("(CAR (MEMQ 'RARE (APPLY 'APPEND (MAKOBLIST NIL))))", "RARE"),
    # Functions
    ("(DEFUN F () 'DEFINED) (LET ((F 'LIST)) (F))", "DEFINED"),
    ("(DEFUN F (NIL X ()) X) (LIST (F 1 2 3) ((LAMBDA (NIL Y) Y) 4 5))", "(2 5)"),
    ("(LIST (GET '(A B) 'C) (PUTPROP (LIST 'A 'B) 1 'C))", "(NIL 1)"),
    ("(MULTIPLE-VALUE-BIND (A B C) (VALUES 1 2) (LIST A B C))", "(1 2 NIL)"),
    (
        "(LIST (ARGS 'CONS) (ARGS 'PRINT) (SYSP 'COND) (SYSP 'MINE))",
        "((NIL . 2) (1 . 2) FSUBR NIL)",
    ),
    ("(LIST (LDB 0303 1234) (DPB 7 0303 1234) (HAIPART 34567 7) (ASH -10 -1))", "(3 1274 162 -4)"),
    ("(SETQ A '(X) B '(X)) (MAPCAR '= (MAPCAR 'MAKNUM (LIST A B)) (LIST (MAKNUM A) 0))", "(T NIL)"),
    ("(ARRAY A T 2) (STORE (A 1) 'X) (*REARRAY 'A T 3) (LISTARRAY 'A)", "(NIL X NIL)"),
    ("(LIST (INDEX 'ABCD 'CD) (SUBSTR 'ABCD 2 2) (SYMBOLCONC 'A 1))", '(3 "BC" A1)'),
    ("(SSTATUS TTY 1 2) (LIST (STATUS TTY) (STATUS FEATU ITS) (ALLOC '(LIST 9)))", "((1 2) T NIL)"),
]


@pytest.mark.parametrize(("text", "value"), VALUES)
def test_value(text, value):
    assert maclisp()(text) == value


def test_any_name_prints_so_that_it_reads_back():
    chance, session = random.Random(6), maclisp()
    for _ in range(300):
        codes = " ".join(
            f"{ord(c)}." for c in chance.choices("Aa1.+-/| (#'\";_E", k=chance.randint(1, 4))
        )
        assert session(f"(SETQ X (IMPLODE '({codes}))) (EQ X (READLIST (EXPLODE X)))") == "T", codes


def test_a_funarg_shares_its_bindings_and_restores_the_callers_after_a_throw():
    session = maclisp("(DEFUN COUNTER (N) (*FUNCTION (LAMBDA (X) (AND X (*THROW X N)) (INCF N))))")
    calls = "(FUNCALL C NIL) (FUNCALL C NIL) (*CATCH 'OUT (FUNCALL C 'OUT)) N"
    assert session(f"(LET ((C (COUNTER 0)) (N 'MINE)) (LIST {calls}))") == "(1 2 2 MINE)"


def test_eval_does_not_reuse_a_macro_call_that_has_been_altered():
    session = maclisp("(DEFMACRO ONE (X) X) (DEFMACRO TWO (X) `(LIST ,X)) (SETQ U (LIST 5))")
    session("(SETQ OLD (CONS 'ONE U)) (EVAL OLD) (RPLACA OLD 'TWO)")
    assert session("(EVAL (CONS 'ONE U))") == "5"
    assert session("(RPLACA U 6) (EVAL (CONS 'ONE U))") == "6"


def test_characters_come_from_the_prompt():
    session = maclisp(typed=["ab cd\n", "(X\n", "10)\n", "\n"])
    value = session("(LIST (TYIPEEK) (TYI) (READCH) (READLINE) (READ) (TYI) (TYI))")
    assert value == "(141 141 /b / CD (X 10) 15 12)"


def test_the_return_that_ends_a_typed_atom_is_still_to_be_read():
    words = "(DO ((SEEN (LIST (READ)) (CONS (READ) SEEN))) ((= (TYIPEEK) 15) (NREVERSE SEEN)))"
    session = maclisp(typed=["go north\n", "()\n", "x\n"])
    assert session(words) == "(GO NORTH)"
    assert session("(LIST (READ) (READCH))") == "(NIL /x)"


def test_the_end_of_input_stops_a_loop_that_catches_mistakes():
    error = maclisp().error("(DO () (NIL) (ERRSET (READ)))")
    assert error.message == "READ found that the input has ended."


@pytest.mark.parametrize(("leave", "value"), [("$P", "NIL"), ("(RETURN X)", "7")])
def test_break_sees_the_variables_and_outlives_a_mistake(leave, value):
    session = maclisp("(DEFUN F (X) (BREAK HERE T))", typed=["(1+ X)", "(CAR X)", leave])
    assert session("(F 7)") == value
    assert session.output.splitlines()[1:] == [
        "10",
        ";CAR needs a list or a pair, but was given 7.",
    ]


COUNT_DOWN = "(DEFUN DOWN (N) (IF (ZEROP N) 0 (+ N (DOWN (1- N)))))"


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
def test_the_options_of_trace_see_the_call(scope):
    session = maclisp(COUNT_DOWN, scope=scope)
    session("(TRACE (DOWN COND (PLUSP N) ENTRY (RECURLEV ARGLIST) EXITCOND (> FNVALUE 1)))")
    assert session("(DOWN 2)") == "3"
    assert session.output.splitlines() == [
        r"(1 ENTER DOWN (2) \\ 1 (2))",
        r"  (2 ENTER DOWN (1) \\ 2 (1))",
        "(1 EXIT DOWN 3)",
    ]


def test_trace_can_break_among_the_functions_variables():
    session = maclisp(COUNT_DOWN, typed=["(LIST N RECURLEV)", "$P"])
    assert session("(TRACE (DOWN COND NIL BREAK (= N 1))) (DOWN 3)") == "6"
    assert session.output.splitlines()[1:] == ["(1 3)"]


def test_untrace_gives_back_the_definition_unless_there_is_a_newer_one():
    session = maclisp(f"{COUNT_DOWN} (DEFUN UP () 'OLD) (TRACE (DOWN COND T) (UP COND T))")
    assert session("(DEFUN UP () 'NEW) (LIST (UNTRACE) (DOWN 2) (UP))") == "((UP DOWN) 3 NEW)"
    assert session.output == ""


def test_switches_and_limits_govern_printing():
    session = maclisp("(LET ((^W T)) (PRINC 'LOST)) (TYO 15) (TYO 12)")
    session("(LET ((PRINLENGTH 2) (PRINLEVEL 2)) (PRINC '(A (B (C)) D)))")
    assert session.output == "\n(A (B #) …)"


MISTAKES = [
    ("'(A #Z)", "#", "The reader knows no #Z"),
    ("'(A #.(CAR 'X))", "(CAR 'X)", "CAR needs a list"),
    ("'(A . B C)", "C", "Only one S-expression"),
    ('(LOAD "folder/")', '"', "written //"),
    ("(LIST '|A)", "|", "never ends"),
    ("(SSTATUS MACRO ! 'READ) '(A !) 'B", ")", "needs an S-expression"),
    ("(PRINT 1 5)", "(PRINT 1 5)", "PRINT needs a file"),
    ("(LIST (STATUS MOOD))", "(STATUS MOOD)", "STATUS has no topic MOOD"),
    ("(LAP F SUBR)", "(LAP F SUBR)", "LAP needs the PDP-10"),
    ("(TRACE (CAR WHEREIN F))", "(TRACE (CAR WHEREIN F))", "TRACE has no option"),
    ("(PRNC 1)", "PRNC", "Did you mean PRINC"),
]


@pytest.mark.parametrize(("text", "part", "words"), MISTAKES)
def test_a_mistake_is_laid_at_the_users_text(text, part, words):
    error = maclisp().error(text)
    assert words in str(error)
    assert text[error.place.column - 1 :][: error.place.width] == part
    assert list(error.calls) == []


def test_asking_whether_text_is_finished_runs_no_macro():
    session = maclisp()
    assert session.interpreter.is_unfinished("(LIST #.(PRINT 1) '/)")
    assert session.output == ""
