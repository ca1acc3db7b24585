"""The interpreter: text is read, checked, compiled to Python and run."""

import copy
import sys
from collections import ChainMap
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from types import TracebackType
from typing import TypeVar

from formalgol.checker import check_cell, entities
from formalgol.checker.undeclared import Undeclared
from formalgol.compiler import compile_cell
from formalgol.compiler.toplevel import Toplevel
from formalgol.errors import AlgolError, AlgolSyntaxError, Place
from formalgol.explain import inspection
from formalgol.explain.diagnosis import as_fault
from formalgol.explain.steps import Explanation, call_of_derv, differentiation, explaining
from formalgol.libraries import LIBRARIES, Exports, offer
from formalgol.libraries.primitives import gathering, primitives
from formalgol.limits import CURRENT_LIMITS, Limits
from formalgol.runtime.core.jumps import Stop
from formalgol.runtime.formulae.building import name_of
from formalgol.runtime.standard.channels import Channels
from formalgol.runtime.standard.environment import Standard, standard_procedures
from formalgol.runtime.standard.special_functions import special_functions
from formalgol.stack import on_roomy_stack, rare_collections, recursion_room
from formalgol.syntax import KEYWORDS, RACKET_HEADING, Kind, parse_cell, parse_terms, tree
from formalgol.values.formulae import Formula, Name, Value
from formalgol.values.lists import Symbol
from formalgol.values.types import Type, type_of_value

T = TypeVar("T")

#: Python frames for the passes over a text. A long sum takes some ten for each term.
_FRAMES_FOR_TEXT = 10_000_000


