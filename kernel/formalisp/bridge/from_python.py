"""A Python value in either language: a number, a string, a nested list or a SymPy expression."""

from __future__ import annotations

import math
import numbers
import sys
from collections.abc import Callable, Sequence
from typing import Any, TypeGuard

import lisp
from formalgol.values.formulae import Datum, Name, Operation, Value
from formalgol.values.lists import List
from formalisp.bridge.folding import fold, no_counterpart
from formalisp.bridge.to_algol import Declared, to_algol
from formalisp.bridge.to_lisp import to_lisp
from lisp.values.data import make_list

SEQUENCES = (list, tuple, range)


def python_to_lisp(value: object) -> lisp.Value:
    def build(node: Any, parts: list[lisp.Value]) -> lisp.Value:
        if _is_list(node):
            return make_list(parts)
        if _is_lisp(node):
            return node
        return to_lisp(_single(node, lambda spelling: Name(spelling, None), "Lisp"))

    return fold(value, _elements, build, "Lisp")


def python_to_algol(value: object, declared: Declared, variable: Callable[[str], Name]) -> Value:
    """`declared` is for the atoms of Lisp, and `variable` for the symbols of SymPy."""

    def build(node: Any, parts: list[Value]) -> Value:
        if _is_list(node):
            return List(parts)
        if _is_lisp(node):
            return to_algol(node, declared)
        return _single(node, variable, "Formula Algol")

    return fold(value, _elements, build)


def _is_lisp(value: object) -> TypeGuard[lisp.Value]:
    return isinstance(value, lisp.Value) and not isinstance(value, numbers.Number)


def _is_list(value: object) -> bool:
    return value is None or isinstance(value, SEQUENCES) or _is_array(value)


def _is_array(value: object) -> bool:
    """As NumPy's arrays and SymPy's matrices are."""
    shape = getattr(value, "shape", None)
    return isinstance(shape, tuple) and len(shape) > 0 and hasattr(value, "tolist")


def _elements(value: Any) -> Sequence[object]:
    if _is_array(value):
        return list(value.tolist())
    return list(value) if isinstance(value, SEQUENCES) else ()


def _single(value: Any, variable: Callable[[str], Name], language: str) -> Value:
    if (sympy := sys.modules.get("sympy")) and isinstance(value, sympy.Basic):
        from formalisp.bridge.from_sympy import from_sympy

        return from_sympy(value, variable, language)
    if getattr(value, "shape", None) == ():
        value = value.item()  # one of NumPy's own numbers
    match value:
        case bool() | str() | Datum():
            return value
        case numbers.Rational():
            above, below = int(value.numerator), int(value.denominator)
            return above if below == 1 else Operation("/", (above, below))
        case numbers.Real() if math.isfinite(value):
            return float(value)
        case numbers.Real():
            raise no_counterpart(f"The number {value}", language)
    raise no_counterpart(f"A Python {type(value).__name__}", language)
