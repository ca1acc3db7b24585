"""Judges an answer on one input, and words what is wrong."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import time
from collections.abc import Iterator
from typing import Generic, NamedTuple

from formalisp import limits
from formalisp.exercises.examiners import comparing, examiner_for
from formalisp.exercises.examiners.model import state_of_model
from formalisp.exercises.examiners.protocol import ORIGIN, Examiner, Forbidden, Value
from formalisp.exercises.examiners.sampling import POINTS, POINTS_FOR_ONE_OF_MANY
from formalisp.exercises.exercise import Case, Comparison, Exercise, Flaw
from formalisp.guard import TimeIsUp
from formalisp.languages.state import State
from formalisp.source.mistakes import FailedCheck, Mistake


class Failure(NamedTuple):
    term: str
    mistake: Mistake
    seconds: float
    ran_out: bool  # of time or of depth, as a right answer may on a large input


class Refused(Exception):
    """An input, and the model's mistake on it. The exercise does not ask about such an input."""


class Judge(Generic[Value]):
    def __init__(self, exercise: Exercise, answer: Examiner[Value], state: State) -> None:
        self._exercise = exercise
        self._answer = answer
        self._state = state
        self._guard = state.guard

    @functools.cached_property
    def _model(self) -> Examiner[Value]:
        free = dataclasses.replace(self._exercise, keeps_arguments=False)
        return examiner_for(free, state_of_model(free, self._state), free.notation)

    @contextlib.contextmanager
    def trial(self) -> Iterator[None]:
        try:
            with self._answer.trial():
                yield
        except Forbidden as use:
            mistake = FailedCheck(f"{self._exercise.name} is not right yet: {use.message}")
            mistake.place = use.place if use.place and use.place.origin != ORIGIN else None
            raise mistake from None

    def model_value(self, term: str) -> Value:
        """Raises Refused."""
        model, seconds = self._model, self._state.limits.check
        try:
            with self._guard.time_limit(seconds):
                value = model.attempt(term).value
        except TimeIsUp:
            raise Flaw(f"model takes over {seconds} s for one of the inputs.", term) from None
        except Mistake as mistake:
            raise Refused(term, mistake.message) from None
        if value is None or not comparing.can_judge(model, self._exercise.comparison, value):
            raise Refused(term, "It has no value that could be compared.")
        return value

    def failure(
        self, case: Case, seconds: float, from_model: Value | None = None
    ) -> Failure | None:
        start, wanted = time.process_time(), from_model
        if case.expected is not None:
            with blaming("cases", case.expected):
                wanted = self._answer.constant(case.expected)
        try:
            with self._guard.time_limit(seconds):
                mistake = self._mistake(case, wanted)
            ran_out = mistake is not None and limits.advice("depth") in mistake.hints
        except TimeIsUp:
            mistake, ran_out = self._wrong(case, wanted, f"no answer in {seconds} s"), True
            mistake.hints[:0] = [
                "It may never end. Does every call, or every round, bring it nearer to stopping?",
                limits.advice("check"),
            ]
        if mistake is None:
            return None
        return Failure(case.term, mistake, time.process_time() - start, ran_out)

    def _mistake(self, case: Case, wanted: Value | None) -> Mistake | None:
        answer, how = self._answer, self._exercise.comparison
        try:
            result, change = answer.attempt(case.term)
        except Forbidden:
            raise
        except Mistake as mistake:
            return self._wrong_by(case, wanted, mistake)
        if result is None:
            return self._wrong(case, wanted, "no value")
        points = POINTS if case.expected else POINTS_FOR_ONE_OF_MANY
        if wanted is not None and not comparing.agree(answer, how, result, wanted, points):
            return self._wrong(case, wanted, answer.value_text(result))
        for rule in case.rules:
            with blaming("always" if rule in self._exercise.always else "cases", rule.test):
                passes = answer.passes(rule.test, result)
            if not passes:
                return self._report(case, rule.says, answer.value_text(result))
        return self._report(case, "its arguments left as they were", change) if change else None

    def _wrong(self, case: Case, wanted: Value | None, got: str) -> Mistake:
        how = self._exercise.comparison
        if wanted is None:
            return self._report(case, case.rules[0].says, got)
        text = case.expected or self._answer.value_text(wanted)
        if how is Comparison.TRUTH and self._exercise.is_lisp and self._answer.is_true(wanted):
            text = "T, or anything else but NIL"
        return self._report(case, text + comparing.LATITUDE.get(how, ""), got)

    def _wrong_by(self, case: Case, wanted: Value | None, cause: Mistake) -> Mistake:
        """Point into the student's own code, as the mistake itself would have."""
        mistake = self._wrong(case, wanted, f"a mistake. {cause.message}")
        mistake.hints[:0] = cause.hints
        if cause.place and cause.place.origin != ORIGIN:
            mistake.place = cause.place
        mistake.calls = [
            call._replace(place=None) if call.place and call.place.origin == ORIGIN else call
            for call in cause.calls
        ]
        return mistake

    def _report(self, case: Case, expected: str, got: str) -> Mistake:
        name = self._exercise.name
        with blaming("cases", case.term):
            term = self._answer.term_text(case.term)
        rows = {"input": term, "expected": expected, "got": got}
        lines = [f"  {label + ':':10}{text}" for label, text in rows.items()]
        return FailedCheck(
            "\n".join([f"{name} is not right yet.", *lines]),
            hint=f"%hint {name} gives a hint." if self._exercise.hints else None,
        )


@contextlib.contextmanager
def blaming(key: str, code: str) -> Iterator[None]:
    """A mistake within it lies in this code, under this key of the exercise's file."""
    try:
        yield
    except Mistake as mistake:
        raise Flaw(f"under [{key}], in {code.strip()}: {mistake.message}") from None
