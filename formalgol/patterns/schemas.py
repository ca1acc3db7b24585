"""A list of productions, read as a schema (5.4.1)."""

from typing import NamedTuple

from formalgol.errors import AlgolError
from formalgol.patterns.analysis import Analysis, analyse
from formalgol.runtime.core.conversion import mention
from formalgol.values.formulae import Formula, Name, Operation, Value
from formalgol.values.lists import List, Symbol, bare
from formalgol.values.patterns import Extractor, Production

#: A larger right side may share its parts, and must not be walked as a tree.
_MOST_PARTS = 40


class Rule(NamedTuple):
    """A production in its schema. `stage` counts the schema's elements, and `number` its rules."""

    production: Production
    stage: int
    number: int
    analysis: Analysis
    #: What the pattern demands at its top and in its first and last operands; None for anything.
    operators: tuple[str | None, ...]
    #: The names on its right side, if that is a small operation on just names and numbers.
    names: list[Name] | None


class Candidates(NamedTuple):
    """The rules that may apply to a part, and how far below it the others were seen to fail."""

    rules: list[Rule]
    reach: int


class Schema:
    """Each element is a stage: one production, or several that are tried in parallel."""

    def __init__(self, value: Value) -> None:
        self.rules: list[Rule] = []
        self.is_parallel: list[bool] = []
        self._candidates: dict[tuple[str | None, ...], Candidates] = {}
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
            pattern, number = production.pattern, len(self.rules) + 1
            facts = analyse(pattern), _operators_of(pattern), _names_in(production.replacement)
            self.rules.append(Rule(production, stage, number, *facts))

    def candidates(self, part: Value) -> Candidates:
        """What is left after a glance at the operators of the part and of its operands."""
        key: tuple[str | None, ...] = ()
        if type(part) is Operation:
            first, last = part.operands[0], part.operands[-1]
            key = (
                part.head,
                first.head if type(first) is Operation else None,
                last.head if type(last) is Operation else None,
            )
        if not (found := self._candidates.get(key)):
            found = self._candidates[key] = self._sift(key or (None, None, None))
        return found

    def _sift(self, operators: tuple[str | None, ...]) -> Candidates:
        fitting = [rule for rule in self.rules if rule.operators[0] in (None, operators[0])]
        rules = [
            rule
            for rule in fitting
            if rule.operators[1] in (None, operators[1])
            and rule.operators[2] in (None, operators[2])
        ]
        return Candidates(rules, reach=int(len(rules) < len(fitting)))


def _operators_of(pattern: Value) -> tuple[str | None, ...]:
    top = _operation_in(pattern)
    if top is None:
        return None, None, None
    operations = top, _operation_in(top.operands[0]), _operation_in(top.operands[-1])
    return tuple(None if operation is None else operation.head for operation in operations)


def _names_in(replacement: Value) -> list[Name] | None:
    parts, names = [replacement], []
    for part in parts:
        if type(part) is Name and not part.marked:
            names.append(part)
        elif type(part) is Operation and not part.marked and len(parts) < _MOST_PARTS:
            parts += part.operands
        elif isinstance(part, Formula):
            return None
    return list(dict.fromkeys(names)) if type(replacement) is Operation else None


def _operation_in(pattern: Value) -> Operation | None:
    while isinstance(pattern, Extractor):
        pattern = pattern.operands[0]
    return pattern if isinstance(pattern, Operation) else None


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
