"""Large programs work, and runaway ones stop with everything else intact."""

import _thread
import random
import sys
import threading

import pytest

import lisp
from support.lisp_session import Session, error_of, value_of

RING = "(SETQ U (LIST 1 2) V (LIST 1 2 1 2) U (NCONC U U) V (NCONC V V))"
DOUBLING = "(DEFUN TOWER (N) (DO ((I 0 (1+ I)) (X NIL (CONS X X))) ((= I N) X)))"


def numbered(template, count):
    return " ".join(template.format(n, n + 1) for n in range(count))


def nested(opening, middle, closing, count=300):
    return opening * count + middle + closing * count


def test_recursion_a_million_deep():
    assert value_of("(DEFUN F (N) (IF (ZEROP N) 0 (1+ (F (1- N))))) (F 1000000)") == "1000000"


@pytest.mark.parametrize(
    "body",
    [
        "(CONS N (F N))",
        "(EVAL (LIST 'F N))",
        "(APPLY 'MAPCAN '(F (1)))",
        "(SORT (LIST 1 2) (LAMBDA (A B) (F N)))",
        "(UNWIND-PROTECT (F N) 1)",
        f"(CAR (MANY {'N ' * 40}))",
    ],
)
def test_endless_recursion_is_named(body):
    limit = sys.getrecursionlimit()
    session = Session(f"(DEFUN F (N) {body}) (DEFUN MANY (&REST L) (F 1))", depth=40_000)
    error = session.error("(F 1)")
    assert error.limit == "depth"
    assert "recursion in F" in error.message or "recursion in MANY" in error.message
    assert session("(BOUNDP 'N)") == "NIL"
    assert sys.getrecursionlimit() == limit


@pytest.mark.parametrize(
    "body",
    [
        "(F (1- N))",
        "(OR NIL (AND T (PROGN (F (1- N)))))",
        "(LET ((X N)) (PEEK) (F (1- X)))",
        "(PROGN (EVAL 'N) (F (1- N)))",
        "(CASEQ N (T (F (1- N))))",
        "(PROG () (RETURN (F (1- N))))",
    ],
)
def test_a_self_tail_call_uses_no_stack(body):
    text = f"(DEFUN PEEK () X) (DEFUN F (N) (IF (ZEROP N) 'END {body})) (F 3000)"
    assert value_of(text, depth=100) == "END"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (f"(LET ((X 1999)) (ADD1 (COND {numbered('((EQ X {0}) {0})', 2000)})))", "2000"),
        (
            f"(PROG (X) (SETQ X 0) {numbered('L{0} (INCF X) (GO L{1})', 300)} L300 (RETURN X))",
            "300",
        ),
        (f"(LET* ((X0 0) {numbered('(X{1} (1+ X{0}))', 500)}) X500)", "500"),
        (f"(DEFUN F0 () 0) {numbered('(DEFUN F{1} () (1+ (F{0})))', 300)} (F300)", "300"),
        (f"(PLUS {'(CAR (LIST 1)) ' * 500})", "500"),
        (nested("(ADD1 ", "0", ")", 5000), "5000"),
        (nested("(DO ((I 0 (1+ I))) ((= I 1) 1) ", "0", ")", 60), "1"),
        ("(PROG () " + nested("(PROG () ", "(GO OUT)", ")", 60) + " OUT (RETURN 1))", "1"),
        (nested("(*CATCH 'A ", "(*THROW 'A 1)", ")", 60), "1"),
        ("(DEFUN G () X) (SETQ X 0)" + nested("(ADD1 (LET ((X (G))) ", "X", "))", 60), "60"),
    ],
    ids=lambda text: text[:20],
)
def test_large_programs(text, value):
    assert value_of(text) == value


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("(POWER 9 (POWER 9 11))", "digits"),
        ("(DO ((X 2 (* X X))) (NIL))", "digits"),
        ("1" * 1001, "digits"),
        ("(ARRAY A T 1000 1000)", "elements"),
        ("(MAKE-LIST 1000000)", "elements"),
        (f"{DOUBLING} (COPY (TOWER 99))", "elements"),
        (f"{DOUBLING} (PRINT (TOWER 99))", "elements"),
        (nested("(", "", ")", 101), "nesting"),
        ("(DEFMACRO M () '(LIST (M) (M))) (M)", "nesting"),
    ],
    ids=lambda text: text[-20:],
)
def test_each_limit_is_named(text, limit):
    assert error_of(text, digits=1000, elements=10_000, nesting=100).limit == limit


@pytest.mark.parametrize(
    "call",
    ["LENGTH U", "EQUAL U V", "REVERSE U", "APPEND U U", "LAST U", "MEMBER 3 U", "SUBST 1 2 U"],
)
def test_a_circular_list_stops_with_a_message(call):
    assert "circular" in error_of(f"{RING} ({call})").message


def test_deep_and_shared_data():
    session = Session(DOUBLING + "(SETQ D (DO ((I 0 (1+ I)) (X 'A (LIST X))) ((= I 100000) X)))")
    assert session("(LIST (EQUAL D (COPY D)) (EQUAL D (SUBST 'B 'A D)))") == "(T NIL)"
    assert session("(EQUAL (TOWER 99) (TOWER 99))") == "T"


def test_running_out_of_memory_is_an_error_that_no_program_can_catch():
    def exhaust(_text):
        raise MemoryError

    with pytest.raises(lisp.LispError, match="ran out of memory in F"):
        lisp.Interpreter(write=exhaust).run("(DEFUN F () (PRINT 1) 2) (ERRSET (F) NIL)")


def interrupt_at_random(seed, rounds):
    chance = random.Random(seed)
    session = Session("(SETQ X 'OUTER) (DEFUN PEEK () X) (DEFUN SPIN (X) (PEEK) (SPIN X))")
    loops = [
        "(SPIN 1)",
        "(LET ((X 1)) (PROG () A (GO A)) (PEEK))",
        "(DO () (NIL) (ERRSET (UNWIND-PROTECT (*CATCH 'A (SPIN 2)) (SPIN 3)) NIL))",
        "(DO ((X 0 (1+ X))) (NIL) (EVAL `(DEFUN G (X) (LIST ,X (PEEK)))) (G 1))",
        "(DO () (NIL) (EVAL '(PEEK) '((X . 1) (Y . 2))))",
    ]
    for _ in range(rounds):
        timer = threading.Timer(chance.uniform(0, 0.01), _thread.interrupt_main)
        # Python drops an interrupt that meets a finaliser, such as one left by another test.
        again = threading.Timer(5, _thread.interrupt_main)
        again.start()
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            session(chance.choice(loops))
        again.cancel()
        assert session("(LIST (PEEK) (BOUNDP 'Y) (ERRSET (*THROW 'A 1) NIL))") == "(OUTER NIL NIL)"


def test_an_interrupt_passes_every_handler_and_undoes_bindings():
    interrupt_at_random(1, 40)
