"""Box diagrams, memory maps and dot notation."""

import random
from xml.etree import ElementTree

import pytest

from formalisp import views
from lisp.values.data import NIL, cons, make_list
from support.pictures import Picture
from support.values import algol_value, doubled, lisp_value, quoted

FIGURE_3 = "(PLUS (TIMES X Y) X 3)"
RING = "(PROGN (SETQ L (LIST 'A 'B)) (RPLACD (CDR L) L) L)"


def test_figure_3_has_two_rows_of_cells():
    bundle = views.lisp_value(quoted(FIGURE_3), diagram=True)
    picture = Picture(bundle)
    tops = sorted(cell.top for cell in picture.cells)
    assert tops == [tops[0]] * 4 + [tops[-1]] * 3
    assert sorted(picture.texts) == ["3", "NIL", "NIL", "PLUS", "TIMES", "X", "X", "Y"]
    assert bundle["text/plain"] == FIGURE_3


@pytest.mark.parametrize(("term", "diagram"), [("A", True), ("NIL", True), ("(A)", False)])
def test_an_atom_or_a_list_with_diagrams_off_is_plain_text(term, diagram):
    assert views.lisp_value(quoted(term), diagram=diagram) == {"text/plain": term}


def test_append_copies_its_first_argument_and_shares_its_second():
    terms = lisp_value("(SETQ X '(A) Y '(B)) (LIST X Y (APPEND X Y))")
    labelled = [("X", terms.car), ("Y", terms.cdr.car), ("X*Y", terms.cdr.cdr.car)]
    assert views.boxes(labelled)["text/plain"].split("\n") == [
        "        ┌───┬───┐",
        "  X ───→│ • │ •─┼────→ NIL",
        "        └─┼─┴───┘",
        "          ↓",
        "          A",
        "",
        "        ┌───┬───┐",
        "  Y ───→│ • │ •─┼────→ NIL",
        "        └─┼─┴───┘",
        "          ↓ ↑",
        "          B │",
        "            │",
        "            └─────┐",
        "                  │",
        "        ┌───┬───┐ │",
        "X*Y ───→│ • │ •─┼─┘",
        "        └─┼─┴───┘",
        "          ↓",
        "          A",
    ]


def test_labels_for_the_tails_of_a_list_reach_them_without_crossing():
    whole = quoted("(A B C)")
    text = views.boxes([("U", whole), ("V", whole.cdr), ("W", whole.cdr.cdr)])["text/plain"]
    under_the_boxes = text.partition("↓")[2]
    assert (under_the_boxes.count("┘"), under_the_boxes.count("┼")) == (2, 0)


def test_equal_but_separate_cells_stay_separate():
    one = quoted("(A B)")
    assert len(Picture(views.boxes([("", make_list([one, one]))])).cells) == 4
    assert len(Picture(views.boxes([("", make_list([one, quoted("(A B)")]))])).cells) == 6


def test_a_definition_is_folded_to_fit_a_page():
    alt = (
        "(DEFUN ALT (U) (COND ((OR (NULL U) (NULL (CDR U))) U) (T (CONS (CAR U) (ALT (CDDR U))))))"
    )
    picture = Picture(views.lisp_value(quoted(alt), diagram=True))
    assert "…" not in picture.texts
    assert picture.paper.right < 950


def nested(depth):
    value = NIL
    for _ in range(depth):
        value = cons(value, NIL)
    return value


LARGE = {
    "long": lambda: make_list(range(200_000)),
    "deep": lambda: nested(100_000),
    "shared": lambda: doubled(1000),
    "bushy": lambda: make_list([make_list(range(200)) for _ in range(200)]),
    "wordy": lambda: make_list([quoted("|" + "&" * 10_000 + "|")] * 1000),
}
VIEWS = {
    "value": lambda value: views.lisp_value(value, diagram=True),
    "boxes": lambda value: views.boxes([("L", value)]),
    "memory": views.memory,
    "dots": views.dots,
    "tree": views.tree,
}


