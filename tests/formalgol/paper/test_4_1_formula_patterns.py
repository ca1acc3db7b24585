"""Section 4.1: formula patterns."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
form A, B, C, F, G, M, P, T, X, Y, Z; symbol R, S; integer J, N; real U; integer array V[1:3];
form array W[1:2];
form procedure f(Q, Q2); form Q, Q2; f ← Q; form procedure g(Q, Q2); form Q, Q2; g ← Q;
Boolean procedure HASX(F); value F; form F; HASX ← F >> X;
"""


@table("""
for F ← 2, 2.5, true, X, X + 1 do S ← [S, [F == integer, F == real, F == Boolean, F == form]];
  all after 1 st of S == [[true, false, false, false], [false, true, false, false],
  [false, false, true, false], [false, false, false, true], [false, false, false, true]] ⇒ true
print(2 == atom, true == atom, X == atom, -X == atom, -X == any) ⇒ true true true false true
print(X + 1 == X + 1, X + 1 == 1 + X, X + 1 == X + 1.0, X - 1 == X + 1) ⇒ true false true false
F ← true; print(F == 1, F == true) ⇒ false true
print(-X == -any, X - Y == -any, sin(X) == sin(any), sin(X) == cos(any)) ⇒ true false true false
form procedure h; h ← N ← N + 1; print(X == h + any, h == any + any, N) ⇒ false false 2
X↑(-2) == any↑(-any) ⇒ false
S ← [real, X + any]; print(1.5 == of(S), X + 2 == of(S), Y == of(S)) ⇒ true true false
S ← [integer, X, of(S) + of(S), of(S) × of(S)]; print(2×X + X×X == of(S), X + X×Y == of(S))
  ⇒ true false
print(X + 1 == of(HASX), Y == of(HASX)) ⇒ true false
Boolean procedure fits(Q); fits ← X == of(Q); S ← [integer]; print(fits(HASX), fits(S)) ⇒ true false
print(V.[X] == V.[A:any], A, V.[X] == W.[any], W[1] == W.[integer]) ⇒ true X false true
print(f.(X, 1) == f.(any, A:integer), A, f.(X, 1) == g.(any, any)) ⇒ true 1 false
print((Z .← X + 1) == (Z .← A:any), A, (Z .← 1) == (Y .← any)) ⇒ true X + 1 false
print((.if X then Y else 2) == (.if A:any then form else B:integer), A, B) ⇒ true X 2
P ← A:any × (B:integer + of(HASX)); P ⇒ A:any×(B:integer + of(HASX))
""")
def test_4_1_2_instances(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
print(X + 1 == A:any + 2, A) ⇒ false A
print(X×X == A:any × A:any, X×Y == B:any × B:any, A, B) ⇒ true false X B
print(X + 2 == A:(B:any + N:integer), A, B, N + 1) ⇒ true X + 2 X 3
print(X + 2 == W[1]:any + W[2]:any, W[2], W[1]) ⇒ true 2 X
print(X + 2 == S:any + U:any, S, U == real) ⇒ true X true
S ← [A:any + any, any + A:any]; print((X + Y) × Y == of(S) × A:any, A) ⇒ true Y
procedure left(E, L); form E, L; if E == L:any + any then ; left(X + 1, Z); Z ⇒ X
procedure left(E, L); form E, L; begin form A; if E == L:any + A:any then end;
  left(X + 1, A); A ⇒ X
form procedure mirror(E); value E; form E;
  begin form L, K; mirror ← if E == L:any + K:any then mirror(K) + mirror(L) else E end;
  mirror(X + Y + (Z + 1)) ⇒ 1 + Z + (Y + X)
""")
def test_4_1_2_extractors(program, expected):
    assert shown(DECLARATIONS, program) == expected


CLASS = "R ← /[operator: +, -, /][comm: true, false, false][index: J];"


@table("""
print(X + 2 == A:integer |R| B:form, A, B, J, R) ⇒ true 2 X 1 +
print(X + Y == A:any |R| B:any, A, B) ⇒ true X Y
print(X - 2 == integer |R| form, X × 2 == any |R| any, J, R) ⇒ false false 0 R
if X / 2 == A:form |R| B:integer then print(J, B |R| A, B |<R>| A) ⇒ 3 2/X 2/X
print((X + Y) × X == (A:any |R| B:any) × B:any, A, B) ⇒ true Y X
print((1 + X) + Y == form |R| (form |R| integer)) ⇒ true
S ← /[operator: +]; X + 2 == integer |S| form ⇒ false
S ← /[operator: sin, cos, -]; if cos(X) == |S| A:any then print(S, |<S>| Y) ⇒ cos cos(Y)
S ← /[operator: <, ∧]; print((X < Y) == any |S| any, S == <) ⇒ true true
R ← ×; X |<R>| X ⇒ X×X
R ← sin; print(R == sin, |<R>| X) ⇒ true sin(X)
P ← any |R| X; P ⇒ any |R| X
A ← A:any; P ← A |R| X; print(X + Y == P, A) ⇒ true Y
print(X + Y == X |R| Y, X + Y >> Y |R| X) ⇒ true true
print(operator(R), comm(R), index(R)) ⇒ [+, -, /] [true, false, false] J
the operator of R is also ×; the comm of R is also true; print(X × 2 == 2 |R| X, J) ⇒ true 4
""")
def test_4_1_2_operator_classes(program, expected):
    assert shown(DECLARATIONS, CLASS, program) == expected


@table("""
print(sin(X) + sin(sin(Y)) >> sin(A:any), A) ⇒ true sin(Y)
print(sin(X) + (1 + sin(Y)) >> sin(A:any), A) ⇒ true Y
print(X >> X, X + 1 >> 1, X >> Y, 2 >> integer) ⇒ true true false true
B ← 0; print(A:X + Y×2 >> B:any × any, A, B) ⇒ true X + 0 Y×2
print(A:X >> B:Y, A, B) ⇒ false A B
G ← X×2; F ← G + G; print(F:F >> B:(C:any × 2), F, B, C) ⇒ true X×2 + B X×2 X
""")
def test_4_1_2_containing(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
U ← 4; X ← 3 × sin(Y) + (Y - Z) / U + 2 × U;
  if X >> A:integer × B: sin(form) then Z ← 2 × B + A; Z ⇒ 2×sin(Y) + 3
S ← [real, integer, Boolean]; G ← Y + 8 × (M - T); P ← form + A: of(S) × B: form;
  print(G == P, A, B) ⇒ true 8 M - T
F ← 2 × (sin(X↑2 + Y↑2) + cos(X↑2 - Y↑2)) / 5; G ← sin(form) + cos(form);
  print(A:F >> T:G, A, T) ⇒ true 2×T/5 sin(X↑2 + Y↑2) + cos(X↑2 - Y↑2)
G ← (X↑2 + 3)↑2 × (Y - 1); F ← A:of(HASX) × B:(any-1); T ← G==F; print(T, A, B)
  ⇒ true (X↑2 + 3)↑2 Y - 1
""")
def test_4_1_3_examples(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
X + Y == any |R| any ⇒ The operator class R has not been defined
X == any |R| any ⇒ The operator class R has not been defined
R ← /[operator: +, 1]; X == any |R| any ⇒ holds the integer 1, not an operator
R ← /[operator: +, -][comm: true]; X == any |R| any ⇒ comm needs true or false for each
R ← /[operator: +][index: 1]; X == any |R| any ⇒ index of R must be one integer variable
R ← ¬; X |<R>| Y ⇒ takes one operand
X == N:any ⇒ An integer is needed here, not the formula X
X == of(N) ⇒ of(…) needs
X == of(f) ⇒ of(…) needs
X == of(S) ⇒ of(S) needs a list
X == f:any ⇒ f
S ← [X]; S >> X ⇒ not the list [X]
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
