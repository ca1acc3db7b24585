"""The limits that turn a runaway program into a message."""

from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """How far a program may go. Each default lies well above real use."""

    #: Calls in progress at once. Evaluating a parameter called by name counts as a call.
    depth: int = 2_000_000
    #: Levels of brackets, blocks and statements within one another.
    nesting: int = 10_000
    #: Decimal digits of an integer.
    digits: int = 1_000_000
    #: Elements of one array or list.
    elements: int = 50_000_000
    #: Whether a program may open files.
    files: bool = True


#: The limits of the interpreter that is running.
CURRENT_LIMITS: ContextVar[Limits] = ContextVar("limits", default=Limits())  # noqa: B039
