"""The chains of equations that the chapter works by hand.

form → substitution → expression → reduction, again and again → display → explanation
"""

from lisp.stepper.chain import explain
from lisp.stepper.explanation import Explanation

__all__ = ["Explanation", "explain"]
