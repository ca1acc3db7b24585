"""What a beginner is told, before a program runs and while it does."""

import pytest

from support.algol60 import Session
from support.formula_algol import table


@table("""
x := 1 ⇒ such as "real x;"
integer Count; count := 1 ⇒ Did you mean Count?
print(sqr(2)) ⇒ Did you mean sqrt?
print(pi) ⇒ 4 × arctan(1)
writeln("a") ⇒ use print(…)
begin integer k; end; print(k) ⇒ The k on line 1 is local to its own block
goto 3 ⇒ There is no label 3
integer procedure f(n); value n; integer n; f := f + 1 ⇒ calls the procedure again
outinteger(5) ⇒ For example: outinteger(1, 42)
outstring(1, 3) ⇒ must be a string, but is given an integer
ininteger(0, 5) ⇒ must be a variable
array a[1:3]; print(a) ⇒ needs subscripts
array a[1:3]; print(a(1)) ⇒ Subscripts go in square brackets
array a[1:3]; print(a[true]) ⇒ A subscript must be a number
array a[1:true] ⇒ A bound must be a number
real procedure f(x); f := x; print(f[1]) ⇒ round brackets
Boolean b; b := 1 ⇒ cannot be assigned an integer
Boolean b; if b = true then print(1) ⇒ write ≡ or equiv
Boolean b; for b := true do; ⇒ cannot be Boolean
print(1 ∧ true) ⇒ applies to Boolean values
print(if true then 1 else false) ⇒ an integer in one case and a Boolean value in another
procedure p; p := 1 ⇒ declare it with a type
procedure p(s); value s; string s; ; ⇒ cannot be called by value
procedure p(l); label l; ; p(1 + 2) ⇒ A label or a switch designator is needed
procedure p(x); real x; ; p(L); L: ⇒ must be a real value, but is given a label
procedure p(a); Boolean array a; ; array b[1:2]; p(b) ⇒ but is given a real array
procedure p(a); array a; a[1] := 0; array b[1:2, 1:2]; p(b) ⇒ has 2 dimensions
procedure p(f); real procedure f; ; procedure q; ; p(q) ⇒ must be a real procedure
switch s := L; L: goto s[1, 2] ⇒ just one subscript
""")
def test_refused_before_it_runs(program, expected):
    session = Session()
    assert expected in str(session.mistake('print("ran"); ' + program))
    assert session.written == []


@table("""
print(1 / 0) ⇒ Division by zero
integer i; print(1 ÷ i) ⇒ Division by zero
print(sqrt(-2)) ⇒ sqrt(-2) is undefined
print((-8) ↑ (1 / 3)) ⇒ a negative number has only integer powers
print(0.0 ↑ (-1)) ⇒ zero has only positive powers
integer i; i := -1; print(2 ↑ i ÷ 2) ⇒ ÷ needs two integers
print(exp(1000)) ⇒ Overflow
print(10.0 ↑ 400) ⇒ Overflow
real x; x := 10 ↑ 400 ⇒ Overflow
print(1 / (maxreal × 2)) ⇒ Overflow
print(maxreal + maxreal - maxreal) ⇒ Overflow
print(maxreal × maxreal × 0 < 1) ⇒ Overflow
print(arctan(1 / minreal / minreal)) ⇒ Overflow
real x; for x := maxreal step maxreal until maxreal do; ⇒ Overflow
array a[1:3]; integer i; for i := 0 step 1 until 3 do a[i] := 1 ⇒ subscript 0 is outside
array a[0:3]; integer i; for i := 3 step -1 until 0 do a[i - 1] := 1 ⇒ subscript -1 is outside
array a[7:9]; print(a[6]) ⇒ subscript 6 is outside the bounds of a[7:9]
array a[1:3]; print(a[10 ↑ 30]) ⇒ is outside the bounds
array a[-3:-1]; procedure p(v); array v; v[0] := 1; p(a) ⇒ subscript 0 is outside
array a[1:3]; procedure p(x); real x; x := 1; p(a[4]) ⇒ subscript 4 is outside
array a[1:3]; integer i; i := 4; print(i ≤ 3 ∧ a[i] = 0) ⇒ Both operands
a[1] := 1; array a[1:2] ⇒ its declaration has not run
procedure p(x); x[1] := 2; p(3) ⇒ used as an array, but it stands for an integer
procedure p(x); goto x; p(3) ⇒ used as a label
procedure p(x); x(1); p(3) ⇒ used as a procedure
procedure p(a); array a; a[1] := 0; procedure q(f); begin array b[1:2, 1:2]; f(b) end;
  q(p) ⇒ has 2 dimensions
integer i; procedure p; goto L; for i := 1 do L: ; p ⇒ cannot be reached from here
outinteger(20, 5) ⇒ channel 1 is output
outchar(1, "ab", 3) ⇒ whose length is 2
fault("no root", 3) ⇒ no root 3
assert(1 = 2, "order") ⇒ The assertion is false: order
""")
def test_faults(program, expected):
    mistake = Session().mistake(program)
    assert expected in str(mistake)
    assert mistake.place


def test_a_fault_names_its_place_and_the_calls_that_led_there():
    mistake = Session().mistake(
        """begin
          real procedure down(n); value n; integer n;
            down := if n > 0 then down(n - 1) else 1 / n;
          procedure start; print(down(3));
          start
        end"""
    )
    assert (mistake.place.line, mistake.place.text[mistake.place.column - 1]) == (3, "/")
    calls = [(call.name, call.place.line, call.times) for call in mistake.calls]
    assert calls == [("down", 3, 3), ("down", 4, 1), ("start", 5, 1)]


@pytest.mark.parametrize(
    ("program", "warning"),
    [
        ("integer i; for i := 1, 2 do;\n  print(i)", "nothing belongs to"),
        ("if false then; begin print(1) end", "nothing belongs to"),
        ("integer i; for i := 1, 2 do;\nprint(i)", None),
        ("begin real procedure f; ; print(f) end", "never gives it a value"),
        ("begin real procedure f; ; f end", None),
        ("begin integer i; begin end\n i := 2 end", "looks like a statement"),
    ],
)
def test_warnings(program, warning):
    session = Session()
    session.run(program)
    assert [warning in message for message, _ in session.warnings] == ([True] if warning else [])


def test_a_standard_procedure_is_not_taken_for_a_misspelt_keyword():
    mistake = Session().mistake('outinteger(1, 2)\noutstring(1, "x")')
    assert "semicolon is missing" in mistake.message
    assert mistake.hint is None
