"""Internal → external → internal keeps a term's meaning."""

from hypothesis import given, settings
from hypothesis import strategies as st

from lisp import Interpreter, LispError, to_external, to_text
from support.external import form_of, translated
from support.random_lisp import Programs, any_statement

RANDOMS = st.randoms(use_true_random=True)


@settings(max_examples=600)
@given(RANDOMS)
def test_a_term_in_the_books_own_constructs_comes_back_unchanged(random):
    form = form_of(any_statement(random))
    assert translated(to_external(form)) == to_text(form)


@settings(max_examples=60)
@given(RANDOMS)
def test_a_program_in_maclisp_comes_back_with_the_same_value(random):
    programs = Programs(random)
    text = f"{programs.prelude()} (LIST {programs.term('list', 3)} {programs.call()})"
    external = "\n".join(to_external(term.form) for term in Interpreter().read(text))
    assert value_of(external, "external") == value_of(text, "internal")


def value_of(text, notation):
    try:
        return to_text(Interpreter().run(text, notation=notation))
    except LispError as mistake:
        assert "zero" in mistake.message
        return None
