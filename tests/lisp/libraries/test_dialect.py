"""What holds of both dialects: their descriptions, their privacy, and their place in the manual."""

import random
import re
from pathlib import Path

import pytest

import lisp
from lisp.libraries import lisp15, maclisp
from support.cells import Notebook
from support.lisp_session import Session, error_of

CONTENTS = {"maclisp": maclisp.DIALECT.contents, "lisp1.5": lisp15.DIALECT.contents}
EXAMPLES = [
    pytest.param(dialect, entry.example, id=f"{dialect} {name}")
    for dialect, contents in CONTENTS.items()
    for name, entry in contents.public.items()
    if entry.example[0]
]
each_dialect = pytest.mark.parametrize("dialect", CONTENTS)


@pytest.mark.parametrize(("dialect", "example"), EXAMPLES)
def test_the_example_holds(dialect, example):
    assert Session(dialect=dialect)(example[0]) == example[1]


@each_dialect
def test_the_manual_names_all_that_is_public(dialect):
    page = (Path(__file__).parents[3] / "docs" / "dialects.md").read_text(encoding="utf-8")
    words = set(re.split(r"[\s,;.|`]+", page.replace("\\", "")))
    contents = CONTENTS[dialect]
    assert {*contents.public, *(name.name for name in contents.about_variables)} - words == set()


@each_dialect
def test_its_own_lisp_calls_nothing_that_is_undefined(dialect):
    machine = Session(dialect=dialect).interpreter.machine
    environment = machine.environment
    known = {*environment.inner, *environment.builtins, *environment.system}
    for name, definition in CONTENTS[dialect].definitions.items():
        unit = machine.program.expanded(definition.value, False)
        free = {each for scope in unit.scopes for each in scope.free}
        assert free - known == set(), name


def test_a_program_may_use_the_names_that_the_dialect_uses_within():
    session = Session(dialect="maclisp")
    session("(DEFUN PUT (X) 'MINE) (DEFUN CAR (X) 'MINE) (SETQ SCREEN 1 FILES 2)")
    assert session("(PRINC '(A B)) (LIST (PUT 1) SCREEN FILES)") == "(MINE 1 2)"
    assert session.output == "(A B)"
    assert set(session.interpreter.names()) == {"PUT", "CAR", "SCREEN", "FILES"}


def test_one_interpreters_dialect_leaves_another_alone():
    Session(dialect="maclisp")("(SSTATUS MACRO ? 'READ) (REMOB 'PLUS) (SETQ IBASE 2)")
    assert Session()("(LIST (PLUS 7 1) '?X)") == "(8 ?X)"
    assert Session(dialect="maclisp")("(LIST (PLUS 7 1) '?X)") == "(10 ?X)"


def test_only_one_dialect_is_in_use_at_a_time():
    interpreter = Session(dialect="maclisp").interpreter
    interpreter.use("maclisp")
    with pytest.raises(lisp.LispError, match="%reset"):
        interpreter.use("lisp1.5")


def test_an_undefined_name_is_traced_to_its_dialect():
    assert "%use lisp1.5" in error_of("(ATTRIB 'A NIL)").hint


def test_values_diagrams_and_magics_follow_the_dialect():
    notebook = Notebook()
    notebook.run("%use maclisp\n(SSTATUS MACRO ? '(LAMBDA () (LIST 'VAR (READ))))")
    shown = notebook.run("(LIST 9. '?X)").result
    assert shown["text/plain"] == "(11 (VAR X))"
    assert ">11<" in shown["image/svg+xml"]
    assert "VAR" in notebook.text("%tree '?X")
    assert notebook.text("(SETQ IBASE 10.) 16") == "12\n20"


def test_steps_do_not_give_a_replaced_built_in_the_books_meaning():
    notebook = Notebook()
    notebook.run("%use lisp1.5")
    assert "cannot explain MEMBER" in notebook.report("%steps MEMBER (A (A B))")
    assert notebook.text("%steps (LAMBDA (X) (COND (F X) (T (CDR X)))) ((A B))").endswith("= (B)")


@each_dialect
def test_any_text_gives_a_value_or_a_message(dialect):
    chance = random.Random(15)
    pieces = [*"()()'`,@.;|\"/#$+-_^\\ \n\r\x03781AQ", "CAR ", "#.", "#+", "$$", "STOP", "NIL"]
    session, outcomes = Session(dialect=dialect, files=False), set()
    for _ in range(1500):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 9)))
        try:
            session.interpreter.is_unfinished(text)
            session(text)
            outcomes.add("value")
        except lisp.LispError as error:
            assert error.message.endswith("."), text
            outcomes.add("message")
    assert outcomes == {"value", "message"}
