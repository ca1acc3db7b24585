"""Every way of writing a program reads as the same tree."""

import re

import pytest

from formalgol.errors import AlgolSyntaxError, Place
from formalgol.syntax import parse_cell
from formalgol.syntax.spelling import LOOKALIKES, SPELLINGS
from support.outline import read

# Keywords are marked with a star, for each test to write in its own way.
PROGRAM = """*begin *own *real *array a[1:2]; *Boolean b; *comment two words;
  *procedure p(x); *value x; *integer x; *if x > 0 *and *not b *then *go *to done *else b := *true;
  done: p(1 *div 2)
*end of it"""


def spelled(mark):
    return re.sub(r"\*(\w+)", lambda match: mark(match[1]), PROGRAM)


@pytest.mark.parametrize(
    "mark",
    [
        str.upper,
        str.title,
        lambda word: f"'{word}'",
        lambda word: f"'{word.upper()}'",
        lambda word: f"' {' '.join(word)} '",
        lambda word: f"‘{word}’",
        lambda word: f'"{word.upper()}"',
        lambda word: "".join(letter + "\u0332" for letter in word),
        lambda word: "".join("_" + letter for letter in word),
        lambda word: "".join(chr(ord("𝐚") + ord(letter) - ord("a")) for letter in word.lower()),
    ],
)
def test_ways_of_writing_keywords(mark):
    assert read(spelled(mark)) == read(spelled(str))


def test_only_marked_words_are_keywords_after_a_marked_one():
    assert read("'if' begin 'then' end := if") == "If([[begin Assignment([end] if)]] _)"
    assert read("3 'rd' 'of' last of") == "Selection(Ordinal(3 _) lastof)"


def test_marked_words_need_no_spaces():
    assert read("'real''array'a[1:2]") == read("'real array' a[1:2]") == read("array a[1:2]")
    assert read("i̲f̲x>0t̲h̲e̲n̲g̲o̲t̲o̲L") == read("if x > 0 then goto L")


@pytest.mark.parametrize("rest", ["; 1 st of S == text", "; 'then' == S", ""])
def test_a_quoted_word_in_a_list_is_a_text(rest):
    assert read("S ← ['if', B, 'end']" + rest).startswith(
        "Assignment([S] ListExpression(['if' B 'end']))"
    )


def test_punched_cards():
    cards = "'BEGIN' 'ARRAY' A(/1..5/)., L.. A(/1/) .= 1'10'3 '/' 2 'END'"
    assert read(cards) == read("begin array A[1:5]; L: A[1] := 1e3 ÷ 2 end")


@pytest.mark.parametrize(
    ("sign", "other"), [(sign, other) for sign, others in SPELLINGS.items() for other in others]
)
def test_other_spellings_of_signs(sign, other):
    text = "{} F" if sign == "¬" else "F {} F"
    assert read(text.format(other), form="F") == read(text.format(sign), form="F")


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("a >= b", "a ≥ b"),
        ("a | b", "a ∨ b"),
        ("a : = b < = c", "a := b ≤ c"),
        ("a <- b<-1", "a := b < -1"),
        ("a -> b", "a ⊃ b"),
        ("go  to L", "goto L"),
        ("\ufeffa :=\r\n\f\tb\u00a0+\u2009c\u200bd", "a := b + cd"),
        ("x² − y⁻¹⁰ · ﬁx ⩽ x₁", "x↑2 - y↑-10 × fix ≤ x1"),
        ("cafe\u0301", "café"),
    ],
)
def test_texts_that_read_alike(text, same):
    assert read(text) == read(same)


def test_lookalikes_keep_their_columns():
    for character in LOOKALIKES:
        cell = parse_cell(f'x\u200b := "{character}²" + wrong', origin="cell", first_line=3)
        value = cell.items[0].value
        assert value.left.value == character + "²"
        assert value.right.place == Place("cell", 3, 14, 5, f'x\u200b := "{character}²" + wrong')


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0", 0),
        ("177", 177),
        ("1 000 000", 1_000_000),
        (".5384", 0.5384),
        ("3.14159 26", 3.1415926),
        ("07.43⏨8", 7.43e8),
        ("9.34₁₀+10", 9.34e10),
        ("2 # - 4", 2e-4),
        ("#7", 1e7),
        ("1E3", 1e3),
        ("1e-400", 0.0),
        pytest.param("1" + "0" * 5000, 10**5000, id="long"),
    ],
)
def test_numbers(text, value):
    number = parse_cell(text).result.expression
    assert number.value == value
    assert type(number.value) is type(value)


def test_the_limit_on_digits():
    assert parse_cell("1" * 10, digits=10).result.expression.value == 1_111_111_111
    with pytest.raises(AlgolSyntaxError, match="more than 10 digits") as caught:
        parse_cell("1" * 11, digits=10)
    assert caught.value.limit == "digits"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (r'"a\n\t\"\\\101\x42\q"', 'a\n\t"\\AB\\q'),
        ('"end; comment"', "end; comment"),
        ('"one "\n  "two"', "one two"),
        ('"one\ntwo"', "one\ntwo"),
        ("“curly”", "curly"),
        ("`a `b' \\n'", "a `b' \\n"),
        ("‘a␣‘b’ it's’", "a ‘b’ it's"),
        ("'('a '('b')'')'", "a '('b')'"),
        ("'two words'", "two words"),
        ('""', ""),
    ],
)
def test_strings(text, value):
    assert read(f"p({text})") == f"FunctionCall(p [{value!r}])"


@pytest.mark.parametrize(
    "text",
    [
        "comment first; begin comment it's a \"; comment begin end; p end",
        "begin p; comment last; end",
        "begin p end of 'it' { in bend, ending elsewhere",
        "begin p end;",
    ],
)
def test_comments(text):
    assert read(text) == "Compound([ProcedureStatement(p [])])"
    assert parse_cell(text).warnings == []


def test_an_end_comment_stops_at_else_end_and_semicolon():
    commented = "begin if b then begin end one else begin begin end two end three; p end four"
    assert read(commented) == read("begin if b then begin end else begin begin end end; p end")


@pytest.mark.parametrize("rest", ["x := 1", "p(x)", "goto L", "if b then p", "newline"])
def test_a_swallowed_statement_is_warned_of(rest):
    [(message, place)] = parse_cell(f"begin begin p end of p\n  {rest} end").warnings
    assert "semicolon" in message
    assert (place.line, place.column) == (2, 3)


@pytest.mark.parametrize("comment", ["for", "if", "of sin(x)", "loop", "for i\n"])
def test_an_honest_end_comment_is_not_warned_of(comment):
    assert parse_cell(f"begin p end {comment}").warnings == []


def test_numbers_without_commas_are_warned_of():
    [(message, _)] = parse_cell("[1 2 3]").warnings
    assert '"123"' in message
    assert parse_cell("[1 000, 3.14159 2]").warnings == []


def test_parameter_delimiters():
    assert read("p(a) until the end: (b)step:\n(c)") == "FunctionCall(p [a b c])"
    assert read("procedure p(a) order: (n);;") == read("procedure p(a, n);;")
    assert "÷ n) Parenthesized(m)" in read("array a[f(x) div n:(m)]")
    assert "Extractor(A" in read("F ← if p(x) then A:(any) else 0")


def test_the_signs_of_particular_machines():
    [number] = parse_cell("'REAL' X; X := 2.5@-1").items[1:]
    assert number.value.value == 0.25
    [call] = parse_cell("_b_e_g_i_n p(|<a|<b|>|>) _e_n_d").items[0].statements
    assert call.arguments[0].value == "a|<b|>"
