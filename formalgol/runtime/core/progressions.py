"""`A step B until C`, where the sign of the step is not known before the run (Report 4.6.4.2)."""

import itertools
from collections.abc import Iterable


def is_within(value: float, limit: float, step: float) -> bool:
    return value <= limit if step > 0 else step == 0 or value >= limit


def integers(start: int, limit: int, step: int) -> Iterable[int]:
    if step == 0:
        return itertools.repeat(start)
    return range(start, limit + 1 if step > 0 else limit - 1, step)
