"""Formula Algol: ALGOL 60 with formulae, patterns and lists.

text → syntax → checker → compiler → a Python function, which calls on the runtime
"""

from formalgol.errors import AlgolError, AlgolSyntaxError, Call, Place
from formalgol.interpreter import Interpreter
from formalgol.limits import Limits
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Datum, Value


def _in_sympy(value: Value) -> object:
    from formalgol.explain.in_sympy import in_sympy

    return in_sympy(value)


# Python and SymPy ask the values themselves, which stand too low to know how to answer.
Datum.__repr__ = lambda value: to_text(value, 100_000)  # type: ignore[arg-type, method-assign]
Datum._sympy_ = _in_sympy  # type: ignore[attr-defined]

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