@pytest.mark.parametrize("make", LARGE.values(), ids=LARGE)
def test_a_large_structure_is_cut_off_with_a_mark(make):
    value = make()
    for name, view in VIEWS.items():
        bundle = view(value)
        assert sum(len(data.encode()) for data in bundle.values()) < 1_000_000, name
        if "image/svg+xml" in bundle:
            assert Picture(bundle).texts[-1].startswith("Cut off"), name
        assert "…" in bundle["text/plain"], name


def test_a_tangle_is_drawn_with_fewer_cells_to_keep_it_small():
    chance, cells = random.Random(1), [cons(NIL, NIL) for _ in range(300)]
    for cell in cells:
        cell.car, cell.cdr = chance.choice(cells), chance.choice(cells)
    bundle = views.boxes([("L", make_list(cells[:40]))])
    assert sum(len(data.encode()) for data in bundle.values()) < 1_000_000


def test_too_many_terms_are_cut_off_too():
    assert "Cut off" in views.boxes([("N", number) for number in range(1000)])["text/plain"]


def test_the_memory_map_of_figure_3():
    bundle = views.memory(quoted(FIGURE_3))
    table = ElementTree.fromstring(bundle["text/html"])
    rows = [["".join(field.itertext()) for field in row] for row in table.iter("tr")]
    assert rows == [
        ["address", "a-part", "d-part"],
        ["1000", "PLUS", "1001"],
        ["1001", "1004", "1002"],
        ["1002", "X", "1003"],
        ["1003", "/3", "NIL"],
        ["1004", "TIMES", "1005"],
        ["1005", "X", "1006"],
        ["1006", "Y", "NIL"],
    ]
    assert [line.split() for line in bundle["text/plain"].split("\n")[:-1]] == rows


def test_a_cycle_in_memory_is_an_earlier_address():
    assert "1001     B       1000" in views.memory(lisp_value(RING))["text/plain"]


@pytest.mark.parametrize(
    ("term", "dotted"),
    [
        (f"'{FIGURE_3}", "(PLUS . ((TIMES . (X . (Y . NIL))) . (X . (3 . NIL))))"),
        ("'(3 . 3.4)", "(3 . 3.4)"),
        ("'A", "A"),
        ("(LET ((X '(A))) (CONS X X))", "((A . NIL) . (A . NIL))"),
        (RING, "#1=(A . (B . #1#))"),
    ],
)
def test_dot_notation(term, dotted):
    assert views.dots(lisp_value(term)) == {"text/plain": dotted}


def test_a_view_that_does_not_suit_the_value_says_so():
    with pytest.raises(views.ViewError, match="A has none"):
        views.memory(quoted("A"))
    with pytest.raises(views.ViewError, match="Only Lisp"):
        views.dots(algol_value("[P]"))


def test_an_algol_list_shows_its_formulae_and_both_kinds_of_description_list():
    value = algol_value("P ← /[color: red]; [X + sin(Y), P/[mark: 1], [Q, 'if'], [], 1/3]")
    note = "P has /[color: red]"
    assert sorted(Picture(views.algol_value(value, diagram=True)).texts) == sorted(
        ["X + sin(Y)", "P", "/[mark: 1]", "Q", "'if'", "nil", "[]", "0.333333333333", "nil", note]
    )


def test_algol_lists_never_seem_to_share_because_assignment_copies():
    value = algol_value("S ← [P, Q]; S")
    assert len(Picture(views.boxes([("S", value), ("S", value)])).cells) == 4


def test_a_symbol_shows_its_description_list():
    bundle = views.algol_value(algol_value("S ← /[color: red, P][mark: 1]; .S"), diagram=True)
    assert bundle["text/plain"] == "S"
    assert {"color", "red", "P", "mark", "1"} <= set(Picture(bundle).texts)
