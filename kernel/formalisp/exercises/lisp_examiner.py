"""Examines an answer in Lisp, whichever notation it was written in."""

from __future__ import annotations

import contextlib
from collections.abc import Collection, Iterable, Iterator, Sequence

import formalgol
import lisp
from formalgol.values.formulae import Name
from formalisp import bridge
from formalisp.exercises.examiner import LONGEST_TEXT, ORIGIN
from formalisp.exercises.exercise import Exercise
from formalisp.languages.errors import as_mistakes
from formalisp.source import notations
from formalisp.source.mistakes import Mistake
from formalisp.source.notations import Notation
from lisp.errors import Mistake as Circular
from lisp.values.data import NIL, Array, Cons, String, spine


class LispExaminer:
    def __init__(self, student: lisp.Interpreter, exercise: Exercise, shown: Notation) -> None:
        """The cases may be `shown` in another notation than the one that they are written in."""
        self._student = student
        self._fresh = lisp.Interpreter(write=len, read_line=lambda: None)
        self._written = _name_of(exercise.notation)
        self._shown = _name_of(shown)
        self._scope = exercise.scope

    def defined_names(self) -> Collection[str]:
        return [self.spell(name) for name in self._student.names()]

    def spell(self, name: str) -> str:
        return name.lower() if self._shown == "external" else name.upper()

    @contextlib.contextmanager
    def trial(self) -> Iterator[None]:
        student, scope = self._student, self._student.scope
        try:
            student.scope = self._scope or scope
            with student.trial(), _structure_kept(self._variables()):
                yield
        finally:
            student.scope = scope

    def attempt(self, term: str) -> lisp.Value | None:
        with as_mistakes():
            return self._student.run(term, notation=self._written, origin=ORIGIN)

    def constant(self, text: str) -> lisp.Value:
        with as_mistakes():
            terms = self._fresh.read(text)
        if len(terms) != 1:
            raise Mistake("One S-expression is needed.")
        return terms[0].form

    def passes(self, test: str, result: lisp.Value) -> bool:
        with as_mistakes():
            self._fresh.read(test, notation=self._written)
        self._fresh.set("IT", result)
        with contextlib.suppress(lisp.LispError):
            return self._fresh.run(test, notation=self._written) not in (None, NIL)
        return False

    def is_true(self, value: lisp.Value) -> bool:
        return value is not NIL

    def elements(self, value: lisp.Value) -> Sequence[lisp.Value] | None:
        try:
            cells, end = spine(value)
        except Circular:
            return None
        return [cell.car for cell in cells] if end is NIL else None

    def identical(self, one: lisp.Value, other: lisp.Value) -> bool:
        if isinstance(one, Cons) and isinstance(other, Cons):
            return self.identical(one.car, other.car) and self.identical(one.cdr, other.cdr)
        if isinstance(one, String) and isinstance(other, String):
            return one.text == other.text
        return one == other

    def as_formula(self, value: lisp.Value) -> formalgol.Value | None:
        try:
            return bridge.to_algol(value, lambda spelling: Name(spelling, None))
        except Mistake:
            return None

    def term_text(self, term: str) -> str:
        with as_mistakes():
            terms = self._fresh.read(term, notation=self._written)
        if self._shown == self._written:
            return term
        write = lisp.to_external if self._shown == "external" else lisp.to_text
        try:
            return " ".join(write(each.form) for each in terms)
        except lisp.LispError:  # External notation cannot say everything.
            return term

    def value_text(self, value: lisp.Value) -> str:
        return lisp.to_text(value, LONGEST_TEXT)

    def _variables(self) -> Iterator[lisp.Value]:
        for name in self._student.names():
            with contextlib.suppress(lisp.LispError):  # It names only a function.
                yield self._student.get(name)


def _name_of(notation: Notation) -> lisp.Notation:
    return "external" if notation is notations.EXTERNAL else "internal"


@contextlib.contextmanager
def _structure_kept(roots: Iterable[lisp.Value]) -> Iterator[None]:
    """Undo what RPLACA, NCONC, STORE and the like do to all that the roots lead to."""
    pairs: dict[Cons, tuple[lisp.Value, lisp.Value]] = {}
    arrays: dict[Array, list[lisp.Value]] = {}
    waiting = list(roots)
    while waiting:
        value = waiting.pop()
        if isinstance(value, Cons) and value not in pairs:
            pairs[value] = (value.car, value.cdr)
            waiting += pairs[value]
        elif isinstance(value, Array) and value not in arrays:
            arrays[value] = value.items.copy()
            waiting += value.items
    try:
        yield
    finally:
        for cell, (car, cdr) in pairs.items():
            cell.car, cell.cdr = car, cdr
        for array, items in arrays.items():
            array.items[:] = items
