"""How the checker reaches an answer in each language, and how it judges one result."""

from __future__ import annotations

from typing import Any

from formalisp.exercises.examiners.algol import AlgolExaminer
from formalisp.exercises.examiners.lisp import LispExaminer
from formalisp.exercises.examiners.protocol import Examiner
from formalisp.exercises.exercise import Exercise
from formalisp.languages.state import State
from formalisp.source.notations import Notation


def examiner_for(exercise: Exercise, state: State, shown: Notation) -> Examiner[Any]:
    if exercise.is_lisp:
        return LispExaminer(state.lisp, exercise, shown)
    return AlgolExaminer(state.algol, exercise)
