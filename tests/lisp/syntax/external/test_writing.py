"""Internal notation written as external, and pretty-printed."""

import pytest

from lisp.errors import LispError
from lisp.syntax.external import external_pieces, spell_name, to_external
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.internal.printer import to_text
from lisp.syntax.layout import PAGE_WIDTH
from lisp.values.data import NIL, cons, intern, list_of
from support.chapter import EXTERNAL, INTERNAL
from support.external import form_of, forms, normal, translated

DEFINITIONS = [form for name in EXTERNAL if name != "connectives" for form in forms(EXTERNAL[name])]


@pytest.mark.parametrize(
    ("internal", "external"),
    [
        ("(CONS (CAR U) (CDDR U))", "a u . dd u"),
        ("(CONS (CONS X Y) (CONS Y X))", "[x . y] . y . x"),
        ("(NULL (CDR (F X)))", "n d f[x]"),
        ("(CAR (CONS X Y))", "a[x . y]"),
        ("(LIST 'A '(A . B) NIL 2.5)", "<A, (A . B), NIL, 2.5>"),
        ("(AND (OR P Q) (NOT (EQUAL X Y)))", "[p ∨ q] ∧ x ≠ y"),
        ("(* (+ X 1) (- X))", "[x + 1] × -x"),
        ("(POWER X (1+ N))", "x↑[n + 1]"),
        ("(BOOLE 6 X Y)", "x bool-xor y"),
        ("(APPEND U (LIST (PLUS U 1)))", "u * <u + 1>"),
        ("(APPEND 1 U)", "append[1, u]"),
        ("(IF P X Y)", "if p then x else y"),
        ("(COND (P) (T Y))", "p ∨ y"),
        ("(LET ((X 1)) X)", "[λx: x][1]"),
        ("(MAPCAR #'ATOM U)", "mapcar[at, u]"),
        ("(MY-F 'A+B (ADD X))", "`my-f`[quote[`a+b`], `add`[x]]"),
        ("(EQUAL (F X) Y)", "[f[x] = y]"),
        ("(SETQ X 1)", "x ← 1"),
        ("(DEFINE (F X) X)", "f[x] ← x"),
        ("(DEFPROP F (LAMBDA (X) X) EXPR)", "f ← λx: x"),
        ("(DEFUN APPEND (U V) V)", "u * v ← v"),
        ("(DEFUN ∪ (U V) V)", "u ∪ v ← v"),
    ],
)
def test_text(internal, external):
    assert to_external(form_of(internal)) == external


def test_a_long_definition_has_a_line_for_each_clause():
    assert to_external(form_of(INTERNAL["subst"])) == (
        "subst[x, y, z] ←\n"
        "    if at z then [if z eq y then x else z]\n"
        "    else subst[x, y, a z] . subst[x, y, d z]"
    )


def test_operators_are_bold_variables_italic_and_constants_upright():
    pieces = external_pieces(form_of("(CONS (CAR A) (F '(A) (POWER X 2)))"))
    assert [tuple(piece) for piece in pieces if piece.role not in ("space", "sign")] == [
        ("keyword", "a"),
        ("variable", "a"),
        ("variable", "f"),
        ("constant", "(A)"),
        ("variable", "x"),
        ("raise", "↑"),
        ("number", "2"),
        ("lower", ""),
    ]


@pytest.mark.parametrize("form", DEFINITIONS, ids=lambda form: form.cdr.car.name)
def test_the_chapter_reads_back_and_fits_the_page(form):
    external, internal = to_external(form), pretty(form)
    assert translated(external) == normal(internal) == to_text(form)
    assert max(map(len, external.splitlines())) <= PAGE_WIDTH


@pytest.mark.parametrize("name", ["subst", "alt"])
def test_pretty_printing_is_the_chapters(name):
    assert pretty(form_of(INTERNAL[name])) == INTERNAL[name]


def test_items_in_one_column_are_at_one_level():
    levels, depth = {}, 0
    for line in pretty(form_of(INTERNAL["diff"])).splitlines():
        column = len(line) - len(line.lstrip())
        levels = {start: level for start, level in levels.items() if start <= column}
        assert levels.setdefault(column, depth) == depth
        assert len(line) <= PAGE_WIDTH
        depth += line.count("(") - line.count(")")


@pytest.mark.parametrize(
    "internal",
    ["(PROG (X) (GO A))", "(F . X)", "(DEFUN F FEXPR (X) X)", "(LAMBDA (&REST X) X)", "#1=(F #1#)"],
)
def test_what_external_notation_cannot_say(internal):
    with pytest.raises(LispError, match=r"no way to write|circular"):
        to_external(form_of(internal))


def test_a_term_that_shares_its_parts_is_refused_and_not_unfolded():
    form = NIL
    for _ in range(60):
        form = list_of(intern("F"), form, form)
    with pytest.raises(LispError, match="too long"):
        to_external(cons(intern("G"), form.cdr))


def test_names_in_messages():
    names = ["CADR", "NULL", "APPEND", "ALT", "R3'", "MY-F"]
    assert [spell_name(intern(name)) for name in names] == ["ad", "n", "*", "alt", "r3'", "`my-f`"]
