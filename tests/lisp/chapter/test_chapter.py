"""Each term and worked value in chapter 1 of McCarthy and Talcott, in each notation that it has.

The exercises' terms are here too, with their answers.
"""

import pytest

from lisp import Interpreter, to_text
from support.chapter import ALL_EXTERNAL, EXTERNAL, INTERNAL
from support.external import forms, normal, translated

ALT = "(LAMBDA (X) (COND ((OR (NULL X) (NULL (CDR X))) X) (T (CONS (CAR X) (ALT (CDDR X))))))"
LEFT = "((LEFT LAMBDA (X) (COND ((ATOM X) X) (T (LEFT (CAR X))))))"
QUINE = "(LAMBDA (X) (LIST X (LIST (QUOTE QUOTE) X)))"
DERIVATIVE = "(PLUS (TIMES 1 (PLUS Y 1) 3) (TIMES X (PLUS 0 0) 3) (TIMES X (PLUS Y 1) 0))"


def value(text, notation="external", definitions=""):
    return to_text(Interpreter().run(f"{definitions}\n{text}", notation=notation))


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("(A B A E)", None),
        ("((A B C D))", None),
        ("()", "NIL"),
        ("(A B(C  D)    E)", "(A B (C D) E)"),
        ("(EXIST X (ALL Y (IMPLIES (P X) (P Y))))", None),
        ("(INTEGRAL 0 ∞ (TIMES (EXP (TIMES I X Y)) (F X)) X)", None),
        ("((A B) (B A C D) (C B D E) (D B C E) (E C D F) (F E))", None),
        ("((345 3.14159 -47) A307B THE-LAST-TRUMP -45.21)", None),
        *[(atom, None) for atom in ("THE-LAST-TRUMP", "A307B", "345", "-47", "-45.21", "3.14159")],
        ("(A.(B.A))", "(A B . A)"),
        ("(PLUS . (X . (Y . NIL)))", "(PLUS X Y)"),
        ("(PLUS.(X.(Y.NIL)))", "(PLUS X Y)"),
        ("(3 . 3.4)", None),
        ("(A . (B . (C . D)))", "(A B C . D)"),
        ("((A . B) (C . D) (3))", None),
        ("(PLUS -2 (MINUS 2) (TIMES X (POWER Y 3.3)))", None),
        ("(A . NIL)", "(A)"),
        ("((A . NIL) . B)", "((A) . B)"),
        ("((A . B) . ((C . D) . NIL))", "((A . B) (C . D))"),
        ("(3.5 6.1 -7.2E9)", "(3.5 6.1 -7200000000.0)"),
        ("(1 . 2)", None),
        ("(1.2)", None),
    ],
)
def test_s_expressions(written, printed):
    assert value(written) == value(f"(QUOTE {written})", "internal") == (printed or written)


