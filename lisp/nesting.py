"""Room for the recursive walks that read, write and explain a term."""

from contextlib import AbstractContextManager

from lisp.errors import Limits
from lisp.recursion import deep_recursion

_CALLS_PER_LEVEL = 16


def room_to_recurse(limits: Limits) -> AbstractContextManager[None]:
    """Lets a walk go as deep as the most deeply nested term that the limits allow."""
    return deep_recursion(_CALLS_PER_LEVEL * limits.nesting)
