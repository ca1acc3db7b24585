"""Sections 5.1 to 5.3: stacks, the new for statements, and editing."""

from support.formula_algol import complaint, shown, table

DECLARATIONS = """
symbol A, B, C, D, E, F, G, H, I, J, K, L, S, T, U, V, W, X, Y, Z;
symbol types, mu, pi, rho, color, red, green; form P; integer N; symbol array Q[1:2];
"""


@table("""
S ← [A, B]; ↓S; T ← S; S ← C; ↑S; print(T, S) ⇒ nil [A, B]
S ← A; ↓↓↓S; ↑↑S; T ← S; ↑S; print(T, S) ⇒ nil A
S ← A; push S; S ← B; pop S; S ⇒ A
S ← A; ↑S; T ← S; ↑↑S; print(T, S) ⇒ nil nil
S ← A; A ← 1; ↓S; print(S, A) ⇒ nil 1
S ← A; ↓.S; S ← B; ↑.S; S ⇒ A
S ← /[types: A, B, C]; C ← 1; ↓3 rd of types(.S); T ← C; ↑C; print(T, C) ⇒ nil 1
S ← [1]; ↓1 st of S; ↑1 st of S; ↓2 nd of S; S ⇒ [1]
Q[1] ← A; A ← 1; ↓Q[1]; print(Q[1], A) ⇒ A nil
procedure save(R); symbol R; ↓R; S ← 1; save(S); T ← S; ↑S; print(T, S) ⇒ nil 1
""")
def test_5_1_push_down_and_pop_up(program, expected):
    assert shown(DECLARATIONS, program) == expected


@table("""
T ← A; A ← 5; U ← [B, C]; for S ← 1, true, P + 1, <T>, last of U do L ← [L, S]
  ⇒ [1, true, P + 1, 5, C]
T ← A; A ← [B, [C], D/[color: red]]; for S ← elements of <T> do L ← [L, [S]] ⇒ [[B], [C], [D]]
T ← /[types: mu][color:][P: 1]; for S ← attributes of T do L ← [L, S] ⇒ [types, color, P]
T ← [A/[color: red]]; for S ← attributes of 1 st of T do L ← [L, S] ⇒ [color]
T ← [A, B]; for S ← T, elements of T, elements of [] do L ← [L, [S]] ⇒ [[A, B], [A], [B]]
T ← [A, B]; for S ← elements of T do T ← [T, S]; L ← T ⇒ [A, B, A, B]
for N ← elements of [1, 2.6], 7 step 1 until 8 do L ← [L, N] ⇒ [1, 3, 7, 8]
T ← /[color: red]; for S ← elements of color(T), elements of types(T) do L ← [L, S] ⇒ [red]
T ← A; for <T> ← 1, 2 do L ← [L, A] ⇒ [1, 2]
for S ← 1 step 1 until 3 do L ← [L, S] ⇒ [1, 2, 3]
for S ← elements of [A, B, C] do if S == B then goto out else L ← [L, S]; out: ⇒ [A]
parallel for [N, P] ← elements of [[1, 2], [3, 4]] do L ← [L, N + P] ⇒ [1 + 3, 2 + 4]
parallel for [I] ← elements of [[A, B]] do L ← [L, I] ⇒ [A, B]
parallel for [I, J] ← elements of [[A, B], [1, 2]] do
  begin if I == B then goto out; L ← [L, J] end; out: ⇒ [1]
""")
def test_5_2_for_statements(program, expected):
    assert shown(DECLARATIONS, "L ← [];", program + ";", "L") == expected


@table("""
parallel for [I, J, K] ← elements of [[S], [T], [U]] ⇒ [L, A, D, F, B, E, G, C, nil, H, nil, nil, I]
V ← [I, J, K]; W ← [[S], [T], [U]]; parallel for [V] ← elements of [W]
  ⇒ [L, A, D, F, B, E, G, C, nil, H, nil, nil, I]
""")
def test_5_2_3_parallel_generation(program, expected):
    lists = "S ← [A, B, C]; T ← [D, E]; U ← [F, G, H, I];"
    assert shown(DECLARATIONS, lists, program + " do L ← [L, I, J, K]; L") == expected


