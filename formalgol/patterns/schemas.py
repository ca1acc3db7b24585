"""A list of productions, read as a schema (5.4.1)."""

from typing import NamedTuple

from formalgol.errors import AlgolError
from formalgol.formulae.conversion import mention
from formalgol.formulae.nodes import Name, Operation, Value
from formalgol.formulae.patterns import Extractor, Production
from formalgol.lists.values import List, Symbol, bare
from formalgol.patterns.analysis import Analysis, analyse


class Rule(NamedTuple):
    """A production in its schema. `stage` counts the schema's elements, and `number` its rules."""

    production: Production
    stage: int
    number: int
    analysis: Analysis


class Schema:
    """Each element is a stage: one production, or several that are tried in parallel."""

    def __init__(self, value: Value) -> None:
        self.rules: list[Rule] = []
        self.is_parallel: list[bool] = []
        self._by_head: dict[str | None, list[Rule]] = {}
        value = _held(value)
        for element in value if isinstance(value, List) else [value]:
            self._add_stage(_held(element))
        if not self.rules:
            raise _no_production(value)
        self.runs_code = any(rule.analysis.runs_code for rule in self.rules)

    def _add_stage(self, element: Value) -> None:
        stage = len(self.is_parallel)
        self.is_parallel.append(isinstance(element, List))
        for member in element if isinstance(element, List) else [element]:
            production = _held(member)
            if not isinstance(production, Production):
                raise _no_production(production)
            number = len(self.rules) + 1
            self.rules.append(Rule(production, stage, number, analyse(production.pattern)))

    def rules_for(self, part: Value) -> list[Rule]:
        """In order, the rules that the operator of this part does not rule out."""
        head = part.head if isinstance(part, Operation) else None
        if head not in self._by_head:
            self._by_head[head] = [
                rule for rule in self.rules if _operator_of(rule.production.pattern) in (None, head)
            ]
        return self._by_head[head]


def _operator_of(pattern: Value) -> str | None:
    while isinstance(pattern, Extractor):
        pattern = pattern.operands[0]
    return pattern.head if isinstance(pattern, Operation) else None


def _held(element: Value) -> Value:
    """The element, or if it is the name of a variable, what that holds."""
    element = bare(element)
    if isinstance(element, Symbol):
        return element.value
    if isinstance(element, Name) and element.referent is not None:
        return element.referent.get()
    return element


def _no_production(found: Value) -> AlgolError:
    return AlgolError(
        f"A schema must hold productions, but this one has {mention(found)} instead.",
        hint="Write a schema like this: S ← [A:any × 1 → .A, A:any + 0 → .A].",
    )
