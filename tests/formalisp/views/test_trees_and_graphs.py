"""%tree and %graph."""

from itertools import combinations, pairwise
from math import dist

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formalisp import views
from lisp.values.data import intern, make_list
from support.pictures import Picture, overlapping
from support.random_formulae import formulae, parts_of
from support.values import algol_value, lisp_value, quoted

FIGURE_2 = "((A B) (B A C D) (C B D E) (D B C E) (E C D F) (F E))"
UTILITIES = "((A D E F) (B D E F) (C D E F) (D A B C) (E A B C) (F A B C))"


@pytest.mark.parametrize(
    ("read", "text", "outline"),
    [
        (quoted, "(PLUS (TIMES X Y) 3)", "PLUS|├─ TIMES|│  ├─ X|│  └─ Y|└─ 3"),
        (quoted, "((A . B) 1)", "( )|├─ •|│  ├─ A|│  └─ B|└─ 1"),
        (quoted, "A", "A"),
        (algol_value, "X × (Y + 1)", "×|├─ X|└─ +|   ├─ Y|   └─ 1"),
        (algol_value, "A:any + 0 → .A", "→|├─ +|│  ├─ A:|│  │  └─ any|│  └─ 0|└─ .A"),
        (algol_value, "X + 2.0", "+|├─ X|└─ 2"),
        (algol_value, "[P, [-X]]", "[ ]|├─ P|└─ [ ]|   └─ -|      └─ X"),
    ],
)
def test_a_tree_in_characters(read, text, outline):
    assert views.tree(read(text))["text/plain"] == outline.replace("|", "\n")


@settings(max_examples=50)
@given(formulae("+×/↑", ["-", "arctan"], most=25))
def test_a_tree_has_a_label_of_its_own_for_each_part(formula):
    picture = Picture(views.tree(formula))
    heads = [str(getattr(part, "head", part)).replace("-", "−") for _, part in parts_of(formula)]
    assert sorted(picture.texts) == sorted(heads)
    assert len(picture.lines) == len(heads) - 1
    assert overlapping(picture.labels) == overlapping(picture.nodes) == []
    assert picture.is_on_its_paper()


def test_a_circular_tree_is_cut_off():
    ring = lisp_value("(SETQ L (LIST 'A 'B)) (RPLACD (CDR L) L) (RPLACA L L)")
    assert views.tree(ring)["text/plain"].endswith("Cut off at each …")


def centres(picture):
    return {label.text: label.centre for label in picture.labels}


def test_the_graph_of_figure_2_looks_as_it_does_in_the_book():
    at = centres(Picture(views.graph(quoted(FIGURE_2))))
    assert at["A"][0] < at["B"][0] < at["C"][0] == at["D"][0] < at["E"][0] < at["F"][0]
    assert at["C"][1] < at["A"][1] == at["B"][1] == at["E"][1] == at["F"][1] < at["D"][1]


def test_the_graph_of_the_exercise_has_two_rows():
    at = centres(Picture(views.graph(quoted(UTILITIES))))
    assert at["A"][1] == at["B"][1] == at["C"][1] < at["D"][1] == at["E"][1] == at["F"][1]


def test_an_edge_that_only_one_end_lists_is_an_arrow():
    bundle = views.graph(quoted("((A A B) (B A C) (D))"))
    assert bundle["text/plain"] == "A — A\nA — B\nB → C\nD"
    assert len(Picture(bundle).arrows) == 1


def test_the_edges_of_a_star_are_straight():
    picture = Picture(views.graph(make_list([make_list(range(25))])))
    assert [len(arrow) for arrow in picture.arrows] == [2] * 24


def test_algol_has_graphs_too():
    assert views.graph(algol_value("[[P, Q], [Q, P]]"))["text/plain"] == "P — Q"


@settings(max_examples=40)
@given(st.sets(st.sampled_from(list(combinations("ABCDEFGHI", 2))), min_size=1, max_size=16))
def test_each_edge_joins_its_own_vertices_and_touches_no_other(edges):
    picture = Picture(views.graph(make_list([make_list(map(intern, e)) for e in sorted(edges)])))
    at = {
        label.text: node.centre for label, node in zip(picture.labels, picture.nodes, strict=True)
    }
    met = set()
    for arrow in picture.arrows:
        points = [
            (x + (x2 - x) * step / 50, y + (y2 - y) * step / 50)
            for (x, y), (x2, y2) in pairwise(arrow)
            for step in range(51)
        ]
        met.add(tuple(name for name in sorted(at) if min(dist(p, at[name]) for p in points) < 14))
    assert met == edges
    assert overlapping(picture.nodes) == []
    assert picture.is_on_its_paper()


def test_a_large_graph_is_cut_off():
    path = make_list([make_list([n, n + 1]) for n in range(10_000)])
    assert "Cut off" in Picture(views.graph(path)).texts[-1]


@pytest.mark.parametrize(
    ("text", "found"), [("A", "A"), ("(A B)", "A"), ("((A B) ())", "NIL"), ("((A . B))", "(A . B)")]
)
def test_what_is_no_graph_is_refused(text, found):
    with pytest.raises(views.ViewError) as caught:
        views.graph(quoted(text))
    assert f"found {found}." in str(caught.value)
