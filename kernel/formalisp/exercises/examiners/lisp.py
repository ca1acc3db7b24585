"""Examines an answer in Lisp, whichever notation it was written in."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import re
from collections.abc import Collection, Iterable, Iterator, Sequence

import formalgol
import lisp
from formalgol.values.formulae import Name
from formalisp import bridge
from formalisp.exercises.examiners.protocol import LONGEST_TEXT, ORIGIN, Forbidden, Outcome
from formalisp.exercises.exercise import Exercise
from formalisp.languages.errors import as_mistakes
from formalisp.source import notations
from formalisp.source.mistakes import Mistake
from formalisp.source.notations import Notation
from lisp.catalog import BUILTINS
from lisp.errors import Mistake as LispMistake
from lisp.libraries import offer
from lisp.values.data import (
    FUNCTION,
    LAMBDA,
    NIL,
    QUOTE,
    Arity,
    Array,
    Closure,
    Cons,
    String,
    cons,
    intern,
    list_of,
    make_list,
    spine,
)
from lisp.values.environment import EXPR, FEXPR

#: So much of an argument is compared before and after a call.
LONGEST_ARGUMENT = 100_000


class LispExaminer:
    def __init__(self, student: lisp.Interpreter, exercise: Exercise, shown: Notation) -> None:
        """The cases may be `shown` in another notation than the one that they are written in."""
        self._student = student
        self._fresh = lisp.Interpreter(len, lambda: None, lisp.Limits(files=False))
        self._exercise = exercise
        self._written = _name_of(exercise.notation)
        self._shown = _name_of(shown)
        self._forbidden_in_use: list[str] = []

    def defined_names(self) -> Collection[str]:
        return [self.spell(name) for name in self._student.names() if not self._is_borrowed(name)]

    def is_provided(self, name: str) -> bool:
        return is_in_lisp(name.upper())

    def spell(self, name: str) -> str:
        return name.lower() if self._shown == "external" else name.upper()

    @contextlib.contextmanager
    def trial(self) -> Iterator[None]:
        student, scope = self._student, self._student.scope
        try:
            student.scope = self._exercise.scope or scope
            with student.trial(), _structure_kept(self._variables()):
                self._lay_traps()
                yield
        finally:
            student.scope = scope

    def attempt(self, term: str) -> Outcome[lisp.Value]:
        try:
            with as_mistakes():
                outcome = self._outcome(term)
        except Mistake as mistake:
            self._refuse_forbidden(mistake)
            raise
        self._refuse_forbidden(None)  # The answer may have caught the trap's error.
        return outcome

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
        except LispMistake:  # It is circular.
            return None
        return [cell.car for cell in cells] if end is NIL else None

    def identical(self, one: lisp.Value, other: lisp.Value) -> bool:
        waiting, seen = [(one, other)], set[object]()
        while waiting:
            match pair := waiting.pop():
                case Cons() as left, Cons() as right:
                    if pair not in seen:
                        seen.add(pair)
                        waiting += [(left.car, right.car), (left.cdr, right.cdr)]
                case Array() as left, Array() as right if left.dimensions == right.dimensions:
                    if pair not in seen:
                        seen.add(pair)
                        waiting += zip(left.items, right.items, strict=True)
                case String(text=text), String(text=other_text) if text == other_text:
                    pass
                case _ if pair[0] != pair[1]:
                    return False
        return True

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
        return _text(value, LONGEST_TEXT)

    def _is_borrowed(self, name: str) -> bool:
        """Whether a case would reach a built-in, as the student's name is just a variable."""
        symbol, environment = intern(name), self._student.machine.environment
        if symbol not in environment.builtins or symbol in environment.definitions:
            return False
        call = re.compile(rf"\(\s*{re.escape(name)}[\s()']|\b{re.escape(name)}(\[| [(\w])", re.I)
        return any(call.match(case.term) for case in self._exercise.cases)

    def _outcome(self, text: str) -> Outcome[lisp.Value]:
        # The fresh interpreter reads it, since in the student's dialect 10 may be eight.
        terms = self._fresh.read(text, notation=self._written, origin=ORIGIN)
        outcome: Outcome[lisp.Value] = Outcome(None)
        for term in terms:
            is_watched = term is terms[-1] and self._exercise.keeps_arguments
            watched = self._arguments(term) if is_watched else []
            before = [_text(each, LONGEST_ARGUMENT) for each in watched]
            outcome = Outcome(self._student.evaluate(term))
            for each, old in zip(watched, before, strict=True):
                if _text(each, LONGEST_ARGUMENT) != old:
                    change = f"{old[:LONGEST_TEXT]} changed to {self.value_text(each)}"
                    return outcome._replace(change=change)
        return outcome

    def _arguments(self, term: lisp.Term) -> list[lisp.Value]:
        """All constants in a term. The operands of a call are evaluated, to become constants."""
        form, student = term.form, self._student
        if isinstance(form, Cons) and isinstance(form.car, lisp.Symbol):
            for cell in spine(form.cdr)[0] if student.machine.is_function(form.car) else ():
                head = cell.car.car if isinstance(cell.car, Cons) else cell.car
                if isinstance(head, lisp.Symbol) and head not in (QUOTE, FUNCTION, LAMBDA):
                    value = student.evaluate(dataclasses.replace(term, form=cell.car))
                    cell.car = list_of(QUOTE, NIL if value is None else value)
        return list(_constants(form))

    def _lay_traps(self) -> None:
        """Replace each forbidden function, so that no way of calling it goes unseen.

        A built-in that the student has written anew is their own work.
        """
        needed = [name.upper() for name in self._exercise.needs]
        for name in map(intern, map(str.upper, self._exercise.forbidden)):
            entry = self._student.machine.environment.builtins.get(name)
            for each in map(intern, entry.names) if entry else [name]:
                is_rewritten = self._student.definition(each) and self.is_provided(each.name)
                if not is_rewritten and each.name not in needed:
                    spring = functools.partial(self._spring, each.name)
                    trap = Closure(cons(LAMBDA, list_of(NIL)), Arity(0, None), spring)
                    kind = FEXPR if entry and entry.is_special else EXPR
                    self._student.machine.define(each, kind, trap)

    def _spring(self, name: str, *_arguments: lisp.Value) -> lisp.Value:
        self._forbidden_in_use.append(name)
        raise LispMistake("{0} is forbidden here.", name)

    def _refuse_forbidden(self, cause: Mistake | None) -> None:
        if self._forbidden_in_use:
            name, *_ = self._forbidden_in_use
            self._forbidden_in_use.clear()
            ours = [each.upper() for each in (name, "LAMBDA", *self._exercise.needs)]
            callers = [call.name for call in reversed(cause.calls if cause else ())]
            helpers = {self.spell(each): None for each in callers if each.upper() not in ours}
            forbidden = Forbidden(self.spell(name), list(helpers))
            forbidden.place = cause.place if cause else None
            raise forbidden

    def _variables(self) -> Iterator[lisp.Value]:
        for name in self._student.names():
            with contextlib.suppress(lisp.LispError):  # It names only a function.
                yield self._student.get(name)


def is_in_lisp(name: str) -> bool:
    """Whether the language has the name, or one of its dialects does."""
    return intern(name) in BUILTINS or offer(name) is not None


def symbols_in(form: lisp.Value) -> Iterator[lisp.Symbol]:
    for part in (waiting := [form]):
        if isinstance(part, Cons):
            waiting += [part.car, part.cdr]
        elif isinstance(part, lisp.Symbol):
            yield part


def _text(value: lisp.Value, longest: int) -> str:
    if isinstance(value, Array):
        return f"an array of {lisp.to_text(make_list(value.items), longest)}"
    return lisp.to_text(value, longest)


def _constants(form: lisp.Value) -> Iterator[lisp.Value]:
    for part in (waiting := [form]):
        match part:
            case Cons(car=head, cdr=Cons(car=constant)) if head is QUOTE:
                yield constant
            case Cons():
                waiting += [cell.car for cell in spine(part)[0]]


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
