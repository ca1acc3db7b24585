"""MACLISP. Python joins the reader and the printer to its variables; the rest is Lisp."""

from collections.abc import Iterator

from lisp.compiler.support import FAULTS
from lisp.errors import Mistake
from lisp.libraries import Purpose, Syntax
from lisp.libraries.dialect import Dialect
from lisp.runtime.machine import Machine
from lisp.syntax.period import spelling
from lisp.syntax.period.inputs import Input, Keyboard
from lisp.syntax.period.reader import Reader
from lisp.syntax.source import Source, Term
from lisp.values.data import NIL, Symbol, Value
from lisp.values.environment import Cell

_PARTS = ("reader", "io", "files", "status", "data", "control", "trace")
DIALECT = Dialect(__name__, *(f"{part}.lisp" for part in _PARTS))


def install(machine: Machine) -> Syntax:
    DIALECT.install(machine)
    system = _System(machine)
    machine.reader_rules = system.rules
    return Syntax(system.read_terms, system.spell)


class _System:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.base, self.ibase, self.no_point, self.keyboard = (
            DIALECT.cell(machine, name) for name in ("BASE", "IBASE", "*NOPOINT", "KEYBOARD")
        )
        self.rules = DIALECT.rules(machine, self.number)._replace(run_macro=self.run_macro)

    def call(self, function: str, *arguments: Value) -> Value:
        return self.machine.apply(DIALECT.twin(function), arguments)

    def read_terms(self, source: Source, purpose: Purpose) -> Iterator[Term]:
        if purpose != "run":
            rules = self.rules._replace(run_macro=None) if purpose == "scan" else self.rules
            yield from iter(Reader(Input(source), rules).term, None)
            return
        if isinstance(self.keyboard.value, Keyboard):
            self.keyboard.value.drop_blanks()
        for term in iter(Reader(Input(source), self.rules).term, None):
            yield term
            yield from self.selected_terms()

    def selected_terms(self) -> Iterator[Term]:
        """Once ^Q is on, the top level takes its terms from INFILE."""
        while isinstance(file := self.call("SELECTED-FILE"), Input):
            if file.is_open and (term := Reader(file, self.rules).term()):
                yield term
            else:
                self.call("LEAVE-FILE")

    def run_macro(self, function: Value, stream: Input) -> Value:
        source, span = stream.source, (stream.at - 1, stream.at)
        try:
            return self.call("RUN-MACRO", function, stream)
        except FAULTS as fault:
            if source:  # no term is in hand yet, to which the fault could be traced
                self.machine.sources.recent.append(Term(NIL, source, span, stream.spans))
                if isinstance(fault, Mistake) and function in self.machine.environment.inner:
                    fault.place = fault.place or source.place(*span)
            raise

    def number(self, token: str) -> int | float | None:
        return spelling.maclisp_number(token, _radix(self.ibase), self.machine.limits)

    def spell(self, atom: Symbol | int, limit: int | None, readably: bool) -> str:
        if isinstance(atom, Symbol):
            return spelling.quoted_name(atom.name, self.rules.entries()) if readably else atom.name
        radix = _radix(self.base)
        has_point = radix == 10 and self.no_point.value is NIL
        return spelling.numeral(atom, radix, limit) + "." * has_point


def _radix(cell: Cell) -> int:
    """If the variable is spoilt, numbers are decimal until it is mended."""
    return cell.value if type(cell.value) is int and 2 <= cell.value <= 36 else 10
