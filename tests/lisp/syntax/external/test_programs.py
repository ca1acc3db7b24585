"""LISP 1.5's program feature."""

import pytest

import lisp
from support.lisp_session import Session


@pytest.mark.parametrize(
    ("text", "form"),
    [
        ("prog[[]; f[]]", "(PROG NIL (F))"),
        (
            "prog[[u, v]; u := v := A; B; C go[B];]",
            "(PROG (U V) (SETQ U (SETQ V (QUOTE A))) B C (GO B))",
        ),
        (
            "prog[[at]; top: [at → at := 1]; go[top]]",
            "(PROG (AT) TOP (COND (AT (SETQ AT 1))) (GO TOP))",
        ),
        (
            "f[x] ← prog[[y];\ny ← x;\nA return[y]]",
            "(DEFUN F (X) (PROG (Y) (SETQ Y X) A (RETURN Y)))",
        ),
    ],
)
def test_translation(text, form):
    (term,) = lisp.Interpreter().read(text, notation="external")
    assert lisp.to_text(term.form) == form


def test_a_loop_runs():
    text = (
        "f[n] = prog[[p]; p := 1; L if n = 0 then return[p]; p := p × n; n := n - 1; go[L]]\nf[5]"
    )
    assert Session()(text, notation="external") == "120"


def test_more_text_could_finish_it():
    assert lisp.Interpreter().is_unfinished("f[x] = prog[[y];\ny := x;", notation="external")
