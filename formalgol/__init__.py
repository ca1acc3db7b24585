"""Formula Algol: ALGOL 60 with formulae, patterns and lists.

text → syntax → checker → compiler → a Python function, which calls on the runtime
"""

from formalgol.errors import AlgolError, AlgolSyntaxError, Call, Place
from formalgol.formulae.nodes import Value
from formalgol.formulae.printing import to_text
from formalgol.interpreter import Interpreter
from formalgol.limits import Limits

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
