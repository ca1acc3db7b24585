"""Section 2 of "A Definition of Formula Algol": the form and symbol declarations."""

from support.formula_algol import shown, table


@table("""
form F, G; symbol S, T; print(F, G, S, T) ⇒ F G S T
form array A[1:2, 0:1]; A[2, 0] + A[1, 1] ⇒ A[2, 0] + A[1, 1]
symbol array A[1:2]; A[1] ⇒ nil
form X; form array A[1:2]; A[1] ← X + 1; A[2] ← A[1] × 2; A[2] ⇒ (X + 1)×2
symbol S; symbol array A[1:2]; A[1] ← [S, S]; A[2] ← [A[1], 1]; A[2] ⇒ [S, S, 1]
form X; form procedure twice(F); value F; form F; twice ← F + F; twice(X × 2) ⇒ X×2 + X×2
symbol S; symbol procedure pair(P, Q); symbol P, Q; pair ← [P, Q]; pair(S, 1) ⇒ [S, 1]
form G; procedure p; begin form F; G ← F; F ← 1 end; p; p; G ⇒ F
form G; procedure p; begin own form F; G ← F ← F + 1 end; p; p; G ⇒ F + 1 + 1
symbol G; procedure p; begin own symbol S; G ← S ← [S, 1] end; p; p; G ⇒ [S, 1, 1]
form F, X; procedure p(G); form G; G ← G + 1; F ← X; p(F); F ⇒ X + 1
form F, X; procedure p(G); value G; form G; G ← G + 1; F ← X; p(F); F ⇒ X
form X; procedure p(G); print(G + 1); p(X) ⇒ X + 1
""")
def test_declarations(program, expected):
    assert shown(program) == expected


def test_declaring_again_orphans_no_earlier_formula():
    assert shown("form X, F; F ← X + 1;", "form X; eval (X) F (2)") == "3"


def test_an_earlier_pattern_assigns_to_the_variable_declared_again():
    assert shown("form A, P, X; P ← A:any + 1;", "form A; print(X + 1 == P, A)") == "true X"


def test_an_earlier_formula_reads_the_array_declared_again():
    first, again = "form F; form array W[1:2]; F ← W[1] + W.[2];", "form array W[1:2]; W[1] ← 5;"
    assert shown(first, again, "eval F") == "5 + W[2]"


def test_an_earlier_pattern_calls_the_procedure_declared_again():
    heading = "Boolean procedure p(E); form E;"
    first = f"form P; {heading} p ← false; P ← of(p);"
    assert shown(first, f"{heading} p ← true;", "1 == P") == "true"


def test_replace_sees_the_variables_of_later_cells():
    first = "form procedure now(E); form E; now ← replace(E);"
    assert shown(first, "form F, Y; F ← Y + 1;", "real Y; Y ← 2; now(F)") == "3"
