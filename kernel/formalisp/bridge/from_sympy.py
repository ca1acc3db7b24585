"""A SymPy expression as a formula, written as a person would: with differences and quotients."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any

import sympy

from formalgol.explain.in_sympy import NAMES
from formalgol.values.formulae import Conditional, Name, Operation, Value
from formalgol.values.lists import List
from formalisp.bridge.folding import no_counterpart

SIGNS = {
    getattr(sympy, NAMES.get(sign, sign)): sign for sign in (*NAMES, "sin", "cos", "exp", "sign")
}
CONSTANTS: dict[Any, Value] = {
    sympy.true: True,
    sympy.false: False,
    sympy.E: Operation("exp", (1,)),
    sympy.pi: Operation("×", (4, Operation("arctan", (1,)))),
}
#: Functions that Algol lacks, and in terms of what SymPy can write each.
REWRITTEN = {
    **dict.fromkeys((sympy.tan, sympy.cot, sympy.sec, sympy.csc), "sincos"),
    **dict.fromkeys((sympy.sinh, sympy.cosh, sympy.tanh), "exp"),
    **dict.fromkeys((sympy.asinh, sympy.acosh, sympy.atanh), "log"),
}


def from_sympy(expression: Any, variable: Callable[[str], Name], language: str) -> Value:
    """It recurses, since SymPy cannot make an expression too deep for that."""

    @functools.lru_cache(maxsize=None, typed=True)
    def convert(node: Any) -> Value:
        formula = _atom(node, variable) if node.is_Atom else _compound(node, convert)
        if formula is None:
            raise no_counterpart(f"SymPy's {node}", language)
        return formula

    return convert(expression)


def _atom(node: Any, variable: Callable[[str], Name]) -> Value | None:
    if node.is_Symbol:
        return variable(node.name)
    if node.is_Rational:
        return int(node) if node.is_Integer else Operation("/", (int(node.p), int(node.q)))
    if node.is_Float and math.isfinite(node):
        return float(node)
    return CONSTANTS.get(node)


def _compound(node: Any, convert: Callable[[Any], Value]) -> Value | None:
    if node.is_Add:
        first, *others = node.as_ordered_terms()
        total = convert(first)
        for term in others:
            sign, size = ("-", -term) if _is_negative(term) else ("+", term)
            total = Operation(sign, (total, convert(size)))
        return total
    if node.is_Mul or node.is_Pow:
        return _product(node, convert)
    if isinstance(node, sympy.Piecewise) and node.args[-1].cond is sympy.true:
        *pieces, last = [(convert(piece.cond), convert(piece.expr)) for piece in node.args]
        return functools.reduce(
            lambda rest, piece: Conditional("if", (*piece, rest)), reversed(pieces), last[1]
        )
    if isinstance(node, sympy.Tuple):
        return List(map(convert, node))
    if target := REWRITTEN.get(node.func):
        return convert(node.rewrite(target, deep=False))
    if not (sign := SIGNS.get(node.func, "")) or (sign == "≡" and len(node.args) > 2):
        return None
    parts = [convert(part) for part in node.args]
    return Operation(sign, (parts[0],)) if len(parts) == 1 else _chain(sign, parts)


def _product(node: Any, convert: Callable[[Any], Value]) -> Value:
    if _is_negative(node):
        return Operation("-", (convert(-node),))
    above: list[Value] = []
    below: list[Value] = []
    for factor in node.as_ordered_factors():
        if factor.is_Rational:
            above += [int(factor.p)] * (factor.p != 1)
            below += [int(factor.q)] * (factor.q != 1)
        elif factor.is_Pow:
            side, exponent = (
                (below, -factor.exp) if _is_negative(factor.exp) else (above, factor.exp)
            )
            side.append(_power(convert(factor.base), exponent, convert))
        else:
            above.append(convert(factor))
    product = _chain("×", above or [1])
    return Operation("/", (product, _chain("×", below))) if below else product


def _power(base: Value, exponent: Any, convert: Callable[[Any], Value]) -> Value:
    if exponent is sympy.S.Half:
        return Operation("sqrt", (base,))
    return base if exponent is sympy.S.One else Operation("↑", (base, convert(exponent)))


def _is_negative(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _chain(sign: str, operands: Sequence[Value]) -> Value:
    return functools.reduce(lambda left, right: Operation(sign, (left, right)), operands)
