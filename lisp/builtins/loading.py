"""Loading files."""

from collections.abc import Iterator

from lisp.catalog import builtin
from lisp.compiler.program import AsTerm
from lisp.errors import LispSyntaxError, Mistake, Unreadable
from lisp.runtime import files
from lisp.runtime.machine import Machine
from lisp.syntax.source import Term
from lisp.values.data import NIL, Cons, T, Value, cons, intern

_DEEPEST = 50
_PROGN = intern("PROGN")


@builtin("LOAD", is_open=True, gives_way=True)
def _load(machine: Machine, file: Value) -> Value:
    """Evaluates each term of a file, and gives T. A bare name means its highest-numbered version.

    (ERRSET (LOAD "no-such-file.lisp") NIL) ⇒ NIL
    """
    path = files.existing(machine, files.file_name(file))
    return run_terms(machine, machine.read_terms(files.read_source(machine, path)))


def run_terms(machine: Machine, terms: Iterator[Term]) -> Value:
    """Runs the terms of a file in turn, so that a mistake or a definition is traced to its own."""
    sources = machine.sources
    caller = sources.current
    if sources.loading >= _DEEPEST:
        raise Mistake("Files load one another more than {0} deep.", str(_DEEPEST))
    try:
        sources.loading += 1
        for term in terms:
            sources.recent.append(term)
            form = term.form if type(term.form) is Cons else cons(_PROGN, cons(term.form, NIL))
            term.spans.lists.setdefault(form, term.span)  # an atom could not be traced to a place
            machine.evaluate(form)
            machine.program.invalidate([AsTerm(form)])  # it will not be run again
    except LispSyntaxError as error:
        raise Unreadable(error) from None
    finally:
        sources.loading -= 1
    sources.recent.extend([caller] if caller else [])
    return T
