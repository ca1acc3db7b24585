"""The magic `%get`, which fetches variables from the other language or from Python."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Collection

import formalgol
import lisp
from formalgol.values.formulae import Name
from formalgol.values.lists import Symbol
from formalisp import bridge
from formalisp.languages.errors import as_mistakes
from formalisp.languages.state import State
from formalisp.magics.magic import Request
from formalisp.source import notations
from formalisp.source.mistakes import Mistake, did_you_mean

LISP, ALGOL = "Lisp", "Formula Algol"


def get(request: Request) -> None:
    state, other = request.state, LISP if request.notation is notations.ALGOL else ALGOL
    python = state.python_variables()
    with as_mistakes():
        for name in request.words:
            spelling = _spelling(python, name)
            if spelling and not _has_its_own(state, other, name):
                _from_python(state, name, python[spelling], is_for_algol=other == LISP)
                continue
            (_from_lisp if other == LISP else _from_algol)(state, name)
            if spelling:
                state.frontend.warn(
                    f"This is {other}'s {name}. To get Python's, give that another name.\n"
                )


def _has_its_own(state: State, language: str, name: str) -> bool:
    """Whether the language has such a variable, other than an unchanged copy of Python's."""
    with contextlib.suppress(lisp.LispError, formalgol.AlgolError):
        if language == LISP:
            value: object = state.lisp.get(name.upper())
        else:
            spelling = _spelling(state.algol.names(), name) or name
            if (value := state.algol.get(spelling)) is state.algol.name_of(spelling):
                return False  # It stands for itself.
        return value is not state.from_python.get((language, name.upper()))
    return False


def _from_lisp(state: State, name: str) -> None:
    if name.upper() not in state.lisp.names():
        raise _no_such_variable(state, name, LISP, state.lisp.names())
    declared = functools.cache(lambda atom: _algol_variable(state.algol, atom))
    state.algol.set(name, bridge.to_algol(state.lisp.get(name.upper()), declared))


def _from_algol(state: State, name: str) -> None:
    spelling = _spelling(state.algol.names(), name)
    if spelling is None:
        raise _no_such_variable(state, name, ALGOL, state.algol.names())
    state.lisp.set(name.upper(), bridge.to_lisp(state.algol.get(spelling)))


def _from_python(state: State, name: str, value: object, *, is_for_algol: bool) -> None:
    from formalisp.bridge.from_python import python_to_algol, python_to_lisp

    if is_for_algol:
        declared = functools.cache(lambda atom: _algol_variable(state.algol, atom))
        variable = functools.partial(_form_variable, state.algol)
        state.algol.set(name, python_to_algol(value, declared, variable))
        state.from_python[ALGOL, name.upper()] = state.algol.get(name)
    else:
        state.lisp.set(name.upper(), python_to_lisp(value))
        state.from_python[LISP, name.upper()] = state.lisp.get(name.upper())


def _spelling(names: Collection[str], name: str) -> str | None:
    """Lisp has no letter case, so its X is another language's x if that has no X."""
    alike = [each for each in names if each.upper() == name.upper()]
    return name if name in names else alike[0] if len(alike) == 1 else None


def _algol_variable(algol: formalgol.Interpreter, atom: str) -> Name | Symbol | None:
    spelling = _spelling(algol.names(), atom)
    return algol.name_of(spelling) if spelling else None


def _form_variable(algol: formalgol.Interpreter, spelling: str) -> Name:
    """For a symbol of SymPy's. It is declared if the name is free, so that a program can use it."""
    is_free = spelling not in algol.names() and spelling.lower() not in algol.vocabulary()
    if is_free and spelling.isidentifier():
        with contextlib.suppress(formalgol.AlgolError):
            algol.run(f"form {spelling}")
    name = algol.name_of(spelling)
    return name if isinstance(name, Name) else Name(spelling, None)


def _no_such_variable(state: State, name: str, language: str, known: Collection[str]) -> Mistake:
    python = state.python_variables()
    who = f"Neither {language} nor Python has a" if python else f"{language} has no"
    return Mistake(f"{who} variable {name} to get.", hint=did_you_mean(name, [*known, *python]))
