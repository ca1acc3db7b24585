"""Which binding a name finds, and what compiled code does when a definition changes."""

import pytest

from lisp.compiler import program
from lisp.values.data import intern
from support.lisp_session import Session, value_of

FUNARG = """
(DEFUN EACH (F L) (COND (L (CONS (F (CAR L)) (EACH F (CDR L))))))
(DEFUN TAG (L V) (EACH (LAMBDA (X) (CONS X L)) V))
"""


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("(DEFUN F (X) (EVAL (IMPLODE '(X)))) (F 1)", "1"),
        ("(DEFUN F (X) (SET (CAR '(X)) 2) X) (LIST (F 1) (BOUNDP 'X))", "(2 NIL)"),
        ("(DEFUN F (X) (FUNCALL (LIST 'LAMBDA NIL 'X))) (F 1)", "1"),
        ("(DEFUN G () X) (DEFUN F (A) (IF A (LET ((X 1)) (G)) (SETQ X 5))) (F NIL) X", "5"),
        ("(DEFUN F (N) (IF (ZEROP N) X (LET ((X N)) (F (1- N))))) (F 3)", "1"),
        ("(DEFUN F (X) (MAKUNBOUND 'X) (ERRSET X NIL)) (F 1)", "NIL"),
        ("(DEFUN OUT () (RETURN 1)) (PROG () (OUT) (RETURN 2))", "1"),
        ("(DF Q (L A) (EVAL (CAR L) A)) (LET ((L 5)) (Q L))", "5"),
        ("(DEFUN F (G) (H) (G 1)) (DEFUN H () (SETQ G 'SUB1)) (F 'ADD1)", "0"),
        (
            "(DEFUN G (X) 'DEFINED) (DEFUN H () (G '(A))) (DEFUN F (G) (H))(LIST (F 'CAR) (F 5))",
            "(A DEFINED)",
        ),
        ("(DEFUN F (CAR) (CAR CAR)) (F '(CDR))", "CDR"),
        ("(DEFUN TWICE (X) (LIST X X)) (MAPCAR TWICE '(A))", "((A A))"),
        ("(LET ((X 1)) (LIST X (CAR (ERRSET (SETQ X 2))) X))", "(1 2 2)"),
    ],
)
def test_dynamic_binding(text, value):
    assert value_of(text) == value


def test_a_mistake_undoes_bindings():
    session = Session("(SETQ X 'OUTER) (DEFUN G () (CAR X)) (DEFUN F (X) (G))")
    session.error("(F 1)")
    assert session("X") == "OUTER"


@pytest.mark.parametrize(
    ("first", "second", "before", "after"),
    [
        ("(DEFUN G () 0)", "(DEFUN G () X)", "0", "1"),
        ("(DEFMACRO G () 0)", "(DEFMACRO G () 'X)", "0", "1"),
        ("(DEFUN G () 0)", "(DEFMACRO G () 'X)", "0", "1"),
        ("(DEFMACRO G () (H)) (DEFUN H () 0)", "(DEFUN H () 'X)", "0", "1"),
        ("(DEFUN G () (ADD1 0))", "(DEFUN ADD1 (N) (LIST X))", "1", "(1)"),
        ("(DEFUN G () 0)", "(RPLACA (CDDR (GET 'G 'EXPR)) 'X)", "0", "1"),
    ],
)
def test_a_change_reaches_earlier_callers(first, second, before, after):
    session = Session(f"{first} (DEFUN F (X) (G))")
    assert session("(F 1)") == before
    assert session(f"{second} (F 1)") == after


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
def test_a_change_reaches_code_that_is_running(scope):
    text = "(DEFUN F (X) (LIST (LAST X) (EVAL '(DEFUN LAST (U) U)) (LAST X))) (F '(A B))"
    assert value_of(text, scope=scope) == "((B) LAST (A B))"


def test_a_closure_follows_its_macros_and_outlives_its_scope():
    session = Session("(DEFMACRO STEP () 1)", scope="lexical")
    assert session("(SETQ TICK (LET ((N 0)) (LAMBDA () (INCF N (STEP))))) (TICK)") == "1"
    assert session("(DEFMACRO STEP () 10) (TICK)") == "11"
    session.interpreter.scope = "dynamic"
    assert int(session("(TICK)")) > 11


def test_a_replacement_disturbs_no_other_builtin():
    session = Session("(DEFUN EQUAL (X Y) NIL) (DEFUN CAR (X) 0) (DEFUN NULL (X) 0)")
    assert session("(LIST (MEMBER '(A) '((A))) (CADR '(A B)) (NOT 1))") == "(((A)) B NIL)"


def test_eval_of_one_form_again_and_again_sees_changes():
    session = Session("(SETQ E (LIST 'ADD1 'N))")
    total = "(DO ((N 0 (1+ N)) (S 0 (+ S (EVAL E)))) ((= N 100) S))"
    assert session(total) == "5050"
    assert session(f"(RPLACA E 'SUB1) {total}") == "4850"


