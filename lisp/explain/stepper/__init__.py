"""The chains of equations that the chapter works by hand.

form → substitution → expression → reduction, again and again → display → explanation
"""

from lisp.explain.stepper.chain import explain
from lisp.explain.stepper.explanation import Explanation

__all__ = ["Explanation", "explain"]
