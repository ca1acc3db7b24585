"""A table with a function for each class of node, on which the checker and the compiler rest."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

Context = TypeVar("Context")
Result = TypeVar("Result")
Function = TypeVar("Function", bound=Callable[..., Any])


class Rules(Generic[Context, Result]):
    """Used as a decorator, `@rules(Number)` files a function of a context and a `Number`.

    `functools.singledispatch` would do, but on Python 3.11 it recurses on the C stack, which a
    sum of some thousands of terms would overflow.
    """

    def __init__(self) -> None:
        self._functions: dict[type, Callable[[Context, Any], Result]] = {}

    def __call__(self, node_class: type) -> Callable[[Function], Function]:
        def file(function: Function) -> Function:
            self._functions[node_class] = function
            return function

        return file

    def __contains__(self, node_class: type) -> bool:
        return node_class in self._functions

    def of(self, node: object) -> Callable[[Context, Any], Result]:
        return self._functions[type(node)]
