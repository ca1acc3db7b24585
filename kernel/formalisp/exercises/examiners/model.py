"""A model answer, in a workspace of its own which nothing of the student's can reach."""

from __future__ import annotations

import dataclasses

from formalisp.exercises.examiners.protocol import ORIGIN
from formalisp.exercises.exercise import Exercise, Flaw
from formalisp.guard import TimeIsUp
from formalisp.languages.state import State
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake


def state_of_model(exercise: Exercise, like: State) -> State:
    limits = dataclasses.replace(
        like.limits,
        lisp=dataclasses.replace(like.limits.lisp, files=False),
        algol=dataclasses.replace(like.limits.algol, files=False),
    )
    state = State(limits, like.guard)
    state.lisp.scope = exercise.scope or "dynamic"
    if model := exercise.model:
        try:
            with state.guard.time_limit(limits.check):
                for library in model.libraries:
                    state.use(library)
                list(state.language(model.notation).run(Code(model.code, ORIGIN), diagrams=False))
        except Mistake as mistake:
            raise Flaw("model cannot be run.", mistake.headline(ORIGIN)) from None
        except TimeIsUp:
            raise Flaw(f"model does not end in {limits.check} s.") from None
    return state
