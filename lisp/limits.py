"""The limits that turn a runaway program into a message."""

from contextlib import AbstractContextManager
from dataclasses import dataclass

from lisp.errors import Mistake
from lisp.stack import deep_recursion

_CALLS_PER_LEVEL = 16


@dataclass(frozen=True)
class Limits:
    """How far a program may go before it is stopped with a message."""

    depth: int = 1_200_000  # calls in progress
    nesting: int = 10_000  # lists within lists in source text
    digits: int = 1_000_000  # of an integer
    elements: int = 20_000_000  # of an array, or of a list or text made in one step
    files: bool = True  # whether a program may open any


def too_large(what: str, limit: str, limits: Limits) -> Mistake:
    wording = "{who} would make {0} of more than {1} {2}, which is the limit."
    return Mistake(wording, what, f"{getattr(limits, limit):,}", limit, limit=limit)


def room_to_recurse(limits: Limits) -> AbstractContextManager[None]:
    """Lets a walk go as deep as the most deeply nested term that the limits allow."""
    return deep_recursion(_CALLS_PER_LEVEL * limits.nesting)
