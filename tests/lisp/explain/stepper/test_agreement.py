"""The stepper is an explainer: it must end at the value that the compiler gives."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from lisp import Interpreter, LispError, explain, to_text
from lisp.syntax.pieces import joined
from support.random_lisp import Programs


def outcome(lisp, text):
    try:
        return to_text(lisp.run(text))
    except LispError as mistake:
        return mistake.message


@settings(max_examples=150)
@given(st.randoms(use_true_random=True), st.sampled_from(["dynamic", "lexical"]), st.booleans())
def test_the_chain_ends_at_the_compilers_value(random, scope, every_step):
    programs = Programs(random)
    lisp = Interpreter()
    lisp.scope = scope
    lisp.run(programs.prelude())
    text = f"(LIST {programs.term('list', 2)} {programs.call()})"
    explanation = explain(lisp, *lisp.read(text), every_step=every_step)
    assume(not explanation.cut_off)
    ending = explanation.mistake.message if explanation.mistake else joined(explanation.terms[-1])
    assert ending == outcome(lisp, text)
