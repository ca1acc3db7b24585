"""What each construct of external notation is in internal notation."""

import pytest

from support.external import normal, translated

TERMS = [
    ("x", "X"),
    ("r3'", "|R3'|"),
    (
        "<A, (A . B), T, NIL, (), 3, -3, 2.5, true, false>",
        "(LIST 'A '(A . B) T NIL NIL 3 -3 2.5 T NIL)",
    ),
    ('<THE-LAST-TRUMP, "a b">', """(LIST 'THE-LAST-TRUMP "a b")"""),
    ("`my-function`[x]", "(MY-FUNCTION X)"),
    ("<>", "(LIST)"),
    ("<<x>, <y>>", "(LIST (LIST X) (LIST Y))"),
    ("<x > y, x < y>", "(LIST (GREATERP X Y) (LESSP X Y))"),
    ("length <x> > 0", "(GREATERP (LENGTH (LIST X)) 0)"),
    ("f[]", "(F)"),
    ("f[x; y]", "(F X Y)"),
    ("f g x", "(F (G X))"),
    ("f[x][y]", "(FUNCALL (F X) Y)"),
    ("{x, 2}[λu v: u]", "((LAMBDA (U V) U) X 2)"),
    ("λx y: x", "#'(LAMBDA (X Y) X)"),
    ("λx, y. x", "#'(LAMBDA (X Y) X)"),
    ("λ[[x; y]; x][A; B]", "((LAMBDA (X Y) X) 'A 'B)"),
    ("label[f, λx: f x][A]", "((LABEL F (LAMBDA (X) (F X))) 'A)"),
    ("if p then x", "(COND (P X))"),
    ("if p then if q then x else y", "(COND (P (COND (Q X) (T Y))))"),
    ("[p → x; T → y]", "(COND (P X) (T Y))"),
    ("f[p → x; T → y]", "(F (COND (P X) (T Y)))"),
    ("eq[x; y]", "(EQ X Y)"),
    ("apply[+, u]", "(APPLY #'PLUS U)"),
    ("x ∉ u", "(NOT (MEMBER X U))"),
    ("x # a comment, with ( and [", "X"),
    ("(A # a comment\n B)", "'(A B)"),
]

PRIORITIES = [
    ("p ∨ q ∧ ¬r ∨ s", "(OR P (AND Q (NOT R)) S)"),
    ("¬x = y", "(NOT (EQUAL X Y))"),
    ("x ≠ y . z", "(NOT (EQUAL X (CONS Y Z)))"),
    ("x . y . z", "(CONS X (CONS Y Z))"),
    ("x . u * v * w", "(CONS X (APPEND U (APPEND V W)))"),
    ("x - y - z", "(DIFFERENCE (DIFFERENCE X Y) Z)"),
    ("x + y × z + 1", "(PLUS X (TIMES Y Z) 1)"),
    ("x / y mod z", "(REMAINDER (QUOTIENT X Y) Z)"),
    ("x bool-and y bool-xor z", "(BOOLE 6 (BOOLE 1 X Y) Z)"),
    ("-x↑2", "(MINUS (POWER X 2))"),
    ("-2↑2", "(MINUS (POWER 2 2))"),
    ("x↑y↑z", "(POWER X (POWER Y Z))"),
    ("x↑-1", "(POWER X -1)"),
    ("3w↑3", "(TIMES 3 (POWER W 3))"),
    ("2[x + 1]", "(TIMES 2 (PLUS X 1))"),
    ("f x↑2", "(POWER (F X) 2)"),
    ("f x!", "(F (FACTORIAL X))"),
    ("||x| - |y||", "(ABS (DIFFERENCE (ABS X) (ABS Y)))"),
    ("0 ≤ x < 1", "(AND (LESSEQP 0 X) (LESSP X 1))"),
    ("0 < f x < 1", "((LAMBDA (X1 X2 X3) (AND (LESSP X1 X2) (LESSP X2 X3))) 0 (F X) 1)"),
    ("x . if p then y else z . w", "(CONS X (COND (P Y) (T (CONS Z W))))"),
]

SELECTORS = [
    ("a a", "(CAR A)"),
    ("n n", "(NULL N)"),
    ("n-1", "(DIFFERENCE N 1)"),
    ("n -1", "(DIFFERENCE N 1)"),
    ("at ad u", "(ATOM (CADR U))"),
    ("add[x, y]", "(ADD X Y)"),
    ("mapcar[a, u]", "(MAPCAR #'CAR U)"),
    ("cons[a, u]", "(CONS A U)"),
    ("f[at]", "(F #'ATOM)"),
    ("λat: f[at]", "#'(LAMBDA (AT) (F AT))"),
    ("λn: <n < 1, 2>", "#'(LAMBDA (N) (LIST (LESSP N 1) 2))"),
    ("n <1>", "(NULL (LIST 1))"),
]

