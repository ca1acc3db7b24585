"""What compiled code needs while it runs, besides the built-in functions."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import FrameType
from typing import NamedTuple, NoReturn, Protocol

from lisp.compiler.parameters import parse_function, parse_parameters
from lisp.errors import Mistake, WrongCount
from lisp.limits import Limits
from lisp.values.builtin import Implementation
from lisp.values.data import NIL, Arity, Cons, Function, Symbol, Value, cons, make_list
from lisp.values.environment import Cell, Environment, variable_name


class Host(Protocol):
    """The machine for which code is compiled."""

    environment: Environment
    limits: Limits

    def link(self, implementation: Implementation) -> Implementation: ...
    def evaluate(self, form: Value) -> Value: ...
    def evaluate_within(self, form: Value, names: tuple[Symbol, ...], *cells: Cell) -> Value: ...
    def function(self, value: Value | None, count: int, name: Symbol | None = None) -> Function: ...
    def is_function(self, name: Symbol) -> bool: ...
    def can_autoload(self, name: Symbol) -> bool: ...

    def autoload_call(self, form: Cons) -> Value: ...

    def set(self, name: Symbol, value: Value) -> None: ...
    def put(self, symbol: Symbol, indicator: Value, value: Value) -> None: ...
    def unbound(self, name: Symbol) -> Value: ...


class Binding(NamedTuple):
    """Where compiled code keeps a variable."""

    name: Symbol
    home: str  # the Python name of its value, or of its cell
    is_cell: bool
    is_concealed: bool  # see `exposure`
    level: int  # greater than that of any binding around it
    # If it is special, the Python name of its record, or of the value that it had at a mistake.
    keeper: str = ""

    def value_in(self, frame: FrameType) -> Value:
        names = frame.f_locals if self.home in frame.f_locals else frame.f_globals
        value: Value = names[self.home].value if self.is_cell else names[self.home]
        return value


@dataclass(eq=False)
class Heading:
    """What a picture of a function's frame needs to know. A run never looks at it."""

    body_line: int = 0  # from here on, its parameters are bound
    free: dict[Symbol, bool] = field(default_factory=dict)  # each with whether it needs a value
    # The variables that a closure holds, each with the function that bound it, if that is known.
    captured: dict[Binding, Symbol | None] = field(default_factory=dict)
    is_loop: bool = False  # a call of itself may take over its frame


class Site(NamedTuple):
    """A form in compiled code. The line numbers of that code are indices into a list of sites."""

    form: Value
    parent: "Site | None"
    function: Symbol | None
    bindings: tuple[Binding, ...] = ()  # if it stands for the part of the form that they cover
    heading: Heading | None = None  # if the form is a whole function or term


# The names that the Python code of a unit gives to its file, to itself and to its sites.
FILE_NAME = "<lisp>"
FUNCTION_NAME = "function"
SITES = "sites"


class Escape(Exception):
    """Control on its way to a PROG or a CATCH further out. Its `args` are a tag and a value."""


class Throw(Escape):
    """Its tag is the very cell, in the list of CATCHes in progress, for which it is bound."""


class Jump(Escape):
    """A GO, or with no tag a RETURN, that leaves the Python function in which it stands."""

    def target(self, tags: Mapping[Value | None, int]) -> int:
        if self.args[0] not in tags:
            raise self
        return tags[self.args[0]]


# All that a faulty program can raise. Primitives are compiled without checks, and leave it to
# Python to object; `diagnosis` works out afterwards what went wrong.
FAULTS = (Mistake, AttributeError, TypeError, ArithmeticError, RecursionError)


def jump(tag: Value | None, value: Value = NIL) -> NoReturn:
    raise Jump(tag, value)


def fail(mistake: Mistake) -> NoReturn:
    """Stands in for a malformed form, which is a mistake only if it is reached."""
    raise mistake.with_traceback(None)


def wrong_count(function: object, arity: Arity, count: int, usage: str | None = None) -> Mistake:
    least, most = arity
    if most is None:
        wanted, last = f"at least {least}", least
    elif least == most:
        wanted, last = str(least or "no"), least
    else:
        wanted, last = f"{least} {'or' if most == least + 1 else 'to'} {most}", 2
    noun = "argument" if last == 1 else "arguments"
    wording = "{0:subject} takes {1} {2}, but was given {3}."
    hint = usage and f"It is written {usage}."
    return WrongCount(wording, function, wanted, noun, str(count or "none"), internal_hint=hint)


def expand_and_evaluate(machine: Host, macro: Value, form: Cons) -> Value:
    """Stands in for a macro call that could not be expanded beforehand."""
    return machine.evaluate(machine.function(macro, 1)(form))


def callers_values(machine: Host, fexpr: Cons) -> Value:
    """A FEXPR's second argument: an association list of the values that its variables will hide."""
    variables = parse_parameters(parse_function(fexpr).variables).targets
    hidden = [(name, machine.environment.value(variable_name(name))) for name in variables]
    return make_list([cons(name, value) for name, value in hidden if value is not None])
