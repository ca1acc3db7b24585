"""Whatever is typed is either read or refused in our own words.

Set FUZZ_INPUTS for a longer run.
"""

import os
from random import Random

from lisp.errors import LispError, LispSyntaxError
from lisp.syntax.external import to_external
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.internal.printer import to_text
from support.chapter import EXTERNAL
from support.external import forms, normal

INPUTS = int(os.environ.get("FUZZ_INPUTS", "2000"))
PIECES = [
    *"[]<>(){}|!.,;:=+-*/^'\"`#?~←→∧∨¬λε∉≠≤×↑∪²ⁿ⁻−′𝐚𝑢ﬂ½∞\n\t\r\f\0\u00a0\u200b\u0301",
    *["if", "then", "else", "eq", "mod", "in", "label", "where", "and", "quote", "bool-or", "<-"],
    *["a", "d", "n", "at", "x", "f", "t", "A", "F", "NIL", "(A . B)", "0", "1.5", "1e999", "\n  "],
]
PROGRAMS = [*EXTERNAL.values(), "f[x] = [x=0 → 1; T → x*λ[[y]; f[y]][x-1]]", "{1}[λx: |x|²]"]


def jumble(random):
    pieces = random.choices(PIECES, k=random.randrange(1, 12))
    return "".join(piece + random.choice(["", " "]) for piece in pieces)


def mutated(random):
    text = random.choice(PROGRAMS)
    for _ in range(random.randrange(1, 4)):
        start = random.randrange(len(text) + 1)
        end = start + random.choice([0, 0, 1, 2, 5, 1000])
        text = (
            text[:start] + random.choice(["", random.choice(PIECES), text[end:][:9]]) + text[end:]
        )
    return text


def is_read(text):
    try:
        read = forms(text)
    except LispSyntaxError as mistake:
        place = mistake.place
        assert place.text in text
        assert 1 <= place.column <= len(place.text) + 1
        return False
    for form in read:
        assert normal(pretty(form)) == to_text(form)
        try:
            written = to_external(form)
        except LispError as refusal:
            assert "no way to write" in refusal.message
        else:
            assert len(forms(written)) == 1
    return True


def test_only_our_own_errors():
    read = 0
    for seed in range(INPUTS):
        text = (mutated if seed % 2 else jumble)(Random(seed))
        try:
            read += is_read(text)
        except Exception as failure:
            failure.add_note(f"The text was {text!r}")
            raise
    assert INPUTS * 0.1 < read < INPUTS * 0.9
