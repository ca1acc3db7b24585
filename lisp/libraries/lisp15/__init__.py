"""LISP 1.5. Python joins the reader of decks to it; the rest is Lisp.

Its T is not truth but a constant whose value is *T*. So the symbol that the rest of the system
knows as T is here spelt *T*, and the letter reads as another symbol.
"""

from collections.abc import Iterator

from lisp.libraries import Purpose, Syntax
from lisp.libraries.dialect import Dialect
from lisp.runtime.machine import Machine
from lisp.syntax.numerals import integer_text
from lisp.syntax.period.deck import read_deck
from lisp.syntax.period.obarray import Obarray
from lisp.syntax.period.spelling import lisp15_number
from lisp.syntax.source import Source, Term
from lisp.values.data import Symbol, T
from lisp.values.environment import FEXPR, MACRO

DIALECT = Dialect(__name__, "lisp15.lisp", "characters.lisp")


def install(machine: Machine) -> Syntax:
    DIALECT.install(machine)
    environment, letter = machine.environment, Symbol("T")
    obarray = DIALECT.cell(machine, "OBARRAY").value
    assert isinstance(obarray, Obarray)
    obarray.own.update({"T": letter, "*T*": T})
    environment.constants[letter] = T
    rules = DIALECT.rules(machine, lambda token: lisp15_number(token, machine.limits))
    rules = machine.reader_rules = rules._replace(has_artefacts=True)

    def takes(name: Symbol) -> str:
        definition, entry = environment.definitions.get(name), environment.builtins.get(name)
        if definition or entry:
            is_form = (
                definition.kind in (FEXPR, MACRO) if definition else entry and entry.is_special
            )
            return "forms" if is_form else "values"
        value = environment.value(environment.constants.get(name, name))
        return "values" if value is None else "nothing"

    def read_terms(source: Source, purpose: Purpose) -> Iterator[Term]:
        return read_deck(source, rules, takes, may_end_in_name=purpose != "run")

    return Syntax(read_terms, _spell)


def _spell(atom: Symbol | int, limit: int | None, _readably: bool) -> str:
    if isinstance(atom, Symbol):
        return "*T*" if atom is T else atom.name
    return integer_text(atom, limit)
