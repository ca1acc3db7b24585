"""Input and output."""

import pytest

from formalgol import Interpreter
from support.algol60 import Session


def test_numbers_are_read_across_lines_and_separators():
    session = Session(["3, -4;", "", "  1.5⏨2 #-1 +.5e1 7"])
    program = """integer i; integer array a[1:2]; real x;
        ininteger(0, i); ininteger(0, a[i - 1]); print(i, a[2]);
        for i := 1, 2, 3 do begin inreal(0, x); print(x) end; ininteger(0, x); x / 2"""
    assert session.run(program) == "3 -4 150 0.1 5 3.5"


def test_characters_are_read_one_by_one():
    program = 'integer i, k; for i := 1, 2, 3, 4 do begin inchar(0, "ab\\n", k); print(k) end'
    assert Session(["bx", "a"]).run(program) == "2 0 3 1"


@pytest.mark.parametrize(
    ("lines", "reader", "complaint"),
    [
        ([], "ininteger", "the input has ended"),
        (["2.5"], "ininteger", 'the input has "2.5"'),
        (["inf"], "inreal", 'the input has "inf"'),
        (["1e999"], "inreal", 'the input has "1e999"'),
    ],
)
def test_bad_input(lines, reader, complaint):
    assert complaint in Session(lines).mistake(f"real x; {reader}(0, x)").message


def test_each_cell_asks_for_input_afresh():
    session = Session(["1 2", "3"])
    assert [session.run("integer i; ininteger(0, i); i") for _ in range(2)] == ["1", "3"]


def test_output_is_exact():
    written = []
    Interpreter(write=written.append).run(
        """outinteger(1, -7); outreal(1, 1⏨20); outreal(1, -0.0); outstring(1, "a"); space(2);
        outchar(1, "xy", 2); outterminator(1); NLCR; PRINTTEXT(`b'); newline(1, 2); stop; NLCR"""
    )
    assert "".join(written) == "-7 1e+20 0 a  y \nb\n\n"
