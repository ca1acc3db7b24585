"""Conditionals and sequences."""

from collections.abc import Sequence

from lisp.builtins.checks import misshapen, pair
from lisp.catalog import special
from lisp.compiler.expander import Expander, failure
from lisp.compiler.tree import (
    FALSE,
    TRUE,
    Constant,
    Form,
    If,
    Node,
    Or,
    Primitive,
    Progn,
    Reference,
)
from lisp.errors import Mistake
from lisp.values.data import NIL, Cons, Symbol, T, Value, intern

DEFAULT_KEYS = (T, intern("OTHERWISE"))
_COMMENT = intern("COMMENT")


@special("COND")
def _cond(expander: Expander, *clauses: Value) -> Node:
    """The value of the first clause (test term…) whose test is not NIL, or NIL if there is none.

    (COND ((ATOM '(A)) 'ATOM) (T 'PAIR)) ⇒ PAIR
    """
    expanded = [_clause(expander, clause) for clause in clauses]
    node: Node = FALSE
    for test, result in reversed(expanded):
        if result is None:
            node = Or(test, node)
        else:
            node = (
                result if isinstance(test, Constant) and test.value is T else If(test, result, node)
            )
    return node


def _clause(expander: Expander, clause: Value) -> tuple[Node, Node | None]:
    if type(clause) is not Cons:
        example = "(COND ((ATOM X) X) (T (CAR X)))"
        return failure(misshapen("a clause (test term)", clause, example)), None
    parts = expander.parts(clause, "a clause")
    return clause_test(expander, clause, parts), expander.body(parts[1:]) if parts[1:] else None


def clause_test(expander: Expander, clause: Value, parts: Sequence[Value]) -> Node:
    """The first part of (test term…). A beginner may write (ATOM X) for ((ATOM X) …)."""
    test = parts[0]
    if len(parts) == 1 or not isinstance(test, Symbol) or not expander.is_operator(test):
        return expander.term(test)
    hint = "A clause has parentheses of its own around its test and its term: ((ATOM X) X)."
    mistake = Mistake(
        "The test in this clause is the bare name {0:name}.", test, internal_hint=hint
    )
    value = Reference(expander.resolve(test), may_be_unbound=True)
    blamed = Form(pair(clause), failure(mistake), can_restart=False)
    return If(Primitive("supplied", [value]), value, blamed)


@special("IF")
def _if(expander: Expander, test: Value, then: Value, *otherwise: Value) -> Node:
    """The value of the second term if the test is not NIL, or else of the last.

    (IF (ZEROP 1) 'ZERO 'OTHER) ⇒ OTHER
    """
    return If(expander.term(test), expander.term(then), expander.body(otherwise))


@special("WHEN")
def _when(expander: Expander, test: Value, *terms: Value) -> Node:
    """Evaluates the terms if the test is not NIL.

    (WHEN (ATOM 'A) 'YES) ⇒ YES
    """
    return If(expander.term(test), expander.body(terms), FALSE)


@special("UNLESS")
def _unless(expander: Expander, test: Value, *terms: Value) -> Node:
    """Evaluates the terms if the test is NIL.

    (UNLESS (ATOM 'A) 'YES) ⇒ NIL
    """
    return If(expander.term(test), FALSE, expander.body(terms))


@special("AND")
def _and(expander: Expander, *terms: Value) -> Node:
    """NIL as soon as a term is NIL, and otherwise the value of the last.

    (AND 'A 'B) ⇒ B
    """
    *tests, node = expander.terms(terms) or [TRUE]
    for test in reversed(tests):
        node = If(test, node, FALSE)
    return node


@special("OR")
def _or(expander: Expander, *terms: Value) -> Node:
    """The first value that is not NIL. The terms after it are not evaluated.

    (OR NIL 'A 'B) ⇒ A
    """
    return _any_of(expander.terms(terms))


def _any_of(nodes: Sequence[Node]) -> Node:
    *others, node = nodes or [FALSE]
    for other in reversed(others):
        node = Or(other, node)
    return node


@special("CASEQ", "SELECTQ", "CASE")
def _caseq(expander: Expander, key: Value, *clauses: Value) -> Node:
    """The value of the first clause (keys term…) that has the key, or has T in place of keys.

    (CASEQ 'B (A 1) ((B C) 2) (T 3)) ⇒ 2
    """
    outer = expander.scope
    value = expander.hold(expander.term(key))
    choices: list[tuple[Node, Node]] = []
    for clause in clauses:
        if type(clause) is not Cons:
            raise misshapen("a clause (keys term)", clause, "(CASEQ X (A 1) ((B C) 2) (T 3))")
        label, *body = expander.parts(clause, "a clause")
        keys = expander.parts(label, "a list of keys") if type(label) is Cons else [label]
        tests = [Primitive("EQUAL", [value, Constant(each)]) for each in keys]
        choices.append((TRUE if label in DEFAULT_KEYS else _any_of(tests), expander.body(body)))
    node: Node = FALSE
    for test, result in reversed(choices):
        node = If(test, result, node)
    return expander.close(outer, node)


@special("PROGN")
def _progn(expander: Expander, *terms: Value) -> Node:
    """Evaluates the terms in turn, and has the value of the last.

    (PROGN 'A 'B 'C) ⇒ C
    """
    return expander.body(terms)


@special("PROG1")
def _prog1(expander: Expander, first: Value, *others: Value) -> Node:
    """Evaluates the terms in turn, and has the value of the first.

    (PROG1 'A 'B 'C) ⇒ A
    """
    outer = expander.scope
    value = expander.hold(expander.term(first))
    return expander.close(outer, Progn(expander.terms(others), value))


@special("PROG2")
def _prog2(expander: Expander, first: Value, second: Value, *others: Value) -> Node:
    """Evaluates the terms in turn, and has the value of the second.

    (PROG2 'A 'B 'C) ⇒ B
    """
    return Progn([expander.term(first)], _prog1(expander, second, *others))


@special("COMMENT")
def _comment(expander: Expander, *words: Value) -> Node:
    """Does nothing.

    (COMMENT ANY WORDS AT ALL) ⇒ COMMENT
    """
    return Constant(_COMMENT)


@special("DECLARE", "SSTATUS", is_definition=True)
def _declare(expander: Expander, *advice: Value) -> Node:
    """Accepts advice meant for the MACLISP compiler or system, and ignores it.

    (LIST (DECLARE (FIXNUM N))) ⇒ (NIL)
    """
    return Constant(NIL)


@special("EVAL-WHEN")
def _eval_when(expander: Expander, times: Value, *terms: Value) -> Node:
    """Evaluates the terms if EVAL is among the times.

    (EVAL-WHEN (EVAL COMPILE) 'NOW) ⇒ NOW
    """
    is_now = intern("EVAL") in expander.parts(times, "a list of times")
    return expander.body(terms if is_now else ())