@pytest.mark.parametrize(
    ("external", "internal", "denoted"),
    [
        ("(A . B)", "(QUOTE (A . B))", "(A . B)"),
        ("(CAR X)", "(QUOTE (CAR X))", "(CAR X)"),
        ("a (A . B)", "(CAR (QUOTE (A . B)))", "A"),
        ("d (A . B)", "(CDR (QUOTE (A . B)))", "B"),
        ("cons[A,B]", "(CONS (QUOTE A) (QUOTE B))", "(A . B)"),
        ("a ((A . B) . A)", "(CAR (QUOTE ((A . B) . A)))", "(A . B)"),
        ("d ((A . B) . A)", "(CDR (QUOTE ((A . B) . A)))", "A"),
        ("cons[(A . B),A]", "(CONS (QUOTE (A . B)) (QUOTE A))", "((A . B) . A)"),
        ("a (A B C D)", "(CAR (QUOTE (A B C D)))", "A"),
        ("d (A B C D)", "(CDR (QUOTE (A B C D)))", "(B C D)"),
        ("cons[A,(B C D)]", "(CONS (QUOTE A) (QUOTE (B C D)))", "(A B C D)"),
        ("at A", "(ATOM (QUOTE A))", "T"),
        ("at (A . B)", "(ATOM (QUOTE (A . B)))", "NIL"),
        ("A eq A", "(EQ (QUOTE A) (QUOTE A))", "T"),
        ("A eq B", "(EQ (QUOTE A) (QUOTE B))", "NIL"),
        ("(A . B) eq (A . B)", "(EQ (QUOTE (A . B)) (QUOTE (A . B)))", "NIL"),
        ("T ∧ T", "(AND T T)", "T"),
        ("T ∧ NIL", "(AND T NIL)", "NIL"),
        ("NIL ∧ T", "(AND NIL T)", "NIL"),
        ("NIL ∧ NIL", "(AND NIL NIL)", "NIL"),
        ("T ∨ T", "(OR T T)", "T"),
        ("T ∨ NIL", "(OR T NIL)", "T"),
        ("NIL ∨ T", "(OR NIL T)", "T"),
        ("NIL ∨ NIL", "(OR NIL NIL)", "NIL"),
        ("¬ T", "(NOT T)", "NIL"),
        ("¬ NIL", "(NOT NIL)", "T"),
        ("append[(A B), (C D), (E F)]", "(APPEND '(A B) '(C D) '(E F))", "(A B C D E F)"),
        ("4 bool-and 6", "(BOOLE 1 4 6)", "4"),
        ("4 bool-or 6", "(BOOLE 7 4 6)", "6"),
        ("4 bool-xor 6", "(BOOLE 6 4 6)", "2"),
        ("lsh[5,-1]", "(LSH 5 -1)", "2"),
    ],
)
def test_terms_in_both_notations(external, internal, denoted):
    assert translated(external) == normal(internal)
    assert value(external) == value(internal, "internal") == denoted


@pytest.mark.parametrize(
    ("external", "internal"),
    [
        (
            "[subst[x,y,a z] . subst[x,y,d z]]",
            "(CONS (SUBST X Y (CAR Z)) (SUBST X Y (CDR Z)))",
        ),
        ("n x, <x, y, z>, list[x, y, z]", "(NULL X) (LIST X Y Z) (LIST X Y Z)"),
        ("ad u, add u, alt alt x", "(CADR U) (CADDR U) (ALT (ALT X))"),
        (
            "if n u then v else a u . append[d u, v]",
            "(COND ((NULL U) V) (T (CONS (CAR U) (APPEND (CDR U) V))))",
        ),
        (
            "if [n u ∨ n d u] then u else a u . alt dd u",
            "(COND ((OR (NULL U) (NULL (CDR U))) U) (T (CONS (CAR U) (ALT (CDDR U)))))",
        ),
        ("x+y+z, x×y×z, -x", "(PLUS X Y Z) (TIMES X Y Z) (MINUS X)"),
        ("x-y, x/y, x↑y", "(DIFFERENCE X Y) (QUOTIENT X Y) (POWER X Y)"),
        ("x = y, x < y, x > y", "(EQUAL X Y) (LESSP X Y) (GREATERP X Y)"),
        ("x ≤ y, x ≥ y", "(LESSEQP X Y) (GREATEREQP X Y)"),
        ("λx: diff[x,v]", "(FUNCTION (LAMBDA (X) (DIFF X V)))"),
        (EXTERNAL["subst"], INTERNAL["subst"]),
        (EXTERNAL["alt"], INTERNAL["alt"]),
        (
            "alt[u] ← [if [n [u] ∨ n [d [u]]] then u else [a [u] . alt[dd [u]]]].",
            INTERNAL["alt"],
        ),
        (
            "subst ← λx y z:[if at z then [if z eq y then x else z]\n"
            "else subst[x,y,a z] . subst[x,y,d z]]",
            INTERNAL["subst by DEFPROP"],
        ),
        ("alt ← λu.[if n u ∨ n d u then u else a u . alt dd u].", INTERNAL["alt by DEFPROP"]),
        (EXTERNAL["diff"].replace("=", "eq"), INTERNAL["diff"]),
    ],
)
def test_internal_forms(external, internal):
    assert translated(external) == normal(internal)


