"""A beginner's mistake gets a message that teaches, and points into the typed text."""

import pytest

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.external import read_terms
from lisp.syntax.source import Source
from support.external import marked, mistake_in

MISTAKES = [
    ("f[n] ← 2 × (n - 1)", "n", "in brackets"),
    ("2 × (3 + 4)", "(3 + 4)", "2 × [3 + 4]"),
    ("car(x)", "x", "f[x, y]"),
    ("(defun f (x) x)", "defun", "internal notation"),
    ("a (A, B)", ",", "separated by spaces"),
    ("f[(A B]", "]", "Is a ) missing?"),
    ("f[x)", ")", "no ( to close"),
    ("f x]", "]", "no [ to close"),
    ("'A", "'", "no quotation mark"),
    ("Alt u", "Alt", "Write alt"),
    ("cons[A B]", "B", "comma is missing"),
    ("f[x,]", "]", "Remove the comma"),
    ("[A, B]", "[A, B]", "<x, y>"),
    ("{x + 1} × 2", "{x + 1}", "grouped with brackets"),
    ("CAR[x]", "CAR", "lower case"),
    ("[x + 1][x - 1]", "[x + 1][", "Write ×"),
    ("n! ← n[n-1]!", "n[n-1]", "n × [n - 1]"),
    ("x == y", "=", "single ="),
    ("x ** 2", "*", "x↑2"),
    ("x <> y", ">", "≠"),
    ("x := 3", ":=", "←"),
    ("prog[[u]; u := 1 2]", "2", "semicolon between statements"),
    ("x % 2", "%", "mod"),
    ("p & q", "&", "∧"),
    ("!p", "!", "¬"),
    ("p → x", "→", "[p → x; T → y]"),
    ("[p → x; y]", "]", "T → x"),
    ("if p: x", ":", "then"),
    ("if p x else y", "else", "if p then x else y"),
    ("if p then x; else y", "else", "Remove the semicolon"),
    ("if p then x elif q then y", "then", "else if"),
    ("IF p THEN x", "p", "the word is if"),
    ("f[if p then x] else y", "else", "if p then x else y"),
    ("f if p then x", "if", "f[if …]"),
    ("λX: X", "X", "lower-case variable"),
    ("label[f, 3]", "label[f, 3]", "label[f, λx: …]"),
    ("f x y ← x", "f x y", "Several parameters go in brackets"),
    ("f[0] ← 1", "0", "if x = 0"),
    ("f[0] <- 1", "0", "if x = 0"),
    ("f x y <- x", "f x y", "Several parameters go in brackets"),
    ("f[X] ← X", "X", "lower-case names"),
    ("my-f x ← x", "-", "my_f"),
    ("f[x, x] ← x", "x", "Two parameters"),
    ("f[t] ← t", "t", "stands for a constant"),
    ("p ∧ q ← if q then p else NIL", "∧", "only when it must"),
    ("f x ← g[x\ng x ← x", "[", "a new definition begins"),
]


@pytest.mark.parametrize(("text", "part", "words"), MISTAKES)
def test_mistake(text, part, words):
    mistake = mistake_in(text)
    assert words in str(mistake)
    assert marked(mistake) == part
    assert not mistake.unfinished


@pytest.mark.parametrize(
    "text",
    ["f[x", "<x, y", "(A (B)", "f x ←", "if p", "if p then", "x +", "x .", "λx:", "|x", '"a'],
)
def test_more_text_could_finish_it(text):
    assert mistake_in(text).unfinished


def test_the_place_counts_lines_and_characters_as_typed():
    source = Source("𝐚 𝑢\r\nf[x,\r\n\u00a0𝑦 $]", origin="cell", first_line=5)
    with pytest.raises(LispSyntaxError) as caught:
        list(read_terms(source, Limits()))
    assert caught.value.place == ("cell", 7, 4, 1, "\u00a0𝑦 $]")


def test_an_unclosed_bracket_is_named_by_its_line():
    assert "] to close the [ on line 2" in mistake_in("x\nf[x,\n  y 1 2]").message


def test_the_terms_before_a_mistake_are_still_read():
    terms = read_terms(Source("f x ← x.\n$"), Limits())
    assert next(terms).text == "f x ← x"
    with pytest.raises(LispSyntaxError):
        next(terms)
