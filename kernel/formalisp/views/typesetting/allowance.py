"""How much of a formula is typeset. One that shares its parts may be vaster than any page."""

from collections.abc import Iterator
from contextlib import contextmanager

MOST_PARTS = 2000
DEEPEST = 80
CUT_NOTE = r"\text{The formula is cut off at each }\cdots"


class Allowance:
    def __init__(self, parts: int = MOST_PARTS) -> None:
        self._parts = parts
        self._depth = 0
        self.is_cut = False

    def refuses(self, parts: int = 1) -> bool:
        """Whether the next part must be left out. If not, it is counted."""
        if self._parts <= 0 or self._depth > DEEPEST:
            self.is_cut = True
            return True
        self._parts -= parts
        return False

    @contextmanager
    def one_level_down(self) -> Iterator[None]:
        self._depth += 1
        yield
        self._depth -= 1
