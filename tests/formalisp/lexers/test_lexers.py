"""Highlighting by Pygments, and that the built extension has the same rules."""

import ast
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygments.lexers import get_lexer_by_name

from formalisp.hosts import resources
from formalisp.lexers import TOKENS
from formalisp.lexers.grammar import GRAMMAR

STYLES = {token: style for style, token in TOKENS.items()}


def styled(text, style, lexer="formalisp"):
    tokens = get_lexer_by_name(lexer).get_tokens(text)
    return " ".join(word for token, word in tokens if STYLES[token] == style)


@pytest.mark.parametrize(
    ("cell", "style", "words"),
    [
        ("(defun f (cond) (cond (t 'a))) ; if", "keyword", "defun cond cond"),
        ("(DEFINE (TWICE X) (LIST X X))", "def", "TWICE"),
        ("(1+ -2.5E3 A1 10.)", "number", "-2.5E3 10."),
        ('(PRINC "a ; b") ; c', "comment", "; c"),
        ("(CAR X)\n%steps --all (CAR X)", "meta", "%steps --all"),
        ("%%mexpr\nalt u ← if n u then u else a u . alt dd u", "builtin", "n a dd"),
        ("%%mexpr\nf[n, a] ← if n then n-1 else a a", "builtin", "a"),
        ("%%mexpr\nalt u ← u\nalt (A (B)) . NIL", "def", "alt"),
        ("%%mexpr\nx . (if (B)) . y", "atom", "( if ( B ) )"),
        ("\n; above\n%%algol\nBEGIN 'REAL' x; format := 1 end", "keyword", "BEGIN 'REAL' end"),
        ("%%formalgol\nb̲e̲g̲i̲n̲ i̲f̲x", "keyword", "b̲e̲g̲i̲n̲ i̲f̲"),
        ('%%algol\n"begin" "real" x "end"', "keyword", '"begin" "real" "end"'),
        ('%%algol\n_b_e_g_i_n print("begin")', "keyword", "_b_e_g_i_n"),
        ("(IF A B)\n%%algol\nbegin end\n%%mexpr\nx mod y", "keyword", "IF begin end mod"),
        ("%%algol\nbegin end of send\n x := 1; y", "comment", "of send x : = 1"),
        ("%%algol\nif b then begin end else x", "comment", ""),
        ("%%algol\ncomment if\nthen; if", "keyword", "if"),
        ('%%algol\nprint("\\" if", `a `b\' if\'); if', "keyword", "if"),
        ("%%algol\nx1 := 7 % 2 + 1.5#3", "number", "7 2 1.5#3"),
    ],
)
def test_a_cell_is_highlighted_in_its_own_notation(cell, style, words):
    assert styled(cell, style) == words


@pytest.mark.parametrize(
    ("lexer", "keywords"),
    [("formalisp-lisp", "COND"), ("formalisp-mexpr", "mod"), ("formalisp-algol", "begin")],
)
def test_each_notation_has_a_lexer_that_needs_no_magic(lexer, keywords):
    assert styled("(COND) mod begin", "keyword", lexer) == keywords


@given(
    st.sampled_from(["", "%%mexpr\n", "%%algol\n"]),
    st.lists(st.sampled_from([*"()'`\"|#;%\\\n aA1.λ", "end", "comment", "(DEFUN"])).map("".join),
)
def test_highlighting_keeps_every_character(magic, text):
    tokens = get_lexer_by_name("formalisp").get_tokens_unprocessed(magic + text)
    assert "".join(word for _, _, word in tokens) == magic + text


def test_the_built_extension_has_the_current_rules():
    """If this fails, run `make extension`."""
    scripts = (resources.EXTENSION.locate() / "static").glob("*.js")
    code = "".join(script.read_text(encoding="utf-8") for script in scripts)
    [literal] = re.findall(r"JSON\.parse\(('(?:[^'\\]|\\.)*')\)", code)
    built = json.loads(ast.literal_eval(literal))
    assert built == {state: [rule._asdict() for rule in rules] for state, rules in GRAMMAR.items()}
