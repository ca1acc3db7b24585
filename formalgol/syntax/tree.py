"""The syntax tree of ALGOL 60. `extension_tree` adds the nodes of Formula Algol.

Nodes compare and hash by identity, so a later pass can keep what it learns in a dictionary.
The parser knows no types: one `Expression` serves for arithmetic, Boolean and designational
expressions alike, and the checker tells them apart.

Depth is bounded by the nesting limit with one exception: `a + b + c + …` leans to the left and is
as deep as it is long.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from formalgol.errors import Place
from formalgol.syntax.tokens import Token

Type = Literal["integer", "real", "Boolean", "form", "symbol"]
Specifier = Literal["simple", "array", "procedure", "label", "switch", "string"]


@dataclass(slots=True, eq=False)
class Node:
    """A piece of a program. `place` is its operator, its name or else its first word."""

    place: Place = field(kw_only=True, repr=False)
    #: The first tokens of an actual parameter, for a picture to show.
    tokens: Sequence[Token] = field(default=(), kw_only=True, repr=False)


class Expression(Node):
    __slots__ = ()


class Statement(Node):
    __slots__ = ()


class Declaration(Node):
    __slots__ = ()


class ForElement(Node):
    __slots__ = ()


# Expressions (section 3 of the Report)


@dataclass(slots=True, eq=False)
class Number(Expression):
    """`12`, `.5`, `1.5⏨-3`; never negative.

    Where a label is wanted, the checker takes an integer for the label `str(value)`.
    """

    value: int | float


@dataclass(slots=True, eq=False)
class LogicalValue(Expression):
    """`true`, `false`."""

    value: bool


@dataclass(slots=True, eq=False)
class String(Expression):
    """`"two words"` in any of its spellings, or a text of Formula Algol such as `'if'`."""

    value: str


@dataclass(slots=True, eq=False)
class Name(Expression):
    """`count`, without its spaces and in its own letter case.

    The checker tells a variable from a label, a call without parameters, or an array, switch or
    procedure passed as a parameter. Standard names are names like any other, and so are Formula
    Algol's `nil`, `Cells`, `operator`, `comm` and `index`.
    """

    text: str


@dataclass(slots=True, eq=False)
class Subscripted(Expression):
    """`a[i, j]`. The checker tells an array element from a switch designator."""

    name: Name
    subscripts: list[Expression]


@dataclass(slots=True, eq=False)
class FunctionCall(Expression):
    """`f(x, y)` or `f(x) at: (y)`, with at least one argument.

    The checker tells a call from the value retrieval `color(apple)`. `replace(F)`, `Derv(F, X)`
    and the other special functions of Formula Algol are calls too.
    """

    name: Name
    arguments: list[Expression]


@dataclass(slots=True, eq=False)
class Parenthesized(Expression):
    """`(x)`. It is kept because `p((x))` passes a value where `p(x)` passes a variable."""

    inner: Expression


@dataclass(slots=True, eq=False)
class Unary(Expression):
    """`-x`, `+x`, `¬b`."""

    operator: str
    operand: Expression


@dataclass(slots=True, eq=False)
class Binary(Expression):
    """`a × b`, with an arithmetic operator, a relation or a connective."""

    operator: str
    left: Expression
    right: Expression


@dataclass(slots=True, eq=False)
class Conditional(Expression):
    """`if a then x else if b then y else z`: the whole chain, as (condition, value) pairs."""

    branches: list[tuple[Expression, Expression]]
    otherwise: Expression


Variable = Name | Subscripted


# Statements (section 4)


@dataclass(slots=True, eq=False)
class Dummy(Statement):
    """Nothing at all, as in `done: end`. One without a label is left out of a statement list."""


@dataclass(slots=True, eq=False)
class Assignment(Statement):
    """`a[i] := n := 0`. Its place is the first `:=`.

    In ALGOL 60 each target is a `Variable`. Formula Algol adds the expressions that name a symbol:
    `Contents`, `Selection`, `Retrieval`, `NameOf`, and a `FunctionCall` such as `color(apple)`.
    """

    targets: list[Expression]
    value: Expression


@dataclass(slots=True, eq=False)
class Goto(Statement):
    """`go to if b then done else s[i]`."""

    destination: Expression


@dataclass(slots=True, eq=False)
class ProcedureStatement(Statement):
    """`p(x, y)`, or `p` with no arguments."""

    name: Name
    arguments: list[Expression]


@dataclass(slots=True, eq=False)
class If(Statement):
    """`if a then S else if b then T else U`: the whole chain, as (condition, statement) pairs."""

    branches: list[tuple[Expression, Statement]]
    otherwise: Statement | None


@dataclass(slots=True, eq=False)
class Once(ForElement):
    """The `1` and the `n` of `for i := 1, n do`."""

    value: Expression


@dataclass(slots=True, eq=False)
class StepUntil(ForElement):
    """`1 step 2 until n`."""

    start: Expression
    step: Expression
    limit: Expression


@dataclass(slots=True, eq=False)
class While(ForElement):
    """`i + 1 while i < n`."""

    value: Expression
    condition: Expression


@dataclass(slots=True, eq=False)
class For(Statement):
    """`for i := 1, 2 step 2 until n do S`. `variable` is like a target of an `Assignment`."""

    variable: Expression
    elements: list[ForElement]
    body: Statement


@dataclass(slots=True, eq=False)
class Labelled(Statement):
    """`again: 017: S`. An integer label is a name without leading zeros, here `17`."""

    labels: list[Name]
    statement: Statement


@dataclass(slots=True, eq=False)
class Compound(Statement):
    """`begin S; T end`. It opens no scope: its labels belong to the block around it."""

    statements: list[Statement]


@dataclass(slots=True, eq=False)
class Block(Statement):
    """`begin integer i; S; T end`, with at least one declaration."""

    declarations: list[Declaration]
    statements: list[Statement]


# Declarations (section 5)


@dataclass(slots=True, eq=False)
class VariableDeclaration(Declaration):
    """`own integer i, j`, `form F, G`."""

    type: Type
    own: bool
    names: list[Name]


@dataclass(slots=True, eq=False)
class ArraySegment(Node):
    """`a, b[1:n, 0:1]`: arrays that share their (lower, upper) bounds."""

    names: list[Name]
    bounds: list[tuple[Expression, Expression]]


@dataclass(slots=True, eq=False)
class ArrayDeclaration(Declaration):
    """`own integer array a, b[1:n], c[0:1]`. The type is real where none is written."""

    type: Type
    own: bool
    segments: list[ArraySegment]


@dataclass(slots=True, eq=False)
class SwitchDeclaration(Declaration):
    """`switch s := one, two, if b then s[1] else done`."""

    name: Name
    destinations: list[Expression]


@dataclass(slots=True, eq=False)
class Parameter(Node):
    """A formal parameter, with what the value part and the specifications say of it.

    `specifier` is None if it is unspecified. `type` is None where none is written, as in
    `array a` and `procedure p`.
    """

    name: Name
    by_value: bool = False
    specifier: Specifier | None = None
    type: Type | None = None


@dataclass(slots=True, eq=False)
class ProcedureDeclaration(Declaration):
    """`real procedure f(x, g); value x; real x; procedure g; S`.

    The parser has seen to it that the parameters differ, and that the value part and the
    specifications name only parameters, each once. `source` is the text of the declaration.
    """

    type: Type | None
    name: Name
    parameters: list[Parameter]
    body: Statement
    source: str = field(repr=False)


# Cells


@dataclass(slots=True, eq=False)
class Result(Node):
    """The expression that ends a cell, whose value is shown.

    `p(1)` and `if b then p else q` read as statements too. Then `statement` is that reading, which
    the checker takes if a procedure without a value is called.
    """

    expression: Expression
    statement: Statement | None


@dataclass(slots=True, eq=False)
class Cell:
    """Declarations and statements in any order, then perhaps a result.

    A whole program is a cell of one statement. `warnings` are about text that is legal but is
    unlikely to mean what it seems to.
    """

    items: list[Declaration | Statement]
    result: Result | None
    warnings: list[tuple[str, Place]]
