"""Carries a value from one language to the other, or from Python to either."""

from formalisp.bridge.to_algol import to_algol
from formalisp.bridge.to_lisp import to_lisp

__all__ = ["to_algol", "to_lisp"]
