"""A counting loop's shortcuts give the output and the faults of the Report's own expansion."""

import random

import pytest

from formalgol import AlgolError, Interpreter
from formalgol.compiler import loops

BODIES = [
    "s := s + a[?, ?] × b[?, ?]",
    "s := s × 1⏨200 + a[?, ?]",
    "a[?, ?] := a[?, ?] - 2 × b[?, ?]",
    "if a[?, ?] > 3 ∧ ¬f[?] then s := s + 1",
    "if f[?] ∨ b[?, ?] < 2 then f[?] := f[?] := j < 2",
    "a[?, ?] := b[?, ?] := j + s",
    "if j < 2 then begin a[?, ?] := j; k := k + 1 end",
]
SUBSCRIPTS = ["j", "j", "j", "i", "i", "k", "1", "2", "j + 1", "j - i", "i + j"]


def program(chance):
    pick = chance.choice
    first, *rest = pick(BODIES).split("?")
    body = first + "".join(pick(SUBSCRIPTS) + part for part in rest)
    lower = pick(["-2", "0", "1", "low"])
    rounds = pick(
        ["1 step 1 until 3", "3 step -1 until 1", "0 step 2 until 4", "1 step i + 1 until 3"]
    )
    loop = f"s := 1; i := {pick('012')}; k := 1; for j := {rounds} do {body}; print(s, j, k)"
    return f"""begin integer low; low := {pick(["-1", "0", "1"])};
    begin
      real array a, b[{lower}:{pick("345")}, {lower}:{pick("345")}]; Boolean array f[{lower}:4];
      integer i, j, k; real s;
      procedure p(a, b); array a, b; begin integer i, j, k; real s; {loop} end;
      for i := 1, 2, 3 do for j := 1, 2, 3 do begin a[i, j] := i × j; b[i, j] := i - j end;
      {pick([loop, "p(a, b)", "p(a, a)"])};
      for i := 1, 2, 3 do for j := 1, 2, 3 do print(a[i, j], b[i, j], f[j])
    end end"""


def outcome(text):
    written = []
    try:
        Interpreter(write=written.append).run(text)
    except AlgolError as error:
        return "".join(written), error.message, error.place
    return "".join(written), None, None


def test_random_loops_over_matrices(monkeypatch):
    texts = [program(random.Random(seed)) for seed in range(150)]
    quick = [outcome(text) for text in texts]
    monkeypatch.setattr(loops, "counter_of", lambda *_: None)
    for text, found in zip(texts, quick, strict=True):
        wanted = outcome(text)
        # A total is tested after its loop, so a later subscript may be blamed instead.
        assert found == wanted or ("1⏨200" in text and found[1] and wanted[1]), text
    assert 30 < sum(message is None for _, message, _ in quick) < 130


def test_a_total_that_overflows_is_a_fault_of_its_statement():
    text = "begin real s; integer i; s := 1; for i := 1 step 1 until 9 do s := s × 1⏨99; end"
    with pytest.raises(AlgolError, match="Overflow") as raised:
        Interpreter().run(text)
    assert raised.value.place.column > text.index("do")


def test_a_jump_to_a_few_statements_that_jump_again():
    text = """begin integer n; switch nowhere := done;
    again: n := n + 1; if n < 3 then goto twice; if n < 9 then goto maybe; goto done;
    twice: n := 2 × n; goto again;
    maybe: n := n + 2; goto nowhere[2];
    further: n := n + 100;
    done: print(n) end"""
    assert outcome(text)[0].split() == ["105"]
