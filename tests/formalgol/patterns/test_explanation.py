"""`Interpreter.explain`, and the warnings that productions get."""

import pytest

from formalgol import AlgolError, Interpreter, to_text
from formalgol.patterns.rewriting import MOST_STEPS


@pytest.fixture
def interpreter():
    made = Interpreter()
    made.run("form A, B, C, X, Y; symbol R, S, T; integer J;")
    return made


def taken(step):
    return {name: to_text(value) for name, value in step.extractions}


def test_each_rewriting_has_its_production_its_part_and_its_result(interpreter):
    interpreter.run("S ← [Y → 1, A:any × (B:any + C:any) → .A × .B + .A × .C]; S ← /[index: J]")
    account = interpreter.explain("(X × (3 + (X + 2))) ↓ S")
    assert [(step.number, step.path, to_text(step.after)) for step in account.steps] == [
        (2, (), "X×3 + X×(X + 2)"),
        (2, (1,), "X×3 + (X×X + X×2)"),
    ]
    assert taken(account.steps[0]) == {"A": "X", "B": "3", "C": "X + 2"}
    assert account.steps[1].before is account.steps[0].after
    assert interpreter.get("J") == 1


@pytest.mark.parametrize(
    ("schema", "count", "ending"),
    [
        ("[Y → X]", 0, "finished"),
        ("[X .→ X + 1]", 1, "stopped"),
        ("[X → X + 1]", MOST_STEPS, "cut off"),
    ],
)
def test_endings(interpreter, schema, count, ending):
    account = interpreter.explain(f"S ← {schema}; (X ↓ S)")
    assert (len(account.steps), account.ending) == (count, ending)


def test_rewritings_far_down_are_cut_off_sooner(interpreter):
    interpreter.run("A ← X; for J ← 1 step 1 until 30000 do A ← sin(A)")
    account = interpreter.explain("A ↓ [sin(X) → X]")
    assert (len(account.steps), account.ending) == (4, "cut off")


@pytest.mark.parametrize(
    ("test", "path", "extractions"),
    [
        ("X + 2 == A:any + B:integer", (), {"A": "X", "B": "2"}),
        ("X + 2 == A:any × B:any", None, {}),
        ("sin(X) + 2 >> sin(A:any)", (0,), {"A": "X"}),
        ("A:sin(X) + 2 >> B:X", (0, 0), {"A": "sin(B) + 2", "B": "X"}),
        ("[1, 2, 3] == [S:$, 2, T:$1]", (), {"S": "[1]", "T": "3"}),
        ("R ← /[operator: +, -][index: J]; X - 1 == any |R| any", (), {"R": "-", "J": "2"}),
    ],
)
def test_a_pattern_says_what_each_extractor_took(interpreter, test, path, extractions):
    account = interpreter.explain(test)
    assert (account.path, taken(account)) == (path, extractions)


@pytest.mark.parametrize("text", ["X + 1 ↓ S", "X ← 1", ""])
def test_other_terms_have_no_steps(interpreter, text):
    with pytest.raises(AlgolError, match="F ↓ S, F == P and F >> P"):
        interpreter.explain(text)


@pytest.mark.parametrize(
    ("right_side", "count"),
    [
        ("Derv(.A + 1, X)", 1),
        ("if .A == 0 then 1 else 2", 1),
        ("Derv.(.A, X)", 0),
        (".A × Derv(X↑2, X)", 0),
    ],
)
def test_work_done_before_an_extractor_has_taken_anything_gets_a_warning(right_side, count):
    warnings = []
    Interpreter(warn=lambda message, place: warnings.append(message)).run(
        f"form A, X; sin(A:any) → {right_side}"
    )
    assert sum("before A has taken anything" in warning for warning in warnings) == count
