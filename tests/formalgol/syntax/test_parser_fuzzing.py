"""Whatever the text, the parser gives a tree or one of our own errors, with a true place.

For a long run: FUZZ_INPUTS=100000 pytest tests/formalgol/syntax/test_parser_fuzzing.py
"""

import os
import random
import re

import pytest

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax import KEYWORDS, parse_cell, parse_terms
from formalgol.syntax.spelling import LOOKALIKES, SIGNS

INPUTS = int(os.environ.get("FUZZ_INPUTS", "1500"))
DECLARED = {"F": "form", "S": "symbol", "R": "symbol", "p": "procedure", "x": "other"}
PIECES = [
    *KEYWORDS,
    *SIGNS,
    *LOOKALIKES,
    *DECLARED,
    *("1", "2.5", "#", "⏨3", "1e", "y", "go", "'begin'", "'end'", '"if"', "'('", "')'", "'10'"),
    *("e̲n̲d̲", "_i_f", "'comment'", "(/", ".,", "\r\n"),
    *"\"'`‘’“”\\\n\t\0\u200b\u0332\u0301\ufeff\ud800²⁻₁₀ﬁ½𝐚٣{",
]
PROGRAMS = [
    """begin comment sums; own integer array a, b[1:x, 0:2]; switch s := L, 10; Boolean loop done;
      real procedure sum(k, n) of: (t); value n; integer k, n; real t;
      begin real r; for k := 1, 2 step 1 until n, k while k < 3 do r := r + t; sum := r end sum;
      L: 10: if ¬loop done ∧ x ≥ 1.5#3 then go to s[1] else outstring(1, "a\\n")
    end""",
    "'BEGIN' 'REAL' A B; A B := 6 '/' 4; 'IF' AB 'LESS' 2 'THEN' P('('X')') 'END' DONE",
    "b̲e̲g̲i̲n̲ r̲e̲a̲l̲ y; i̲f̲ y > 0 t̲h̲e̲n̲ g̲o̲ t̲o̲ L; L: e̲n̲d̲",
    """form A, B; R ← /[operator: +, ×][comm: true, false]; F ← .if A then p.(B) else A .← 2 .+ 1;
    S ← [A:any |R| B:of(p) → .B |<R>| .A, [-A:atom .→ eval (A, B) F (<S>)]]; A:F ↓ S >> B:form""",
    """symbol T; let (|T|) = [y | y == [$, T:$2, (|S|)]]; let (|S|) = ~[(|T|) ∧ (|R|)]; ↓↓S; pop S;
    insert [T/[R: 'if']] (after 1 st of, before x th before last real of) <<S>>;
    alter (between 1st and last, all T) of S to the R of .T; the R of S is also first 2 of T;
    parallel for [S, T] ← elements of [[S], [T]] do for R ← attributes of S do delete R""",
]


def random_text(chance):
    pieces = chance.choices(PIECES, k=chance.randint(1, 12))
    return chance.choice([" ", " ", ""]).join(pieces)


def mutated_program(chance):
    pieces = re.findall(r"[\w\u0332]+\s*|.\s*", chance.choice(PROGRAMS))
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(pieces) + 1)
        stop = start + chance.choice([0, 1, 1, 3, len(pieces)])
        pieces[start:stop] = chance.choice(
            [[], [chance.choice(PIECES) + " "], pieces[start:stop] * 2]
        )
    return "".join(pieces)


@pytest.mark.parametrize("program", PROGRAMS, ids=range(len(PROGRAMS)))
def test_the_programs_to_be_mutated_are_valid(program):
    assert parse_cell(program, declared=DECLARED).items


@pytest.mark.parametrize("make_text", [random_text, mutated_program])
def test_only_our_own_errors(make_text):
    chance = random.Random(1966)
    for _ in range(INPUTS):
        text = make_text(chance)
        try:
            chance.choice([parse_cell] * 4 + [parse_terms])(text, declared=DECLARED)
        except AlgolSyntaxError as error:
            lines = re.split(r"\r\n|\r|\n", text.removeprefix("\ufeff"))
            assert error.place.text == lines[error.place.line - 1], text
            assert 1 <= error.place.column <= len(error.place.text) + 1, text
            assert error.message.endswith("."), text
            assert error.limit is None, text