class Interpreter:
    """Runs cells one after another. What a cell declares outside any block lasts.

    `write` takes the program's output and `read_line` supplies its input, or None at the end.
    `show`, if given, takes the values of a `print` that holds a formula or a list. `warn` is told
    of text that is legal but is unlikely to mean what it seems to.
    """

    def __init__(
        self,
        *,
        write: Callable[[str], object] | None = None,
        read_line: Callable[[], str | None] | None = None,
        limits: Limits | None = None,
        show: Callable[[Sequence[Value]], object] | None = None,
        warn: Callable[[str, Place], object] | None = None,
    ) -> None:
        self._limits = limits or Limits()
        self._warn = warn or _warn_on_stderr
        self._channels = Channels(write or _write_stdout, read_line or _read_stdin, show)
        self._toplevel = Toplevel()
        self._standards = _by_name([*standard_procedures(self._channels), *special_functions()])
        #: What each library in use exports, and all that needs no declaration, in lower case.
        self._exports: dict[str, Exports] = {}
        self._provided: Mapping[str, entities.Entity] = self._standards
        self._may_stop = True
        #: Is shown the calls in progress at a mistake, before they are let go.
        self.read_frames: Callable[[TracebackType | None], object] = lambda _calls: None

    def run(self, text: str, *, origin: str = "", first_line: int = 1) -> Value | None:
        """Run a cell or a program. If it ends with an expression, give that value."""
        if RACKET_HEADING.match(text):
            self.use("racket")
        return self._run_cell(self._parse(parse_cell, text, origin, first_line))

    def terms(self, text: str, *, origin: str = "", first_line: int = 1) -> list[tuple[str, Value]]:
        """The text and the value of each of some expressions, which commas separate."""
        terms = self._parse(parse_terms, text, origin, first_line)
        values = [(written, self._evaluate(term)) for written, term in terms]
        return [(written, value) for written, value in values if value is not None]

    def delayed(
        self, text: str, *, origin: str = "", first_line: int = 1
    ) -> list[tuple[str, Callable[[], Value]]]:
        """Like `terms`, but with a function for each that works it out anew at every call."""
        terms = self._parse(parse_terms, text, origin, first_line)
        return [(written, self._value_of(term)) for written, term in terms]

    def explain(self, text: str, *, origin: str = "", first_line: int = 1) -> Explanation:
        """Run a cell that ends with `F ↓ S`, `F == P`, `F >> P` or `Derv(F, X)`, and say how."""
        cell = self._parse(parse_cell, text, origin, first_line)
        call = call_of_derv(cell)
        if call and call.name.text not in self._toplevel.declared:
            self._run_cell(tree.Cell(cell.items, None, cell.warnings))
            formula, variable = (self._value_of(argument)() for argument in call.arguments)
            try:
                return self._guarded(self._limits.depth, lambda: differentiation(formula, variable))
            except AlgolError as error:
                error.place = call.place
                raise
        account = self._run_cell(explaining(cell))
        if not isinstance(account, Explanation):
            raise AlgolError("The program stopped before there was anything to explain.")
        return account

    def is_unfinished(self, text: str) -> bool | None:
        """Whether the text needs more before it can run. None if no more could mend it."""
        try:
            self._parse(parse_cell, text, "", 1)
        except AlgolError as error:
            return True if isinstance(error, AlgolSyntaxError) and error.unfinished else None
        return False

    # Libraries

    def libraries(self) -> dict[str, str]:
        """The name of each library, with a sentence on what it is."""
        return {name: library.summary for name, library in LIBRARIES.items()}

    def in_use(self) -> list[str]:
        return list(self._exports)

    def use(self, name: str) -> None:
        """Take up a library. Its names hide the standard ones, and a declaration hides them."""
        if name not in LIBRARIES:
            raise AlgolError(f"There is no library {name}; there are {', '.join(LIBRARIES)}.")
        self._exports[name] = self._exports.get(name) or self._load(name)
        self._provided = ChainMap(self._exports[name], self._provided)  # type: ignore[arg-type]

    def _load(self, name: str) -> Exports:
        inner = copy.copy(self)  # with the same channels, but none of the user's names
        inner._toplevel = Toplevel(self._toplevel)
        inner._provided = self._standards | _by_name(primitives(self._channels))
        inner._exports, inner._limits = (
            {},
            Limits(),
        )  # a teacher's tight limits are not meant for our own text

        def run(file: str, text: str) -> Mapping[str, entities.Entity]:
            inner.run(text, origin=file)
            declared, cell = dict(inner._toplevel.declared), inner._toplevel.cell
            for each in declared.keys() & LIBRARIES[name].gathering.split():
                definition = gathering(each, cell(declared[each]).cell_contents, name)
                declared[each] = entities.Standard(each, None, definition)
            return declared

        return Exports(LIBRARIES[name], run)

    # The top level

    def names(self) -> dict[str, str]:
        """Each name that the user has declared, with a few words on what it is."""
        return {name: inspection.kind(entity) for name, entity in self._toplevel.declared.items()}

    def vocabulary(self) -> list[str]:
        """The keywords and the standard names."""
        return [*KEYWORDS, *(entity.name for entity in self._provided.values())]

    def describe(self, name: str) -> str | None:
        """What a name stands for: the user's own declaration, or a standard procedure's use."""
        if entity := self._toplevel.declared.get(name):
            return inspection.declaration(entity, self._toplevel)
        entity = self._provided.get(name) or self._provided.get(name.lower())
        if isinstance(entity, entities.Standard):
            return inspection.usage(entity.definition)
        if entity:
            return inspection.declaration(entity, self._toplevel)
        return inspection.keyword(name) or offer(name)

    def mentions(self, name: str) -> Collection[str]:
        """The outer names that a procedure of the user's refers to, or a variable's value does."""
        entity = self._toplevel.declared.get(name)
        return inspection.mentions(entity, self._toplevel) if entity else ()

    def get(self, name: str) -> Value:
        """The value of a simple variable."""
        if variable := self._toplevel.variable(name):
            return self._toplevel.get(variable)
        entity = self._toplevel.declared.get(name)
        complaint = f"is {entity.noun}, not a simple variable" if entity else "is not declared"
        raise AlgolError(f"{name} {complaint}.")

    def set(self, name: str, value: Value) -> None:
        """Assign to a variable. It is declared first, unless it can hold the value as it is."""
        needed = type_of_value(value)
        if needed in (Type.STRING, Type.UNKNOWN):
            needed = Type.FORM if isinstance(value, Formula) else Type.SYMBOL
        roomier = (Type.SYMBOL, Type.FORM) if needed is not Type.SYMBOL else ()
        variable = self._toplevel.variable(name)
        if not variable or variable.type not in (needed, *roomier):
            if not (name[:1].isalpha() and name.replace("_", "").isalnum()):
                raise AlgolError(f"{name} cannot be the name of a variable in Formula Algol.")
            self.run(f"{needed} {name}")
            variable = self._toplevel.variable(name)
        assert variable
        self._toplevel.set(variable, value)

    def name_of(self, spelling: str) -> Name | Symbol | None:
        """The atomic formula or the symbol of a form or symbol variable, if there is one."""
        variable = self._toplevel.variable(spelling)
        if not variable or not variable.is_boxed:
            return None
        name = name_of(self._toplevel.cell(variable).cell_contents)
        assert isinstance(name, Name | Symbol)
        return name

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Afterwards, put every declaration and variable back as it was.

        A file could not be put back, so meanwhile none can be reached.
        """
        restore, limits = self._toplevel.snapshot(), self._limits
        try:
            self._limits = replace(limits, files=False)
            yield
        finally:
            self._limits = limits
            restore()

    @contextmanager
    def impartial(self, hidden: Collection[str], libraries: Sequence[str]) -> Iterator[None]:
        """For text that tests the user's program, and that the program must not sway.

        The text sees none of the `hidden` declarations, and just these libraries. A `stop` would
        skip the rest of it, and so is a mistake.
        """
        declared, before = self._toplevel.declared, (self._exports, self._provided, self._may_stop)
        put_aside = {name: declared.pop(name) for name in hidden if name in declared}
        try:
            self._exports, self._provided, self._may_stop = {**before[0]}, self._standards, False
            for library in libraries:
                self.use(library)
            yield
        finally:
            self._exports, self._provided, self._may_stop = before
            self._toplevel.declared = put_aside | self._toplevel.declared

    # The passes

    def _parse(self, parse: Callable[..., T], text: str, origin: str, first_line: int) -> T:
        declared = {name: _kind(entity) for name, entity in self._toplevel.declared.items()}
        nesting, digits = self._limits.nesting, self._limits.digits
        return self._guarded(
            _FRAMES_FOR_TEXT,
            lambda: parse(
                text,
                declared=declared,
                origin=origin,
                first_line=first_line,
                nesting=nesting,
                digits=digits,
                habits=[habit for name in self._exports for habit in LIBRARIES[name].habits],
            ),
        )

    def _evaluate(self, expression: tree.Expression) -> Value | None:
        result = tree.Result(expression, None, place=expression.place)
        return self._run_cell(tree.Cell([], result, []))

    def _value_of(self, expression: tree.Expression) -> Callable[[], Value]:
        cell = tree.Cell([], tree.Result(expression, None, place=expression.place), [])
        program = cache(lambda: self._program(cell))

        def value() -> Value:
            if (found := self._execute(program())) is None:
                raise AlgolError("The program stopped before this had a value.", expression.place)
            return found

        return value

    def _run_cell(self, cell: tree.Cell) -> Value | None:
        is_whole = [type(item) for item in cell.items] in ([tree.Block], [tree.Compound])
        return self._execute(self._program(cell), is_whole_program=is_whole)

    def _program(self, cell: tree.Cell) -> Callable[[], Value | None]:
        for message, place in cell.warnings:
            self._warn(message, place)
        return self._guarded(_FRAMES_FOR_TEXT, lambda: self._translate(cell))

    def _execute(
        self, program: Callable[[], Value | None], *, is_whole_program: bool = False
    ) -> Value | None:
        def run() -> Value | None:
            self._channels.start_run(is_whole_program=is_whole_program)
            try:
                return on_roomy_stack(program)
            finally:
                self._channels.flush()

        try:
            return self._guarded(self._limits.depth, run)
        except Stop:
            if self._may_stop:
                return None
        raise AlgolError("The program stopped before the test was over.")

    def _translate(self, cell: tree.Cell) -> Callable[[], Value | None]:
        try:
            analysis = check_cell(cell, self._toplevel.declared, self._provided)
        except Undeclared as error:
            if found := offer(error.name):
                error.add_offer(found)
            raise
        for message, place in analysis.warnings:
            self._warn(message, place)
        analysis.warn = self._warn
        return compile_cell(cell, analysis, self._toplevel)

    def _guarded(self, frames: int, work: Callable[[], T]) -> T:
        """Do the work within the limits, and turn what goes wrong into an `AlgolError`."""
        token = CURRENT_LIMITS.set(self._limits)
        try:
            with recursion_room(frames), rare_collections():
                try:
                    return work()
                except Exception as error:
                    fault = as_fault(error, self._limits)
                    if fault is None:
                        raise
                    fault.frames = self.read_frames(error.__traceback__)
        finally:
            CURRENT_LIMITS.reset(token)
        # Raised out here, the fault does not hold on to the frames of a deep recursion.
        raise fault


def _by_name(procedures: Sequence[Standard]) -> dict[str, entities.Entity]:
    return {
        each.signature.name.lower(): entities.Standard(each.signature.name, None, each)
        for each in procedures
    }


def _kind(entity: entities.Entity) -> Kind:
    if isinstance(entity, entities.Procedure):
        return "procedure"
    value_type = entity.shape.type
    return "form" if value_type is Type.FORM else "symbol" if value_type is Type.SYMBOL else "other"


def _write_stdout(text: str) -> None:
    sys.stdout.write(text)


def _read_stdin() -> str | None:
    return sys.stdin.readline() or None


def _warn_on_stderr(message: str, place: Place) -> None:
    print(f"Warning, line {place.line}: {message}", file=sys.stderr)
