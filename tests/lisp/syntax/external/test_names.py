"""A bare `a` is CAR where it is handed to a function that will apply it."""

import lisp


def is_function(interpreter):
    (term,) = interpreter.read("outer[a, (X)]", notation="external")
    return "(FUNCTION CAR)" in lisp.to_text(term.form).replace("#'CAR", "(FUNCTION CAR)")


def test_the_answer_follows_the_definitions_from_cell_to_cell():
    interpreter = lisp.Interpreter()
    interpreter.run("outer[f, u] ← inner[f, u]", notation="external")
    assert not is_function(interpreter)
    interpreter.read("inner[f, u] ← f u\nouter[a, (X)]", notation="external")
    assert not is_function(interpreter)
    interpreter.run("inner[f, u] ← f u", notation="external")
    assert is_function(interpreter)
    interpreter.run("(DEFUN INNER (F U) U)")
    assert not is_function(interpreter)
    text = "inner[f, u] ← f u\nouter[a, (X)]"
    assert lisp.to_text(interpreter.run(text, notation="external")) == "X"
