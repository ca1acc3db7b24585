"""The magics `%check`, `%test` and `%hint`. Each imports what it needs, for a quick start."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from formalisp.languages.state import State
from formalisp.magics.magic import Request
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake


def check(request: Request) -> None:
    from formalisp.exercises import catalogue, checker, progress

    if not request.words:
        request.say(progress.report(request.state))
    for name in request.words:
        # Said, not returned: nbgrader would take a cell's result for its score.
        request.say(checker.check(catalogue.find(name), request.state, request.notation))


def test(request: Request) -> None:
    from formalisp.exercises.examiners import impartial

    names, _, rest = request.code.text.partition("\n")
    code = Code(rest, request.code.origin, request.code.first_line + 1)
    with impartial.testing(request.state, request.notation, rest, names.replace(",", " ").split()):
        request.run_cell(code, request.notation, has_result=request.has_result)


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
