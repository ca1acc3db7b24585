"""The nodes that Formula Algol adds to the syntax tree, by the sections of the paper.

Patterns, productions and lists are values, so all of them are expressions and may stand anywhere:
the checker says where one makes no sense. `2 + any` is a plain `Binary` with a pattern in it.
"""

from dataclasses import dataclass
from typing import Literal

from formalgol.syntax.tree import Expression, ForElement, Name, Node, Statement, Variable

TypeWord = Literal["real", "integer", "Boolean", "form", "symbol", "sublist", "text", "atom", "any"]
Side = Literal["before", "after"]


# Formula expressions (3.1)


@dataclass(slots=True, eq=False)
class NameOf(Expression):
    """`.F` or `.A[i]`: the name of a variable, not its value."""

    variable: Variable


@dataclass(slots=True, eq=False)
class DottedUnary(Expression):
    """`.-2`, `.¬true`. The operator is kept without its dot."""

    operator: str
    operand: Expression


@dataclass(slots=True, eq=False)
class DottedBinary(Expression):
    """`2 .+ 3`. The operator is kept without its dot."""

    operator: str
    left: Expression
    right: Expression


@dataclass(slots=True, eq=False)
class ConditionalFormula(Expression):
    """`.if B then X else Y`."""

    condition: Expression
    consequent: Expression
    alternative: Expression


@dataclass(slots=True, eq=False)
class ProcedureFormula(Expression):
    """`Taylor.(F, X, N)` or `.sin(2)`. The checker tells a procedure from a standard function."""

    name: Name
    arguments: list[Expression]


@dataclass(slots=True, eq=False)
class ArrayFormula(Expression):
    """`A.[I, J]`."""

    name: Name
    subscripts: list[Expression]


@dataclass(slots=True, eq=False)
class AssignmentFormula(Expression):
    """`G .← X + 1`."""

    variable: Variable
    value: Expression


@dataclass(slots=True, eq=False)
class Substitution(Expression):
    """`subs (X, Y) F (1, 2)`.

    `names` or `values` is a single `Contents` for `(<S>)`, which takes them from the list in S.
    """

    names: list[Expression]
    formula: Expression
    values: list[Expression]


@dataclass(slots=True, eq=False)
class Evaluation(Expression):
    """`eval (X, Y) F (1, 2)`, with lists as in a `Substitution`; both are empty for `eval F`."""

    names: list[Expression]
    formula: Expression
    values: list[Expression]


# Symbolic expressions, lists and description lists (3.2)


@dataclass(slots=True, eq=False)
class Contents(Expression):
    """`<S>`."""

    symbol: Expression


@dataclass(slots=True, eq=False)
class ListExpression(Expression):
    """`[A, [B, C], X + 1]` or `[]`; also a list pattern `[$, B]` and a schema `[P → Q]`."""

    elements: list[Expression]


@dataclass(slots=True, eq=False)
class Description(Node):
    """`[color: red, green]` or `[color:]`: one attribute of a description list, and its values."""

    attribute: Expression
    values: list[Expression]


@dataclass(slots=True, eq=False)
class Described(Expression):
    """`A/[mark: 1]`, `[B, C]/[done: true]`, `$1/[mark: 1]`: a primary with a local description."""

    subject: Expression
    descriptions: list[Description]


@dataclass(slots=True, eq=False)
class DescriptionAssignment(Statement):
    """`S ← /[types: mu, pi][color: green]`, with targets as in an `Assignment`.

    It also defines an operator class: `R ← /[operator: +, -][comm: true, false][index: J]`.
    """

    targets: list[Expression]
    descriptions: list[Description]


@dataclass(slots=True, eq=False)
class Retrieval(Expression):
    """`the color of S`. The other form, `color(S)`, reads as a `FunctionCall`."""

    attribute: Expression
    owner: Expression


class Selector(Node):
    """What stands before `of` in a selection.

    A selector's `kind` is a `TypePattern`, a `ClassName`, or an expression whose instances count.
    """

    __slots__ = ()


@dataclass(slots=True, eq=False)
class Ordinal(Selector):
    """`3 rd`, `N th real`, `last`, `last [A, B]`. `index` is None for `last`.

    In `2 nd integer k` and `last integer k` the kind is `k`.
    """

    index: Expression | None
    kind: Expression | None


@dataclass(slots=True, eq=False)
class Offset(Selector):
    """`N th before last Boolean`."""

    distance: Expression
    side: Side
    anchor: Ordinal


Position = Ordinal | Offset


@dataclass(slots=True, eq=False)
class Between(Selector):
    """`between 3 rd and 7 th`."""

    start: Position
    stop: Position


@dataclass(slots=True, eq=False)
class AllBeside(Selector):
    """`all after 3 rd symbol`, `all before last`."""

    side: Side
    position: Position


@dataclass(slots=True, eq=False)
class AllOfKind(Selector):
    """`all real`, `all (|vowel|)`, `all F`."""

    kind: Expression


@dataclass(slots=True, eq=False)
class First(Selector):
    """`first 3`."""

    count: Expression


