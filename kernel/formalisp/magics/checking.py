"""The magics `%check` and `%hint`. Each imports what it needs, to keep the kernel's start quick."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from formalisp.languages.state import State
from formalisp.magics.magic import Request
from formalisp.source.mistakes import Mistake


def check(request: Request) -> None:
    from formalisp.exercises import catalogue, checker

    for name in request.words:
        # Said, not returned: nbgrader would take a cell's result for its score.
        request.say(checker.check(catalogue.find(name), request.state, request.notation))


def hint(request: Request) -> None:
    from formalisp.exercises import catalogue

    name, *rest = request.words
    exercise = catalogue.find(name)
    numbered = {str(number): text for number, text in enumerate(exercise.hints, 1)}
    wanted = " ".join(rest) or "1"
    if not numbered:
        request.say(textwrap.fill(f"{exercise.name} has no hint. The task: {exercise.task}", 88))
    elif wanted in numbered:
        request.say(textwrap.fill(numbered[wanted], 88))
        if (following := str(int(wanted) + 1)) in numbered:
            request.say(f"%hint {exercise.name} {following} gives another.")
    else:
        raise Mistake(f"{exercise.name} has no hint {wanted}; it has {', '.join(numbered)}.")


def exercise_names(_state: State) -> Iterable[str]:
    from formalisp.exercises import catalogue

    return catalogue.files_by_name()
