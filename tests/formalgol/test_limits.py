"""Python's own limits do not show, and ours end a runaway program with a message."""

import sys

import pytest

from formalgol import Interpreter, Limits
from support.algol60 import Session


def each(pattern, count, separator=""):
    return separator.join(pattern.replace("#", str(number)) for number in range(count))


LARGE = {
    "nested loops": (
        f"integer {each('i#', 30, ',')}; {each('for i# := 1 step 1 until 1 do ', 30)} print(30)",
        "30",
    ),
    "a jump out of nested loops": (
        f"integer i; {each('for i := 1, 2 do begin goto L#; L#: ', 30)} goto out {'end ' * 30};"
        "print(0); out: print(i)",
        "1",
    ),
    "terms": (f"real x; x := 1; {each('x', 3000, '+')}", "3000"),
    "labels": (f"integer s; {each('goto L#; s := 0; L#: s := s + 1;', 500)} s", "500"),
    "jumps back": (
        f"integer s; {each('L#: s := s + 1;', 200)} {each('if s < 300 then goto L#;', 200)} s",
        "400",
    ),
    "parentheses": ("1 + (" * 1000 + "0" + ")" * 1000, "1000"),
    "blocks": ("begin integer i; " * 1000 + "print(i)" + " end" * 1000, "0"),
    "a jump inwards": ("goto L; " + "begin " * 1000 + "L: print(1)" + " end" * 1000, "1"),
    "else if": (f"integer i; i := 1999; {each('if i = # then print(#)', 2000, ' else ')}", "1999"),
    "nested calls": ("integer procedure f(x); f := x + 1; " + "f(" * 500 + "0" + ")" * 500, "500"),
    "nested procedures": ("procedure p; begin " * 100 + "print(1)" + " end; p" * 100, "1"),
    "parameters": (
        f"procedure p({each('x#', 300, ',')}); print(x299); p({each('#', 300, ',')})",
        "299",
    ),
    "a for list": (f"integer i, s; for i := {each('#', 1000, ',')} do s := s + i; s", "499500"),
    "dimensions": (f"array a[{each('#:#', 40, ',')}]; a[{each('#', 40, ',')}]", "0"),
    "digits": ("10 ↑ 5000", "1" + "0" * 5000),
}


@pytest.mark.parametrize("name", LARGE)
def test_large_programs(name):
    program, expected = LARGE[name]
    assert Session().run(program) == expected


def test_man_or_boy_at_20():
    program = """real procedure A(k, x1, x2, x3, x4, x5);
        value k; integer k; real x1, x2, x3, x4, x5;
        begin real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2, x3, x4) end;
          if k ≤ 0 then A := x4 + x5 else B
        end;
        A(20, 1, -1, -1, 1, 0)"""
    assert Session().run(program) == "-175416"


def test_a_missing_value_part_does_not_make_recursion_quadratic():
    program = "integer procedure sum(n); integer n; sum := if n = 0 then 0 else n + sum(n - 1);"
    assert Session().run(program + "sum(200000)") == "20000100000"


@pytest.mark.parametrize(
    "program",
    [
        "procedure f; f; f",
        "procedure f(p); p(p); f(f)",
        f"procedure f({each('x#', 35, ',')}); f({each('x#', 35, ',')}); f({each('#', 35, ',')})",
        "integer i; integer procedure f; for i := f, 1 do; f",
        "array a[0:0]; procedure p(x); real x; x := 0; integer procedure f; p(a[f]); f",
    ],
)
def test_endless_recursion_does_not_use_the_machine_stack(program):
    before = sys.getrecursionlimit()
    mistake = Session(limits=Limits(depth=100_000)).mistake(program)
    assert (mistake.limit, len(mistake.calls) <= 20) == ("depth", True)
    assert "The recursion of" in mistake.message
    assert sys.getrecursionlimit() == before


@pytest.mark.parametrize(
    ("program", "limit"),
    [
        ("9 ↑ (9 ↑ 11)", "digits"),
        ("integer i; i := 2; L: i := i × i; goto L", "digits"),
        ("integer i; i := 9; L: i := -i ↑ 2 ÷ 1 + 7; goto L", "digits"),
        ("procedure p(n); value n; integer n; p(n × n); p(2)", "digits"),
        ("array a[1:100, 1:100]", "elements"),
        ("space(10 ↑ 9)", "elements"),
        ("(" * 51 + "1" + ")" * 51 + "+" + "(" * 60, "nesting"),
    ],
)
def test_limits(program, limit):
    limits = Limits(nesting=50, digits=1000, elements=5000)
    assert Session(limits=limits).mistake(program).limit == limit


@pytest.mark.skipif(sys.version_info >= (3, 13), reason="this Python can compile them")
def test_procedures_nested_beyond_what_python_can_compile_are_refused():
    program = "procedure p; " + "begin procedure p; " * 6000 + "; end" * 6000
    assert "one within another" in Session().mistake(program).message


def test_running_out_of_memory_is_a_fault():
    def exhausted(_text):
        raise MemoryError

    session = Session()
    session.interpreter = Interpreter(write=exhausted)
    assert "out of memory" in session.mistake("print(1)").message
