"""The few kinds of node into which every form is expanded."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntFlag
from typing import NamedTuple, TypeAlias

from lisp.values.builtin import Implementation
from lisp.values.data import NIL, Arity, Cons, Symbol, T, Value

KnownFunction: TypeAlias = Symbol | Cons  # a function's name, or a LAMBDA or LABEL expression


class Specialised(NamedTuple):
    """A defined function, compiled for the calls that give it certain functions as arguments."""

    name: Symbol
    arguments: tuple[KnownFunction | None, ...]


class Plain(NamedTuple):
    """The fact that a name, when it is called, is no macro, FEXPR, array or variable."""

    name: Symbol


# What a call may run. If that cannot be told beforehand, it is UNKNOWN.
Callee: TypeAlias = KnownFunction | Specialised
UNKNOWN = Symbol("UNKNOWN")

# Counts as a free variable of code with a GO or RETURN that is meant for some caller's PROG.
JUMP = Symbol("JUMP")


class Kind(IntFlag):
    """What a value may be."""

    NONE = 0
    INTEGER = 1
    FLOAT = 2
    NUMBER = 3
    OTHER = 4
    NEGATIVE = 8  # along with INTEGER or FLOAT
    ANY = 15


@dataclass(eq=False, repr=False)
class Variable:
    """One binding of a name. A variable of the compiler's own has no name."""

    name: Symbol | None
    level: int = 0  # how many closures enclose the binding
    hides: Variable | None = None
    assignments: list[Node] = field(default_factory=list)  # the values that this unit gives it
    kind: Kind = Kind.ANY
    is_captured: bool = False
    function: KnownFunction | None = None  # its first value, if that is known to be a function
    is_trusted: bool = False  # the tree assumes that it keeps that value


@dataclass(eq=False, repr=False)
class Scope:
    """The extent of some bindings, and what the code in it may look at."""

    parent: Scope | None
    variables: list[Variable] = field(default_factory=list)
    values: list[Node] = field(default_factory=list)
    free: set[Symbol] = field(default_factory=set)
    callees: set[Callee] = field(default_factory=set)
    sees: int = 0  # filled in by `visibility`


@dataclass(eq=False, repr=False)
class Constant:
    value: object


@dataclass(eq=False, repr=False)
class Reference:
    """The value of a variable that is bound in this unit, or of a free one."""

    variable: Variable | Symbol
    may_be_unbound: bool = False  # then the value is None


@dataclass(eq=False, repr=False)
class CellOf:
    """A cell through which code in another unit can use a lexical variable."""

    variable: Variable


@dataclass(eq=False, repr=False)
class Assign:
    variable: Variable | Symbol
    value: Node


@dataclass(eq=False, repr=False)
class If:
    test: Node
    then: Node
    otherwise: Node


@dataclass(eq=False, repr=False)
class Or:
    first: Node
    otherwise: Node


@dataclass(eq=False, repr=False)
class Progn:
    effects: list[Node]
    result: Node


@dataclass(eq=False, repr=False)
class Let:
    scope: Scope
    body: Node


@dataclass(eq=False, repr=False)
class Prog:
    """Statements in segments. Each segment but the first starts at a tag."""

    scope: Scope
    tags: dict[Value, int]
    segments: list[list[Node]] = field(default_factory=list)
    first_jump: int | None = None  # the segment of the first GO or RETURN for this PROG
    loops: set[int] = field(default_factory=set)  # the segments with a GO to their own tag


@dataclass(eq=False, repr=False)
class Go:
    prog: Prog
    tag: Value


@dataclass(eq=False, repr=False)
class Return:
    prog: Prog
    value: Node


@dataclass(eq=False, repr=False)
class Catch:
    tag: Node
    body: Node


@dataclass(eq=False, repr=False)
class MapLoop:
    """Runs its body while its cursors move down some lists, and may list the body's values."""

    scope: Scope
    cursors: list[Variable]
    lists: list[Node]
    body: Node
    collects: bool


@dataclass(eq=False, repr=False)
class Primitive:
    """A call that is written out in line: see `primitives`."""

    name: str
    arguments: list[Node]


@dataclass(eq=False, repr=False)
class Lookup:
    """The function that a value stands for, or failing that the definition of a name."""

    value: Node
    name: Symbol | None = None


@dataclass(eq=False, repr=False)
class Call:
    function: Symbol | Specialised | Lookup | Implementation
    arguments: list[Node]
    callee: Callee | None = None


@dataclass(eq=False, repr=False)
class Thunk:
    """A Python function of no arguments that runs the body, for ERRSET and its like to call."""

    body: Node


@dataclass(eq=False, repr=False)
class Procedure:
    """A whole function. Within another it makes a closure, which only lexical scope does."""

    form: Value
    name: Symbol | None  # None for a term, which is compiled as a function of no arguments
    arity: Arity
    # With any number of arguments, the last takes a tuple of the rest. One with a name is a cell.
    arguments: list[Variable]
    body: Node = field(default_factory=lambda: Constant(NIL))
    captured: dict[Variable, None] = field(default_factory=dict)
    key: Callee | None = None  # the callee of a call of itself


@dataclass(eq=False, repr=False)
class Form:
    """Remembers the source of a node: to point at it, and to start from it again if need be."""

    form: Cons
    node: Node
    can_restart: bool = True


Node: TypeAlias = (
    Constant
    | Reference
    | CellOf
    | Assign
    | If
    | Or
    | Progn
    | Let
    | Prog
    | Go
    | Return
    | Catch
    | MapLoop
    | Primitive
    | Call
    | Thunk
    | Procedure
    | Form
)

TRUE = Constant(T)
FALSE = Constant(NIL)


def bare(node: Node) -> Node:
    """A node without the record of its source."""
    while isinstance(node, Form):
        node = node.node
    return node


def progn(nodes: list[Node]) -> Node:
    if len(nodes) > 1:
        return Progn(nodes[:-1], nodes[-1])
    return nodes[0] if nodes else FALSE
