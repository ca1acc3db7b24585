"""Whether a formula is an instance of a pattern (4.1.2). `list_matching` adds the lists.

A match is a chain of goals, each a pattern and its subject. The rule for a pattern either fails or
solves the rest of the chain, so a rule with a choice can try again when anything later fails.
Nothing is assigned until the whole chain is solved.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from formalgol.patterns.analysis import alternatives, analyse
from formalgol.patterns.classes import OperatorClass, operator_class
from formalgol.runtime.core.conversion import to_boolean
from formalgol.values.equality import first_difference, same
from formalgol.values.formulae import Datum, Formula, Name, Operation, Value, Variable, plain
from formalgol.values.lists import List, Operator, Symbol, bare
from formalgol.values.patterns import ClassOperation, Extractor, OneOf, Satisfying, TypeWord

#: The assignments that a match will make if it succeeds. It is copied and never changed, so
#: backing up needs no undoing.
Taken: TypeAlias = dict[Variable, Value]
Goals: TypeAlias = tuple[Value, Value, "Goals"] | None
Rule: TypeAlias = Callable[["Matcher", Any, Value, Goals, Taken], Taken | None]

RULES: dict[type, Rule] = {}


class Matcher:
    """Matches patterns. It reads each operator class once.

    One that is `hopeful` runs none of the program: it supposes that procedures and classes agree.
    """

    def __init__(self, *, hopeful: bool = False) -> None:
        self.hopeful = hopeful
        #: How often an extractor used twice has met different parts, and how deep it had to look.
        self.conflicts = 0
        self.deepest_conflict = 0
        self._classes: dict[Variable, OperatorClass] = {}
        self._decided: dict[tuple[Variable, int], Taken | None] = {}
        self._binding: dict[Variable, bool] = {}

    def match(self, pattern: Value, subject: Value) -> Taken | None:
        """What the extractors and operator classes take, or None if it is no instance."""
        self._decided.clear()
        return self.solve((pattern, subject, None), {})

    def solve(self, goals: Goals, taken: Taken) -> Taken | None:
        while goals is not None:
            pattern, subject, goals = goals
            # The two commonest patterns have no choices, and are settled here.
            if type(pattern) is Operation and type(subject) is Operation and pattern.is_pattern:
                wanted, found = pattern.operands, subject.operands
                if subject.head != pattern.head or len(found) != len(wanted):
                    return None
                if len(wanted) == 2:
                    goals = wanted[1], found[1], goals
                goals = wanted[0], found[0], goals
            elif (
                type(pattern) is Extractor
                and type(word := pattern.operands[0]) is TypeWord
                and word.head == "any"
                and isinstance(subject, Formula)
                and pattern.referent not in taken
            ):
                taken = {**taken, pattern.referent: subject}
            elif isinstance(pattern, Datum) and pattern.is_pattern:
                return RULES.get(type(pattern), _same_shape)(self, pattern, subject, goals, taken)
            elif not same(pattern, subject):
                return None
        return taken

    def operator_class(self, variable: Variable) -> OperatorClass:
        if variable not in self._classes:
            self._classes[variable] = operator_class(variable)
        return self._classes[variable]

    def has_extractors(self, pattern: OneOf) -> bool:
        if pattern.referent not in self._binding:
            self._binding[pattern.referent] = bool(analyse(pattern).extractors)
        return self._binding[pattern.referent]

    def decide(self, pattern: OneOf, subject: Value) -> Taken | None:
        """Match `of(S)` where it has no extractors, so that its first match is as good as any.

        S may mention itself, as a grammar does. Remembering each answer keeps that linear.
        """
        key = pattern.referent, id(subject)
        if key not in self._decided:
            self._decided[key] = None
            for alternative in alternatives(pattern):
                if (taken := self.solve((alternative, subject, None), {})) is not None:
                    self._decided[key] = taken
                    break
        return self._decided[key]


def assign(taken: Taken) -> None:
    for variable, value in taken.items():
        variable.assign(value)


def _paired(patterns: tuple[Value, ...], subjects: tuple[Value, ...], goals: Goals) -> Goals:
    for index in range(len(patterns) - 1, -1, -1):
        goals = patterns[index], subjects[index], goals
    return goals


def _same_shape(
    matcher: Matcher, pattern: Formula, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    """An operation or a postponed form that has patterns among its operands."""
    subject = bare(subject)
    if (
        not isinstance(subject, type(pattern))
        or subject.head != pattern.head
        or len(subject.operands) != len(pattern.operands)
    ):
        return None
    return matcher.solve(_paired(pattern.operands, subject.operands, goals), taken)


_TYPE_TESTS: dict[str, Callable[[Value], bool]] = {
    "real": lambda value: type(plain(value)) is float,
    "integer": lambda value: type(plain(value)) is int,
    "Boolean": lambda value: type(plain(value)) is bool,
    "form": lambda value: isinstance(plain(value), Formula),
    "atom": lambda value: isinstance(plain(value), (Name, int, float)),
    "symbol": lambda value: isinstance(value, Symbol),
    "sublist": lambda value: isinstance(value, List),
    "text": lambda value: isinstance(value, str),
    "any": lambda value: not isinstance(value, Symbol),
}


def _type_word(
    matcher: Matcher, pattern: TypeWord, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    return matcher.solve(goals, taken) if _TYPE_TESTS[pattern.head](bare(subject)) else None


def taking(matcher: Matcher, extractor: Extractor, value: Value, taken: Taken) -> Taken | None:
    """Add what an extractor takes. One that is used twice must take the same again."""
    variable = extractor.referent
    if variable not in taken:
        return {**taken, variable: value}
    depth = first_difference(taken[variable], value)
    if depth is None:
        return taken
    matcher.conflicts += 1
    matcher.deepest_conflict = max(matcher.deepest_conflict, depth)
    return None


def _extractor(
    matcher: Matcher, pattern: Extractor, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    inner, value = pattern.operands[0], bare(subject)
    if type(inner) is not TypeWord:
        goals = inner, subject, goals
    elif not _TYPE_TESTS[inner.head](value):
        return None
    more = taking(matcher, pattern, value, taken)
    return None if more is None else matcher.solve(goals, more)


def _one_of(
    matcher: Matcher, pattern: OneOf, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    if not matcher.has_extractors(pattern):
        found = matcher.decide(pattern, subject)
        return None if found is None else matcher.solve(goals, found | taken)
    for alternative in alternatives(pattern):
        if (found := matcher.solve((alternative, subject, goals), taken)) is not None:
            return found
    return None


def _satisfying(
    matcher: Matcher, pattern: Satisfying, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    if matcher.hopeful or to_boolean(pattern.referent.call([bare(subject)])):
        return matcher.solve(goals, taken)
    return None


def _class_operation(
    matcher: Matcher, pattern: ClassOperation, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    operators, commutative, index = matcher.operator_class(pattern.referent)
    subject = bare(subject)
    if (
        not isinstance(subject, Operation)
        or subject.head not in operators
        or len(subject.operands) != len(pattern.operands)
    ):
        return None
    # Where one class is used twice, the outer or the earlier use reports its operator.
    reports: Taken = {pattern.referent: Operator(subject.head)}
    if index is not None:
        reports[index] = operators.index(subject.head) + 1
    taken = reports | taken
    found = matcher.solve(_paired(pattern.operands, subject.operands, goals), taken)
    if found is None and subject.head in commutative and len(subject.operands) == 2:
        return matcher.solve(_paired(pattern.operands, subject.operands[::-1], goals), taken)
    return found


RULES.update(
    {
        TypeWord: _type_word,
        Extractor: _extractor,
        OneOf: _one_of,
        Satisfying: _satisfying,
        ClassOperation: _class_operation,
    }
)
