"""One Lisp system, with its own variables and definitions, as the rest of the world uses it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import TracebackType
from typing import Literal, TypeAlias, TypeVar

from lisp import builtins  # noqa: F401 (importing it fills the catalog)
from lisp.catalog import BUILTINS
from lisp.compiler.program import AsTerm
from lisp.compiler.support import FAULTS, Escape
from lisp.compiler.tree import FALSE, Form, Node
from lisp.errors import InputEnded, LispError, LispSyntaxError, Mistake
from lisp.explain import inspection
from lisp.explain.diagnosis import Diagnosis
from lisp.libraries import LIBRARIES, Purpose, Syntax, offer
from lisp.limits import Limits
from lisp.runtime.console import Console
from lisp.runtime.listing import defining_form
from lisp.runtime.machine import Machine
from lisp.stack import deep_recursion, on_roomy_stack
from lisp.syntax import external
from lisp.syntax.external.names import Foreseen
from lisp.syntax.internal import reader
from lisp.syntax.internal.printer import SPELLING, to_text
from lisp.syntax.source import Notation, Source, Sources, Term
from lisp.values.data import Cons, Symbol, Value, intern
from lisp.values.environment import Definition, Environment, variable_name

Scope: TypeAlias = Literal["dynamic", "lexical"]
_Result = TypeVar("_Result")


class Interpreter:
    """Runs Lisp text in either notation. Any mistake is raised as a LispError.

    >>> to_text(Interpreter().run("(CDR '(A B C))"))
    '(B C)'
    """

    def __init__(
        self,
        write: Callable[[str], object] | None = None,
        read_line: Callable[[], str | None] | None = None,
        limits: Limits | None = None,
    ) -> None:
        self._environment, self._sources, limits = (
            Environment(BUILTINS),
            Sources(),
            limits or Limits(),
        )
        self._diagnosis = Diagnosis(self._environment, self._sources, limits, offer)
        # Is shown the calls in progress at a mistake, before they are let go.
        self.read_frames: Callable[[TracebackType | None], object] = lambda _calls: None
        self._in_use: list[str] = []
        self._names = Foreseen(self)
        self._read_among: dict[Symbol, Definition] = {}  # when external notation was last read
        self._syntax: Syntax | None = None  # a dialect's
        console = Console(write, read_line)
        self.machine = Machine(
            self._environment, self._sources, console, limits, self._diagnosis.message, self._terms
        )

    # Running

    def run(
        self, text: str, *, notation: Notation = "internal", origin: str = "", first_line: int = 1
    ) -> Value | None:
        """Run each term in turn. Give the value of the last, or None if that is a definition."""
        value = None
        for term in self.terms(text, notation=notation, origin=origin, first_line=first_line):
            value = self.evaluate(term)
        return value

    def values(
        self, text: str, *, notation: Notation = "internal", origin: str = "", first_line: int = 1
    ) -> Iterator[Value]:
        """The value of each term that is not a definition, run as it is asked for."""
        for term in self.terms(text, notation=notation, origin=origin, first_line=first_line):
            if (value := self.evaluate(term)) is not None:
                yield value

    def read(
        self, text: str, *, notation: Notation = "internal", origin: str = "", first_line: int = 1
    ) -> list[Term]:
        terms = self._terms(Source(text, origin, first_line, notation), "look")
        return self._diagnosed(lambda: list(terms)) if self._syntax else list(terms)

    def terms(
        self, text: str, *, notation: Notation = "internal", origin: str = "", first_line: int = 1
    ) -> Iterator[Term]:
        """Each term, read only when it is asked for: in a dialect, one may change the reader."""
        terms = self._terms(Source(text, origin, first_line, notation))
        if not self._syntax:
            yield from terms
        while self._syntax and (term := self._diagnosed(lambda: next(terms, None))):
            yield term

    def is_unfinished(self, text: str, *, notation: Notation = "internal") -> bool | None:
        """Whether more text is needed. The answer is None if no more text could mend it."""
        try:
            list(self._terms(Source(text, notation=notation), "scan"))
        except LispSyntaxError as error:
            return error.unfinished or None
        return False

    def evaluate(self, term: Term) -> Value | None:
        """The value of a top-level term, or None if it is a definition."""
        self._sources.recent.append(term)
        self.machine.console.column = self.machine.evaluator.new_lambdas = 0
        return self._diagnosed(lambda: self._evaluate(term.form))

    def _diagnosed(self, run: Callable[[], _Result]) -> _Result:
        with deep_recursion(self.machine.limits.depth), self.own_spelling():
            try:
                return run()
            except (*FAULTS, Escape, InputEnded, MemoryError) as fault:
                error = self._diagnosis.error(fault)
                error.frames = self.read_frames(fault.__traceback__)
                fault.with_traceback(None)  # which may hold a million frames
        raise error

    def _evaluate(self, form: Value) -> Value | None:
        try:
            if type(form) is Cons and self.machine.evaluator.is_flat(form):
                value = self.machine.evaluator.flat_value(form)
                return None if self._is_definition(Form(form, FALSE)) else value
            return self._compile_and_run(form)
        except (KeyboardInterrupt, MemoryError, RecursionError):
            self.machine.program.forget_all()  # its tables may be half changed
            raise

    def _compile_and_run(self, form: Value) -> Value | None:
        program, key = self.machine.program, AsTerm(form)
        try:
            unit, function = program.compiled(key)
            value = on_roomy_stack(function)
        finally:
            program.invalidate([key])
        return None if self._is_definition(unit.tree.body) else value

    def _is_definition(self, node: Node) -> bool:
        """Whether a term is a definition, or a macro call that expands to one."""
        head = None
        while isinstance(node, Form):
            head, node = node.form.car, node.node
            if (
                isinstance(head, Symbol)
                and head in self._environment.builtins
                and head not in self._environment.definitions
            ):
                return self._environment.builtins[head].is_definition
        return False

    def _terms(self, source: Source, purpose: Purpose = "run") -> Iterator[Term]:
        try:
            if source.notation == "external":
                yield from external.read_terms(source, self.machine.limits, self._foreseen())
            elif self._syntax:
                yield from self._syntax.read_terms(source, purpose)
            else:
                yield from reader.read_terms(source, self.machine.limits)
        except MemoryError:
            raise LispSyntaxError("There is not enough memory to read this text.") from None

    def _foreseen(self) -> Foreseen:
        before, self._read_among = self._read_among, dict(self._environment.definitions)
        self._names.start_text(is_unchanged=before.items() <= self._read_among.items())
        return self._names

    # Dialects

    def libraries(self) -> dict[str, str]:
        """The name of each dialect, with a sentence on what it is."""
        return {name: library.summary for name, library in LIBRARIES.items()}

    def in_use(self) -> list[str]:
        return list(self._in_use)

    def use(self, name: str) -> None:
        """Take up a dialect."""
        if name not in LIBRARIES:
            raise LispError(f"There is no dialect {name}; there are {', '.join(LIBRARIES)}.")
        if self._in_use and name not in self._in_use:
            hint = f"Start afresh with %reset, and then take up {name}."
            raise LispError(f"The dialect {self._in_use[0]} is in use already.", hint=hint)
        if not self._in_use:
            self._syntax = LIBRARIES[name].install(self.machine)
            self._in_use.append(name)

    @contextmanager
    def own_spelling(self) -> Iterator[None]:
        """Meanwhile, `to_text` writes numbers and names as the dialect in use does."""
        token = SPELLING.set(self._syntax and self._syntax.spelling)
        try:
            yield
        finally:
            SPELLING.reset(token)

    # Settings and variables

    @property
    def scope(self) -> Scope:
        """The rule by which a function finds its free variables."""
        return "lexical" if self._environment.lexical else "dynamic"

    @scope.setter
    def scope(self, rule: Scope) -> None:
        if rule not in ("dynamic", "lexical"):
            raise LispError(f"The scope is either dynamic or lexical, not {rule}.")
        self.machine.program.forget_all()
        self._environment.lexical = rule == "lexical"

    def get(self, name: str) -> Value:
        value = self._environment.value(intern(name))
        if value is None:
            raise LispError(f"The variable {to_text(intern(name))} has no value.")
        return value

    def set(self, name: str, value: Value) -> None:
        try:
            self.machine.set(variable_name(intern(name)), value)
        except Mistake:
            raise LispError(f"{name} is a constant, so it cannot be used as a variable.") from None

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Afterwards, put every variable, property and definition back as it was before.

        A file could not be put back, so meanwhile none can be reached.
        """
        snapshot, written = self._environment.snapshot(), dict(self._sources.definitions)
        constants = dict(self._environment.constants)
        may_open_files, self.machine.may_open_files = self.machine.may_open_files, False
        try:
            yield
        finally:
            self.machine.may_open_files = may_open_files
            if (
                self._environment.definitions != snapshot.definitions
                or self._environment.traced != snapshot.traced
                or self._environment.constants != constants
            ):
                self.machine.program.forget_all()
            self._environment.restore(snapshot)
            self._environment.constants = constants
            self._sources.definitions = written

    # Looking around

    def has_value(self, name: Symbol) -> bool:
        return name in self._environment.cells and self._environment.value(name) is not None

    def definition(self, name: Symbol) -> Value | None:
        """The form that would give a name the definition that the user has given it."""
        return defining_form(name, self._environment)

    def names(self) -> dict[str, str]:
        """The user's functions and variables, each with a few words on what it is."""
        return inspection.names(self._environment)

    def vocabulary(self) -> list[str]:
        """The names of all that is built in."""
        names = self._environment.builtins.keys() - self._environment.inner
        names |= {name for name, about in self._environment.system.items() if about}
        return sorted(["NIL", "T", *(name.name for name in names)])

    def describe(self, name: str) -> str | None:
        """The user's definition or value for a name, or the description of a built-in."""
        return inspection.describe(intern(name), self._environment, self._sources)
