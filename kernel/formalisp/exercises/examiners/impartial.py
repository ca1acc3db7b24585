"""Assertions that a student's definitions of ASSERT, EQUAL and the like cannot sway."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Collection, Iterator

import lisp
from formalisp.exercises.examiners.algol import is_in_algol
from formalisp.exercises.examiners.lisp import is_in_lisp, symbols_in
from formalisp.languages.state import State
from formalisp.source import notations
from formalisp.source.mistakes import FailedCheck
from formalisp.source.notations import Notation
from lisp.values.data import intern


def rewritten(state: State, notation: Notation) -> set[str]:
    """The built-ins that the user has defined anew."""
    if notation is notations.ALGOL:
        return set(filter(is_in_algol, state.algol.names()))
    defined = state.lisp.machine.environment.definitions
    return {name.name for name in defined if is_in_lisp(name.name)}


@contextlib.contextmanager
def testing(state: State, notation: Notation, text: str, own: Collection[str]) -> Iterator[None]:
    """Meanwhile each built-in that the text names is itself, and each `own` name is the user's."""
    if notation is notations.ALGOL:
        named, wanted = set(re.findall(r"\w+", text)), set(filter(is_in_algol, own))
        hidden = (rewritten(state, notation) & named) - wanted
        with state.algol.impartial(hidden, state.algol.in_use()):
            yield
            libraries = state.algol.in_use()
        for library in libraries:  # The text may have taken one up.
            state.algol.use(library)
    else:
        named = _lisp_names(state.lisp, notation, text)
        wanted = set(filter(is_in_lisp, map(str.upper, own)))
        with _built_in(state.lisp, named - wanted):
            yield
    if missing := (named & wanted) - rewritten(state, notation):
        raise FailedCheck(f"There is no answer yet: you have not defined {min(missing)}.")


def _lisp_names(interpreter: lisp.Interpreter, notation: Notation, text: str) -> set[str]:
    """It is read, since in external notation = is EQUAL."""
    code = re.sub(r"(?m)^\s*%[a-z]+", "", text)
    with contextlib.suppress(lisp.LispError):
        terms = interpreter.read(
            code, notation="external" if notation is notations.EXTERNAL else "internal"
        )
        return {symbol.name for term in terms for symbol in symbols_in(term.form)}
    return {"ASSERT", "EQUAL", *re.findall(r"[^\s()\[\]']+", code.upper())}


@contextlib.contextmanager
def _built_in(interpreter: lisp.Interpreter, names: Collection[str]) -> Iterator[None]:
    machine = interpreter.machine
    environment, written = machine.environment, dict(machine.sources.definitions)
    built_in = [name for name in map(intern, sorted(names)) if name in environment.builtins]
    hidden = {name: environment.definitions.get(name) for name in built_in}
    try:
        for name in filter(hidden.get, hidden):
            machine.undefine(name)
        yield
        if changed := [name for name in built_in if name in environment.definitions]:
            raise FailedCheck(f"{changed[0].name} was defined anew while the test was using it.")
    finally:
        for name, definition in hidden.items():
            if definition:
                machine.define(name, *definition)
                machine.sources.definitions.pop(name, None)
        machine.sources.definitions = written | machine.sources.definitions