@table("""
insert Y before last of S ⇒ [X, A, A, Y, X]
insert [[Y, Z]] (after 1 st of, before last of) S ⇒ [X, [Y, Z], A, A, [Y, Z], X]
delete 3 rd before last of S ⇒ [A, A, X]
delete all A of S ⇒ [X, X]
alter all A of S to [[C, C]] ⇒ [X, [C, C], [C, C], X]
insert [Y, Z] after last A of S ⇒ [X, A, A, Y, Z, X]
insert [Y] (after 1 st of, before 2 nd of, before 1 st of) S ⇒ [Y, X, Y, Y, A, A, X]
S ← []; insert [A] after last of S; insert [B] before 1 st of S ⇒ [B, A]
delete (1 st, 2 nd, 1 st X) of S ⇒ [A, X]
delete (first 1, all after 3 rd) of S ⇒ [A, A]
delete between 1 st and last of S ⇒ [X, X]
delete (9 th, 1 st real) of S ⇒ [X, A, A, X]
delete first 9 of S ⇒ []
delete S ⇒ nil
alter (1 st, last) of S to [B, C] ⇒ [B, C, A, A, B, C]
alter last 2 of S to 0 ⇒ [X, A, 0, 0]
S ← [X, [A, [B, C]]/[color: red]]; delete 1 st of 2 nd of 2 nd of S ⇒ [X, [A, [C]]/[color: red]]
delete 1 st of all after 2 nd of S ⇒ [X, A, X]
S ← [A]; T ← .S; insert [B] after last of <T> ⇒ [A, B]
T ← .S; delete <T> ⇒ nil
Q[1] ← S; delete 1 st of Q[1]; S ← Q[1] ⇒ [A, A, X]
T ← /[types: mu, pi]; insert [rho] after 1 st of types(T); S ← types(T) ⇒ [mu, rho, pi]
T ← /[types: [A], B]; delete last of types(T); insert [C] after last of types(T); S ← types(T)
  ⇒ [[A], C]
procedure chop(R); symbol R; delete last of R; chop(S) ⇒ [X, A, A]
procedure chop(R); value R; symbol R; delete last of R; chop(S) ⇒ [X, A, A, X]
procedure chop(R); symbol R; delete last of R; S ← [[A, B], C]; chop(1 st of S) ⇒ [[A], C]
""")
def test_5_3_editing(program, expected):
    assert shown(DECLARATIONS, "S ← [X, A, A, X];", program + ";", "S") == expected


@table("""
the color of S is green; print(types(S), color(S)) ⇒ [mu, pi, rho] green
the color of S is also green; color(S) ⇒ [red, green]
the types of S is not pi; types(S) ⇒ [mu, rho]
the types of S is not [mu, rho]; the color of S is not red; print(types(S), color(S)) ⇒ pi nil
the mu of S is also 1; the pi of S is not 1; for X ← attributes of S do L ← [L, X]; L
  ⇒ [L, types, color, mu]
the color of S is [A, B]; color(S) ⇒ [A, B]
T ← [A, B]; the color of 2 nd of T is red; print(T, color(B)) ⇒ [A, B/[color: red]] nil
the color of P is red; color(P) ⇒ red
T ← S; the color of T is green; print(color(S), color(.T)) ⇒ green nil
the color of color(S) is green; color(red) ⇒ green
delete types(S); types(S) ⇒ nil
""")
def test_5_3_4_editing_description_lists(program, expected):
    assert shown(DECLARATIONS, "S ← /[types: mu, pi, rho][color: red];", program) == expected


@table("""
↓N ⇒ symbol
for X ← elements of A do ; ⇒ "elements of" needs a list, not the symbol A
S ← [A]; parallel for [I, J] ← elements of [S, S] do ; ⇒ Give each list brackets of its own
parallel for [I, J] ← elements of [[A]] do ; ⇒ a controlled variable for each list
S ← [A]; insert [B] after 3 rd of S ⇒ no such element to insert after in the list [A]
S ← P + 1; delete 1 st of S ⇒ delete needs a list, not the formula P + 1
delete 1 st of [A, B] ⇒ would be lost
S ← [A]; delete 1 st of all A of S ⇒ would be lost
S ← [A]; the color of 2 nd of S is red ⇒ no such element
the color of nil is red ⇒ cannot be attached to the symbol nil
""")
def test_mistakes(program, expected):
    assert expected in complaint(DECLARATIONS, program)
