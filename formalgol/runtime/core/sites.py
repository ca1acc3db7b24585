"""The places in a program's text for which its compiled code stands.

Compiled code spends nothing on reporting. The "line number" of each instruction is an index into
a table of sites, and after a fault the traceback leads back through them to the program's text.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn

from formalgol.errors import AlgolError, Place

#: The global variable in which compiled code keeps its `SourceMap`.
SOURCE_MAP = "#source map"


class Site(NamedTuple):
    """An operation in the text. If it can fail, `explain` words that from the `evidence`.

    Each item of evidence is a constant, or the name of a Python variable.
    """

    place: Place | None
    explain: Callable[..., str] | None = None
    evidence: Sequence[object] = ()
    hint: str | None = None


@dataclass
class SourceMap:
    #: Python counts lines from 1, and gives line 1 to code that has no other.
    sites: list[Site] = field(default_factory=lambda: [Site(None), Site(None)])
    #: The ALGOL name of each Python function that is the body of a procedure.
    procedures: dict[str, str] = field(default_factory=dict)
    #: A fault in a library's code is reported at the user's call of it.
    is_library: bool = False


def refuse_misfit(name: str, reason: AlgolError) -> NoReturn:
    raise AlgolError(
        f"{name} no longer fits the names that have been declared since. {reason.message}",
        reason.place,
        hint=f"Declare {name} again, or give those names their earlier declarations.",
    )
