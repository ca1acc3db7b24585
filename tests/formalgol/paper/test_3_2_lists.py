"""Section 3.2: symbolic expressions, lists, description lists and selectors."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
symbol A, B, C, E, P, R, S, T, V, X, apple, trig;
symbol types, mu, pi, rho, color, green, mark, processed, properties, smooth, ancestor, left;
form F, G, Y; integer N; real U; Boolean D;
"""


@table("""
S ← A; S ← .S; S ⇒ S
S ← A; A ← B; B ← [T, T]; print(S, <S>, <<S>>) ⇒ A B [T, T]
S ← A; <S> ← [B]; print(S, A) ⇒ A [B]
S ← [A, B]; 2 nd of S ← 7; print(S, B) ⇒ [A, B] 7
symbol procedure Select(L, K); symbol L; integer K; Select ← K th of L; Select([A, B], 2) ⇒ B
N ← 2; S ← [A, B/[types: mu, pi, rho]]; last N of types(N th of S) ⇒ [pi, rho]
S ← nil; print(S, S == nil, <S>) ⇒ nil true nil
""")
def test_3_2_3_symbolic_expressions(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
[F + sin(Y), false, [A, B, C], F - G] ⇒ [F + sin(Y), false, [A, B, C], F - G]
U ← 2; [3 + 2×U, if D then R else T, [R, T, R], -36] ⇒ [7, T, [R, T, R], -36]
T ← [R, R]; [T, [T], []] ⇒ [R, R, [R, R], []]
T ← []; [T, A, T] ⇒ [A]
['if', "two words", +, ≤] ⇒ ['if', "two words", +, ≤]
S ← [A]; T ← [S, B]; V ← [S, C]; R ← [E, S]; X ← [P, S]; print(S, T, V, R, X)
  ⇒ [A] [A, B] [A, C] [E, A] [P, A]
S ← [A]; S ← [S, [S], S]; S ⇒ [A, [A], A]
S ← T ← [A, B]; delete 1 st of S; print(S, T) ⇒ [B] [A, B]
""")
def test_3_2_4_lists(program, expected):
    assert shown(DECLARATIONS, program) == expected


DESCRIBED = """
S ← /[types: mu, pi, rho][ancestor: apple][color: green];
T ← [F, A/[mark: 1], B, C, A/[mark: 2]];
V ← [A, [B, C]/[processed: true], A, [B, C]/[processed: false], A];
"""


@table("""
print(color(.S), mark(2 nd of T), mark(3 rd of T), mark(5 th of T)) ⇒ green 1 nil 2
print(the color of .S, types(S), mark(S)) ⇒ green [mu, pi, rho] nil
T ⇒ [F, A/[mark: 1], B, C, A/[mark: 2]]
print(processed(2 nd of V), processed(4 th of V), 2 nd of V) ⇒ true false [B, C]
A ← /[mark: 3][color: green]; X ← 2 nd of T; print(mark(X), color(2 nd of T)) ⇒ 3 nil
F ← /[properties: smooth, 1]; print(properties(F), properties(.F)) ⇒ [smooth, 1] [smooth, 1]
F ← /[properties: smooth]; F ← Y + 1; properties(F) ⇒ smooth
B ← /[rho: 5]; P ← A; A ← B; the 3 rd of types(.S) of <P> ⇒ 5
A ← /[left: S]; P ← X; X ← A; the ancestor of the left of <P> ⇒ apple
A ← /[Y + 1: mu][2: pi]; print(the Y + 1 of A, the 2 of A, the Y + 2 of A) ⇒ mu pi nil
A ← /[color:][mark: [B, C]][left: [B], C]; print(color(A), mark(A), left(A)) ⇒ nil [B, C] [[B], C]
S ← /[mark: 1]; print(mark(S), color(S)) ⇒ 1 nil
S ← [A, B]; print(color(.S), color(S)) ⇒ green green
print(Length(color(S)), 1 st of color(S), Length(mark(S))) ⇒ 1 green 0
mark(last of first 2 of T) ⇒ 1
R ← [E, T]; mark(3 rd of R) ⇒ 1
procedure paint(Q); symbol Q; Q ← /[color: mu]; paint(A); color(A) ⇒ mu
symbol procedure hue(Q); value Q; symbol Q; hue ← color(Q); hue(S) ⇒ green
""")
def test_3_2_5_description_lists(program, expected):
    assert shown(DECLARATIONS, DESCRIBED, program) == expected


MIXED = """
S ← [A, 1.5, sin(Y), B, true, [A, B, C], 2.5, F + G, C, 7, cos(Y), 'do', [A], 7, false]; N ← 2;
let (|trig|) = [Q | Q == sin(any) ∨ Q == cos(any)];
"""


@table("""
print(3 rd of S, last of S, N th of S, (N + 2) th of S) ⇒ sin(Y) false 1.5 B
print(N th real of S, last sublist of S, 1 st text of S, 3 rd form of S) ⇒ 2.5 [A] do cos(Y)
print(last [A, B, C] of S, 1 st (F + G) of S, 2 nd A of S) ⇒ [A, B, C] F + G nil
print(2 nd (|trig|) of S, all (|trig|) of S) ⇒ cos(Y) [sin(Y), cos(Y)]
print(N th before last Boolean of S, 1 st after 1 st B of S) ⇒ [A] true
print(1 st after 1 st integer 7 of S, 1 st after last integer 7 of S) ⇒ cos(Y) false
print(all symbol of S, all 7 of S, all atom of S) ⇒ [A, B, C] [7, 7] [1.5, true, 2.5, 7, 7, false]
Length(all any of S) ⇒ 12
print(last 3 of S, last N of S, first N of S) ⇒ [[A], 7, false] [7, false] [A, 1.5]
print(last C of S, 1 st before last C of S) ⇒ C F + G
between 3 rd and 7 th of S ⇒ [B, true, [A, B, C]]
print(between 1 st and 2 nd of S, between 5 th and 2 nd of S) ⇒ [] []
print(all after 3 rd symbol of last 8 of S, all before 1 st real of S) ⇒ [] [A]
all after last text of S ⇒ [[A], 7, false]
S ← [A, [X, X, [A, A], X], A]; print(2 nd of S, 3 rd of 2 nd of S, last of 3 rd of 2 nd of S)
  ⇒ [X, X, [A, A], X] [A, A] A
S ← [A, B, C]; print(5 th of S, 0 th of S, 9 th before last of S) ⇒ nil nil nil
S ← [A, B]; print(first 3 of S, last 3 of S, all before 4 th of S)
  ⇒ [A, B, nil] [A, B, nil] [A, B, nil]
print(last of [], all after 1 st of [], first 0 of S, 1 st of nil) ⇒ nil [] [] nil
""")
def test_3_2_6_selectors(program, expected):
    assert shown(DECLARATIONS, MIXED, program) == expected


@table("""
S ← [A]; <S> ⇒ Contents brackets need an atomic symbol, not the list [A]
F ← Y + 1; 1 st of F ⇒ taken apart by a pattern
S ← Y + 1; 1 st of S ⇒ A selector needs a list, not the formula Y + 1
1 st of S ⇒ holds its own name until it gets a list
S ← [A]; first (-1) of S ⇒ must not be negative
S ← [A]; first 1000000000000 of S ⇒ limit
S ← [A]; first (10↑30) of S ⇒ limit
S ← [A]; true th of S ⇒ Boolean
color ← [A]; color(S) ⇒ An attribute must be an atomic symbol or a formula, not the list [A]
color(S, T) ⇒ color
S ← /[colour: green] ⇒ colour
S ← [1]; 1 st of S ← 2 ⇒ alter 1 st of S
R ← [A, B]/[mark: 1] ⇒ write a statement of its own
[A/[mark: 1]/[color: 2]] ⇒ only one description list
[pear] ⇒ symbol pear;
S[1] ⇒ 2 nd of S
1 of S ⇒ stands a selector
S ← /["size": 1] ⇒ Declare the attribute as a symbol
N ← /[color: green] ⇒ description list
L: S ← [L] ⇒ label
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
