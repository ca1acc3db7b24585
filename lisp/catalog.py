"""The table of built-in functions and special forms.

Each is a Python function whose parameters give its arity and whose docstring gives its description
and an example, `term ⇒ value`. Inspection and the manual's page of built-ins are made from those.
"""

import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from lisp.values.builtin import Builtin, Implementation
from lisp.values.data import Symbol, intern

_F = TypeVar("_F", bound=Implementation)
_SELECTOR = re.compile("C[AD]{1,40}R")


BUILTINS: dict[Symbol, Builtin] = {}


def builtin(*names: str, is_open: bool = False, gives_way: bool = False) -> Callable[[_F], _F]:
    """Enter a function under its name and its synonyms."""
    return lambda function: _enter(
        function, Builtin(names, function, is_open=is_open, gives_way=gives_way)
    )


def special(*names: str, is_definition: bool = False) -> Callable[[_F], _F]:
    """Enter a special form under its name and its synonyms."""
    return lambda function: _enter(
        function, Builtin(names, function, is_special=True, is_definition=is_definition)
    )


def open_coded(*names: str) -> Callable[[_F], _F]:
    """Give built-in functions a say in how their calls are compiled.

    The coder takes the expander and the operands, and may decline with None.
    """

    def attach(coder: _F) -> _F:
        for name in names:
            BUILTINS[intern(name)].open_coder = coder
        return coder

    return attach


def is_selector(name: str) -> bool:
    """Whether this is CAR, CDR or a chain of them. The long ones are in no table."""
    return bool(_SELECTOR.fullmatch(name))


def each_builtin() -> Iterator[Builtin]:
    return iter(dict.fromkeys(BUILTINS.values()))


def _enter(function: _F, entry: Builtin) -> _F:
    BUILTINS.update((intern(name), entry) for name in entry.names)
    return function
