"""Internal → external → internal keeps a term's meaning."""

from hypothesis import given, settings
from hypothesis import strategies as st

from lisp.external import to_external
from lisp.printer import to_text
from support.external import form_of, translated
from support.random_lisp import any_statement

RANDOMS = st.randoms(use_true_random=True)


@settings(max_examples=600)
@given(RANDOMS)
def test_a_term_in_the_books_own_constructs_comes_back_unchanged(random):
    form = form_of(any_statement(random))
    assert translated(to_external(form)) == to_text(form)
