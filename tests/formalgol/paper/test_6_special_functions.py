"""Section 6: the special functions. Replace is with section 3.1."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
form A, B, F, G, X, Y; symbol S, T, color, red; form array W[1:2];
form procedure f(Q); form Q; f ← Q;
"""


@table("""
Derv(X↑3, X) ⇒ 3×X↑2
Derv(X×Y + X + 3, X) ⇒ Y + 1
print(Derv(2, X), Derv(X, X), Derv(Y, X), Derv(-X, X), Derv(X - Y, Y)) ⇒ 0 1 0 -1 -1
print(Derv(X/Y, X), Derv(X/Y, Y)) ⇒ 1/Y (-X)/Y↑2
print(Derv(X↑Y, X), Derv(X↑Y, Y)) ⇒ Y×X↑(Y - 1) X↑Y×ln(X)
print(Derv(sin(X), X), Derv(cos(X), X), Derv(exp(2×X), X)) ⇒ cos(X) -sin(X) exp(2×X)×2
print(Derv(ln(X), X), Derv(sqrt(X), X), Derv(arctan(X), X)) ⇒ 1/X 1/(2×sqrt(X)) 1/(1 + X↑2)
print(Derv(abs(X), X), Derv(sign(X), X), Derv(entier(X), X), Derv(X ÷ 2, X)) ⇒ sign(X) 0 0 0
Derv(X × (Y + 0), X) ⇒ Y
Derv(.if X < 0 then X↑2 else X × 1, X) ⇒ .if X < 0 then 2×X else 1
Derv(W[1]↑2 × W[2], W[1]) ⇒ 2×W[1]×W[2]
Derv(f.(Y) × X, X) ⇒ f.(Y)
F ← X↑2; X ← 1; DERV(F, .X) ⇒ 2×X
""")
def test_derv(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
print(Empty(S), Empty([]), Empty([S]), Empty(nil)) ⇒ false true false true
↓S; T ← Empty(S); ↑S; print(T, Empty(S)) ⇒ true false
F ← Mark(X + 1); print(F, Test(F), Test(F × 2), Test(Clear(F)), Test(F))
  ⇒ X + 1 true false false true
F ← Mark(X) + X; print(F == A:any + B:any, Test(A), Test(B), Test(X), A == B)
  ⇒ true true false false true
F ← Mark(2); print(Test(F), F == integer, F == 2, eval (F + 1), Test(Clear(F)))
  ⇒ true true true 3 false
F ← Mark(X + 1); print(Test(subs (X) F (Y)), Test(eval F)) ⇒ true true
S ← Create(3); print(Length(S), Length(all symbol of S), 1 st of S == 2 nd of S) ⇒ 3 3 false
print(Create(2), Create(1), Create(0)) ⇒ [#1, #2] [#3] []
T ← 1 st of Create(1); <T> ← [1]; the color of T is red; print(<T>, color(T)) ⇒ [1] red
S ← /[color: red]; Eradl(.S); color(.S) ⇒ nil
S ← /[color: red]; S ← [1]; Eradl(S); color(.S) ⇒ nil
F ← /[color: red]; Eradl(F); color(F) ⇒ nil
print(Length([S, [S, S]]), Length([]), Length(nil), length("abc")) ⇒ 2 0 0 3
print(Cells > 1000, Cells == integer) ⇒ true true
integer Cells, Mark; Cells ← Mark ← 1; Cells + Mark ⇒ 2
form procedure apply(P, E); form procedure P; form E; apply ← P(E, X); apply(Derv, X↑2) ⇒ 2×X
""")
def test_the_others(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
Derv(X, X + 1) ⇒ with respect to a name, not the formula X + 1
F ← X↑2; X ← 2; Derv(F, X) ⇒ write .X for its name
Derv(X < 1, X) ⇒ cannot differentiate the formula X < 1
Derv(f.(X), X) ⇒ Apply eval first
Derv(X) ⇒ Derv takes 2 parameters
Length(X + 1) ⇒ Length needs a list, not the formula X + 1
Create(-1) ⇒ not negative
Create(10↑12) ⇒ limit
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
