"""Values of both languages, for the tests of views."""

import formalgol
import lisp
from lisp.values.data import cons, intern


def quoted(text):
    return lisp.Interpreter().run(f"'{text}")


def lisp_value(text):
    return lisp.Interpreter().run(text)


def algol(text):
    """An interpreter in which some names are declared, and what it makes of the text."""
    interpreter = formalgol.Interpreter()
    interpreter.run("form A, B, C, F, X, Y, Z, alpha1, rate; symbol P, Q, R, S, color, mark, red;")
    return interpreter, interpreter.run(text)


def algol_value(text):
    return algol(text)[1]


def doubled(times):
    """An S-expression with 2↑times leaves."""
    value = intern("A")
    for _ in range(times):
        value = cons(value, value)
    return value
