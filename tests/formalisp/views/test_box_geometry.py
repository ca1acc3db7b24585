"""Random structures with sharing and cycles: the picture is tidy, and it is of that structure."""

from itertools import combinations, pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from formalgol.values.lists import Described, Description, Entry, List, Symbol
from formalisp import views
from lisp.values.data import NIL, Cons, intern
from support.pictures import Picture, overlapping, swept

ATOMS = [NIL, NIL, NIL, *map(intern, ["A", "B", "TIMES", "LAMBDA", "THE-LAST-TRUMP"])]
HALF = 24


@st.composite
def structures(draw):
    """A few roots into a heap, most of whose pointers lead on to cells that are not yet used."""
    cells = [Cons() for _ in range(draw(st.integers(1, 30)))]
    unused = cells[:0:-1]

    def pointer(kinds):
        kind = draw(st.sampled_from(kinds))
        if kind == "n" and unused:
            return unused.pop()
        return draw(st.sampled_from(cells if kind == "s" else ATOMS))

    for cell in cells:
        cell.car, cell.cdr = pointer("nnaas"), pointer("nnnas")
    return [cells[0], *(pointer("ssa") for _ in range(draw(st.integers(0, 3))))]


def described(value):
    return Described(value, Description({"mark": Entry(Symbol("mark"), List([1, 22]))}))


algol_lists = st.recursive(
    st.sampled_from([1, Symbol("A"), "a text that is long enough to take three lines of a label"]),
    lambda parts: st.lists(parts | parts.map(described), max_size=5).map(List),
    max_leaves=20,
)


def drawn(roots):
    return Picture(views.boxes([(f"R{index}", root) for index, root in enumerate(roots)]))


def assert_tidy(picture):
    areas = picture.cells + picture.labels
    assert overlapping(areas) == []
    assert picture.is_on_its_paper()
    for arrow in picture.arrows:
        for index, ends in enumerate(pairwise(arrow)):
            crossed = [area for area in areas if area.overlaps(swept(*ends))]
            assert crossed == [cell for cell in picture.cells if not index and cell.holds(arrow[0])]


@settings(max_examples=100)
@given(structures())
def test_nothing_overlaps_and_no_arrow_passes_through_a_box_or_a_label(roots):
    assert_tidy(drawn(roots))


@settings(max_examples=60)
@given(algol_lists)
def test_so_too_with_description_lists_and_labels_of_several_lines(value):
    assert_tidy(drawn([value]))


@settings(max_examples=100)
@given(structures())
def test_arrows_run_together_only_if_they_go_to_the_same_place(roots):
    stretches = [
        (swept(*ends), ends[0][0] == ends[1][0], target_of(arrow, picture))
        for picture in [drawn(roots)]
        for arrow in picture.arrows
        for ends in pairwise(arrow)
    ]
    for (one, upright, target), (other, also_upright, other_target) in combinations(stretches, 2):
        assert not (upright == also_upright and one.overlaps(other) and target != other_target)


@settings(max_examples=100)
@given(structures())
def test_following_the_arrows_gives_back_the_structure(roots):
    picture = drawn(roots)
    leaving = {arrow[0]: arrow for arrow in picture.arrows}
    waiting, boxes = [], {}
    for index, root in enumerate(roots):
        label = picture.labels[picture.texts.index(f"R{index}")]
        (arrow,) = (arrow for start, arrow in leaving.items() if label.holds(start, slack=5))
        waiting.append((root, arrow))
    while waiting:
        value, arrow = waiting.pop()
        target = target_of(arrow, picture)
        if not isinstance(value, Cons):
            assert target.text == value.name
        elif value in boxes:
            assert boxes[value] == target
        else:
            boxes[value] = target
            x, y = target.centre
            car, cdr = leaving[x - HALF / 2, y], leaving[x + HALF / 2, y]
            assert car[1][0] == car[0][0] and car[1][1] > y, "the car runs down"
            assert cdr[1][1] == cdr[0][1] and cdr[1][0] > x, "the cdr runs right"
            waiting += (value.car, car), (value.cdr, cdr)
    assert sorted(boxes.values()) == sorted(picture.cells)


@settings(max_examples=60)
@given(structures())
def test_in_characters_every_box_is_whole_and_every_atom_is_there(roots):
    bundle = views.boxes([(f"R{index}", root) for index, root in enumerate(roots)])
    picture, text = Picture(bundle), bundle["text/plain"]
    assert text.count("│ • │ •─┼") == text.count("└─┼─┴───┘") == len(picture.cells)
    words = "".join(c if c.isascii() else " " for c in text).split()
    assert sorted(words) == sorted(picture.texts)


def target_of(arrow, picture):
    (target,) = (area for area in picture.cells + picture.labels if area.holds(arrow[-1], slack=5))
    return target
