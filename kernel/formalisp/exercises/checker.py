"""Tries a student's answer on each case of an exercise, and words the verdict."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Generic

from formalisp import limits
from formalisp.exercises import comparing
from formalisp.exercises.algol_examiner import AlgolExaminer
from formalisp.exercises.examiner import ORIGIN, Examiner, Value
from formalisp.exercises.exercise import Case, Comparison, Exercise, Flaw
from formalisp.exercises.lisp_examiner import LispExaminer
from formalisp.frontends import Record
from formalisp.guard import TimeIsUp
from formalisp.languages.state import State
from formalisp.source import notations
from formalisp.source.mistakes import FailedCheck, Mistake
from formalisp.source.notations import Notation
from formalisp.views import Bundle


def check(exercise: Exercise, state: State, shown: Notation) -> str:
    """The words for a right answer. Any other raises Mistake, which speaks the `shown` notation."""
    try:
        if exercise.notation is notations.ALGOL:
            _Check(exercise, state, AlgolExaminer(state.algol, exercise.declarations)).run()
        else:
            examiner = LispExaminer(state.lisp, exercise, shown)
            _Check(exercise, state, examiner).run()
    except Flaw as flaw:
        raise flaw.as_mistake(exercise.path) from None
    count = len(exercise.cases)
    return f"✓ {exercise.name} is right" + (f" in all {count} cases." if count > 1 else ".")


class _Check(Generic[Value]):
    def __init__(self, exercise: Exercise, state: State, examiner: Examiner[Value]) -> None:
        self._exercise = exercise
        self._state = state
        self._examiner = examiner

    def run(self) -> None:
        self._require_names()
        with _unheard(self._state), self._examiner.trial():
            for case in self._exercise.cases:
                self._try_in_time(case)

    def _require_names(self) -> None:
        exercise, defined = self._exercise, self._examiner.defined_names()
        for name in map(self._examiner.spell, exercise.needs):
            if name in defined:
                continue
            mistake = FailedCheck(
                f"{exercise.name} has no answer yet: you have not defined {name}.",
                hint=exercise.task,
            )
            for other in defined:
                if other.lower() == name.lower():
                    mistake.hints.append(f"You have {other}, but capitals matter in a name.")
            raise mistake

    def _try_in_time(self, case: Case) -> None:
        seconds = self._state.limits.check
        try:
            with self._state.guard.time_limit(seconds):
                self._try(case)
        except TimeIsUp:
            mistake = self._failure(case, f"no answer in {seconds} s")
            mistake.hints[:0] = [
                "It may never end. Does every call, or every round, bring it nearer to stopping?",
                limits.advice("check"),
            ]
            raise mistake from None

    def _try(self, case: Case) -> None:
        examiner, how = self._examiner, self._exercise.comparison
        wanted = self._expected(case)
        try:
            result = examiner.attempt(case.term)
        except Mistake as mistake:
            raise self._failure_by(case, mistake) from None
        if result is None:
            raise self._failure(case, "no value")
        if wanted is not None and not comparing.agree(examiner, how, result, wanted):
            raise self._failure(case, examiner.value_text(result))
        for test, says in case.rules:
            with _blaming_the_exercise(test):
                passes = examiner.passes(test, result)
            if not passes:
                raise self._failure(case, examiner.value_text(result), wanted=says)

    def _expected(self, case: Case) -> Value | None:
        if case.expected is None:
            return None
        with _blaming_the_exercise(case.expected):
            return self._examiner.constant(case.expected)

    def _failure(self, case: Case, got: str, wanted: str | None = None) -> Mistake:
        name = self._exercise.name
        with _blaming_the_exercise(case.term):
            term = self._examiner.term_text(case.term)
        rows = {"input": term, "expected": wanted or self._wanted_text(case), "got": got}
        lines = [f"  {label + ':':10}{text}" for label, text in rows.items()]
        return FailedCheck(
            "\n".join([f"{name} is not right yet.", *lines]),
            hint=f"%hint {name} gives a hint." if self._exercise.hints else None,
        )

    def _failure_by(self, case: Case, cause: Mistake) -> Mistake:
        """Point into the student's own code, as the mistake itself would have."""
        mistake = self._failure(case, f"a mistake. {cause.message}")
        mistake.hints[:0] = cause.hints
        if cause.place and cause.place.origin != ORIGIN:
            mistake.place = cause.place
        mistake.calls = [
            call._replace(place=None) if call.place and call.place.origin == ORIGIN else call
            for call in cause.calls
        ]
        return mistake

    def _wanted_text(self, case: Case) -> str:
        if case.expected is None:
            return case.rules[0].says
        how = self._exercise.comparison
        if how is Comparison.TRUTH and case.expected == "T":
            return "T, or anything else but NIL"
        return case.expected + comparing.LATITUDE.get(how, "")


@contextlib.contextmanager
def _blaming_the_exercise(code: str) -> Iterator[None]:
    try:
        yield
    except Mistake as mistake:
        raise Flaw(f"in {code.strip()}: {mistake.message}") from None


class _Nowhere(Record):
    """A frontend that gives no input and keeps no output, of which there may be no end."""

    def write(self, text: str) -> None:
        pass

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        pass


@contextlib.contextmanager
def _unheard(state: State) -> Iterator[None]:
    frontend, state.frontend = state.frontend, _Nowhere()
    try:
        yield
    finally:
        state.frontend = frontend
