"""The three kinds of thing that an input is made of: a number, a choice, and a repetition.

Each can draw a sample of about a given size, and name samples that are simpler than a given one.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias, TypeVar

T = TypeVar("T")

#: Up to this distance from the simplest number, every one is worth trying.
NEAR = 30


class Sample(NamedTuple):
    """Some text, and how it was made."""

    kind: Kind
    pick: int  # which number, or which alternative
    parts: tuple[Sample, ...]
    text: str

    def walk(self) -> Iterator[Sample]:
        for each in (found := [self]):
            found += each.parts
            yield each


@dataclass
class Chance:
    """The state of the drawing. Of all in `random`, only `random()` is the same in every Python."""

    source: random.Random
    size: int = 0  # of the whole input, which also bounds its numbers
    growth: float = 0  # the same, as a fraction of the largest size
    is_extreme: bool = False  # whether lists and numbers are to be as large as the size allows

    def below(self, bound: int) -> int:
        return int(self.source.random() * 2**53) * bound >> 53

    def among(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def shares(self, total: int, count: int) -> list[int]:
        """Often one takes all, which makes a tree deep."""
        lopsided = self.below(3) == 0
        cuts = [self.among([0, total]) if lopsided else self.below(total + 1) for _ in range(count)]
        ends = [0, *sorted(cuts[1:]), total]
        return [ends[index + 1] - ends[index] for index in range(count)]


@dataclass(eq=False)
class Numbers:
    """Those from `low` to `high`, both counted in units of the last decimal place."""

    low: int
    high: int
    places: int
    depth = 0.0
    grows = False

    def build(self, pick: int, _parts: Sequence[Sample] = ()) -> Sample:
        text = f"{pick / 10**self.places:.{self.places}f}" if self.places else str(pick)
        return Sample(self, pick, (), text)

    def simplest(self) -> Sample:
        return self.build(min(max(0, self.low), self.high))

    def draw(self, chance: Chance, _size: int) -> Sample:
        start = self.simplest().pick
        span = max(self.high - start, start - self.low)
        gradual = span >> round(span.bit_length() * (1 - chance.growth))
        reach = max(chance.size * 10**self.places, gradual)
        low, high = max(self.low, start - reach), min(self.high, start + reach)
        if chance.is_extreme and chance.below(2):
            return self.build(chance.among([end for end in (low, high) if end != start] or [start]))
        return self.build(low + chance.below(high - low + 1))

    def simpler(self, sample: Sample) -> Iterator[Sample]:
        start = self.simplest().pick
        distance, sign = abs(sample.pick - start), -1 if sample.pick < start else 1
        halving = (distance - (distance >> times) for times in range(1, distance.bit_length()))
        picks = [start + sign * each for each in (*range(min(distance, NEAR)), *halving)]
        return (
            self.build(pick) for pick in [*picks, -sample.pick] if self.low <= pick <= self.high
        )


class Template(NamedTuple):
    """One alternative of a choice: `write` puts a sample of each of the `holes` into its text."""

    holes: Sequence[Kind]
    write: Callable[[Sequence[Sample]], str]

    @property
    def depth(self) -> float:
        return 1 + max((hole.depth for hole in self.holes), default=0)

    @property
    def grows(self) -> bool:
        return any(hole.grows for hole in self.holes)


@dataclass(eq=False)
class Choice:
    """One of several templates, which may lead back to it."""

    templates: list[Template] = field(default_factory=list)
    depth: float = math.inf  # of its simplest sample
    grows: bool = True  # whether there is no end to the size of its samples

    def settle(self) -> None:
        """Bring `depth` and `grows` up to date with those of the holes."""
        self.depth = min(template.depth for template in self.templates)
        self.grows = any(template.grows for template in self.templates)

    def build(self, pick: int, parts: Sequence[Sample]) -> Sample:
        return Sample(self, pick, tuple(parts), self.templates[pick].write(parts))

    def simplest(self, pick: int | None = None) -> Sample:
        if pick is None:
            pick = [template.depth for template in self.templates].index(self.depth)
        return self.build(pick, [hole.simplest() for hole in self.templates[pick].holes])

    def draw(self, chance: Chance, size: int) -> Sample:
        fitting = [
            pick
            for pick, each in enumerate(self.templates)
            if (
                each.grows
                if size > 0 and self.grows
                else not each.grows or each.depth == self.depth
            )
        ]
        holes = self.templates[pick := chance.among(fitting)].holes
        count = sum(hole.grows for hole in holes)
        # Another name for a list is as long as the list.
        is_alias = len(holes) == 1 and isinstance(holes[0], Repetition)
        sizes = iter(chance.shares(size if is_alias else max(0, size - count), count))
        return self.build(
            pick, [hole.draw(chance, next(sizes) if hole.grows else 0) for hole in holes]
        )

    def simpler(self, sample: Sample) -> Iterator[Sample]:
        yield from map(self.simplest, range(len(self.templates)))
        yield from (inner for inner in sample.walk() if inner.kind is self)
        for pick, template in enumerate(self.templates):
            if list(template.holes) == [part.kind for part in sample.parts]:
                yield self.build(pick, sample.parts)


@dataclass(eq=False)
class Repetition:
    """A list, a set, an array, or just one thing after another."""

    element: Kind
    least: int
    most: int | None
    is_distinct: bool
    write: Callable[[Sequence[str]], str]
    grows = True

    @property
    def depth(self) -> float:
        return 1 + (self.element.depth if self.least else 0)

    def build(self, _pick: int, parts: Sequence[Sample]) -> Sample:
        if self.is_distinct:
            parts = list({part.text: part for part in parts}.values())
        return Sample(self, 0, tuple(parts), self.write([part.text for part in parts]))

    def simplest(self) -> Sample:
        return self.build(0, [self.element.simplest() for _ in range(self.least)])

    def draw(self, chance: Chance, size: int) -> Sample:
        if self.most is None and (chance.is_extreme or not self.element.grows or chance.below(2)):
            # Long, with elements that are mostly small.
            count = max(self.least, size)
            sizes = [chance.among([0, 0, 0, chance.below(min(size, 4))]) for _ in range(count)]
        else:
            most = self.most if self.most is not None else self.least + 4
            least = min(most, max(self.least, min(size, 1)))
            count = least + chance.below(max(0, min(most - least, size)) + 1)
            sizes = chance.shares(max(0, size - count), count)
        return self.build(0, [self.element.draw(chance, each) for each in sizes])

    def simpler(self, sample: Sample) -> Iterator[Sample]:
        parts = sample.parts
        yield from (inner for inner in sample.walk() if inner.kind is self)
        for width in (len(parts) >> times for times in range(len(parts).bit_length())):
            for start in range(0, len(parts), width):
                yield self.build(0, parts[:start] + parts[start + width :])
            if width == len(parts):
                yield self.build(0, [self.element.simplest()] * width)


Kind: TypeAlias = Numbers | Choice | Repetition


def is_sound(sample: Sample) -> bool:
    """Whether every repetition in it is long enough, which a set, say, may have failed to be."""
    return all(
        len(each.parts) >= each.kind.least
        for each in sample.walk()
        if isinstance(each.kind, Repetition)
    )
