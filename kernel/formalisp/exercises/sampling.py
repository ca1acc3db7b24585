"""Whether two formulae have the same value, judged by computing both at many points.

No amount of simplifying can decide that in general. But two different functions of this kind
agree at hardly any point, so chance agreement at all of them can be ruled out in practice.
"""

from __future__ import annotations

import functools
import math
import random
from collections.abc import Sequence

from formalgol import AlgolError
from formalgol.runtime.formulae.computing import LOGICAL, compute
from formalgol.values.formulae import Constant, Formula, Name, Operation, Value, plain
from formalisp.bridge.folding import fold

POINTS = 120


def same_value(given: Value, wanted: Value) -> bool:
    """At every point where both are defined, of which there must be some."""
    verdicts = set()
    for point in range(POINTS):
        one, other = _value_at(point, given), _value_at(point, wanted)
        if one is not None and other is not None:
            verdicts.add(close(one, other))
    return verdicts == {True}


def close(one: Constant, other: Constant) -> bool:
    """Equal, but for rounding where a real is involved."""
    if isinstance(one, bool) or isinstance(other, bool):
        return one is other
    if isinstance(one, int) and isinstance(other, int):
        return one == other
    try:
        return math.isclose(one, other, rel_tol=1e-7, abs_tol=1e-9)
    except OverflowError:
        return False


def _value_at(point: int, formula: Value) -> Constant | None:
    def constant(part: Value | None, *, is_logical: bool) -> Constant | None:
        if isinstance(part, Name):
            return _sample(part.head, point, is_logical=is_logical)
        return part if isinstance(part, int | float) else None

    def build(node: Value, parts: list[Value | None]) -> Value | None:
        if not isinstance(node, Operation):
            return plain(node)  # A name waits for its operator, which tells its type.
        operands = [constant(part, is_logical=node.head in LOGICAL) for part in parts]
        known = [operand for operand in operands if operand is not None]
        return compute(node.head, known) if len(known) == len(operands) else None

    try:
        value = fold(formula, _operands, build)
    except (AlgolError, ArithmeticError):
        return None
    return constant(value, is_logical=False)


def _operands(node: Value) -> Sequence[Value]:
    return node.operands if isinstance(node, Formula) else ()


@functools.lru_cache(maxsize=16 * POINTS)
def _sample(name: str, point: int, *, is_logical: bool) -> Constant:
    """Half the points are positive in every name, for the sake of roots and logarithms."""
    chance = random.Random(f"{name} {point}")
    if is_logical:
        return chance.random() < 0.5
    return chance.uniform(0.2, 2.5) * (chance.choice([-1, 1]) if point % 2 else 1)
