"""The libraries of other ALGOL systems, against what their manuals say."""

import io

import pytest

from formalgol import AlgolError, Interpreter


def output(library, text, given=""):
    written, lines = [], io.StringIO(given)
    interpreter = Interpreter(write=written.append, read_line=lambda: next(lines, None))
    if library:
        interpreter.use(library)
    interpreter.run(text)
    return "".join(written)


@pytest.mark.parametrize(
    ("call", "printed"),
    [
        ("FIXT(4, 0, -56.789)", "  -57 "),
        ("FIXT(2, 0, 0)", " +0 "),
        ("FIXT(2, 2, 0.125)", "  +.13 "),
        ("FIXT(0, 3, -0.0625)", "-.063 "),
        ("ABSFIXT(3, 1, -9.96)", "  10.0 "),
        ("ABSFIXT(1, 0, 9.5)", "+.9500000000000⏨+  1 "),
        ("FIXT(20, 2, 1)", "+.1000000000000⏨+  1 "),
        ("FLOT(4, 1, 9.9999)", "+.1000⏨+2 "),
        ("FLOT(3, 1, 1000)", "+.100⏨+4 "),
        ("FLOT(3, 2, -0.001)", "-.100⏨- 2 "),
        ("FLOT(2, 1, 0)", "+.00⏨+0 "),
        ("FLOT(2, 2, 1⏨50)", "+.10⏨+51 "),
        ("FLOT(2, 1, 1⏨50)", "+.1000000000000⏨+ 51 "),
        ("FLOT(2, 25)", "+.25⏨+ 2 "),
        ("PRINT(12)", "           +12       "),
        ("PRINT(0.5)", "+.5000000000000⏨+  0 "),
        ("print(1, 2.5); print(3)", "1 2.53"),
        ("PRSYM(9); PRSYM(35); PRSYM(37); PRSYM(87); PRSYM(92); PRSYM(103)", "9zA,:='"),
        ("SPACE(6); TAB; PRSYM(1); SPACE(6); TAB; PRSYM(2)", f"{1:9}{2:16}"),
        ("SPACE(142); ABSFIXT(1, 0, 1)", " " * 142 + "\n 1 "),
        ("SPACE(143); PRINTTEXT(`ab')", " " * 143 + "a\nb"),
        ("CARRIAGE(2); print(LINE NUMBER); NEW PAGE; print(LINE NUMBER)", "\n\n3\n1"),
        ("integer i; print(INPROD(i, 1, 3, i, i + 1), EVEN(-3), REMAINDER(-7, 2))", "20 -1 -1"),
        ("STOP; print(1); EXIT; print(2)", "1"),
        ("real a; SETRANDOM(0.5); a := RANDOM; SETRANDOM(0.5); print(a = RANDOM)", "true"),
    ],
)
def test_the_mathematical_centres_output(call, printed):
    assert output("mc", call) == printed


def test_the_x1_put_the_sign_first():
    assert output("x1", "FIXT(3, 2, -0.5); TAB") == "-  0.50 \t"


def test_read_passes_over_what_is_no_number():
    given = "'12 is a remark' A[3]:= 3.25⏨- 2 x 15-4\n⏨2 + 7"
    reading = "print(READ, READ, read, READ, READ, READ)"
    assert output("mc", reading, given) == "3 0.0325 15 -4 100 7"
    with pytest.raises(AlgolError, match="line 1: READ has nothing to read"):
        output("mc", "print(READ)", "none")


def test_symbols_and_switches():
    assert output("mc", "print(RESYM, RESYM, RESYM, RESYM)", "b*") == "11 66 119 255"
    assert output("mc", "print(XEEN(6), XEEN(8)); STOP; print(-XEEN(0))", "13 20") == "2 8-16"


def test_nase():
    assert output("nase", 'vprint("a", 12, -0.0, true)') == f"a{12:17} {'0.0000000e+00':>17}  T \n"
    numbers = "outinteger(1, 5); outreal(1, 1/4); print(pi, 6, 3)"
    assert output("nase", numbers) == " 5  0.25   3.14  "
    assert output("nase", r"outsymbol(1, `a\tb', 2); outsymbol(1, `', -42)") == "b*"
    reading = 'integer n; insymbol(0, "xy", n); outinteger(1, n)' + '; insymbol(0, "xy", n)' * 2
    assert output("nase", reading + "; outinteger(1, n)", "yxA") == " 1  -65 "
    assert output("nase", "real r; r := rand; vprint(r ≥ 0 ∧ r < 1 ∧ r ≠ rand)") == " T \n"


def test_rackets_first_line():
    text = "#lang algol60\nbegin printn(2 ^ 70); printsln(`!'); printn(0.1 + 0.2); printnln(3.0);"
    assert output(None, text + "end") == f"{2**70}!\n0.300000000000000043.0\n"
    signs = "#lang algol60\nbegin print(false == false & false, true => 2 < 1) end"
    assert output(None, signs) == "true false\n"
    assert output("racket", "form X; print(X + 1 == any + 1)") == "true\n"
    with pytest.raises(AlgolError, match="line 3"):
        output(None, "#lang algol60\n\nprintn(1 / 0)")


@pytest.mark.parametrize(
    ("text", "advice", "not_advice"),
    [
        ("twice(2)", '"procedure twice(x)', "real twice;"),
        ("print(twice(2))", '"procedure twice(x)', "real twice;"),
        ("table[1] := 2", '"real array table[1:10];"', "real table;"),
        ("goto away", '"away: …"', "real away;"),
        ("FIXT(1, 0, 1)", "%use mc", "declaration"),
        ("sum := 0", '"real sum;"', "procedure"),
    ],
)
def test_advice_on_an_undeclared_name_fits_its_use(text, advice, not_advice):
    with pytest.raises(AlgolError) as raised:
        output(None, text)
    assert advice in raised.value.hint
    assert not_advice not in raised.value.hint
