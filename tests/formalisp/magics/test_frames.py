"""%frames, and closures in %boxes."""

from itertools import pairwise

import pytest

import lisp
from formalisp.guard import Guard
from formalisp.limits import Limits
from support.cells import Notebook
from support.pictures import Picture, overlapping, swept

TAG = """
(DEFUN EACH (F L) (IF (NULL L) NIL (CONS (F (CAR L)) (EACH F (CDR L)))))
(DEFUN TAG (L V) (EACH (LAMBDA (X) (CONS X L)) V))
%frames --at LAMBDA (TAG 'K '(1 2))
"""
MAN_OR_BOY = """%%algol
real procedure A(k, x1, x2, x3); value k; integer k; real x1, x2, x3;
begin
  real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2) end;
  if k <= 0 then A := x2 + x3 else B
end;
%frames A(2, 1, -1, -1)
"""
ADDER = "%scope lexical\n(DEFUN ADDER (N) (LAMBDA (X) (PLUS X N)))\n(SETQ MORE (ADDER 27))"


def frames(notebook, cell="%frames"):
    """The rows of each frame, by its title."""
    found, rows = {}, []
    for line in notebook.run(cell).result["text/plain"].split("\n"):
        if line.startswith(" "):
            rows.append(" ".join(line.split()))
        else:
            rows = found[line] = []
    return found


def test_dynamic_scope_finds_a_variable_along_the_callers(notebook):
    found = frames(notebook, TAG)
    assert found["#1 TAG"] == ["L = K hidden", "V = (1 2)"]
    assert found["#3 LAMBDA"] == ["X = 1", "L = (1 2) free: in #2 EACH"]


def test_lexical_scope_finds_it_along_the_text(notebook):
    found = frames(notebook, "%scope lexical" + TAG)
    assert found["#1 TAG"] == ["L = K", "V = (1 2)"]
    assert found["#3 LAMBDA"] == ["X = 1", "L = K free: in #1 TAG"]


def test_external_notation(notebook):
    found = frames(
        notebook, "%%mexpr\nlast u ← if n d u then a u else last d u\n%frames last (A B)"
    )
    assert (found["#1 last"], found["#2 last"]) == (["u = (A B) hidden"], ["u = (B)"])


def test_values_are_those_of_the_moment(notebook):
    found = frames(notebook, "(DEFUN F (U N) (RPLACA U 'Z) (SETQ N 2))\n%frames (F (LIST 'A) 1)")
    assert found["#1 F"] == ["U = (A)", "N = 1"]


def test_a_funarg_finds_the_bindings_that_it_was_made_among(notebook):
    notebook.run("%use lisp1.5")
    notebook.run(
        "DEFINE (((TW (LAMBDA (F X) (F X))) (G (LAMBDA (X) (TW (FUNCTION (LAMBDA (Y) X)) 2)))))"
    )
    found = frames(notebook, "%frames G (1)")
    assert found["#3 LAMBDA"] == ["Y = 2", "X = 1 free: in #1 G"]
    assert found["#2 TW"][-1] == "X = 2 hidden"


def test_a_closure_made_before_the_watching(notebook):
    notebook.run(ADDER)
    found = frames(notebook, "%frames --at MORE (MORE 3)")
    assert found["#1 MORE"] == ["X = 3", "N = 27 free: in ADDER"]
    assert found["ADDER, which has returned"] == ["N = 27"]


def test_boxes_shows_what_closures_hold_and_share(notebook):
    notebook.run("%scope lexical\n(DEFUN PAIR (N) (LIST (LAMBDA () (SETQ N 2)) (LAMBDA () N)))")
    found = frames(notebook, "%boxes (PAIR 1)")
    assert found["closure 1"][-1] == "N = 1 held"
    assert found["closure 2"][-1] == "N = 1 shared with closure 1"


def test_algol_follows_the_text_through_parameters(notebook):
    found = frames(notebook, MAN_OR_BOY)
    inner = [title for title in found if " B" in title]
    assert inner == ["#2 B, declared in #1 A", "#4 B, declared in #3 A", "#6 B, declared in #1 A"]
    assert found["#3 A"][1] == "x1 = B by name: in #2 B"


def test_algol_after_a_mistake(notebook):
    notebook.report("""%%algol
    begin integer n; integer array a[1:2];
      procedure p(v, n); value n; integer n; integer array v;
      begin own integer c; integer j;
        c := 7; begin real gone; gone := 1 end; for j := 1 step 1 until n do v[j] := j × j
      end;
      n := 3; p(a, n)
    end""")
    found = frames(notebook)
    assert found["block"] == ["n = 3 hidden", "a[1:2] = 1, 4"]
    assert found["#1 p"] == ["v = a by name: in block", "n = 3", "c = 7 own", "j = 3"]