DEFINITIONS = [
    ("f x ← x", "(DEFUN F (X) X)"),
    ("f[] ← 1", "(DEFUN F () 1)"),
    ("f[x]<-1", "(DEFUN F (X) 1)"),
    ("x <- 1", "(SETQ X 1)"),
    ("if x <- 1 then y", "(COND ((LESSP X -1) Y))"),
    ("x<-1", "(LESSP X -1)"),
    ("f ← λx: x", "(DEFPROP F (LAMBDA (X) X) EXPR)"),
    ("n! ← 1", "(DEFUN FACTORIAL (N) 1)"),
    ("u ∪ v ← a u . d u ∪ v", "(DEFUN ∪ (U V) (CONS (CAR U) (∪ (CDR U) V)))"),
    ("x ε u ← T", "(DEFUN MEMBER (X U) T)"),
    ("f[x] = x + 1", "(DEFUN F (X) (PLUS X 1))"),
    ("f[A] = 1", "(EQUAL (F 'A) 1)"),
    ("a u = A", "(EQUAL (CAR U) 'A)"),
    # What the earlier lines define counts, whether or not they have run.
    ("u ← (A)\nalt u = (A)", "(SETQ U '(A)) (EQUAL (ALT U) '(A))"),
    ("g[f] ← f[A]\ng[d]", "(DEFUN G (F) (F 'A)) (G #'CDR)"),
    ("x + y ← x\n1 + 2 + 3", "(DEFUN PLUS (X Y) X) (PLUS (PLUS 1 2) 3)"),
]

STARS = [
    ("u * v", "(APPEND U V)"),
    ("2 * x + 1", "(PLUS (TIMES 2 X) 1)"),
    ("f[n] ← n * f[n - 1]", "(DEFUN F (N) (TIMES N (F (DIFFERENCE N 1))))"),
    ("f[x, y] ← x * y", "(DEFUN F (X Y) (APPEND X Y))"),
    ("f[x, y] = x * y", "(DEFUN F (X Y) (TIMES X Y))"),
    ("f[x, y] = x * <y>", "(DEFUN F (X Y) (APPEND X (LIST Y)))"),
    ("f[n, u] ← <n * 2> * u", "(DEFUN F (N U) (APPEND (LIST (TIMES N 2)) U))"),
]

FALSITY = [
    ("[p → T; T → F]", "(COND (P T) (T NIL))"),
    ("[p → F; T → f[x]]", "(COND (P NIL) (T (F X)))"),
    ("[p → E; T → F]", "(COND (P 'E) (T 'F))"),
    ("if p then T else F", "(COND (P T) (T 'F))"),
]

LINES = [
    ("x\ny", "X Y"),
    ("f\n  x", "(F X)"),
    ("x +\ny", "(PLUS X Y)"),
    ("if p\nthen x\nelse y", "(COND (P X) (T Y))"),
    ("f[x,\ny]", "(F X Y)"),
    ("x\n. y\n∨ z", "(OR (CONS X Y) Z)"),
    ("x\n-y", "X (MINUS Y)"),
    ("x\n<y>", "X (LIST Y)"),
    ("x\n.5", "X 0.5"),
    ("x\neq[x, y]", "X (EQ X Y)"),
    ("f x ← x\n    g x ← x", "(DEFUN F (X) X) (DEFUN G (X) X)"),
    ("f x ← g x\nwhere\ng x ← x", "(DEFUN F (X) (G X)) (DEFUN G (X) X)"),
    ("f x ← g x,\nwhere g x ← x.", "(DEFUN F (X) (G X)) (DEFUN G (X) X)"),
    ("where[x] ← x\nwhere x ← x", "(DEFUN WHERE (X) X) (DEFUN WHERE (X) X)"),
    ("x.\ny.", "X Y"),
    ("x .\ny", "(CONS X Y)"),
    ("x, y; z", "X Y Z"),
    ("# nothing\n\n", ""),
]


@pytest.mark.parametrize(
    ("external", "internal"),
    [*TERMS, *PRIORITIES, *SELECTORS, *DEFINITIONS, *STARS, *FALSITY, *LINES],
)
def test_translation(external, internal):
    assert translated(external) == normal(internal)
