"""The chains that the chapter works by hand, and others like them."""

import pytest

from lisp import Interpreter, explain, to_text
from support.chapter import ALL_EXTERNAL


@pytest.fixture(scope="module")
def book():
    interpreter = Interpreter()
    interpreter.run(ALL_EXTERNAL, notation="external")
    return interpreter


def chain(interpreter, text, notation="external", **options):
    (term,) = interpreter.read(text, notation=notation)
    explanation = explain(interpreter, term, **options)
    assert not explanation.cut_off
    assert explanation.mistake is None
    return [" ".join(line.split()) for line in str(explanation).split("\n= ")]


BRIEF = [
    ["alt[(A B C D E)]", "A . alt[(C D E)]", "A . [C . alt[(E)]]", "A . (C E)", "(A C E)"],
    ["last[(A B C)]", "last[(B C)]", "last[(C)]", "C"],
    [
        "subst[(A . B), X, ((X . A) . X)]",
        "subst[(A . B), X, (X . A)] . subst[(A . B), X, X]",
        "[subst[(A . B), X, X] . subst[(A . B), X, A]] . (A . B)",
        "[(A . B) . A] . (A . B)",
        "(((A . B) . A) A . B)",
    ],
    ["member[B, (A B)]", "member[B, (B)]", "T"],
    [
        "reverse[(A B C)]",
        "rev[(A B C), NIL]",
        "rev[(B C), (A)]",
        "rev[(C), (B A)]",
        "rev[NIL, (C B A)]",
        "(C B A)",
    ],
    [
        "flatten[((A . B) . C)]",
        "flat[((A . B) . C), NIL]",
        "flat[(A . B), flat[C, NIL]]",
        "flat[(A . B), (C)]",
        "flat[A, flat[B, (C)]]",
        "flat[A, (B C)]",
        "(A B C)",
    ],
    ["B ε (A B)", "B ε (B)", "T"],
    ["2!", "2 × 1!", "2 × [1 × 0!]", "2 × [1 × 1]", "2"],
    ["(A B) * (C)", "A . (B) * (C)", "A . [B . NIL * (C)]", "A . (B C)", "(A B C)"],
    ["[(A) = (A)]", "[A = A] ∧ [d (A) = d (A)]", "[NIL = NIL]", "T"],
    ["orlis[at, ((A) B)]", "orlis[at, (B)]", "T"],
    ["[λx y: 2 × x + y][3, 4]", "10"],
    ["label[f, λx: if at x then x else f[a x]][((A))]", "f[(A)]", "f[A]", "A"],
    ["dddddd (1 2 3 4 5 6 7)", "(7)"],
    ["A"],
]


@pytest.mark.parametrize("lines", BRIEF, ids=lambda lines: lines[0])
def test_in_brief(book, lines):
    assert chain(book, lines[0]) == lines


def test_alt_in_full(book):
    assert chain(book, "alt (A B)", every_step=True) == [
        "alt[(A B)]",
        "if n (A B) ∨ n d (A B) then (A B) else a (A B) . alt[dd (A B)]",
        "if false ∨ n d (A B) then (A B) else a (A B) . alt[dd (A B)]",
        "if false then (A B) else a (A B) . alt[dd (A B)]",
        "a (A B) . alt[dd (A B)]",
        "A . alt[NIL]",
        "A . [if n NIL ∨ n d NIL then NIL else a NIL . alt[dd NIL]]",
        "A . [if true ∨ n d NIL then NIL else a NIL . alt[dd NIL]]",
        "A . [if true then NIL else a NIL . alt[dd NIL]]",
        "A . NIL",
        "(A)",
    ]


@pytest.mark.parametrize(
    ("term", "line"),
    [
        ("last (A B C)", "if n d (A B C) then a (A B C) else last[d (A B C)]"),
        ("member[B, (A B)]", "¬n (A B) ∧ [[B = a (A B)] ∨ member[B, d (A B)]]"),
    ],
)
def test_in_full_a_call_first_becomes_its_body(book, term, line):
    assert chain(book, term, every_step=True)[1] == line


def test_internal_notation(book):
    assert chain(book, "(ALT (QUOTE (A B C)))", "internal") == [
        "(ALT '(A B C))",
        "(CONS 'A (ALT '(C)))",
        "(A C)",
    ]


def test_a_chain_typed_in_is_a_true_equation(book):
    typed = "\n= ".join(chain(book, "flatten[((A.B).C)]")) + "."
    assert to_text(book.run(typed, notation="external")) == "T"


def test_when_and_unless_are_conditionals(book):
    lines = chain(book, "(LIST (WHEN 1 2) (UNLESS 1 2))", "internal")
    assert lines[1:] == ["(LIST (COND (1 2)) (COND (1 NIL) (T 2)))", "(2 NIL)"]


def test_a_variable_is_first_given_its_value():
    lisp = Interpreter()
    lisp.run("(SETQ U '(A B))")
    assert chain(lisp, "d u") == ["d u", "d (A B)", "(B)"]


def test_a_built_in_mapping_shows_each_call():
    lisp = Interpreter()
    lisp.run("add[k, u] ← mapcar[λx: x + k, u]", notation="external")
    assert chain(lisp, "add[10, (1 2)]") == [
        "add[10, (1 2)]",
        "mapcar[λx: x + 10, (1 2)]",
        "<[λx: x + 10][1], [λx: x + 10][2]>",
        "<11, 12>",
        "(11 12)",
    ]


@pytest.mark.parametrize(
    ("scope", "lines"),
    [
        ("dynamic", ["call[λy: x . y, INNER]", "[λy: x . y][NIL]", "(INNER)"]),
        ("lexical", ["call[λy: OUTER . y, INNER]", "[λy: OUTER . y][NIL]", "(OUTER)"]),
    ],
)
def test_the_funarg_problem(scope, lines):
    lisp = Interpreter()
    lisp.scope = scope
    lisp.run("call[f, x] ← f[NIL]\ntry[x] ← call[λy: x . y, INNER]", notation="external")
    assert chain(lisp, "try[OUTER]") == ["try[OUTER]", *lines]


def test_a_branch_that_is_not_taken_may_hold_anything():
    lisp = Interpreter()
    lisp.run("(DEFUN F (X) (COND (X X) (T (PROG () L (GO L)))))")
    assert chain(lisp, "f[1]", every_step=True) == [
        "f[1]",
        "if 1 then 1 else (PROG NIL L (GO L))",
        "1",
    ]
