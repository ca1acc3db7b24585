"""Tries an answer on the cases of an exercise, and then against its model on many inputs."""

from __future__ import annotations

import contextlib
import random
import time
from collections.abc import Iterator
from typing import Generic

from formalisp.exercises import inputs
from formalisp.exercises.examiners import examiner_for
from formalisp.exercises.examiners.judge import Failure, Judge, Refused
from formalisp.exercises.examiners.protocol import Examiner, Value
from formalisp.exercises.exercise import Case, Exercise, Flaw
from formalisp.frontends import Record
from formalisp.languages.state import State
from formalisp.source.mistakes import FailedCheck
from formalisp.source.notations import Notation
from formalisp.views import Bundle

#: An answer that takes so many seconds over a large input is spared any larger one.
PATIENCE = 0.2


class NoAnswer(FailedCheck):
    """The exercise is not begun."""


def check(exercise: Exercise, state: State, shown: Notation, *, shrinks: bool = True) -> str:
    """The words for a right answer. Any other raises Mistake, which speaks the `shown` notation."""
    try:
        return Check(exercise, state, examiner_for(exercise, state, shown), shrinks=shrinks).run()
    except Flaw as flaw:
        raise flaw.as_mistake(exercise.path) from None


class Check(Generic[Value]):
    def __init__(
        self, exercise: Exercise, state: State, answer: Examiner[Value], *, shrinks: bool
    ) -> None:
        self._exercise = exercise
        self._state = state
        self._answer = answer
        self._shrinks = shrinks
        self._judge = Judge(exercise, answer, state)
        self._limit: float = state.limits.check
        self._agreed = 0
        self._is_slow = False

    def run(self) -> str:
        """Raises FailedCheck, or Flaw."""
        self._require_names()
        with _apart(self._state), self._judge.trial():
            failure = self._failing_case() or self._failing_input()
        if not failure:
            return self._praise()
        if self._shrinks and failure.seconds < PATIENCE and self._passes_alone(failure.term):
            failure.mistake.hints[:0] = [
                "It is right if this input comes first. Does a variable outside it keep something "
                "from one call to the next?"
            ]
        raise failure.mistake

    def _passes_alone(self, term: str) -> bool:
        case = next((each for each in self._exercise.cases if each.term == term), None)
        with _apart(self._state), self._judge.trial():
            return not (self._judge.failure(case, PATIENCE) if case else self._try(term, PATIENCE))

    def _require_names(self) -> None:
        exercise, defined = self._exercise, self._answer.defined_names()
        for name in map(self._answer.spell, exercise.needs):
            if name in defined:
                continue
            mistake = NoAnswer(
                f"{exercise.name} has no answer yet: you have not defined {name}.",
                hint=exercise.task,
            )
            for other in defined:
                if other.lower() == name.lower():
                    mistake.hints.append(f"You have {other}, but capitals matter in a name.")
            raise mistake

    def _failing_case(self) -> Failure | None:
        for case in self._exercise.cases:
            if failure := self._judge.failure(case, self._limit):
                return min(failure, self._shorter_than(failure) or failure, key=_length)
        return None

    def _shorter_than(self, listed: Failure) -> Failure | None:
        if not self._shrinks or listed.seconds > PATIENCE:
            return None
        for sample, is_large in self._samples():
            if is_large:
                break
            with contextlib.suppress(Refused):
                if failure := self._try(sample.text, PATIENCE):
                    return None if failure.ran_out else self._smallest(sample, failure)
        return None

    def _failing_input(self) -> Failure | None:
        refusals = []
        for sample, is_large in self._samples():
            start = time.process_time()
            try:
                failure = self._try(sample.text, self._limit)
            except Refused as refusal:
                refusals.append(refusal)
                continue
            if failure and not (is_large and failure.ran_out):
                return (self._shrinks and self._smallest(sample, failure)) or failure
            if failure:
                # An endless answer is endless on the smallest of these too, and a slow one is not.
                self._is_slow = True
                return self._smallest(sample, failure)
            self._agreed += 1
            if is_large and time.process_time() - start > PATIENCE:
                # Once more, since the cause may have been a collection of garbage.
                again = self._try(sample.text, PATIENCE)
                if again and again.ran_out:
                    self._is_slow = True
                    break
        if len(refusals) > 3 * self._agreed:
            term, cause = min(refusals, key=lambda each: len(each.args[0])).args
            raise Flaw("model fails on most of the inputs.", f"One is {term}: {cause}")
        return None

    def _smallest(self, sample: inputs.Sample, failure: Failure) -> Failure | None:
        """None if the smallest input that seemed to fail only needed more time."""
        deadline = time.process_time() + self._limit
        found = {sample.text: failure}

        def fails(term: str) -> bool:
            with contextlib.suppress(Refused):
                other = self._try(term, PATIENCE)
                if other and (failure.seconds > PATIENCE or not other.ran_out):
                    found[term] = other
            return term in found

        least = found[inputs.shrink(sample, fails, lambda: time.process_time() > deadline).text]
        return self._try(least.term, self._limit) if least.ran_out and least != failure else least

    def _samples(self) -> Iterator[tuple[inputs.Sample, bool]]:
        if self._exercise.inputs:
            yield from inputs.draw(self._exercise.inputs, self._exercise.size)

    def _try(self, term: str, seconds: float) -> Failure | None:
        wanted = self._judge.model_value(term)
        return self._judge.failure(Case(term, None, self._exercise.always), seconds, wanted)

    def _praise(self) -> str:
        name, count = self._exercise.name, len(self._exercise.cases)
        cases = f" in all {count} cases" if count > 1 else ""
        if self._is_slow:
            return f"✓ {name} is right{cases}. It is slow, so the largest inputs were left out."
        more = f", and for {self._agreed} more inputs" if self._agreed > 1 else ""
        return f"✓ {name} is right{cases}{more}."


def _length(failure: Failure) -> int:
    return len(failure.term)


class _Nowhere(Record):
    """A frontend that gives no input and keeps no output, of which there may be no end."""

    def write(self, text: str) -> None:
        pass

    def show(self, bundle: Bundle, *, result: bool = False) -> None:
        pass


@contextlib.contextmanager
def _apart(state: State) -> Iterator[None]:
    """Nothing is seen of the answer's output, and even its random numbers are always the same."""
    frontend, state.frontend = state.frontend, _Nowhere()
    chance = random.getstate()
    try:
        random.seed(0)
        yield
    finally:
        state.frontend = frontend
        random.setstate(chance)
