"""Text from a PDF, a web page or a plain keyboard reads as it looks."""

import re

import pytest

from support.chapter import EXTERNAL
from support.external import marked, mistake_in, translated

BOLD_WORD = re.compile(r"\b(if|then|else|eq|mod|at|n|[ad]+)\b(?= [\w(\[])")


def in_face(word, first):
    letters = {ord("a") + index: first + index for index in range(26)}
    return word.translate(letters).replace("\U0001d455", "ℎ")


def typeset(text):
    """With the book's bold operators and italic names, as Unicode's mathematical letters."""
    bold = BOLD_WORD.sub(lambda word: in_face(word[0], ord("𝐚")), text)
    return in_face(bold, ord("𝑎")).replace("'", "′").replace("-", "−").replace("*", "∗")


def from_keyboard(text):
    signs = {"←": "<-", "∨": "or", "∧": "and", "¬": "not", "λ": "lambda "}
    return text.translate(str.maketrans(signs))


CHANGES = {
    "typeset": typeset,
    "keyboard": from_keyboard,
    "unindented": lambda text: re.sub(r"(?m)^ +", "", text),
    "indented": lambda text: re.sub(r"(?m)^", "\t", text),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "zero-width spaces": lambda text: text.replace(" ", " \u200b").replace("[", "\u200b["),
    "Windows": lambda text: "\ufeff" + text.replace("\n", "\r\n") + "\r\n\x1a",
    "old Macintosh": lambda text: text.replace("\n", "\r"),
    "page breaks": lambda text: text.replace("\n", "\n\n\f"),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("name", EXTERNAL)
def test_the_chapter_survives(name, change):
    assert translated(CHANGES[change](EXTERNAL[name])) == translated(EXTERNAL[name])


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("x − 1 – y", "x - 1 - y"),
        ("(1 −2)", "(1 -2)"),
        ("x · y ⋅ z", "x × y × z"),
        ("u ∗ v", "u * v"),
        ("x ⩽ y ∧ y ⩾ z", "x <= y and y >= z"),
        ("x ∈ u ∨ x ϵ v", "x in u or x ε v"),
        ("~p", "not p"),
        ("w⁴+3w³", "w↑4 + 3 × w^3"),
        ("x⁻¹² + xⁿ", "x↑-12 + x↑n"),
        ("x₁ . x₂", "x1 . x2"),
        ("r3’[x] . r3′[x]", "r3'[x] . r3'[x]"),
        ("“a b”", '"a b"'),
        ("(CAR ‘(A))", "(CAR '(A))"),
        ("⟨x, y⟩", "<x, y>"),
        ("f x ⟵ [x ⟶ 1]", "f x <- [x -> 1]"),
        ("𝜆𝑥: 𝑥", "lambda x: x"),
        ("𝐧𝐝𝑢 ∨ 𝐚𝐭𝐚𝑥 ∨ 𝑎𝑙𝑡𝐝𝐝𝑢", "n d u ∨ at a x ∨ alt dd u"),
        ("ﬂatten x . diﬀ x", "flatten x . diff x"),
        ("flat\u00adten x", "flatten x"),
        ("ｆ［（Ａ）］", "f[(A)]"),
    ],
)
def test_it_reads_as_it_looks(pasted, plain):
    assert translated(pasted) == translated(plain)


@pytest.mark.parametrize(
    ("text", "character", "name"),
    [
        ("xʸ", "ʸ", "U+02B8"),
        ("x + ½", "½", "VULGAR FRACTION ONE HALF"),
        ("p ⊃ q", "⊃", "SUPERSET OF"),
        ("x \0", "\0", "U+0000"),
        ("f[x, …]", "…", "HORIZONTAL ELLIPSIS"),
        ("x \ud800", "\ud800", "U+D800"),
    ],
)
def test_any_other_character_is_named(text, character, name):
    mistake = mistake_in(text)
    assert name in mistake.message
    assert marked(mistake) == character
