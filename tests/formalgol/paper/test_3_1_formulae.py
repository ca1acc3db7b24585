"""Section 3.1: formula expressions, and their evaluation."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
form A, B, C, D, F, G, I, J, X, Y, Z; real R; integer N; Boolean P; symbol S, T;
integer array V[1:3]; form array W[1:3];
integer procedure square(n); value n; integer n; square ← n × n;
form procedure twice(E); value E; form E; twice ← E + E;
integer procedure next(k); value k; integer k; next ← N ← N + k;
"""


@table("""
Y↑2 + sqrt(F) ⇒ Y↑2 + sqrt(F)
B ∨ ~ C ∧ D ⇒ B ∨ ¬C ∧ D
T ← +; F |T| sin(C) ⇒ F + sin(C)
. if B then C else D ⇒ .if B then C else D
F . ← F + G ⇒ F .← F + G
V . [I + J] ⇒ V.[I + J]
twice . (F) ⇒ twice.(F)
F ← 1; . F ⇒ F
F ← X × Y; eval (X, Y) F (2, 3) ⇒ 6
S ← [X → Y]; F ← X + 1; F ↓ S ⇒ Y + 1
""")
def test_3_1_2_examples(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
R ← 3.2; N ← 2; (R + N)↑2 ⇒ 27.04
R ← 3.2; F ← G/5; F ← 3 × sin(G) + (F + R)↑2; SQRT(F) ⇒ sqrt(3×sin(G) + (G/5 + 3.2)↑2)
F ← 2; F + 1 ⇒ 2 + 1
F ← 2; sin(F) ⇒ sin(2)
F ← true; ¬F ⇒ ¬true
F ← 2; N ← F; N + 1 ⇒ 3
F ← 2.6; N ← F; N ⇒ 3
F ← true; P ← F; if F then 1 else 2 ⇒ 1
S ← 2; S + 1 ⇒ 3
S ← X; S + 1 ⇒ X + 1
S ← 2; F ← 2; S + F ⇒ 2 + 2
S ← 4; print(sqrt(S), -S, S < 5) ⇒ 2 -4 true
X + 2 × 3 ⇒ X + 6
print(X < 1, X ≤ Y, 2 ≠ X, true ⊃ X, X ≡ Y, X ÷ 2) ⇒ X < 1 X ≤ Y 2 ≠ X true ⊃ X X ≡ Y X÷2
print(abs(X), sign(X), entier(X), arctan(X), +X) ⇒ abs(X) sign(X) entier(X) arctan(X) +X
print(1 .+ 2, 1 .< 2, true .∧ false, .-2, .¬true) ⇒ 1 + 2 1 < 2 true ∧ false -2 ¬true
print(.sin(0), cos.(0), eval cos.(0)) ⇒ sin(0) cos(0) 1
R ← 5; .R + 1 ⇒ R + 1
.S == symbol ⇒ true
.W[2] + W.[1 + 1] + W.[I] ⇒ W[2] + W[2] + W.[I]
W[I] .← X ⇒ W[I] .← X
""")
def test_3_1_3_types_and_values(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
F ← .if B then X + 0 else 2; print(eval (B) F (true), eval (B) F (false)) ⇒ X 2
eval (.if B ∧ true then X + 0 else 2) ⇒ .if B then X + 0 else 2
F ← .if X = 0 then 0 else 1/X; eval (X) F (0) ⇒ 0
F ← .if P then next.(1) else next.(10); F ← eval F; N ⇒ 10
eval twice.(X + 0) ⇒ X + X
eval (X) square.(X) + square.(Y) (3) ⇒ 9 + square.(Y)
F ← next.(1); print(eval (F + F), N) ⇒ 3 2
V[2] ← 20; eval (I) V.[I] + V.[J] (2) ⇒ 20 + V.[J]
F ← W[1] × W[2]; W[1] ← 3; eval F ⇒ 3×W[2]
F ← N .← X + 1; print(N, eval (X) F (4), N) ⇒ 0 5 5
F ← G .← G + 1; print(eval (G) F (4), G) ⇒ 5 5
F ← V[I] .← 7; print(eval F, eval (I) F (3), V[3]) ⇒ V[I] .← 7 7 7
G ← V.[1]; eval (G + (V[1] .← 5) + G) ⇒ 10
eval Derv.(X↑2, X) ⇒ 2×X
F ← Replace.(X + 1); X ← 2; eval F ⇒ 3
procedure p(f, a); form procedure f; form array a; print(f.(a.[I])); p(twice, W) ⇒ twice.(W.[I])
""")
def test_3_1_3_postponed_forms(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
A↑0, A↑1, A↑(-1), A↑(-3), A↑2, 1↑A ⇒ 1, A, 1/A, 1/A↑3, A↑2, 1↑A
A×0, A×1, A×-1, A×-3, A×2 ⇒ 0, A, -A, -(A×3), A×2
0×A, 1×A, (-1)×A, (-3)×A, 2×A ⇒ 0, A, -A, -(A×3), 2×A
A/1, A/(-1), A/(-3), 0/A, (-3)/A, 1/A, A/0 ⇒ A, -A, -(A/3), 0, -(3/A), 1/A, A/0
A + 0, A + (-3), 0 + A, (-3) + A ⇒ A, A - 3, A, A - 3
A - 0, A - (-3), 0 - A, (-3) - A ⇒ A, A + 3, -A, -(3 + A)
A ∨ true, A ∧ true, A ∨ false, A ∧ false ⇒ true, A, A, false
true ∨ A, true ∧ A, false ∨ A, false ∧ A ⇒ true, A, A, false
A×1.0, A + 0.0, A×-2.5 ⇒ A, A, -(A×2.5)
A - A, -(-A), 1 + A + 1, true ⊃ A ⇒ A - A, -(-A), 1 + A + 1, true ⊃ A
1 ./ 2, 7 .÷ 2, 2 .↑ 70, 1 .< 2, .¬true ⇒ 0.5, 3, 1180591620717411303424, true, false
(A×1 + 0)↑(2 .- 1) ⇒ A
""")
def test_3_1_4_3_table_of_simplifications(program, expected):
    evaluate_each = f"T ← []; for F ← {program} do T ← [T, eval F]; T"
    assert shown(DECLARATIONS, evaluate_each) == f"[{expected}]"


@table("""
F ← X×Y + Z; eval (X, Y, Z) F (3, 4, 2.5) ⇒ 14.5
F ← X - Y; subs (X, Y) F (V.[I] + 6, twice.(A)/B) ⇒ V.[I] + 6 - twice.(A)/B
subs (X, Y) X×Y (Y, X) ⇒ Y×X
subs (X) X×1 (0) ⇒ 0×1
N ← 3; subs (X) N (1) ⇒ 3
G ← X; subs (G) X + 1 (2) ⇒ 2 + 1
F ← X + 1; X ← 5; print(subs (X) F (2), subs (.X) F (2)) ⇒ X + 1 2 + 1
subs (W[1]) W[1] + W[2] (X) ⇒ X + W[2]
S ← [X, Y]; T ← [3, Z]; F ← X×Y + 0; print(eval (<S>) F (<T>), subs (<S>) F (1, 2)) ⇒ 3×Z 1×2 + 0
S ← X; T ← [2]; F ← X + 1; eval (<S>) F (<T>) ⇒ 3
F ← X×Y + Z; X ← 2; Z ← Y↑2; print(replace(F), F) ⇒ 2×Y + Y↑2 X×Y + Z
F ← X + 1; R ← 2; print(eval (X) F (R) > 2, eval (X) F (2) × 2, eval F × 2) ⇒ true 6 (X + 1)×2
F ← X + Y; X ← Y; Y ← .X; replace(F) ⇒ Y + X
F ← .R × X; R ← 1; Replace(F) ⇒ X
F ← X + 1; begin integer X; X ← 5; G ← replace(F) end; G ⇒ 6
form procedure at(E, X); value E, X; form E; real X; at ← replace(E); at(X↑2, 3) ⇒ 9
""")
def test_3_1_4_subs_eval_and_replace(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
R ← X + 1 ⇒ A real value is needed here, not the formula X + 1
P ← X ⇒ A Boolean value is needed here, not the formula X
X + true ⇒ Boolean
X ∧ 1 ⇒ Boolean
if X = 1 then print(1) ⇒ write ==, not =. To build a conditional formula write .if
F ← S ⇒ declare it form
F ← [X] ⇒ formula
S ← [X]; S + 1 ⇒ + cannot be applied to the list [X]
S = T ⇒ To compare symbols or lists, write ==
.if 1 then X else Y ⇒ condition
eval (X) 1/X (0) ⇒ Division by zero
eval (X) ln(X) (0) ⇒ ln(0) is undefined
eval (X) X + Y (true) ⇒ + needs a number or a formula, not the Boolean value true
eval (B) .if B then X else Y (1) ⇒ A Boolean value is needed
eval V.[4] ⇒ outside the bounds of V[1:3]
eval (N .← X) ⇒ An integer is needed here, not the formula X
subs (X, Y) F (1) ⇒ Each name needs one value
subs (X) F (S) ⇒ A formula is needed here, not the symbol S
F(2) ⇒ for the value at a point eval (X) F (2)
eval (N) F (1) ⇒ write its name with a dot
eval(F, X, 2) ⇒ The whole form is
.sin ⇒ no name of its own
X.(1) ⇒ X is a form variable, so it cannot be called
X.[1] ⇒ X is a form variable, so it takes no subscripts
square.(X, Y) ⇒ square takes 1 parameter
V.[I, J] ⇒ V has 1 dimension
procedure act(E); form E; ; act.(X) ⇒ act is a procedure without a value
begin form local; F ← local end; replace(F) ⇒ replace met the name local
S ← [1]; X |<S>| Y ⇒ S must hold an operator
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
