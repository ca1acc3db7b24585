"""Values that are 100,000 deep, or that stand for 2↑60 nodes by sharing."""

import pytest

from formalgol import Interpreter, to_text
from support.formula_algol import shown, table

DECLARATIONS = "form A, B, F, G, X, Y; symbol L, S, T; integer i;"


def prepared(program):
    interpreter = Interpreter()
    interpreter.run(DECLARATIONS + program)
    return interpreter


@pytest.fixture(scope="module")
def deep():
    return prepared("F ← X; for i ← 1 step 1 until 100000 do F ← F + X")


@pytest.fixture(scope="module")
def shared():
    return prepared("""
        F ← G ← X; L ← [X]; T ← [X];
        for i ← 1 step 1 until 60 do begin F ← F + F; G ← G + G; L ← [[L], [L]]; T ← [[T], [T]] end
    """)


@table("""
F ⇒ … + X + X + X + X + …
eval (X) F (1) ⇒ 100001
Derv(F, X) ⇒ 100001
[F >> X + X, F >> Y] ⇒ [true, false]
F ↓ [X + X → X] ⇒ X
L ← []; T ← [$]; for i ← 1 step 1 until 100000 do begin L ← [[L]]; T ← [[T]] end; L == T ⇒ true
""")
def test_depth(deep, program, expected):
    assert to_text(deep.run(program), 20) == expected


@table("""
F ⇒ X + X + (X + X) + (X…
eval (X) F (1) = 2↑60 ⇒ true
Derv(F, X) == 2↑60 ⇒ true
[F == G, F >> Y, L == T] ⇒ [true, false, true]
[F == A:any + A:any, replace(F) == G] ⇒ [true, true]
S ← [atom, of(S) + of(S)]; F == of(S) ⇒ true
F ↓ [Y → X] == G ⇒ true
F ↓ [A:any + A:any → 2 × .A] ⇒ 2×(2×(2×(2×(2×(2×(2×…
Boolean procedure never(E); form E; never ← false; F ↓ [[of(never) → 1]] == G ⇒ true
""")
def test_sharing(shared, program, expected):
    assert to_text(shared.run(program), 20) == expected


LONG_TEXTS = {
    "place": ("L ← []; delete " + "1 st of " * 1000 + "L; L", "[]"),
    "description": ("Length([" + "T/[S: " * 1000 + "1" + "]" * 1000 + "])", "1"),
    "class": (
        "let (|S|) = [X | true]; let (|T|) = (|S|)" + " ∧ (|S|)" * 1000 + "; 1 == (|T|)",
        "true",
    ),
}


@pytest.mark.parametrize(("program", "expected"), LONG_TEXTS.values(), ids=LONG_TEXTS)
def test_deeply_written_constructions(program, expected):
    assert shown(DECLARATIONS, program) == expected
