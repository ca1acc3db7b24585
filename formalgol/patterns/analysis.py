"""What can be told about a pattern before it is matched, so that searches can be cut short."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from formalgol.runtime.lists.building import as_list
from formalgol.values.formulae import Datum, Formula, Value, Variable
from formalgol.values.lists import ClassName, Described, List
from formalgol.values.patterns import ClassOperation, Extractor, OneOf, Satisfying


@dataclass
class Analysis:
    #: How many levels below a node the pattern looks; infinite if it refers to itself by `of`.
    height: float = 0
    #: Whether it runs the program's own code, which may give a new answer each time.
    runs_code: bool = False
    extractors: list[Variable] = field(default_factory=list)
    classes: list[Variable] = field(default_factory=list)


def alternatives(pattern: OneOf) -> List:
    """The patterns of `of(S)`. If S holds a single pattern, that is the only one."""
    value = pattern.referent.get()
    if isinstance(value, Formula):
        return List([value])
    return as_list(value, f"of({pattern.head})")


def analyse(pattern: Value) -> Analysis:
    analysis = Analysis()
    analysis.height = _height(pattern, analysis, {})
    return analysis


def _height(pattern: Value, analysis: Analysis, heights: dict[object, float]) -> float:
    if not isinstance(pattern, Datum):
        return 0
    key = pattern.referent if isinstance(pattern, OneOf) else pattern
    if key not in heights:
        heights[key] = math.inf  # which stands if the pattern turns out to contain itself
        if isinstance(pattern, Extractor):
            analysis.extractors.append(pattern.referent)
        elif isinstance(pattern, ClassOperation):
            analysis.classes.append(pattern.referent)
        elif isinstance(pattern, (Satisfying, ClassName)):
            analysis.runs_code = True
        below = [_height(part, analysis, heights) for part in _parts(pattern)]
        descends = bool(below) and not isinstance(pattern, (Extractor, OneOf))
        heights[key] = max(below, default=0) + descends
    return heights[key]


def _parts(pattern: Datum) -> Iterable[Value]:
    if isinstance(pattern, OneOf):
        return alternatives(pattern)
    if isinstance(pattern, Formula):
        return pattern.operands
    if isinstance(pattern, Described):
        return [pattern.value, *[entry.values for entry in pattern.description]]
    return pattern if isinstance(pattern, List) else ()
