"""Which rewriting a schema would make first within each part of a formula.

The answer is a rank, and the sequencing rules of section 5.4.3 come down to this: rewrite where the
rank is least, and among equals go outer before inner and right before left. A rank is a stage of
the schema and, for a parallel stage, a level in the formula. Both are packed into one integer.

Each node keeps its survey, and a formula shares all but a few nodes with the one it was rewritten
from, so little is ever looked at twice.
"""

from typing import NamedTuple

from formalgol.formulae.nodes import Formula, Value
from formalgol.patterns.matching import Matcher
from formalgol.patterns.schemas import Schema

_LEVELS = 1 << 40
#: The rank where no production applies.
NOWHERE = _LEVELS << 20


def stage_of(rank: int) -> int:
    return rank // _LEVELS


def lowered(rank: int, levels: int) -> int:
    """The same rank, seen from so many levels further up. Only a parallel stage has a level."""
    return rank + levels if rank % _LEVELS else rank


class Survey(NamedTuple):
    surveyor: object
    #: The rank of the part itself, and the least of it and all its parts.
    own: int
    least: int
    #: A change further than this below the part cannot make a production that failed on it apply.
    reach: float


class Surveyor:
    """Takes for granted that procedures in patterns agree, so a rank may promise too much."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._matcher = Matcher(hopeful=True)
        self._token = object()

    def survey(self, part: Value) -> Survey:
        if not isinstance(part, Formula):
            own, reach = self._try_rules(part)
            return Survey(self._token, own, own, reach)
        known = part.survey
        if isinstance(known, Survey) and known.surveyor is self._token:
            return known
        own, reach = self._try_rules(part)
        least = own
        for operand in part.operands:
            least = min(least, lowered(self.survey(operand).least, 1))
        part.survey = known = Survey(self._token, own, least, reach)
        return known

    def _try_rules(self, part: Value) -> tuple[int, float]:
        matcher, reach = self._matcher, 0.0
        for rule in self._schema.rules_for(part):
            matcher.deepest_conflict = 0
            if matcher.match(rule.production.pattern, part) is not None:
                return rule.stage * _LEVELS + self._schema.is_parallel[rule.stage], reach
            reach = max(reach, rule.analysis.height + matcher.deepest_conflict)
        return NOWHERE, reach
