"""Lisp, as McCarthy and Talcott teach it.

text → syntax → compiler → a Python function, which calls on the built-ins and the runtime
"""

import sys

from lisp.errors import Call, LispError, LispSyntaxError, Place
from lisp.explain import stepper
from lisp.explain.stepper import Explanation, explain
from lisp.interpreter import Interpreter
from lisp.limits import Limits
from lisp.syntax import external
from lisp.syntax.external import external_pieces, to_external
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.internal.printer import to_text
from lisp.syntax.pieces import Piece
from lisp.syntax.source import Notation, Term
from lisp.values.data import NonNumber, Symbol, Value

# The function `explain` hides the folder of that name, which only `from lisp.explain …` reaches.
# These two packages are public under their short names as well.
sys.modules.update({"lisp.external": external, "lisp.stepper": stepper})

# Python asks the values themselves, which stand too low to know the printer.
NonNumber.__repr__ = lambda value: to_text(value, 100_000)  # type: ignore[arg-type, method-assign]

__all__ = [
    "Call",
    "Explanation",
    "Interpreter",
    "Limits",
    "LispError",
    "LispSyntaxError",
    "Notation",
    "Piece",
    "Place",
    "Symbol",
    "Term",
    "Value",
    "explain",
    "external_pieces",
    "pretty",
    "to_external",
    "to_text",
]
