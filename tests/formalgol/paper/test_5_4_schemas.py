"""Section 5.4: productions, schemas and transformed formulae."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
form A, B, C, F, X, Y, Z; symbol P, Q, R, S, T; integer J, N; form array W[1:2]; S ← /[index: J];
"""

CLEARING_FRACTIONS = """
begin form F, X, A, B, C; symbol S, P, T;
  A ← A:any; B ← B:any; C ← C:any;
  P ← /[operator: +][comm: true]; T ← /[operator: ×][comm: true];
  S ← [A ↑ (-B) → 1 / .A↑.B,
       A |P| (B/C) → (.A × .C + .B) / .C,
       A |T| (B/C) → (.A × .B) / .C,
       A - B/C → (.A × .C - .B) / .C,
       B/C - A → (.B - .A × .C) / .C,
       A / (B/C) → (.A × .C) / .B,
       (B/C) / A → .B / (.C × .A),
       (B/A) ↑ C → .B ↑ .C / .A ↑ .C];
  F ← (X + 3/X)↑2 / (X - 1/X);
  PRINT(F ↓ S);
  S ← [S, X × X → X↑2];
  PRINT(F ↓ S)
end
"""


def test_5_4_3_clearing_fractions():
    assert shown(CLEARING_FRACTIONS).splitlines() == [
        "X×(X×X + 3)↑2/(X↑2×(X×X - 1))",
        "X×(X↑2 + 3)↑2/(X↑2×(X↑2 - 1))",
    ]


@table("""
S ← [A:any × (B:any + C:any) → .A × .B + .A × .C]; F ← X↑2 × (Y + sin(Z)); print(F ↓ S, F)
  ⇒ X↑2×Y + X↑2×sin(Z) X↑2×(Y + sin(Z))
[A:form × (B:form + C:form) → .A × .B + .A × .C, [X .→ 1]]
  ⇒ [A:form×(B:form + C:form) → .A×.B + .A×.C, [X .→ 1]]
S ← [sin(A:any) → .A × 1 + 0]; (sin(X + 0) + 0) ↓ S ⇒ X + 0
S ← [A:integer + B:integer → .A + .B]; (X × (1 .+ 2 .+ 3)) ↓ S ⇒ X×6
S ← [X → .Y]; Y ← 5; (X + 1) ↓ S ⇒ 5 + 1
S ← [X → Y]; T ← [Y → Z]; 2 × X ↓ S ↓ T ⇒ 2×Z
(X + 1) ↓ [X → Y] ⇒ Y + 1
P ← X → Y; F ← Y → Z; S ← [P, F]; print(X ↓ S, X ↓ P) ⇒ Z Y
S ← [P]; P ← X → Y; X ↓ S ⇒ Y
S ← [A:any × A:any → .A↑2]; (X×X + X×Y) ↓ S ⇒ X↑2 + X×Y
S ← [N:integer × X → X↑.N]; print((2×X) ↓ S, N) ⇒ X↑2 2
S ← [sin(W[1]:any) → W.[1] × 2]; (sin(X) + sin(Y)) ↓ S ⇒ X×2 + Y×2
R ← /[operator: +, ×]; S ← [A:integer |R| B:form → .B |R| .A]; (2×X - (3 + Y)) ↓ S ⇒ X×2 - (Y + 3)
R ← /[operator: +, ×]; P ← A:integer |R| B:form → .B |<R>| .A; P
  ⇒ A:integer |R| B:form → .B |<R>| .A
S ← [sin(A:any) → Derv.(.A, X)]; sin(X↑3) ↓ S ⇒ 3×X↑2
S ← [abs(A:integer) → .if .A < 0 then -.A else .A]; .abs(-2) ↓ S ⇒ 2
S ← [X → Y]; (.if X then W.[X] else (X .← X)) ↓ S ⇒ .if Y then W.[Y] else X .← Y
procedure make; begin form A; S ← [sin(A:any) → .A] end; make; print(sin(X) ↓ S, A) ⇒ X A
form procedure by(E, L); value E; form E; symbol L; by ← E ↓ L; S ← [X → Y]; print(by(X, S), J)
  ⇒ Y 1
Boolean procedure fresh(E); form E; fresh ← E == integer ∧ ¬Test(E);
  S ← [A:of(fresh) → Mark(.A + 1)]; (X × 2 + 5) ↓ S ⇒ X×3 + 6
""")
def test_productions(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
S ← [P, Q]; print(cos(sin(X)) ↓ S, J) ⇒ cos(1) 2
S ← [[P, Q]]; print(cos(sin(X)) ↓ S, J) ⇒ 2 2
S ← [P]; print(X ↓ S, J) ⇒ X 0
S ← [sin(A:any) → .A]; print(sin(sin(X)) ↓ S, J) ⇒ X 1
S ← [P]; (sin(X) + 2 × sin(Y)) ↓ S ⇒ sin(X) + 2×1
S ← [[P]]; (sin(X) + 2 × sin(Y)) ↓ S ⇒ 1 + 2×sin(Y)
S ← [[P, Q]]; (sin(X) + cos(X)) ↓ S ⇒ sin(X) + 2
S ← [X → Y, [P, Q], Y → Z]; (sin(X) + cos(X)) ↓ S ⇒ sin(Y) + 2
S ← [Y → Z, X → Y]; (X + X) ↓ S ⇒ Z + Z
""")
def test_5_4_3_sequencing(program, expected):
    stopping = "P ← sin(A:any) .→ 1; Q ← cos(A:any) .→ 2;"
    assert shown(DECLARATIONS, stopping, program) == expected


def test_a_procedure_that_changes_its_mind_is_asked_again():
    program = """
        Boolean procedure due(E); form E; due ← E == X ∧ N > 0;
        form procedure tick(E); form E; begin N ← N + 1; tick ← E end;
        S ← [sin(of(due)) → 0, cos(A:any) → tick.(.A)];
        (cos(Y) + sin(X)) ↓ S
    """
    assert shown(DECLARATIONS, program) == "Y + 0"


@table("""
X ↓ S ⇒ A schema must hold productions, but this one has the symbol S instead
S ← []; X ↓ S ⇒ this one has the list [] instead
S ← [X + 1]; X ↓ S ⇒ this one has the formula X + 1 instead
S ← [[[X → Y]]]; X ↓ S ⇒ this one has the list [X → Y] instead
A ← A:any; S ← [sin(A) → A] ⇒ write .A there
S ← [any |R| any → 1]; X ↓ S ⇒ The operator class R has not been defined
S ← [X → 1/.N]; X ↓ S ⇒ Division by zero
S ← [X → Y]; T ← [X]; T ↓ S ⇒ not the list [X]
S ← [T:any + 1 → .T × 2] ⇒ declare it form, not symbol
X ↓ N ⇒ schema
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