# The definitions that a term needs, the term and its value.
WORKED = [
    ("", "< A . a (B . C), D . d (B . C)>", "((A . B) (D . C))"),
    ("", "ada ((LAMBDA (X Y) (CONS X Y)) (QUOTE A) (QUOTE B))", "(X Y)"),
    ("", "adda ((LAMBDA (X Y) (CONS X Y)) (QUOTE A) (QUOTE B))", "(CONS X Y)"),
    ("", "[λx y: 2x+y][3, 4]", "10"),
    ("", "[λy x: 2x+y][3, 4]", "11"),
    ("", "[λx: [λw: w⁴+3w³][2x+1]][1]", "162"),
    ("abs", "<|-3|, |2|>", "(3 2)"),
    ("tri", "<tri[-2], tri[-0.5], tri[0], tri[0.25], tri[1]>", "(0 0.5 1 0.75 0)"),
    ("connectives", "<NIL ∧ a A, T ∨ a A, ¬ NIL>", "(NIL T T)"),
    ("alt", "alt (A B C D E)", "(A C E)"),
    ("alt", "alt ((A B) (C D))", "((A B))"),
    ("alt", "alt (A)", "(A)"),
    ("alt", "alt NIL", "NIL"),
    ("alt", "alt (A B)", "(A)"),
    ("last", "last (A B C)", "C"),
    ("subst", "subst[(A.B), X, ((X.A).X)]", "(((A.B).A).(A.B))"),
    ("append", "(A B C) * (D E F)", "(A B C D E F)"),
    ("append", "[NIL * (A B) =(A B) = (A B) * NIL]", "T"),
    ("equal", "<equal[(A (B)), (A (B))], (A) = (B), (A) ≠ A>", "(T NIL T)"),
    ("member", "member[B, (A B)]", "T"),
    ("member", "C ε (A B)", "NIL"),
    ("reverse", "reverse[(A B C D)]", "(D C B A)"),
    ("reverse", "reverse[(A B C)]", "(C B A)"),
    ("flatten", "flatten[((A.B).C)]", "(A B C)"),
    ("flatten", "flatten[((A B) A)]", "(A B NIL A NIL)"),
    ("reverse1", "reverse1 (A B C)", "(C B A)"),
    ("fringe", "fringe ((A B) A)", "(A B NIL A NIL)"),
    ("factorial and gcd", "<0!, 5!, gcd[18, 12]>", "(1 120 6)"),
    ("mod", "17 mod 5", "2"),
    ("drop", "drop[(A B C)]", "((A) (B) (C))"),
    ("r2", "r2[((A B) (C D E))]", "((B A) (E D C))"),
    ("r3", "r3[(A (B (C D)) E)]", "(E ((D C) B) A)"),
    ("r3'", "r3'[(A B)]", "((NIL B) A)"),
    ("r5", "r5[(A B C D)]", "(D C B A)"),
    ("length", "length (A B C)", "3"),
    ("assoc", "assoc[Y, ((X . 5) (Y . 9.3) (Z . 2.1))]", "(Y . 9.3)"),
    ("assoc", "assoc[X,((U . 1.41) (X . 5) (Y . 9.3) (X . 1.2) (Z . 2.1))]", "(X . 5)"),
    ("numval", "numval[(PLUS (TIMES X Y) X 3), ((X . 5) (Y . 2))]", "18"),
    ("mapcar", "mapcar[λx: x², (1 2 3 4 5 6 7)]", "(1 4 9 16 25 36 49)"),
    ("maplist", "maplist[λx: x, (A B)]", "((A B) (B))"),
    ("diff", "diff[(TIMES X (PLUS Y 1) 3), X]", DERIVATIVE),
    ("andlis", "<andlis[at, (A B)], andlis[at, (A (B))]>", "(T NIL)"),
    ("orlis", "orlis[at, ((A B) (C D) E)]", "T"),
    ("altlis", "altlis[((A B C) (A B C D) (X Y Z))]", "((A C) (A C) (X Z))"),
    ("eval", f"eval[(LEFT (QUOTE (A . B))),\n{LEFT}]", "A"),
    ("eval", f"eval[({QUINE} (QUOTE {QUINE})), NIL]", f"({QUINE} (QUOTE {QUINE}))"),
]


