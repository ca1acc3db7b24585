"""Whether a result agrees with what was expected, in each of the ways that an exercise may ask."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable

from formalgol.values.formulae import Operation
from formalisp.exercises.examiners import sampling
from formalisp.exercises.examiners.protocol import Examiner, Value
from formalisp.exercises.exercise import Comparison

WORD_OR_SIGN = re.compile(r"\w+|[^\s\"']")
EMPTY_LIST = re.compile(r"\(\s*\)")

#: What a message adds to the expected value.
LATITUDE = {
    Comparison.ANY_ORDER: ", in any order",
    Comparison.VALUE: ", or anything equal to it in value",
}


def agree(
    examiner: Examiner[Value], how: Comparison, given: Value, wanted: Value, points: int
) -> bool:
    match how:
        case Comparison.SAME:
            return _same(examiner, given, wanted)
        case Comparison.TRUTH:
            truth = examiner.is_true(given)
            return truth is not None and truth == examiner.is_true(wanted)
        case Comparison.ANY_ORDER:
            return _same_in_any_order(examiner, given, wanted)
        case Comparison.VALUE:
            return _same_in_value(points, examiner, given, wanted)
        case Comparison.SPELLING:
            return _words(examiner, given) == _words(examiner, wanted)


def can_judge(examiner: Examiner[Value], how: Comparison, wanted: Value) -> bool:
    """A formula that has a value nowhere, such as X/(X - X), is no test of an answer."""
    formula = examiner.as_formula(wanted) if how is Comparison.VALUE else None
    return not isinstance(formula, Operation) or sampling.is_defined_somewhere(formula)


def _same(examiner: Examiner[Value], given: Value, wanted: Value) -> bool:
    """The walk follows what is wanted, so it ends even if what was given is circular."""
    if isinstance(given, int | float) and isinstance(wanted, int | float):
        return sampling.close(given, wanted)
    return examiner.identical(given, wanted) or _elementwise(_same, examiner, given, wanted)


def _same_in_value(points: int, examiner: Examiner[Value], given: Value, wanted: Value) -> bool:
    if _same(examiner, given, wanted):
        return True
    one, other = examiner.as_formula(given), examiner.as_formula(wanted)
    if one is not None and other is not None and sampling.same_value(one, other, points):
        return True
    return _elementwise(functools.partial(_same_in_value, points), examiner, given, wanted)


def _elementwise(
    alike: Callable[[Examiner[Value], Value, Value], bool],
    examiner: Examiner[Value],
    given: Value,
    wanted: Value,
) -> bool:
    ours, theirs = examiner.elements(wanted), examiner.elements(given)
    if ours is None or theirs is None or len(ours) != len(theirs):
        return False
    return all(alike(examiner, *pair) for pair in zip(theirs, ours, strict=True))


def _same_in_any_order(examiner: Examiner[Value], given: Value, wanted: Value) -> bool:
    ours, theirs = examiner.elements(wanted), examiner.elements(given)
    if ours is None or theirs is None:
        return _same(examiner, given, wanted)
    return len(ours) == len(theirs) and all(
        sum(_same(examiner, each, element) for each in theirs)
        == sum(_same(examiner, each, element) for each in ours)
        for element in ours
    )


def _words(examiner: Examiner[Value], value: Value) -> list[str] | None:
    """Only a string has a spelling of the student's own: the printer chooses all others."""
    text = examiner.value_text(value)
    if not text.startswith(('"', "'")):
        return None
    return WORD_OR_SIGN.findall(EMPTY_LIST.sub(" NIL ", text.upper()))
