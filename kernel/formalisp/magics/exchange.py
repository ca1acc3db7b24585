"""The magic `%get`, which fetches variables from the other language."""

from __future__ import annotations

import functools

import formalgol
from formalgol.values.formulae import Name
from formalgol.values.lists import Symbol
from formalisp import bridge
from formalisp.languages.errors import as_mistakes
from formalisp.languages.state import State
from formalisp.magics.magic import Request
from formalisp.source import notations
from formalisp.source.mistakes import Mistake, did_you_mean


def get(request: Request) -> None:
    fetch = _from_lisp if request.notation is notations.ALGOL else _from_algol
    with as_mistakes():
        for name in request.words:
            fetch(request.state, name)


def _from_lisp(state: State, name: str) -> None:
    if name.upper() not in state.lisp.names():
        raise _no_such_variable(name, "Lisp", list(state.lisp.names()))
    declared = functools.cache(lambda atom: _algol_variable(state.algol, atom))
    state.algol.set(name, bridge.to_algol(state.lisp.get(name.upper()), declared))


def _from_algol(state: State, name: str) -> None:
    spelling = _algol_spelling(state.algol, name)
    if spelling is None:
        raise _no_such_variable(name, "Formula Algol", list(state.algol.names()))
    state.lisp.set(name.upper(), bridge.to_lisp(state.algol.get(spelling)))


def _algol_spelling(algol: formalgol.Interpreter, name: str) -> str | None:
    """Lisp has no letter case, so its X is Algol's x if there is no X."""
    names = algol.names()
    alike = [each for each in names if each.upper() == name.upper()]
    return name if name in names else alike[0] if len(alike) == 1 else None


def _algol_variable(algol: formalgol.Interpreter, atom: str) -> Name | Symbol | None:
    spelling = _algol_spelling(algol, atom)
    return algol.name_of(spelling) if spelling else None


def _no_such_variable(name: str, language: str, known: list[str]) -> Mistake:
    return Mistake(f"{language} has no variable {name} to get.", hint=did_you_mean(name, known))