@pytest.fixture(scope="module")
def whole_chapter():
    interpreter = Interpreter()
    # The chapter's equal compares atoms by eq, which does not hold of floating-point numbers.
    interpreter.run(ALL_EXTERNAL.replace(EXTERNAL["equal"], ""), notation="external")
    return interpreter


@pytest.mark.parametrize(("needed", "term", "worked"), WORKED)
def test_worked_values(whole_chapter, needed, term, worked):
    """By itself, and as the page's equation among the other definitions."""
    assert value(term, definitions=EXTERNAL.get(needed, "")) == normal(worked)
    assert to_text(whole_chapter.run(f"[{term}] = {worked}.", notation="external")) == "T"


def test_every_definition_has_a_worked_value():
    assert {needed for needed, _, _ in WORKED} - {""} == set(EXTERNAL)


@pytest.mark.parametrize(
    ("name", "term", "worked"),
    [
        ("alt", "(ALT '(A B C D E))", "(A C E)"),
        ("alt by DEFPROP", "(ALT '(A B C D E))", "(A C E)"),
        ("subst", "(SUBST '(A.B) 'X '((X.A).X))", "(((A.B).A).(A.B))"),
        ("subst by DEFPROP", "(SUBST '(A.B) 'X '((X.A).X))", "(((A.B).A).(A.B))"),
        ("diff", "(DIFF '(TIMES X (PLUS Y 1) 3) 'X)", DERIVATIVE),
        ("altlis", "(ALTLIS '((A B C) (A B C D) (X Y Z)))", "((A C) (A C) (X Z))"),
        ("", f"({QUINE} (QUOTE {QUINE}))", f"({QUINE} (QUOTE {QUINE}))"),
        ("", "((LAMBDA (X Y) (CONS X Y)) (QUOTE A) (QUOTE B))", "(A . B)"),
        ("", "(LIST (BOOLE 0 12 10) (BOOLE 15 12 10) (BOOLE 9 12 10))", "(0 -1 -7)"),
    ],
)
def test_worked_values_in_internal_notation(name, term, worked):
    assert value(term, "internal", INTERNAL.get(name, "")) == normal(worked)


@pytest.mark.parametrize(
    "term",
    [
        f"eval[((LABEL ALT\n{ALT})\n(QUOTE (A B C D E))),\nNIL],",
        f"eval[(ALT (QUOTE (A B C D E))),\n((ALT . {ALT}))].",
    ],
)
def test_the_built_in_eval_has_the_or_and_null_that_the_chapters_lacks(term):
    assert value(term) == "(A C E)"


def test_eval_evaluates_itself():
    """The association list must also supply what the chapter's eval uses but does not know."""
    missing = """
        null[x] ← x eq NIL
        equal[x, y] ← x eq y
        numberp[x] ← NIL
        caar[x] ← a a x, cadr[x] ← a d x, caddr[x] ← a d d x
        cadar[x] ← a d a x, caddar[x] ← a d d a x
        either[p, q, r] ← if p then T else if q then T else r
    """
    text = "\n".join([EXTERNAL["eval"], EXTERNAL["assoc"], EXTERNAL["append"], missing])
    pairs = [f"({to_text(one.cdr.car)} LAMBDA . {to_text(one.cdr.cdr)})" for one in forms(text)]
    alist = f"alist ← ({' '.join(pairs).replace('(OR ', '(EITHER ')})"
    term = "eval[(EVAL '(CAR '(A.B)) NIL),alist]"
    assert value(term, definitions=f"{EXTERNAL['eval']}\n{alist}") == "A"
