"""What one interpreter knows about each symbol: its value, its definition and its properties."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeGuard

from lisp.errors import Mistake
from lisp.values.builtin import Builtin
from lisp.values.data import LABEL, LAMBDA, NIL, Closure, Cons, Symbol, T, Value, intern

EXPR = intern("EXPR")
FEXPR = intern("FEXPR")
MACRO = intern("MACRO")
ARRAY = intern("ARRAY")
DEFINITION_KINDS = frozenset({EXPR, FEXPR, MACRO, ARRAY})


class Cell:
    """Holds a variable's present value, or None. A binding saves it and later puts it back."""

    __slots__ = ("value",)

    def __init__(self, value: Value | None = None) -> None:
        self.value = value


class Cells(dict[Symbol, Cell]):
    """A name gets its cell when that is first asked for. The compiler may be waiting to hear."""

    def __init__(self) -> None:
        super().__init__({NIL: Cell(NIL), T: Cell(T)})
        self.awaited: dict[Symbol, Callable[[], None]] = {}

    def __missing__(self, name: Symbol) -> Cell:
        cell = self[name] = Cell()
        if notify := self.awaited.pop(name, None):
            notify()
        return cell

    def make(self, names: Iterable[Symbol]) -> None:
        for name in names:
            if name not in self:
                self.__missing__(name)


class Bindings:
    """The dynamic bindings in force, for a FUNARG to come back to.

    A record is a list: the record before it, then each cell that it binds and a value. That is the
    hidden value while the record is in force, and the record's own while it is not.
    """

    __slots__ = ("latest",)

    def __init__(self) -> None:
        self.latest: list[Any] = [None]


class Definition(NamedTuple):
    """The one property of a symbol that says what it does in function position."""

    kind: Symbol
    value: Value

    @property
    def expression(self) -> Value:
        return self.value.form if isinstance(self.value, Closure) else self.value


class Snapshot(NamedTuple):
    values: dict[Symbol, Value | None]
    properties: dict[Symbol, dict[Value, Value]]
    definitions: dict[Symbol, Definition]
    traced: set[Symbol]


class Environment:
    def __init__(self, builtins: Mapping[Symbol, Builtin]) -> None:
        self.builtins = dict(builtins)  # a dialect adds its own
        self.cells = Cells()
        self.properties: defaultdict[Symbol, dict[Value, Value]] = defaultdict(dict)
        self.definitions: dict[Symbol, Definition] = {}
        # Compiled code finds a named array here, so making it anew disturbs no code.
        self.arrays: defaultdict[Symbol, Cell] = defaultdict(Cell)
        self.traced: set[Symbol] = set()
        self.catchers = Cell(NIL)  # lists the tag of each CATCH in progress, innermost first
        self.lexical = False
        self.is_watched = False  # so every call is a real one, and every binding is recorded
        self.may_unbind = False  # MAKUNBOUND has been used, so a bound variable may have no value
        # Names that may have a value when they are called, so that a call must look at it first.
        self.shadowed: set[Symbol] = set()
        self.has_dialect = False  # so definitions come first, and open code records its bindings
        self.bindings = Bindings()
        self.inner: set[Value] = set()  # a dialect's private functions, and their names
        # Its variables, which its Python may look at at any time. A public one has a description.
        self.system: dict[Symbol, str] = {}
        self.constants: dict[Symbol, Symbol] = {}  # LISP 1.5's, each with the name of its own cell

    def comes_first(self, name: Value) -> bool:
        """Whether a call of this name takes no notice of a variable that has the same name."""
        if isinstance(name, Symbol) and (entry := self.builtins.get(name)):
            return not entry.gives_way
        return self.has_dialect and name in self.definitions

    def value(self, name: Symbol) -> Value | None:
        cell = self.cells[name] if name in self.cells.awaited else self.cells.get(name)
        return cell.value if cell else None

    def snapshot(self) -> Snapshot:
        values = {name: cell.value for name, cell in self.cells.items()}
        properties = {name: dict(table) for name, table in self.properties.items()}
        return Snapshot(values, properties, dict(self.definitions), set(self.traced))

    def restore(self, snapshot: Snapshot) -> None:
        for name, cell in self.cells.items():
            cell.value = snapshot.values.get(name)
        self.properties.clear()
        self.properties.update(snapshot.properties)
        self.definitions, self.traced = snapshot.definitions, snapshot.traced
        for name, cell in self.arrays.items():
            cell.value = self.definitions[name].value if name in self.definitions else None


def variable_name(value: Value) -> Symbol:
    """The value, if it is a symbol that may be bound or assigned to."""
    if value is NIL or value is T:
        raise Mistake("{0} is a constant, so it cannot be used as a variable.", value)
    if not isinstance(value, Symbol):
        raise Mistake("{who} needs the name of a variable where it has {0}.", value)
    return value


def is_function_expression(value: object) -> TypeGuard[Cons]:
    return type(value) is Cons and (value.car is LAMBDA or value.car is LABEL)
