"""Compiled programs do just what a plain association-list evaluator does with them."""

import pytest

import lisp
from lisp.compiler import program
from lisp.compiler.emit import writer
from support.alist_evaluator import Evaluator, Failure, Leave, Unspecified
from support.lisp_programs import Concealing, Generator
from support.lisp_session import Session


def expected(evaluator, form):
    evaluator.printed.clear()
    try:
        value = lisp.to_text(evaluator.eval(form, ()))
    except (Failure, Leave):
        value = "error"
    return value, "".join(evaluator.printed)


def actual(session, term):
    session.printed.clear()
    try:
        value = session.interpreter.evaluate(term)
    except lisp.LispError:
        return "error", session.output
    return lisp.to_text(term.form.cdr.car if value is None else value), session.output


def compare(seed, scope, generator=Generator):
    """The number of terms that were compared."""
    text = "\n".join(generator(seed).program())
    session, evaluator = Session(scope=scope), Evaluator(lexical=scope == "lexical")
    terms = session.interpreter.read(text)
    for count, term in enumerate(terms):
        try:
            wanted = expected(evaluator, term.form)
        except Unspecified:
            return count
        assert actual(session, term) == wanted, f"seed {seed}, at {term.text} of\n{text}"
    return len(terms)


@pytest.mark.parametrize("scope", ["dynamic", "lexical"])
def test_random_programs(scope):
    finished = [seed for seed in range(70) if compare(seed, scope) > 20]
    assert len(finished) > 50


def test_random_programs_cut_into_many_pieces(monkeypatch):
    monkeypatch.setattr(writer, "_MOST_NESTING", 4)
    finished = [seed for seed in range(1000, 1040) if compare(seed, "dynamic") > 20]
    assert len(finished) > 25


@pytest.mark.parametrize("nesting", [4, 100])
def test_random_programs_whose_variables_are_exposed_as_they_run(monkeypatch, nesting):
    monkeypatch.setattr(writer, "_MOST_NESTING", nesting)
    finished = [seed for seed in range(60) if compare(seed, "dynamic", Concealing) == 11]
    assert len(finished) > 35


def test_random_programs_whose_functions_are_all_wary(monkeypatch):
    monkeypatch.setattr(program.Program, "is_wary", lambda *_: True)
    finished = [seed for seed in range(2000, 2030) if compare(seed, "dynamic") > 20]
    assert len(finished) > 18
