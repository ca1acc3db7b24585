"""%plot: where curves run and break, and what it takes as a function."""

import math

import pytest

from formalisp.views.plots.tracing import Range, Trace
from support.pictures import Picture

DECLARATIONS = """%%algol
form X, Y, F; real r; F := X↑2; r := 7;
real procedure square(x); value x; real x; square := if x < 0 then x × x else x↑2;
"""


def strokes(function, low, high):
    trace = Trace(function, Range(low, high))
    heights = trace.heights()
    return trace.strokes(Range(heights.low - 0.1, heights.high + 0.1))


@pytest.mark.parametrize(
    ("function", "count"),
    [
        (math.sin, 1),
        (lambda x: math.atan(1e4 * (x - 0.01)), 1),
        (math.tan, 5),
        (lambda x: 1 / x if x else None, 2),
        (lambda x: 1 / (x - 1.003) ** 2, 2),
        (lambda x: math.floor(x / 2), 6),
        (lambda x: math.sqrt(x * x - 1) if abs(x) >= 1 else None, 2),
    ],
)
def test_a_curve_breaks_just_at_poles_jumps_and_gaps(function, count):
    assert len(strokes(function, -5, 5)) == count


def test_a_pole_does_not_set_the_scale_but_a_peak_does():
    assert Trace(lambda x: 1 / (x - 0.001), Range(-5, 5)).heights().high < 10
    assert Trace(lambda x: math.exp(-x * x), Range(-50, 50)).heights().high == 1


def test_a_curve_reaches_the_edge_of_its_domain():
    [stroke] = strokes(lambda x: math.sqrt(x - 0.013) if x >= 0.013 else None, -1, 1)
    assert stroke[0][1] < 0.01


@pytest.mark.parametrize(
    "cell",
    [
        "%%algol\n%plot F",
        "%%algol\n%plot [X × X]",
        "%%algol\n%plot Derv(X↑2 × Y, Y) for X := -5 until 5",
        "%%algol\n%plot square",
        "%%algol\n%plot square(X)",
        "%%algol\n%plot square(t) for t ← 5 until -5",
        "%%algol\n%plot r × r for r := -5 until 5",
        "%plot (TIMES X X)",
        "%plot '(TIMES X X)",
        "%plot (LAMBDA (U) (TIMES U U))",
        "(DEFUN SQ (U) (TIMES U U))\n%plot SQ for X := -5 until (PLUS 2 3)",
        "%%mexpr\n%plot x↑2",
    ],
)
def test_each_kind_of_term_gives_the_same_parabola(notebook, cell):
    notebook.run(DECLARATIONS)
    expected = Picture(notebook.run("%%algol\n%plot X↑2").bundles[-1]).lines[-2]
    assert Picture(notebook.run(cell).bundles[-1]).lines[-2] == expected
    assert notebook.text("%%algol\nprint(X, F, r)") == "X X↑2 7"


def test_the_legend_and_the_forms_for_export(notebook):
    bundle = notebook.run("%%algol\nform X;\n%plot sin(X), X/2 for X := 0 until 3").bundles[-1]
    picture = Picture(bundle)
    assert {"sin(X)", "X/2", "X", "0", "3"} <= set(picture.texts)
    assert all(picture.paper.holds(point) for line in picture.lines for point in line)
    assert {"text/plain", "text/html", "text/latex", "application/pdf"} < set(bundle)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("X × Y", "free names X, Y"),
        ("X × Y for X := 0 until 1", "needs numbers"),
        ("sqrt(X) for X := -2 until -1", "no curve to draw"),
        ("sinn(X)", "Did you mean sin?"),
        ("X for X := 1 until 1", "too close"),
        ("X for X := 0 until Y", "must be a number"),
        ("X for X from 0 to 1", "Write it like this"),
    ],
)
def test_mistakes(notebook, line, message):
    assert message in notebook.report(f"{DECLARATIONS}%plot {line}")