@dataclass(slots=True, eq=False)
class Last(Selector):
    """`last k`, where k is not a type word, a class name or a list in brackets.

    The checker decides: with an integer it is the last k elements, and with anything else the last
    instance of k, like `Ordinal(None, k)`.
    """

    operand: Expression


@dataclass(slots=True, eq=False)
class Selection(Expression):
    """`3 rd of S`."""

    selector: Selector
    source: Expression


# Patterns (4)


@dataclass(slots=True, eq=False)
class InstanceTest(Expression):
    """`F == P`, for formulae and for lists."""

    subject: Expression
    pattern: Expression


@dataclass(slots=True, eq=False)
class ContainsTest(Expression):
    """`F >> P`, or `A:F >> B:P`, where `extractors` is (A, B) and B stands for the whole of P."""

    subject: Expression
    pattern: Expression
    extractors: tuple[Variable, Variable] | None


@dataclass(slots=True, eq=False)
class TypePattern(Expression):
    """`integer`, `form`, `atom`, `any`, `sublist` and the like."""

    word: TypeWord


@dataclass(slots=True, eq=False)
class OfPattern(Expression):
    """`of(S)`. The checker tells a list of patterns from a Boolean procedure."""

    source: Variable


@dataclass(slots=True, eq=False)
class Extractor(Expression):
    """`A:any`, `T:$2`."""

    variable: Variable
    pattern: Expression


@dataclass(slots=True, eq=False)
class ClassOperation(Expression):
    """`A |R| B`, or `|R| B` with no left operand.

    `|<R>|` has `builds` set. For `|R|` the checker decides whether it matches or builds.
    """

    operator_class: Variable
    builds: bool
    left: Expression | None
    right: Expression


@dataclass(slots=True, eq=False)
class OperatorValue(Expression):
    """An operator alone: the `×` of `R ← ×`, of `[operator: +, ×]` or of `R == ×`."""

    operator: str


@dataclass(slots=True, eq=False)
class Dollar(Expression):
    """`$`, any number of elements, or `$n`, that many."""

    count: Expression | None


@dataclass(slots=True, eq=False)
class ClassName(Expression):
    """`(|vowel|)`."""

    symbol: Expression


@dataclass(slots=True, eq=False)
class ClassDefinition(Statement):
    """`let (|vowel|) = [X | Among(X, V)]`, where X is local to the body.

    Or `let (|A|) = (|B|) ∧ ¬[(|C|) ∨ (|D|)]`, with no parameter: then the body is made only of
    `ClassName`, `Unary` ¬, and `Binary` ∧ and ∨.
    """

    name: ClassName
    parameter: Name | None
    body: Expression


# Other statements (5.1 to 5.3)


@dataclass(slots=True, eq=False)
class PushDown(Statement):
    """`↓↓S`."""

    times: int
    symbol: Expression


@dataclass(slots=True, eq=False)
class PopUp(Statement):
    """`↑↑S`."""

    times: int
    symbol: Expression


@dataclass(slots=True, eq=False)
class ElementsOf(ForElement):
    """`elements of S`."""

    source: Expression


@dataclass(slots=True, eq=False)
class AttributesOf(ForElement):
    """`attributes of S`."""

    source: Expression


@dataclass(slots=True, eq=False)
class ParallelFor(Statement):
    """`parallel for [I, J] ← elements of [[S], [T]] do B`, where `lists` is all of `[[S], [T]]`.

    In `parallel for [V] ← elements of [W]`, V may hold a list of the controlled variables: that is
    left to the checker and the run.
    """

    variables: list[Expression]
    lists: Expression
    body: Statement


@dataclass(slots=True, eq=False)
class Insert(Statement):
    """`insert [Y] (after 1 st of, before last of) S`."""

    value: Expression
    locators: list[tuple[Side, Position]]
    target: Expression


@dataclass(slots=True, eq=False)
class Delete(Statement):
    """`delete (1 st, last) of S`. In `delete 1 st of 2 nd of S` the target is `2 nd of S`."""

    selectors: list[Selector]
    target: Expression


@dataclass(slots=True, eq=False)
class Erase(Statement):
    """`delete S`."""

    target: Expression


@dataclass(slots=True, eq=False)
class Alter(Statement):
    """`alter all A of S to [[C, C]]`, with selectors and target as in `Delete`."""

    selectors: list[Selector]
    target: Expression
    value: Expression


@dataclass(slots=True, eq=False)
class DescriptionEdit(Statement):
    """`the color of S is also green`."""

    attribute: Expression
    owner: Expression
    phrase: Literal["is", "is not", "is also"]
    value: Expression


# Transformed formulae (5.4)


@dataclass(slots=True, eq=False)
class Production(Expression):
    """`P → G`, or `P .→ G`, which `stops` the schema."""

    pattern: Expression
    replacement: Expression
    stops: bool


@dataclass(slots=True, eq=False)
class Transformation(Expression):
    """`F ↓ S`. Both are primaries, so the schema may be written out in brackets."""

    formula: Expression
    schema: Expression
