"""Examines an answer in Formula Algol."""

from __future__ import annotations

import contextlib
import functools
import itertools
import re
from collections.abc import Collection, Iterator, Sequence

import formalgol
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.values.equality import same
from formalgol.values.formulae import Name, plain
from formalgol.values.lists import NIL, List, Symbol, bare
from formalisp.exercises.examiners.protocol import LONGEST_TEXT, ORIGIN, Forbidden, Outcome
from formalisp.exercises.exercise import Exercise
from formalisp.languages.errors import as_mistakes

# A symbol variable can hold a value of any type. No student is likely to have chosen this name.
OUTCOME, AFTERWARDS = "outcomeOfTheCase0", "variablesOfTheCase0"
ARRAY_DECLARATION = re.compile(r"\s*(\w+ +)?array\b")
BOUNDS = re.compile(r"(-?\d+):(-?\d+)")
MOST_ELEMENTS_WATCHED = 200


class AlgolExaminer:
    def __init__(self, student: formalgol.Interpreter, exercise: Exercise) -> None:
        self._student = student
        self._fresh = _silent_interpreter()
        self._exercise = exercise
        self._declarations = exercise.declarations
        self._states: dict[str, list[str]] = {}  # of the variables, after each way of starting

    def defined_names(self) -> Collection[str]:
        return self._student.names()

    def is_provided(self, name: str) -> bool:
        return is_in_algol(name)

    def spell(self, name: str) -> str:
        return name

    @contextlib.contextmanager
    def trial(self) -> Iterator[None]:
        self._refuse_forbidden()
        student, model = self._student, self._exercise.model
        with student.trial(), contextlib.ExitStack() as stack:
            if model:  # Its inputs must mean to the answer what they mean to it.
                own = student.names().keys() - self._exercise.needs
                stack.enter_context(student.impartial([*filter(is_in_algol, own)], model.libraries))
            yield

    def attempt(self, term: str) -> Outcome[formalgol.Value]:
        if not self._exercise.keeps_arguments:
            return Outcome(self._value(self._student, term))
        start = term.rpartition(";")[0]
        arrays = filter(ARRAY_DECLARATION.match, start.split(";"))
        watched = _variables_in(_joined(self._declarations, *arrays))
        if not watched:
            return Outcome(self._value(self._student, term))
        listing = f"{AFTERWARDS} ← [{', '.join(watched)}]"
        if start not in self._states:
            self._value(self._student, _joined(start, "0"), listing)
            self._states[start] = self._state(watched)
        value = self._value(self._student, term, listing)
        pairs = zip(self._states[start], self._state(watched), strict=False)
        changes = (f"{old} changed to {new}" for old, new in pairs if old != new)
        return Outcome(value, next(changes, None))

    def constant(self, text: str) -> formalgol.Value:
        value = self._value(self._fresh, text)
        assert value is not None
        return value

    def passes(self, test: str, result: formalgol.Value) -> bool:
        self._require_syntax(test)
        try:
            self._fresh.run(f"{self._declarations}; symbol it")
            self._fresh.set("it", result)
            return self._fresh.run(test) is True
        except formalgol.AlgolError:
            return False

    def is_true(self, value: formalgol.Value) -> bool | None:
        return value if isinstance(value, bool) else None

    def elements(self, value: formalgol.Value) -> Sequence[formalgol.Value] | None:
        if value is NIL:  # `Empty` does not tell it from the empty list, so neither do we.
            return []
        return [bare(element) for element in value] if isinstance(value, List) else None

    def identical(self, one: formalgol.Value, other: formalgol.Value) -> bool:
        return same(one, other)

    def as_formula(self, value: formalgol.Value) -> formalgol.Value:
        return value

    def term_text(self, term: str) -> str:
        self._require_syntax(term)
        return term

    def value_text(self, value: formalgol.Value) -> str:
        return formalgol.to_text(value, LONGEST_TEXT)

    def _refuse_forbidden(self) -> None:
        """A standard or library procedure that the student has written anew is their own work."""
        student, own = self._student, self._student.names()
        forbidden = {name.lower() for name in self._exercise.forbidden}
        ways: dict[str, list[str]] = {name: [] for name in self._exercise.needs}
        for user in (waiting := list(ways)):
            for name in sorted({*student.mentions(user)} - ways.keys()):
                if name.lower() in forbidden and not (name in own and is_in_algol(name)):
                    raise Forbidden(name, ways[user])
                ways[name] = [*ways[user], name]
                waiting.append(name)

    def _state(self, watched: Sequence[str]) -> list[str]:
        listed = self.elements(self._student.get(AFTERWARDS)) or ()
        return [_contents(*pair) for pair in zip(watched, listed, strict=False)]

    def _require_syntax(self, text: str) -> None:
        if self._fresh.is_unfinished(text) is not False:
            with as_mistakes():
                self._fresh.run(text)  # for its message

    def _value(
        self, interpreter: formalgol.Interpreter, text: str, afterwards: str = ""
    ) -> formalgol.Value | None:
        """Run the text in a block of its own, where the exercise's names hide the student's."""
        statements, _, expression = text.rpartition(";")
        block = _joined(self._declarations, statements, f"{OUTCOME} ← {expression}", afterwards)
        with as_mistakes():
            value = interpreter.run(
                f"symbol {OUTCOME}, {AFTERWARDS}; begin {block} end; {OUTCOME}", origin=ORIGIN
            )
        return None if value is None else plain(value)


@functools.cache
def is_in_algol(name: str) -> bool:
    """Whether the language has the name, or one of its libraries does."""
    return bool(_silent_interpreter().describe(name))


def _silent_interpreter() -> formalgol.Interpreter:
    return formalgol.Interpreter(
        write=len,
        read_line=lambda: None,
        limits=formalgol.Limits(files=False),
        warn=lambda *_: None,
    )


def _joined(*parts: str) -> str:
    return "; ".join(part for part in parts if part.strip())


@functools.cache
def _variables_in(declarations: str) -> list[str]:
    """An expression for each variable and element: its name if it has one, or else its value."""
    interpreter = _silent_interpreter()
    with as_mistakes():
        interpreter.run(declarations)
    found = []
    for name, kind in interpreter.names().items():
        if kind.endswith("variable"):
            found.append(f".{name}" if interpreter.name_of(name) else name)
        elif kind.endswith("array"):
            bounds = BOUNDS.findall(interpreter.describe(name) or "")
            places = itertools.product(*(range(int(low), int(high) + 1) for low, high in bounds))
            for place in itertools.islice(places, MOST_ELEMENTS_WATCHED):
                found.append(f"[{name}{list(place)}]")  # A list in there must not be spliced.
    return found


def _contents(expression: str, value: formalgol.Value) -> str:
    """What a watched variable holds, such as `a[1] = 5`."""
    if expression.startswith("["):
        return f"{expression[1:-1]} = {formalgol.to_text(value, LONGEST_TEXT)[1:-1]}"
    box = value.referent if isinstance(value, Name) else value
    parts = [value]
    if isinstance(box, FormVariable | Symbol):
        parts = [box.value, box.description] if box.description else [box.value]
    texts = (formalgol.to_text(part, LONGEST_TEXT) for part in parts)
    return f"{expression.removeprefix('.')} = {' '.join(texts)}"
