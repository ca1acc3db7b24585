"""Magics that show a term in some other way than its usual one."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import lisp
from formalisp import views
from formalisp.languages import Lisp
from formalisp.languages.errors import as_mistakes
from formalisp.magics.magic import Request
from formalisp.source.mistakes import Mistake
from formalisp.views import Bundle


def each_value_as(view: Callable[[object], Bundle]) -> Callable[[Request], list[Bundle]]:
    return lambda request: [view(value) for _, value in _terms(request)]


def boxes(request: Request) -> list[Bundle]:
    terms, language = _terms(request), request.language
    if isinstance(language, Lisp) and (scene := language.observer().closures(terms)):
        return [views.frames(scene, "")]
    return [views.boxes(terms)]


def steps(request: Request) -> Iterator[Bundle]:
    return request.language.steps(request.code, every_step="--all" in request.options)


def internal(request: Request) -> list[Bundle]:
    with as_mistakes():
        return [{"text/plain": lisp.pretty(form)} for form in _lisp_forms(request)]


def external(request: Request) -> list[Bundle]:
    with as_mistakes():
        return [views.external(form) for form in _lisp_forms(request)]


def _terms(request: Request) -> list[tuple[str, object]]:
    if terms := request.language.terms(request.code):
        return terms
    raise Mistake("There is no value to show here.", hint="Write a term after the magic.")


def _lisp_forms(request: Request) -> list[lisp.Value]:
    if isinstance(language := request.language, Lisp):
        return language.forms(request.code)
    raise Mistake(
        "Only Lisp has an internal and an external notation.",
        hint="Use this magic in a %%lisp or %%mexpr cell.",
    )
