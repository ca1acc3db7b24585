"""The values of Lisp: cons cells, symbols, numbers, strings, closures and arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, NoReturn, TypeAlias
from weakref import ref

from lisp.errors import Mistake, WrongType


class NonNumber:
    """Refuses arithmetic, so that compiled code can use Python's operators with no checks."""

    __slots__ = ()

    def _refuse(self, _other: object = None) -> NoReturn:
        raise WrongType("a number", self)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __neg__ = _refuse
    __truediv__ = __rtruediv__ = __floordiv__ = __mod__ = __rmod__ = _refuse
    __lt__ = __le__ = __gt__ = __ge__ = _refuse


class Cons(NonNumber):
    """A pair. It has no `__init__`, which would double the cost of making one: see `cons`."""

    __slots__ = ("car", "cdr")
    car: Value
    cdr: Value

    def __iter__(self) -> Iterator[Value]:
        """The elements, for a Python program."""
        try:
            return iter(elements(self))
        except Mistake:
            raise ValueError(f"{self!r} is not a list that ends in NIL.") from None


class Symbol(NonNumber):
    """A name. Its value, definition and properties belong to an interpreter, not to it."""

    __slots__ = ("__weakref__", "name")

    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return self.name


class _Nil(Symbol):
    """The class of NIL alone, whose CAR and CDR are NIL and cannot be replaced."""

    __slots__ = ()
    car: Symbol
    cdr: Symbol

    def __iter__(self) -> Iterator[Value]:
        return iter(())


class String(NonNumber):
    """Text between double quotes: an atom that is its own value."""

    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


class Arity(NamedTuple):
    """How many arguments a function takes. `most` is None if there is no end to them."""

    least: int
    most: int | None

    def allows(self, count: int) -> bool:
        return self.least <= count and (self.most is None or count <= self.most)


class Closure(NonNumber):
    """A LAMBDA expression with the variables around it, made under lexical scope."""

    __slots__ = ("arity", "call", "form")

    def __init__(self, form: Cons, arity: Arity, call: Function) -> None:
        self.form = form
        self.arity = arity
        self.call = call


class Array(NonNumber):
    """A block of values with any number of dimensions, stored row by row."""

    __slots__ = ("columns", "dimensions", "items", "kind", "name", "vector")

    def __init__(
        self, name: Symbol, kind: Symbol, dimensions: tuple[int, ...], items: list[Value]
    ) -> None:
        self.name = name
        self.kind = kind
        self.dimensions = dimensions
        self.items = items
        # For one subscript and for two. No subscript is in range if the number of them is wrong.
        self.vector = items if len(dimensions) == 1 else []
        self.columns = dimensions[1] if len(dimensions) == 2 else 0


class Opaque(NonNumber):
    """One of a dialect's own objects, such as an open file. It prints as its description."""

    def __init__(self, description: str) -> None:
        self.description = description


Value: TypeAlias = Cons | Symbol | int | float | String | Closure | Array | Opaque
Function: TypeAlias = Callable[..., Value]

NIL: Symbol = _Nil("NIL")
_Nil.car = _Nil.cdr = NIL

# A WeakValueDictionary forgets a symbol in Python code, where an interrupt would be lost.
_symbols: dict[str, ref[Symbol]] = {"NIL": ref(NIL)}


def intern(name: str) -> Symbol:
    """The one symbol that has this name."""
    known = _symbols.get(name)
    return (known and known()) or enter(Symbol(name))


def enter(symbol: Symbol) -> Symbol:
    """The one symbol that has the same name, which this becomes if there is none yet."""
    known = _symbols.get(symbol.name)
    if known and (other := known()):
        return other
    _symbols[symbol.name] = ref(symbol, partial(_symbols.pop, symbol.name))
    return symbol


def interned() -> dict[str, Symbol]:
    return {name: symbol for name, known in _symbols.copy().items() if (symbol := known())}


T = intern("T")
QUOTE = intern("QUOTE")
FUNCTION = intern("FUNCTION")
LAMBDA = intern("LAMBDA")
LABEL = intern("LABEL")
QUASIQUOTE = intern("QUASIQUOTE")
UNQUOTE = intern("UNQUOTE")
UNQUOTE_SPLICING = intern("UNQUOTE-SPLICING")


# A walk along a list that outlasts this starts again, and looks out for circles.
MOST_QUICK_STEPS = 100_000


def cons(car: Value, cdr: Value) -> Cons:
    cell = Cons()
    cell.car = car
    cell.cdr = cdr
    return cell


def make_list(items: Iterable[Value], tail: Value = NIL) -> Value:
    for item in reversed(items if isinstance(items, (list, tuple)) else list(items)):
        cell = Cons()
        cell.car = item
        cell.cdr = tail
        tail = cell
    return tail


def list_of(*items: Value) -> Value:
    return make_list(items)


def spine(value: Value) -> tuple[list[Cons], Value]:
    """The cells along a chain of CDRs and the atom that ends it. A circle is a mistake."""
    found: list[Cons] = []
    rest, landmark, next_landmark = value, None, 16
    while type(rest) is Cons:
        # Brent's method: a walk round a circle must pass a landmark that moves ever more rarely.
        if rest is landmark:
            raise circular(value)
        found.append(rest)
        if len(found) == next_landmark:
            landmark, next_landmark = rest, 2 * next_landmark
        rest = rest.cdr
    return found, rest


def cells(value: Value) -> list[Cons]:
    """The cells of a list. Anything but a list that ends in NIL is a mistake."""
    found, end = spine(value)
    if end is not NIL:
        raise not_a_list(value)
    return found


def walk(value: Value) -> Iterator[Cons]:
    """Like `cells`, for a search that may end before it comes to anything wrong."""
    rest, landmark, count = value, None, 0
    while type(rest) is Cons:
        if rest is landmark:
            raise circular(value)
        yield rest
        count += 1
        if count & (count - 1) == 0:
            landmark = rest
        rest = rest.cdr
    if rest is not NIL:
        raise not_a_list(value)


def elements(value: Value) -> list[Value]:
    """The elements of a list. Anything but a list that ends in NIL is a mistake."""
    found: list[Value] = []
    rest, steps = value, MOST_QUICK_STEPS
    while type(rest) is Cons and steps:
        found.append(rest.car)
        rest, steps = rest.cdr, steps - 1
    return found if rest is NIL else [cell.car for cell in cells(value)]


def not_a_list(value: Value) -> Mistake:
    return WrongType("a list that ends in NIL" if type(value) is Cons else "a list", value)


def circular(value: Value) -> Mistake:
    return Mistake("{who} would never finish, because {0} is circular.", value)


def truth(condition: object) -> Symbol:
    return T if condition else NIL
