"""The terms of a plot as functions of one real variable, in each language.

The variable really takes each value, so the caller must put the interpreter back afterwards.
"""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Iterable, Iterator

import formalgol
import lisp
from formalgol.values.formulae import Formula, Name
from formalgol.values.lists import List, bare
from formalisp.languages.errors import as_mistakes
from formalisp.languages.protocol import Curves
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake
from lisp.values.data import NIL, Cons, Symbol, cons, intern

_IDENTIFIER = re.compile(r"[^\W\d_]\w*")
_HOLDER = "formula_to_plot"
_FUNCTION_FORMS = ("LAMBDA", "LABEL", "FUNCTION", "QUOTE")


def _only(names: Iterable[str], has_function: bool) -> str:
    """The variable of a plot that has no range."""
    found = sorted(set(names))
    if len(found) == 1 or (has_function and not found):
        return found[0] if found else "x"
    complaint = f"has the free names {', '.join(found)}" if found else "has no free name"
    raise Mistake(
        f"This {complaint}, so the plot needs to be told its variable.",
        hint=f"Add a range, such as: for {found[-1] if found else 'x'} := 0 until 1",
    )


def _number(value: object, text: Callable[[], str]) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise Mistake(
            f"A plot needs numbers, but this comes to {text()}.",
            hint="Every name but the variable of the plot needs a value.",
        )
    return value


# Formula Algol


def algol_curves(algol: formalgol.Interpreter, code: Code, variable: str | None) -> Curves:
    """A term is first tried as a formula, as `Derv(F, X)` must be. What fails then, as `f(X)` does
    for a real procedure, is worked out afresh at each point.
    """
    if variable and algol.names().get(variable) not in ("real variable", "integer variable"):
        algol.run(f"form {variable}")
    terms = algol.delayed(code.text, origin=code.origin, first_line=code.first_line)
    values = [_formulae(text, work) for text, work in terms]
    failed = [text for (text, _), value in zip(terms, values, strict=True) if value is None]
    procedures = [text for text in failed if _IDENTIFIER.fullmatch(text) and algol.describe(text)]
    if not variable:
        free = {name for value in values for _, each in value or () for name in _names_in(each)}
        free.update(name for text in failed for name in _unassigned(algol, text))
        for (text, work), value in zip(terms, values, strict=True):
            if value is None and not free and text not in procedures:
                work()  # its own mistake says more than we could
        variable = _only(free, bool(procedures))
    algol.run(f"real {variable}")
    algol.set(_HOLDER, Name(variable, None))
    [(_, at_the_point)] = algol.delayed(f"eval (.{variable}) {_HOLDER} ({variable})")

    def curve(work: Callable[[], formalgol.Value]) -> Callable[[float], float]:
        def function(x: float) -> float:
            with as_mistakes():
                algol.set(variable, x)
                value = work()
                if isinstance(value, Formula):
                    algol.set(_HOLDER, value)
                    value = at_the_point()
            return _number(value, lambda: formalgol.to_text(value, 60))

        return function

    curves = []
    again = algol.delayed(code.text, origin=code.origin, first_line=code.first_line)
    for (text, work), value in zip(again, values, strict=True):
        if text in procedures:
            [(text, work)] = algol.delayed(f"{text}({variable})")
        curves += [(label, curve(_always(each))) for label, each in value or ()]
        curves += [] if value else [(text, curve(work))]
    return variable, curves


def _always(value: formalgol.Value) -> Callable[[], formalgol.Value]:
    return lambda: value


def _formulae(
    text: str, work: Callable[[], formalgol.Value]
) -> list[tuple[str, formalgol.Value]] | None:
    """The formulae that a term comes to, with their labels. None if it makes a mistake."""
    try:
        value = work()
    except formalgol.AlgolError as error:
        if error.limit:
            raise
        return None
    if isinstance(value, List):
        return [(formalgol.to_text(each, 100), bare(each)) for each in value]
    return [(text, value)] if isinstance(value, Formula) else []


def _names_in(formula: formalgol.Value) -> Iterator[str]:
    waiting, seen = [formula], set()
    while waiting:
        if isinstance(node := waiting.pop(), Formula) and node not in seen:
            seen.add(node)
            waiting += node.operands
            if isinstance(node, Name):
                yield node.head


def _unassigned(algol: formalgol.Interpreter, text: str) -> Iterator[str]:
    for name in _IDENTIFIER.findall(text):
        if algol.names().get(name) == "form variable":
            yield from _names_in(algol.get(name))


# Lisp


def lisp_curves(system: lisp.Interpreter, terms: list[lisp.Term], variable: str | None) -> Curves:
    """A term may also give the form to plot, as a call of a differentiator does."""
    bound = intern(variable.upper()) if variable else None
    forms = [_form(system, term, bound) for term in terms]
    functions = [form for form in forms if form is not bound and _is_function(system, form)]
    if not variable:
        free = [name for form in forms if form not in functions for name in _free(system, form)]
        variable = _only(free, bool(functions))
    name = variable.upper()

    def curve(term: lisp.Term, form: lisp.Value) -> Callable[[float], float]:
        if form in functions:
            head = form if isinstance(form, Symbol) else intern("FUNCALL")
            arguments = cons(intern(name), NIL)
            form = cons(head, arguments if head is form else cons(form, arguments))
        term = dataclasses.replace(term, form=form)

        def function(x: float) -> float:
            with as_mistakes():
                system.set(name, x)
                value = system.evaluate(term)
            return _number(value, lambda: lisp.to_text(NIL if value is None else value, 60))

        return function

    return variable, [(term.text, curve(term, f)) for term, f in zip(terms, forms, strict=True)]


def _form(system: lisp.Interpreter, term: lisp.Term, bound: Symbol | None) -> lisp.Value:
    if term.form is bound or _is_function(system, term.form):
        return term.form
    try:
        value = system.evaluate(term)
    except lisp.LispError as error:
        if error.limit:
            raise
        return term.form
    return value if isinstance(value, Cons) else term.form


def _is_function(system: lisp.Interpreter, form: lisp.Value) -> bool:
    if isinstance(form, Symbol):
        return not system.has_value(form) and system.describe(form.name) is not None
    if not (isinstance(form, Cons) and isinstance(form.car, Symbol)):
        return False
    if form.car.name == "QUOTE":
        return isinstance(form.cdr, Cons) and _is_function(system, form.cdr.car)
    return form.car.name in _FUNCTION_FORMS


def _free(system: lisp.Interpreter, form: lisp.Value) -> Iterator[str]:
    """The atoms without a value that stand as arguments."""
    waiting, seen = [cons(form, NIL)], set()
    while waiting:
        if isinstance(cell := waiting.pop(), Cons) and cell not in seen:
            seen.add(cell)
            part = cell.car
            waiting += [cell.cdr] if isinstance(cell.cdr, Cons) else []
            if isinstance(part, Symbol) and part.name not in ("T", "NIL"):
                yield from () if system.has_value(part) else [part.name]
            elif isinstance(part, Cons) and not _is_function(system, part):
                rest = part.cdr if isinstance(part.car, Symbol) else part
                waiting += [rest] if isinstance(rest, Cons) else []
