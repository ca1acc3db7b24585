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
#: Where there are many inputs, each needs fewer.
POINTS_FOR_ONE_OF_MANY = 10
#: Factors that move a point so little that only rounding can tell.
NUDGES = (1 + 1e-13, 1 - 3e-13, 1 + 7e-13)


def same_value(given: Value, wanted: Value, enough: int = POINTS) -> bool:
    """At each point where both are defined, until that is `enough`. There must be some."""
    agreements = 0
    for point in range(POINTS):
        one, other = _value_at(point, given), _value_at(point, wanted)
        if one is None or other is None:
            continue
        if close(one, other):
            agreements += 1
        elif not _is_rounding(point, given, one, wanted, other):
            return False
        if agreements == enough:
            break
    return agreements > 0


def is_defined_somewhere(formula: Value) -> bool:
    return any(_value_at(point, formula) is not None for point in range(POINTS))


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


def _is_rounding(point: int, given: Value, one: Constant, wanted: Value, other: Constant) -> bool:
    """Whether the values tremble by about their difference, as where large terms cancel."""
    if not (isinstance(one, float) or isinstance(other, float)):
        return False
    try:
        tremble = max(
            abs(nearby - value) if (nearby := _value_at(point, formula, nudge)) is not None else 0
            for formula, value in ((given, one), (wanted, other))
            for nudge in NUDGES
        )
        return abs(one - other) <= 10 * tremble
    except OverflowError:
        return False


def _value_at(point: int, formula: Value, nudge: float = 1) -> Constant | None:
    def constant(part: Value | None, *, is_logical: bool) -> Constant | None:
        if isinstance(part, Name):
            sample = _sample(part.head, point, is_logical=is_logical)
            return sample if is_logical else sample * nudge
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