def test_code_is_still_right_when_units_are_forgotten(monkeypatch):
    monkeypatch.setattr(program, "_MOST_UNNAMED_UNITS", 2)
    text = "(DO ((I 0 (1+ I)) (S 0 (+ S (EVAL `(LET ((X ,I)) (+ X I)))))) ((= I 10) S))"
    assert value_of(text) == "90"


def test_eval_elsewhere_leaves_a_function_its_local_variables():
    session = Session("(DEFUN F (X) (CAR X)) (DEFUN G (X) (EVAL (F X))) (G '(X))")
    (name,) = session.interpreter.read("F")
    _, function = session.interpreter.machine.program.compiled(name.form)
    assert "value" not in function.__code__.co_names


def compiled(session, name):
    return session.interpreter.machine.program.compiled(intern(name))


def test_a_computed_call_leaves_variables_local_until_they_are_looked_up():
    session = Session("(DEFUN CALL (X RULES) (LIST (FUNCALL (CAR RULES) X) X))")
    assert session("(CALL 1 '((LAMBDA (Y) (ADD1 Y))))") == "(2 1)"
    assert "value" not in compiled(session, "CALL")[1].__code__.co_names
    assert session("(CALL 1 '((LAMBDA (Y) (SETQ X 5))))") == "(5 5)"
    assert "value" in compiled(session, "CALL")[1].__code__.co_names


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("(DEFUN F (N) (IF (ZEROP N) (EVAL 'N) (CONS (F (1- N)) N))) (F 2)", "((0 . 1) . 2)"),
        ("(DEFUN F (N) (IF (ZEROP N) (EVAL 'X) (LET ((X N)) (F (1- N))))) (F 3)", "1"),
        ("(DEFUN F (X) (SETQ X (LIST (EVAL 'X))) (EVAL 'X)) (F 1)", "(1)"),
        ("(DEFUN F (X) (LET ((X (LIST (EVAL 'X)))) (EVAL 'X))) (F 1)", "(1)"),
        ("(DEFUN F (X) (LIST (CATCH (LET ((X 2)) (THROW (EVAL 'X)))) X)) (F 1)", "(2 1)"),
        ("(DEFUN F (X) (SETQ X (LIST (EVAL 'X))) X) (F 1)", "(1)"),
        ("(DEFUN F (G) (EVAL '(G 1))) (F 'ADD1)", "2"),
        ("(DEFUN P (X Y) (EVAL '(< X Y))) (SORT (LIST 3 1 4 2) 'P)", "(1 2 3 4)"),
    ],
)
def test_a_variable_is_looked_up_for_the_first_time_while_it_is_bound(text, value):
    session = Session("(DEFUN RUN (TERM) (EVAL TERM))")
    assert session(text.replace("EVAL", "RUN")) == value
    assert session("(MAPCAR 'BOUNDP '(X Y N G))") == "(NIL NIL NIL NIL)"


def test_a_program_written_top_down_is_not_compiled_again_and_again(monkeypatch):
    monkeypatch.setattr(program, "_MOST_CREDIT", 100)
    expanded, expand = [], program.Program.expand
    monkeypatch.setattr(program.Program, "expand", lambda *a: expanded.append(a) or expand(*a))
    session = Session()
    for n in range(60):
        assert session(f"(DEFUN F{n} (X) (IF (ZEROP X) 0 (1+ (F{n + 1} (1- X))))) (F0 {n})") == str(
            n
        )
    assert len(expanded) < 60 * 10
    assert session("(DEFMACRO F30 (X) 100) (F0 59)") == "130"
    assert session("(DEFUN F20 (X Y) 0) (ERRSET (F0 59) NIL)") == "NIL"
    assert session("(LET ((F10 'MINUS)) (F0 59))") == "-39"


def test_the_funarg_problem_under_each_scope():
    session = Session(FUNARG)
    assert session("(TAG 'K '(1 2))") == "((1 1 2) (2 2))"
    session.interpreter.scope = "lexical"
    assert session("(TAG 'K '(1 2))") == "((1 . K) (2 . K))"
    session.interpreter.scope = "dynamic"
    assert session("(TAG 'K '(1))") == "((1 1))"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (
            "(DEFUN COUNTER (N) (LAMBDA () (SETQ N (1+ N))))"
            "(SETQ A (COUNTER 0) B (COUNTER 9)) (LIST (A) (B) (A))",
            "(1 10 2)",
        ),
        ("(MAPCAR 'FUNCALL (MAPCAR (LAMBDA (X) (LAMBDA () X)) '(1 2)))", "(1 2)"),
        ("(LET ((N 5)) (DEFUN G () N)) (G)", "5"),
        ("(SETQ X 0) (LET ((X 1)) (LIST (EVAL 'X) (FUNCALL '(LAMBDA () X))))", "(0 0)"),
        ("((LABEL DOWN (LAMBDA (N) (IF (ZEROP N) 'END (DOWN (1- N))))) 5000)", "END"),
        ("(LAMBDA (X) X)", "#<CLOSURE (X)>"),
    ],
)
def test_closures(text, value):
    assert value_of(text, scope="lexical", depth=500) == value
