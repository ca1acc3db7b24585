"""Turns either language's error into the workspace's."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator

import formalgol
import lisp
from formalisp import limits
from formalisp.source.code import Place
from formalisp.source.mistakes import Caller, Mistake


@contextlib.contextmanager
def as_mistakes() -> Iterator[None]:
    try:
        yield
    except (lisp.LispError, formalgol.AlgolError) as error:
        mistake = Mistake(
            error.message,
            hint=error.hint,
            place=error.place and Place(*error.place),
            calls=[Caller(name, at and Place(*at), times) for name, at, times in error.calls],
            title="Lisp error" if isinstance(error, lisp.LispError) else "Algol error",
        )
        mistake.frames = error.frames
        if error.limit:
            mistake.is_limit = True
            mistake.hints.append(limits.advice(error.limit))
        raise mistake from None
