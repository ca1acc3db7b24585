"""The table of primitives."""

from collections.abc import Callable
from typing import TypeVar

from lisp.values.builtin import Builtin, Implementation

_F = TypeVar("_F", bound=Implementation)

PRIMITIVES: dict[str, Builtin] = {}


def primitive(name: str, *, is_open: bool = False) -> Callable[[_F], _F]:
    def enter(function: _F) -> _F:
        PRIMITIVES[name] = Builtin((name,), function, is_open=is_open)
        return function

    return enter
