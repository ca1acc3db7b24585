"""Lisp, as McCarthy and Talcott teach it."""

from lisp.data import Symbol, Value
from lisp.errors import Call, Limits, LispError, LispSyntaxError, Place
from lisp.external import external_pieces, to_external
from lisp.interpreter import Interpreter
from lisp.pieces import Piece
from lisp.pretty import pretty
from lisp.printer import to_text
from lisp.source import Notation, Term
from lisp.stepper import Explanation, explain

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