@pytest.mark.parametrize("body", ["(SETQ X 'NEW) (G)", "(LIST (PROG () (SETQ X 'NEW) (G)))"])
def test_a_special_variable_shows_the_value_that_it_had_at_the_mistake(notebook, body):
    notebook.report(f"(SETQ X 'TOP)(DEFUN G () (CONS X Y))(DEFUN F (X) {body})(F 'OLD)")
    found = frames(notebook)
    assert found["global"] == ["X = TOP hidden"] and found["#1 F"] == ["X = NEW"]
    assert found["#2 G"] == ["X = NEW free: in #1 F", "Y free, with no value"]


def test_before_any_mistake(notebook):
    assert "No program has been stopped" in notebook.text("%frames")


def test_the_bindings_of_eval_have_a_frame(notebook):
    notebook.report("(EVAL '(CAR Y) '((Y . 5)))")
    assert frames(notebook)["EVAL"] == ["Y = 5"]


def test_a_later_mistake_replaces_the_frames_but_a_misspelt_magic_does_not(notebook):
    notebook.report("(DEFUN F (X) (CAR X))(F 1)")
    notebook.report("%frame")
    assert frames(notebook)["#1 F"] == ["X = 1"]
    notebook.report("(CDR 2)")
    assert "No call was in progress" in notebook.text("%frames")


@pytest.mark.parametrize("magic", ["", "%frames "])
def test_a_deep_stack_shows_its_two_ends(magic):
    notebook = Notebook(Limits(lisp=lisp.Limits(depth=2000)))
    notebook.report(f"(DEFUN DOWN (N) (ADD1 (DOWN (ADD1 N))))\n{magic}(DOWN 1)")
    found = frames(notebook)
    titles = [title for title in found if title[0] in "#…"]
    depth = int(titles[-1][1:].split()[0].replace(",", ""))
    assert titles[2:4] == ["#3 DOWN", f"… {depth - 7:,} more frames …"]
    assert depth > 2000 and found[titles[-1]] == [f"N = {depth}"]


@pytest.mark.parametrize(
    ("definition", "call", "title", "row"),
    [
        ("(DEFUN S (N) (PROG () A (GO A)))", "(S 3)", "#1 S", "N = 3"),
        (
            "%%algol\nprocedure s(n); value n; integer n; l: goto l",
            "%%algol\ns(3)",
            "#1 s",
            "n = 3",
        ),
    ],
)
def test_after_an_interrupt(notebook, definition, call, title, row):
    notebook.run(definition)
    with Guard().time_limit(0.5):
        notebook.report(call)
    assert frames(notebook)[title] == [row]


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("%frames --at", "--at needs NAME"),
        ("%frames --at (F 1)", "--at needs NAME"),
        ("%frames --at F", "needs a term"),
        ("(DEFUN FOO () 1)\n%frames --at FO (FOO)", "FO was not called"),
    ],
)
def test_what_is_refused(notebook, cell, message):
    assert message in notebook.report(cell)


@pytest.mark.parametrize(
    "cell",
    [
        TAG,
        "%scope lexical" + TAG,
        MAN_OR_BOY,
        "(DEFUN A (U V) (IF U (CONS (CAR U) (A (CDR U) V)) V))\n%frames (A '(1 (2 (3)) 4) '(5 6))",
        "(DEFUN D (N U) (IF (ZEROP N) U (D (SUB1 N) (CONS U U))))\n%frames (D 300 '(A))",
    ],
)
def test_no_text_is_covered_or_crossed(notebook, cell):
    picture = Picture(notebook.run(cell).result)
    assert picture.is_on_its_paper() and overlapping(picture.labels + picture.cells) == []
    stretches = [
        swept(*ends) for line in picture.lines for ends in pairwise(line) if ends[0] != ends[1]
    ]
    assert [label for label in picture.labels if any(map(label.overlaps, stretches))] == []


def test_a_real_is_written_as_its_own_language_writes_it(notebook):
    notebook.run(
        "%%algol\nreal procedure f(x, v); value x, v; real x; array v; f := x; array a[1:1];"
        " a[1] := 3;"
    )
    found = frames(notebook, "%%algol\n%frames f(2, a)")
    assert "f(2, a) = 2" in found
    assert found["#1 f"][:2] == ["x = 2", "v[1:1] = 3"]
    assert notebook.text("%%algol\n%calls f(2, a)").startswith("f(2, a) = 2\n")
    assert frames(notebook, "(DEFUN F (X) X)\n%frames (F 2.0)")["#1 F"] == ["X = 2.0"]
