"""Makes built-ins of the Lisp files in which a dialect is written.

The files hold DEFUN, DEFMACRO and DEFVAR. A name is public if its definition has a string that
describes it, and a list of names gives synonyms. Outside a quotation, every name stands for a
private twin, so a dialect neither sees nor disturbs a user's functions and variables. A twin that
the files do not define is a primitive or a built-in of the book's; BOOK:NAME is always the book's.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from importlib import resources

from lisp.catalog import BUILTINS
from lisp.compiler.expander import Expander
from lisp.compiler.parameters import MACRO_MARK, parse_parameters
from lisp.compiler.tree import Node
from lisp.libraries.primitives import PRIMITIVES
from lisp.limits import Limits
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.syntax.internal.reader import read_terms
from lisp.syntax.period.obarray import Obarray
from lisp.syntax.period.reader import Rules
from lisp.syntax.period.readtable import Entries, Readtable
from lisp.syntax.source import Source
from lisp.values.builtin import Builtin
from lisp.values.data import (
    FUNCTION,
    LAMBDA,
    NIL,
    QUASIQUOTE,
    QUOTE,
    UNQUOTE,
    UNQUOTE_SPLICING,
    Cons,
    String,
    Symbol,
    T,
    Value,
    cons,
    elements,
    intern,
    make_list,
)
from lisp.values.environment import EXPR, FEXPR, MACRO, Cell, Definition

_DEFMACRO, _DEFVAR, _CASEQ = map(intern, ("DEFMACRO", "DEFVAR", "CASEQ"))
_FIXED = (NIL, T, LAMBDA, QUOTE, FUNCTION, QUASIQUOTE, UNQUOTE, UNQUOTE_SPLICING)


class WrittenInLisp(Builtin):
    """The public face of a private definition."""

    def __init__(self, names: list[str], twin: Symbol, definition: Definition, about: str) -> None:
        kind, function = definition
        assert type(function) is Cons and type(function.cdr) is Cons
        variables = function.cdr.car
        self.parameters = parse_parameters(
            variables.cdr if type(variables) is Cons and kind is MACRO else variables
        )
        if kind is FEXPR:
            self.parameters.rest = self.parameters.required.pop()
        self.about = about

        def call(machine: Machine, *arguments: Value) -> Value:
            return machine.apply(twin, arguments)

        def expand(expander: Expander, *_operands: Value) -> Node:
            assert type(expander.form) is Cons
            if kind is FEXPR:
                return expander.fexpr_call(function, expander.form.cdr)
            return expander.macro_call(twin, function, expander.form)

        is_special = kind is not EXPR
        super().__init__(tuple(names), expand if is_special else call, is_special, is_open=True)
        self.open_coder = lambda expander, terms: expander.named_call(twin, expander.terms(terms))
        self.arity = self.parameters.arity

    @property
    def _parameters(self) -> tuple[str, ...]:
        optional = [parameter.target for parameter in self.parameters.optional]
        return tuple(to_text(name).lower() for name in self.parameters.required + optional)

    @property
    def _rest(self) -> str | None:
        return None if self.parameters.rest is None else to_text(self.parameters.rest).lower()

    def _paragraph(self, index: int) -> str:
        return " ".join(f"{self.about}\n\n".split("\n\n")[index].split())


@dataclass
class Contents:
    public: dict[str, Builtin] = field(default_factory=dict)
    borrowed: dict[Symbol, Builtin] = field(default_factory=dict)
    definitions: dict[Symbol, Definition] = field(default_factory=dict)
    variables: dict[Symbol, Value] = field(default_factory=dict)  # each with a term for its value
    about_variables: dict[Symbol, str] = field(default_factory=dict)


class Dialect:
    def __init__(self, package: str, *files: str) -> None:
        self.package = package
        self.files = files
        self.twins: dict[str, Symbol] = {}
        self.public_variables: set[Symbol] = set()
        self.functions = set(BUILTINS) - set(_FIXED)

    def install(self, machine: Machine) -> None:
        environment, contents = machine.environment, self.contents
        machine.program.forget_all()
        environment.has_dialect = True
        environment.builtins.update(contents.borrowed)
        environment.builtins.update((intern(name), each) for name, each in contents.public.items())
        environment.definitions.update(contents.definitions)
        environment.inner.update(contents.borrowed, contents.definitions)
        environment.inner.update(each.value for each in contents.definitions.values())
        environment.system.update(dict.fromkeys(contents.variables, ""))
        environment.system.update(contents.about_variables)
        for name, term in contents.variables.items():
            machine.set(name, machine.evaluate(term))
        environment.inner.update(environment.constants.values())

    def rules(self, machine: Machine, number: Callable[[str], int | float | None]) -> Rules:
        """The reader follows the dialect's variables, which a program may change as it reads."""
        readtable, obarray = self.cell(machine, "READTABLE"), self.cell(machine, "OBARRAY")
        first_table, first_obarray = readtable.value, obarray.value
        assert isinstance(first_table, Readtable) and isinstance(first_obarray, Obarray)

        # If a variable is spoilt, the term that mends it must still be read.
        def entries() -> Entries:
            return (table if type(table := readtable.value) is Readtable else first_table).entries

        def symbol(name: str) -> Symbol:
            return (own if type(own := obarray.value) is Obarray else first_obarray).intern(name)

        return Rules(entries, number, symbol, machine.limits)

    def cell(self, machine: Machine, name: str) -> Cell:
        """That of one of the dialect's variables."""
        return machine.environment.cells[self._variable(intern(name))]

    def twin(self, name: str) -> Symbol:
        return self.twins.setdefault(name, Symbol(name))

    @cached_property
    def contents(self) -> Contents:
        folder, contents = resources.files(self.package), Contents()
        sources = [Source((folder / name).read_text(encoding="utf-8")) for name in self.files]
        forms = [elements(term.form) for each in sources for term in read_terms(each, Limits())]
        for head, names, *rest in forms:
            if head is not _DEFVAR:
                self.functions.update(set(_symbols(names)) - {FUNCTION})
            elif isinstance(about := rest[-1], String) and len(rest) > 1:
                self.public_variables.update(_symbols(names))
                contents.about_variables.update(dict.fromkeys(_symbols(names), about.text))
        for head, names, *rest in forms:
            if head is _DEFVAR:
                variables = map(self._variable, _symbols(names))
                contents.variables.update(dict.fromkeys(variables, self._hidden(rest[0])))
            else:
                self._define(_symbols(names), MACRO if head is _DEFMACRO else EXPR, rest, contents)
        for name, twin in self.twins.items():
            entry = PRIMITIVES.get(name) or BUILTINS.get(intern(name.removeprefix("BOOK:")))
            if entry and twin not in contents.definitions:
                contents.borrowed[twin] = entry
        return contents

    def _define(
        self, names: list[Symbol], kind: Symbol, rest: list[Value], contents: Contents
    ) -> None:
        if rest[0] is FEXPR:
            kind, rest = FEXPR, rest[1:]
        variables, *body = rest
        variables = self._hidden(variables, is_call=False)
        variables = cons(MACRO_MARK, variables) if kind is MACRO else variables
        about = body.pop(0) if isinstance(body[0], String) else None
        definition = Definition(kind, make_list([LAMBDA, variables, *map(self._hidden, body)]))
        twins = [self.twin(name.name) for name in names]
        contents.definitions.update(dict.fromkeys(twins, definition))
        if isinstance(about, String):
            entry = WrittenInLisp([name.name for name in names], twins[0], definition, about.text)
            contents.public.update(dict.fromkeys(entry.names, entry))

    def _variable(self, name: Symbol) -> Symbol:
        is_kept = name in _FIXED or name in self.public_variables or name.name.startswith("&")
        return name if is_kept else self.twin(name.name)

    def _hidden(self, form: Value, *, is_call: bool = True, is_quoted: bool = False) -> Value:
        """The form with a private twin for each name that is not quoted."""
        if type(form) is not Cons:
            return self._variable(form) if isinstance(form, Symbol) and not is_quoted else form
        head, rest = form.car, form.cdr
        if head is _CASEQ and is_call and not is_quoted:
            key, *clauses = elements(rest)
            bodies = [cons(c.car, self._hidden(c.cdr, is_call=False)) for c in _pairs(clauses)]
            return make_list([self.twin("CASEQ"), self._hidden(key), *bodies])
        is_quoted = head is QUOTE or (is_quoted and head not in (UNQUOTE, UNQUOTE_SPLICING))
        is_function = is_call and head in self.functions and not is_quoted  # TYI is a variable too
        return cons(
            self.twin(to_text(head, readably=False))
            if is_function
            else self._hidden(head, is_quoted=is_quoted),
            self._hidden(rest, is_call=head is FUNCTION, is_quoted=is_quoted),
        )


def _symbols(names: Value) -> list[Symbol]:
    listed = elements(names) if type(names) is Cons else [names]
    return [name for name in listed if isinstance(name, Symbol)]


def _pairs(values: list[Value]) -> list[Cons]:
    return [value for value in values if type(value) is Cons]
