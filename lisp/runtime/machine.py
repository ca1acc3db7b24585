"""The running system: APPLY, binding and definition, on top of the compiler."""

from collections.abc import Callable, Iterator, Sequence
from types import MethodType
from typing import TYPE_CHECKING

from lisp.catalog import is_selector
from lisp.compiler.parameters import arity_of
from lisp.compiler.program import AsTerm, Program
from lisp.compiler.support import wrong_count
from lisp.errors import Mistake, NotAFunction, Unbound, Undefined
from lisp.limits import Limits
from lisp.runtime.console import Console
from lisp.runtime.evaluation import Evaluator
from lisp.runtime.funargs import as_funarg
from lisp.runtime.tracing import Tracer
from lisp.stack import spread
from lisp.syntax.source import Source, Sources, Term
from lisp.values.builtin import Implementation
from lisp.values.data import (
    LAMBDA,
    NIL,
    QUOTE,
    Arity,
    Array,
    Closure,
    Cons,
    Function,
    Symbol,
    T,
    Value,
    cons,
    intern,
    list_of,
    make_list,
)
from lisp.values.environment import (
    ARRAY,
    DEFINITION_KINDS,
    EXPR,
    Cell,
    Definition,
    Environment,
    is_function_expression,
)
from lisp.values.subscripts import accessor

if TYPE_CHECKING:
    from lisp.syntax.period.reader import Rules

_RESERVED = (NIL, T, QUOTE, LAMBDA)
_AUTOLOAD, _LOAD = intern("AUTOLOAD"), intern("LOAD")


