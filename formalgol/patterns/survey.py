"""Which rewriting a schema would make first within each part of a formula.

The answer is a rank, and the sequencing rules of section 5.4.3 come down to this: rewrite where the
rank is least, and among equals go outer before inner and right before left. A rank is a stage of
the schema and, for a parallel stage, a level in the formula. Both are packed into one integer.

Each node keeps its survey, and a formula shares all but a few nodes with the one it was rewritten
from, so little is ever looked at twice.
"""

from dataclasses import dataclass
from typing import TypeAlias

from formalgol.patterns.matching import Matcher, Taken
from formalgol.patterns.schemas import Rule, Schema
from formalgol.values.formulae import Formula, Value

Match: TypeAlias = tuple[Rule, Taken]

_LEVELS = 1 << 40
#: The rank where no production applies.
NOWHERE = _LEVELS << 20


def stage_of(rank: int) -> int:
    return rank // _LEVELS


def lowered(rank: int, levels: int) -> int:
    """The same rank, seen from so many levels further up. Only a parallel stage has a level."""
    return rank + levels if rank % _LEVELS else rank


@dataclass(slots=True)
class Survey:
    surveyor: object
    #: The first rule that applies to the part itself, and what its pattern took.
    match: Match | None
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
        # Most parts have no candidates, and share one of these.
        self._nowhere = [Survey(self._token, None, NOWHERE, NOWHERE, reach) for reach in (0, 1)]

    def survey(self, part: Value) -> Survey:
        token = self._token
        if not isinstance(part, Formula):
            return self._try_rules(part, *self._schema.candidates(part))
        survey: Survey = part.survey
        if survey and survey.surveyor is token:
            return survey
        rules, reach = self._schema.candidates(part)
        survey = self._try_rules(part, rules, reach) if rules else self._nowhere[reach]
        # Nothing inside the part can come before a match of the first stage at its top.
        for operand in part.operands if survey.own >= _LEVELS else ():
            inner = operand.survey if isinstance(operand, Formula) else None
            rank = (inner if inner and inner.surveyor is token else self.survey(operand)).least
            if rank < survey.least:
                survey = Survey(token, survey.match, survey.own, lowered(rank, 1), survey.reach)
        part.survey = survey
        return survey

    def _try_rules(self, part: Value, rules: list[Rule], reach: float) -> Survey:
        matcher = self._matcher
        for rule in rules:
            matcher.deepest_conflict = 0
            if (taken := matcher.match(rule.production.pattern, part)) is not None:
                rank = rule.stage * _LEVELS + self._schema.is_parallel[rule.stage]
                return Survey(self._token, (rule, taken), rank, rank, reach)
            reach = max(reach, rule.analysis.height + matcher.deepest_conflict)
        return Survey(self._token, None, NOWHERE, NOWHERE, reach)
