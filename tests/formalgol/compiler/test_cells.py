"""The outermost block that lasts from cell to cell, and what the interpreter tells about it."""

import pytest

from formalgol import AlgolError, to_text
from support.algol60 import Session


@pytest.fixture
def session():
    return Session()


def test_a_bound_may_depend_on_earlier_statements(session):
    assert session.run("integer n; n := 3; array a[1:n]; a[n] := 1.5; a[3]") == "1.5"


def test_a_whole_program_leaves_nothing_behind(session):
    session.run("begin integer i; i := 1 end")
    assert session.interpreter.names() == {}


def test_a_final_call_may_jump_back(session):
    cell = (
        "integer n; integer procedure f; begin n := n + 1; if n < 3 then goto L; f := n end; L: ; f"
    )
    assert session.run(cell) == "3"


def test_earlier_procedures_see_a_new_declaration(session):
    session.run("integer procedure f(x); value x; integer x; f := x; procedure g; print(f(1.4))")
    session.run("real procedure f(x); f := x + 1")
    assert session.run("g") == "2.4"


def test_a_procedure_that_no_longer_fits_says_so_until_it_does_again(session):
    session.run("integer n; integer procedure twice; twice := 2 × n")
    session.run("Boolean n")
    assert "twice no longer fits" in session.mistake("twice").message
    assert session.run("real n; n := 1.5; twice") == "3"


def test_own_variables_outlive_such_a_change(session):
    session.run("integer n; integer procedure sum; begin own integer s; sum := s := s + n end")
    assert session.run("n := 1; sum") == "1"
    assert session.run("real n; n := 2; sum") == "3"


def test_a_later_procedure_may_change_the_limit_of_an_earlier_loop(session):
    session.run("integer n; procedure each(p); begin integer i; for i := 1 step 1 until n do p end")
    assert (
        session.run("procedure less; begin n := n - 1; print(n) end; n := 4; each(less)") == "3 2"
    )


def test_a_fault_keeps_what_ran_before_it(session):
    session.mistake("real x; x := 2; x := x × maxreal; x := 3")
    assert session.run("x") == "2"


def test_a_refused_cell_declares_nothing(session):
    session.mistake("integer i; i := true")
    assert session.interpreter.names() == {}


def test_a_fault_in_an_earlier_cell_points_there(session):
    session.interpreter.run("procedure p;\n print(1 / 0)", origin="first", first_line=2)
    with pytest.raises(AlgolError) as caught:
        session.interpreter.run("p", origin="second")
    assert caught.value.place[:2] == ("first", 3)
    assert caught.value.calls[0].place.origin == "second"


def test_an_interrupt_passes_through_and_keeps_the_state(session):
    def interrupt(_text):
        raise KeyboardInterrupt

    interpreter = type(session.interpreter)(write=interrupt)
    with pytest.raises(KeyboardInterrupt):
        interpreter.run("integer n; procedure p; goto L; L: n := n + 1; if n < 3 then p; print(n)")
    assert interpreter.run("n") == 3


def test_names_and_descriptions(session):
    session.run("integer n; n := 7; array a[0:n]; procedure p; n := 0; switch s := L; L:")
    names = {"n": "integer variable", "a": "real array", "p": "procedure", "s": "switch"}
    assert session.interpreter.names() == names
    describe = session.interpreter.describe
    assert [describe(name) for name in ("n", "a", "p", "nothing")] == [
        "integer n\nIts value is 7.",
        "real array a[0:7]",
        "procedure p; n := 0",
        None,
    ]
    assert describe("OUTREAL").startswith("procedure outreal(channel, x)\n")
    assert describe("step").startswith("for ")


def test_the_example_of_each_standard_procedure_runs():
    described = map(Session().interpreter.describe, Session().interpreter.vocabulary())
    examples = [text.split("Example: ")[1] for text in described if text and "Example: " in text]
    assert len(examples) > 30
    for example in examples:
        Session(["1"]).run(example)


def test_getting_and_setting(session):
    interpreter = session.interpreter
    session.run("form F; integer n; array a[1:1]")
    for name, value in {"F": 2, "n": 2.5, "fresh": True, "G": interpreter.name_of("F")}.items():
        interpreter.set(name, value)
    assert session.run("print(F + 1, n, fresh, G)") == "2 + 1 2.5 true F"
    assert interpreter.get("n") == 2.5
    for wrong in (lambda: interpreter.get("a"), lambda: interpreter.set("a; stop", 1)):
        with pytest.raises(AlgolError):
            wrong()


def test_terms(session):
    terms = session.interpreter.terms("1 + 1,  sqrt(4)")
    assert [(text, to_text(value)) for text, value in terms] == [("1 + 1", "2"), ("sqrt(4)", "2")]


@pytest.mark.parametrize(("text", "verdict"), [("begin", True), ("x := 1", False), (")", None)])
def test_is_unfinished(session, text, verdict):
    assert session.interpreter.is_unfinished(text) is verdict


def test_a_trial_is_undone(session):
    session.run("integer n; integer array a[1:2, 1:2]; symbol S; S := [1]")
    with session.interpreter.trial():
        session.run("n := a[2, 2] := 5; ↓S; real fresh")
        session.run("Boolean a")
    assert session.run("print(n, a[2, 2], S); ↑S; S") == "0 0 [1] nil"
    assert "fresh" not in session.interpreter.names()
