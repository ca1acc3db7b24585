"""What a rewriting or a pattern test did, step by step, as data for a front end to show.

A `Path` leads from a formula to one of its parts, by an index into `operands` for each level.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from formalgol.values.formulae import Path, Value
from formalgol.values.patterns import Production


class Extraction(NamedTuple):
    """What an extractor took, or the operator that an operator class did."""

    name: str
    value: Value


@dataclass(frozen=True)
class Step:
    """One rewriting: `production` matched the part of `before` at `path`, giving `after`."""

    before: Value
    path: Path
    production: Production
    number: int  #: of the production, counting from 1 through the whole schema
    extractions: tuple[Extraction, ...]
    after: Value


@dataclass(frozen=True)
class Rewriting:
    """`F ↓ S`. It is "finished" when no production applies, and "stopped" by `.→`."""

    start: Value
    steps: tuple[Step, ...]
    ending: Literal["finished", "stopped", "cut off"]


@dataclass(frozen=True)
class PatternTest:
    """`F == P` or `F >> P`. `path` leads to the part that matched, and is None if none did."""

    subject: Value
    relation: Literal["==", ">>"]
    pattern: Value
    path: Path | None
    extractions: tuple[Extraction, ...]


Explanation: TypeAlias = Rewriting | PatternTest
