"""Compiled programs do just what a plain association-list evaluator does with them."""

import pytest

import lisp
from lisp.compiler.emit import writer
from support.alist_evaluator import Evaluator, Failure, Leave, Unspecified
from support.lisp_programs import Generator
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


def compare(seed, scope):
    """The number of terms that were compared."""
    text = "\n".join(Generator(seed).program())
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
