"""Section 4.2: list patterns, tests of equality and type, and classes."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
symbol A, B, C, D, E, S, T, V, W, mark, color, vowel, other, early, empty; form F, X; integer N;
Boolean procedure Among(P, Q); value P, Q; symbol P, Q; Among ← Q == [$, P, $];
S ← [A, B, C, D];
"""


@table("""
if S == [$1, B, $] then T ← [T, B] else T ← [T, last of S]; T ⇒ [T, B]
if S == [T:$2, V:$2] then S ← [V, T]; print(S, T, V) ⇒ [C, D, A, B] [A, B] [C, D]
print(S == [$], S == [$4], S == [$3], S == [$5], S == [$, B], S == [])
  ⇒ true true false false false false
print([] == [$], [] == [], [] == [$1], [] == [$0], A == [$]) ⇒ true true false true false
N ← 3; print(S == [$N, D], S == [A, $(N - 1), D]) ⇒ true true
print(S == [T:$1, V:$], T, V) ⇒ true A [B, C, D]
print([A, B, A, B] == [T:$, B, V:$], T, V) ⇒ true [A] [A, B]
print(S == [T:$, V:$], T, V) ⇒ true [] [A, B, C, D]
print([A, B, C, B] == [$, T:$1, $, T:$1, $], T) ⇒ true B
print([A, B, A, B] == [T:$, T:$], T) ⇒ true [A, B]
print(S == [T:$, E], T) ⇒ false T
T ← [B, C]; print(S == [A, T, D], [A, [T]] == [A, [T]], [A, [T]] == [A, T]) ⇒ true true false
[A, 1, 2, B, [B, C], D] == [A, $2, symbol, [B, $], D] ⇒ true
print([[A, B], [B, C]] == [$, V:[B, T:$1], $], T, V) ⇒ true C [B, C]
print([[A, B], B] == [[$, T:$1, $], T:$1], T) ⇒ true B
print([1, X + 2] == [N:integer, F:any + integer], N, F) ⇒ true 1 X
T ← [$1, B, $]; print(S == T, T) ⇒ true [$1, B, $]
S == [A, $] ∧ ¬(S == [$, A]) ⇒ true
""")
def test_4_2_2_lists(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
print(W == [A, B, A], W == W, W == [A/[mark: 1], $], W == [A/[mark: 2], $]) ⇒ true true true false
print(W == [T:$, $1/[mark: 2], $], T) ⇒ true [A/[mark: 1], B]
print(W == [$, T:symbol/[color: $, D, $][mark: N:integer]], T, N) ⇒ true A 2
W == [$, A/[color: C]] ⇒ false
B ← /[mark: 5]; W == [A, B/[mark: 5], A] ⇒ true
1 st of W == A/[mark: 1] ⇒ true
[[A]/[mark: 1]] == [[$]/[mark: any]] ⇒ true
""")
def test_4_2_2_description_lists_in_patterns(program, expected):
    described = "W ← [A/[mark: 1], B, A/[mark: 2][color: C, D]];"
    assert shown(DECLARATIONS, described, program) == expected


@table("""
T ← S; print(S == T, 1 st of S == A, 1 st of S == B, S == A, [A] == A) ⇒ true true false false false
T ← X + 1; V ← X + 1; W ← 2; print(T == V, T == W, W == 2, W == 2.0) ⇒ true false true true
S ← ['if', B, 'then', C]; print(1 st of S == text, 2 nd of S == text, 3 rd of S == 'then')
  ⇒ true false true
print(S == sublist, S == symbol, S == any, S == atom) ⇒ true false true false
print(A == sublist, A == symbol, A == any, A == atom, A == form) ⇒ false true false false false
T ← X; print(T == form, T == atom, T == any, T == symbol) ⇒ true true true false
""")
def test_4_2_4_equality_and_4_2_5_types(program, expected):
    assert shown(DECLARATIONS, program) == expected


CLASSES = """
V ← [A, E]; let (|vowel|) = [X | Among(X, V)]; let (|early|) = [X | Among(X, [A, B])];
"""


@table("""
if 1 st of S == (|vowel|) then delete S; S ⇒ nil
print([D, E, B] == [D, (|vowel|), $], [D, B] == [D, (|vowel|), $]) ⇒ true false
let (|other|) = (|vowel|) ∧ (|early|); all (|other|) of [S, E] ⇒ [A]
let (|other|) = (|vowel|) ∨ (|early|); all (|other|) of [S, E] ⇒ [A, B, E]
let (|other|) = ~[(|vowel|) ∨ (|early|)]; all (|other|) of [S, E] ⇒ [C, D]
let (|empty|) = [X | false]; all (|empty|) of S ⇒ []
V ← [D]; all (|vowel|) of S ⇒ [D]
other ← [C]; let (|other|) = [X | Among(X, other)]; all (|other|) of S ⇒ [C]
T ← vowel; all (|T|) of S ⇒ [A]
let (|other|) = [X | X > N]; N ← 1; all (|other|) of [1, 2, 3] ⇒ [2, 3]
print(S == [$, T:(|early|), W:$2], T, X) ⇒ true B X
let (|other|) = [X | X == integer ∨ X == [(|other|), (|other|)]]; [1, [2, 3]] == (|other|) ⇒ true
[(|vowel|), T:$] ⇒ [(|vowel|), T:$]
""")
def test_4_2_6_classes(program, expected):
    assert shown(DECLARATIONS, CLASSES, program) == expected


@table("""
A == (|vowel|) ⇒ The class (|vowel|) has not been defined
A == (|1 st of [[A]]|) ⇒ A class is named by an atomic symbol, not by the list
let (|big|) = [X | true] ⇒ Declare it first: symbol big;
S == [$(-1)] ⇒ must not be negative
S == [F:$] ⇒ A formula is needed here, not the list
let (|vowel|) = [X | 1] ⇒ Boolean
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
