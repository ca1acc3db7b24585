"""Formula Algol: ALGOL 60 with formulae, patterns and lists.

text → syntax → checker → compiler → a Python function, which calls on the runtime
"""

from formalgol.errors import AlgolError, AlgolSyntaxError, Call, Place
from formalgol.interpreter import Interpreter
from formalgol.limits import Limits
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Value

__all__ = [
    "AlgolError",
    "AlgolSyntaxError",
    "Call",
    "Interpreter",
    "Limits",
    "Place",
    "Value",
    "to_text",
]