class Machine:
    def __init__(
        self,
        environment: Environment,
        sources: Sources,
        console: Console,
        limits: Limits,
        word_fault: Callable[[BaseException], str],
        read_terms: Callable[[Source], Iterator[Term]],
    ) -> None:
        self.sources = sources
        self.word_fault = word_fault  # for a program that catches an error and prints it
        self.read_terms = read_terms  # in either notation, and any dialect
        self.reader_rules: Rules | None = None  # a dialect's
        self.console = console
        self.limits = limits
        self.may_open_files = limits.files
        self.environment = environment
        self.program = Program(self)
        self.evaluator = Evaluator(self, self.program)
        self.tracer = Tracer(console)
        self.gensym_prefix, self.gensym_count = "G", 0

    def link(self, implementation: Implementation) -> Implementation:
        """A built-in as Lisp calls it: with the machine already supplied, if it wants one."""
        code = getattr(implementation, "__code__", None)
        wants_machine = code and code.co_argcount and code.co_varnames[0] == "machine"
        return MethodType(implementation, self) if wants_machine else implementation

    # Variables

    def evaluate(self, form: Value) -> Value:
        return self.evaluator.value(form)

    def evaluate_within(self, form: Value, names: tuple[Symbol, ...], *cells: Cell) -> Value:
        """The value of a form that stands among these lexical variables."""
        return spread(self.program.compiled(AsTerm(form, names))[1], cells)

    def unbound(self, name: Symbol) -> Value:
        """The value of a name that has none: the name itself, if it is a function's."""
        if self.is_function(name):
            return name
        raise Unbound(name)

    def set(self, name: Symbol, value: Value) -> None:
        if name not in self.environment.shadowed:
            self.program.shadow([name])
        self.environment.cells[name].value = value

    # Applying

    def apply(self, function: Value, arguments: Sequence[Value]) -> Value:
        ready = self.program.linkage.ready[len(arguments)].get(function)
        return spread(ready or self.function(function, len(arguments)), arguments)

    def is_function(self, name: Symbol) -> bool:
        """Whether the name is defined or built in, and as something that takes values."""
        if definition := self.environment.definitions.get(name):
            return definition.kind is EXPR or definition.kind is ARRAY
        entry = self.environment.builtins.get(name)
        return entry is not None and not entry.is_special

    def function(self, value: Value | None, count: int, name: Symbol | None = None) -> Function:
        """The Python function to call with `count` arguments, for a Lisp function value.

        In a call of `name`, the value is that variable's, and the definition is second choice.
        """
        ready = self.program.linkage.ready[count]
        if value in ready:
            return ready[value]
        if type(value) is Closure:
            _check_count(name or LAMBDA, value.arity, count)
            return value.call
        if type(value) is Cons and is_function_expression(value):
            return self.evaluator.fresh_function(value, count) or self._compiled(value, count, name)
        if isinstance(value, Symbol) and self.is_function(value):
            return self._defined(value, count)
        if name is not None and self.is_function(name):
            return ready.get(name) or self._defined(name, count)
        return self._last_resort(value, count, name)

    def _compiled(self, key: Symbol | Cons, count: int, name: Symbol | None) -> Function:
        unit, function = self.program.compiled(key)
        _check_count(name or unit.tree.name, unit.tree.arity, count)
        return self._remember(key, count, function) if unit.names.is_valid else function

    def _defined(self, name: Symbol, count: int) -> Function:
        definition = self.environment.definitions.get(name)
        if definition is None:
            entry = self.environment.builtins[name]
            _check_count(name, entry.arity, count)
            return self._remember(name, count, self.link(entry.implementation))
        if is_function_expression(definition.value):
            return self._compiled(name, count, name)
        if type(array := definition.value) is Array:
            return self._remember(name, count, accessor(array))
        if type(closure := definition.value) is Closure:
            _check_count(name, closure.arity, count)
            return self._remember(name, count, closure.call)
        function = self.function(definition.value, count)  # it is a synonym
        return self.tracer.wrap(name, function) if name in self.environment.traced else function

    def _remember(self, key: Symbol | Cons, count: int, function: Function) -> Function:
        if isinstance(key, Symbol) and key in self.environment.traced:
            function = self.tracer.wrap(key, function)
        self.program.linkage.ready[count][key] = function
        return function

    def _last_resort(self, value: Value | None, count: int, name: Symbol | None) -> Function:
        """As in the chapter's `eval`, a symbol may stand for its own value in turn."""
        given, seen = value, set()
        while isinstance(value, Symbol) and value not in seen and value not in (NIL, T):
            if value in self.environment.builtins or value in self.environment.definitions:
                return self.function(value, count) if self.is_function(value) else self._form(value)
            if is_selector(value.name):
                return self._long_selector(value, count)
            if self.can_autoload(value):
                self._autoload(value)
                return self.function(value, count)
            seen.add(value)
            value = self.environment.value(value)
        if type(value) is Closure or is_function_expression(value):
            return self.function(value, count)
        if type(value) is Array:
            return accessor(value)
        if self.environment.has_dialect and (funarg := as_funarg(value)):
            return funarg.around(self.function(funarg.function, count))
        if name is not None:
            raise Undefined(name, given)
        if seen and isinstance(given, Symbol):
            raise Undefined(given, self.environment.value(given))
        raise NotAFunction(given)

    def _form(self, operator: Symbol) -> Function:
        """Applying a special form, FEXPR or macro takes the arguments for its operands."""
        return lambda *operands: self.evaluate(cons(operator, make_list(operands)))

    def _long_selector(self, name: Symbol, count: int) -> Function:
        _check_count(name, Arity(1, 1), count)
        return lambda pair: self.evaluate(list_of(name, list_of(QUOTE, pair)))

    # In a dialect, a name that is not defined may say which file defines it.

    def can_autoload(self, name: Symbol) -> bool:
        return self.environment.has_dialect and _AUTOLOAD in self.environment.properties[name]

    def autoload_call(self, form: Cons) -> Value:
        if isinstance(form.car, Symbol) and self.can_autoload(form.car):
            self._autoload(form.car)
        return self.evaluate(form)

    def _autoload(self, name: Symbol) -> None:
        self.program.redefine(name)
        self.apply(_LOAD, [self.environment.properties[name].pop(_AUTOLOAD)])

    # Defining

    def define(self, name: Value, kind: Symbol, value: Value) -> Symbol:
        if not isinstance(name, Symbol):
            raise Mistake("{who} needs the name of a function where it has {0}.", name)
        if name in _RESERVED:
            raise Mistake("{0} has a fixed meaning, so it cannot be defined.", name)
        if kind is not ARRAY and is_function_expression(value):
            arity_of(value, may_skip=self.environment.has_dialect)
        elif not isinstance(value, Array if kind is ARRAY else Symbol | Closure) or value is NIL:
            what = "an array" if kind is ARRAY else "a function"
            raise Mistake("{0} is not {1}, so it cannot define {2:name}.", value, what, name)
        old = self.environment.definitions.get(name)
        if old and old.kind is ARRAY and kind is ARRAY:
            self.program.linkage.unlink(name)
        else:
            self.program.redefine(name, is_plain=kind is EXPR)
        if kind is ARRAY:
            self.environment.arrays[name].value = value
        self.environment.definitions[name] = Definition(kind, value)
        if term := self.sources.current:
            self.sources.definitions[name] = term
        return name

    def undefine(self, name: Symbol) -> None:
        self.program.redefine(name)
        del self.environment.definitions[name]
        self.sources.definitions.pop(name, None)

    def put(self, symbol: Symbol, indicator: Value, value: Value) -> None:
        if isinstance(indicator, Symbol) and indicator in DEFINITION_KINDS:
            self.define(symbol, indicator, value)
        else:
            self.environment.properties[symbol][indicator] = value

    def alter(self, cell: Cons) -> Cons:
        """A cell that is about to be altered. Any code that was compiled from it is dropped."""
        if cell in self.program.linkage.code_cells:
            self.program.cell_changes(cell)
        return cell

    def alter_all(self, cells: list[Cons]) -> list[Cons]:
        for cell in self.program.linkage.code_cells.keys() & cells:
            self.program.cell_changes(cell)
        return cells


def _check_count(name: Symbol | None, arity: Arity, count: int) -> None:
    if not arity.allows(count):
        raise wrong_count(name, arity, count)
