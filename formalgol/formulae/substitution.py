"""`subs` and `replace`: putting values in place of names, all at once (3.1.4.3)."""

from collections.abc import Callable, Mapping, Sequence

from formalgol.errors import AlgolError
from formalgol.formulae.conversion import mention, to_form
from formalgol.formulae.equality import Key
from formalgol.formulae.evaluation import evaluate
from formalgol.formulae.marks import mark
from formalgol.formulae.nodes import ArrayFormula, Formula, Name, Value, with_operands


def is_atomic_variable(value: Value) -> bool:
    """Whether it is a name, which for an element of an array is such as `A[1]`."""
    if isinstance(value, ArrayFormula):
        return not any(isinstance(subscript, Formula) for subscript in value.operands)
    return isinstance(value, Name)


def transformed(formula: Value, change: Callable[[Formula], Value]) -> Value:
    """The formula with each node changed, operands first. A change passes the node's mark on."""
    done: dict[Formula, Value] = {}

    def visit(node: Value) -> Value:
        if not isinstance(node, Formula):
            return node
        if node not in done:
            inner = node
            if node.operands:
                inner = with_operands(node, tuple([visit(part) for part in node.operands]))
            result = change(inner)
            done[node] = mark(result) if node.marked else result
        return done[node]

    try:
        return visit(formula)
    finally:
        done.clear()  # `visit` refers to itself, which would keep all this until a collection


def substitute(names: Sequence[Value], formula: Value, values: Sequence[Value]) -> Value:
    """`subs (names) formula (values)`. As the paper says, what is not a name is passed over."""
    if len(names) != len(values):
        raise AlgolError(
            f"Each name needs one value, but the names number {len(names)} "
            f"and the values {len(values)}."
        )
    by_spelling: dict[str, Value] = {}
    by_element: dict[Key, Value] = {}
    for name, value in zip(names, values, strict=True):
        if isinstance(name, Name):
            by_spelling.setdefault(name.head, to_form(value))
        elif is_atomic_variable(to_form(name)):
            by_element.setdefault(Key(name), to_form(value))

    def change(node: Formula) -> Value:
        if isinstance(node, Name):
            return by_spelling.get(node.head, node)
        if by_element and isinstance(node, ArrayFormula):
            return by_element.get(Key(node), node)
        return node

    return transformed(to_form(formula), change)


def replace(formula: Value, scope: Mapping[str, Callable[[], Value]]) -> Value:
    """`replace(F)`, where `scope` loads each variable that is visible where that is written."""

    def change(node: Formula) -> Value:
        if not isinstance(node, Name):
            return node
        if node.head not in scope:
            raise AlgolError(
                f"replace met the name {node.head}, but no such variable is declared here.",
                hint="replace looks each name up in the block where it is written.",
            )
        return value_for(node, scope[node.head]())

    return evaluate(transformed(to_form(formula), change))


def value_for(name: Name, value: Value) -> Value:
    """The value of a name's variable, which must be fit to stand in a formula."""
    if isinstance(value, Formula | int | float):
        return value
    raise AlgolError(f"{name.head} holds {mention(value)}, which cannot be part of a formula.")
