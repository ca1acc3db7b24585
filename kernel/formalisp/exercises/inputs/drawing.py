"""The inputs on which an answer is tried: always the same ones, from small to large."""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator

from formalisp.exercises.inputs.kinds import Chance, Choice, Sample, is_sound

# They grow by small steps, so that an exponential answer is seen to be slow before it is hopeless.
SIZES = (*range(17), *range(18, 31, 2), 34, 38, 44, 52, 64, 80, 101, 130)
LARGEST = SIZES[-1]
SMALL = 8
DRAWS_IF_SMALL, DRAWS_IF_LARGE = 14, 2
ATTEMPTS_AT_A_NEW_ONE = 6


def draw(inputs: Choice, largest: int) -> Iterator[tuple[Sample, bool]]:
    """Different samples, each with whether it counts as large."""
    chance, seen = Chance(random.Random(0)), set()
    sizes = [size for size in SIZES if size < largest] + [largest]
    for size in sizes:
        chance.size, chance.growth = size, size / largest
        count = len(inputs.templates)
        draws = max(DRAWS_IF_LARGE, count) if size > SMALL else max(DRAWS_IF_SMALL, 5 * count)
        for number in range(draws):
            chance.is_extreme = number < count
            attempts = _samples(inputs, number % count, chance)
            for sample in itertools.islice(attempts, ATTEMPTS_AT_A_NEW_ONE):
                if sample.text not in seen and is_sound(sample):
                    seen.add(sample.text)
                    yield sample, size > SMALL
                    break


def _samples(inputs: Choice, pick: int, chance: Chance) -> Iterator[Sample]:
    """One hole has the full size, and the others may be smaller."""
    holes = inputs.templates[pick].holes
    while True:
        full = chance.among([index for index, hole in enumerate(holes) if hole.grows] or [0])
        sizes = [
            chance.size if index == full or chance.is_extreme else chance.below(chance.size + 1)
            for index in range(len(holes))
        ]
        parts = [hole.draw(chance, size) for hole, size in zip(holes, sizes, strict=True)]
        yield inputs.build(pick, parts)
