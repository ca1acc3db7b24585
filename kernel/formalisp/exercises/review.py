"""`formalisp exercises`: tells a teacher whether each exercise file is fit to be handed out."""

from __future__ import annotations

import dataclasses
import functools
import textwrap
from collections.abc import Callable, Iterator
from pathlib import Path

from formalisp.exercises import catalogue, checker, inputs
from formalisp.exercises.examiners import examiner_for
from formalisp.exercises.examiners.judge import Judge, Refused, blaming
from formalisp.exercises.examiners.model import state_of_model
from formalisp.exercises.exercise import Exercise, Flaw, read
from formalisp.languages.state import State
from formalisp.source.mistakes import FailedCheck, Mistake, did_you_mean


def review(place: Path, state: State, say: Callable[[str], None]) -> bool:
    """Whether all the files there are sound. Each gets a few lines."""
    paths, faulty = _files(place), 0
    for path in paths:
        lines: list[str] = []
        try:
            state.guard.run(functools.partial(_collect, path, state, lines), lambda: None)
        except Flaw as flaw:
            complaint = f"{flaw} {flaw.secret}"
        except Mistake as mistake:
            complaint = mistake.message.rpartition(" is at fault: ")[2]
        except MemoryError:
            complaint = "model fills the memory."
        else:
            say(f"✓ {path}: " + "\n    ".join(lines))
            continue
        say(f"✗ {path}: {complaint.strip()}")
        faulty += 1
    say(f"Sound: {len(paths) - faulty}. At fault: {faulty}.")
    return not faulty


def _collect(path: Path, state: State, lines: list[str]) -> None:
    lines += _findings(read(path), state)


def _files(place: Path) -> list[Path]:
    if place.is_file():
        return [place]
    folders = [place, *sorted(place.rglob(catalogue.FOLDER))]
    paths = [path for each in folders for path in catalogue.files_in(each)]
    if paths := [path for path in paths if path.name != "pyproject.toml"]:
        return paths
    raise Mistake(
        f"There is no exercise file in {place}, nor in a folder {catalogue.FOLDER} below it.",
        hint="The name of an exercise file ends in .toml.",
    )


def _findings(exercise: Exercise, like: State) -> Iterator[str]:
    """Raises Flaw."""
    # The model stands in for a student, though it may use what a student may not.
    free, state = dataclasses.replace(exercise, forbidden=()), state_of_model(exercise, like)
    examiner = examiner_for(free, state, exercise.notation)
    for case in exercise.cases:
        with blaming("cases", case.term):
            examiner.term_text(case.term)
            expected = examiner.constant(case.expected or "0")
        for rule in case.rules:
            with blaming("always" if rule in exercise.always else "cases", rule.test):
                examiner.passes(rule.test, expected)
    if not exercise.model:
        yield "well formed. It has no model, so no answer was tried."
    else:
        for name in map(examiner.spell, exercise.needs):
            if name not in examiner.defined_names():
                raise Flaw(f"model does not define {name}, which needs names.")
        remarks = list(_on_inputs(free, Judge(free, examiner, state)))
        try:
            praise = checker.Check(free, state, examiner, shrinks=False).run()
        except FailedCheck as failure:
            details = failure.message.partition("\n")[2]
            raise Flaw(f"model does not pass under [cases] or [always].\n{details}") from None
        yield f"the model {praise.removeprefix(f'✓ {exercise.name} ')}"
        yield from remarks
    known = state.language(exercise.notation).vocabulary()
    for name in exercise.forbidden:
        if not examiner.is_provided(name) and (advice := did_you_mean(name, known)):
            yield f"forbid has {name}, which is not built in. {advice}"


def _on_inputs(exercise: Exercise, judge: Judge[object]) -> Iterator[str]:
    """A check passes over an input on which the model fails, so a teacher must hear of those."""
    if not exercise.inputs:
        yield "It has no inputs, so an answer is tried on the listed cases alone."
        return
    taken, refused = list[inputs.Sample](), dict[int, list[str]]()
    for sample, _ in inputs.draw(exercise.inputs, exercise.size):
        try:
            judge.model_value(sample.text)
            taken.append(sample)
        except Refused as refusal:
            refused.setdefault(sample.pick, []).append(": ".join(refusal.args))
    for pick, refusals in refused.items():
        first, example = f"term {pick + 1} of inputs", f"One is {min(refusals, key=len)}"
        if all(sample.pick != pick for sample in taken):
            raise Flaw(f"model fails on every input from {first}.", example)
        yield f"Left out, as the model fails on them: {len(refusals)} from {first}. {example}"
    for sample in taken[len(taken) // 8 : len(taken) // 2 : max(1, len(taken) // 4)]:
        yield f"An input: {textwrap.shorten(sample.text, 80, placeholder=' …')}"
