"""`subs` and `replace`: putting values in place of names, all at once (3.1.4.3)."""

from collections.abc import Callable, Mapping, Sequence

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention, to_form
from formalgol.runtime.formulae.evaluation import evaluate
from formalgol.values.equality import Key
from formalgol.values.formulae import ArrayFormula, Formula, Name, Operation, Value, with_operands
from formalgol.values.marks import mark


def is_atomic_variable(value: Value) -> bool:
    """Whether it is a name, which for an element of an array is such as `A[1]`."""
    if isinstance(value, ArrayFormula):
        return not any(isinstance(subscript, Formula) for subscript in value.operands)
    return isinstance(value, Name)


def transformed(formula: Value, change: Callable[[Formula], Value]) -> Value:
    """The formula with each node changed, operands first. A change passes the node's mark on."""
    return _transformed(formula, change, {}) if isinstance(formula, Formula) else formula


def _transformed(
    node: Formula, change: Callable[[Formula], Value], done: dict[Formula, Value]
) -> Value:
    if not node.operands:
        result = change(node)
    elif node in done:
        return done[node]
    else:
        operands = [
            _transformed(operand, change, done) if isinstance(operand, Formula) else operand
            for operand in node.operands
        ]
        result = change(with_operands(node, tuple(operands)))
    done[node] = result = mark(result) if node.marked else result
    return result


def merged(formula: Value) -> Value:
    """The same formula, in which equal operations on the same names are one node."""
    made: dict[object, Formula] = {}

    def first_of_its_kind(node: Formula) -> Value:
        if type(node) is not Operation or node.marked:
            return node
        # The types keep 1, 1.0 and true apart.
        operands = node.operands
        return made.setdefault((node.head, operands, type(operands[0]), type(operands[-1])), node)

    return transformed(formula, first_of_its_kind)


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


def replace(
    formula: Value,
    local: Mapping[str, Callable[[], Value]],
    outermost: Callable[[str], Value | None],
) -> Value:
    """`replace(F)`, given the variables of the blocks around it and those of the top level."""

    def change(node: Formula) -> Value:
        if not isinstance(node, Name):
            return node
        value = local[node.head]() if node.head in local else outermost(node.head)
        if value is None:
            raise AlgolError(
                f"replace met the name {node.head}, but no such variable is declared here.",
                hint="replace looks each name up in the block where it is written.",
            )
        return value_for(node, value)

    return evaluate(transformed(to_form(formula), change))


def replace_as_written(formula: Value) -> Value:
    """Replace as a parameter or a postponed call, where each name means its own variable."""

    return evaluate(transformed(formula, present_value))


def present_value(node: Formula) -> Value:
    """If the node is the name of a variable, what that holds now."""
    if type(node) is Name and node.referent is not None:
        return value_for(node, node.referent.get())
    return node


def value_for(name: Name, value: Value) -> Value:
    """The value of a name's variable, which must be fit to stand in a formula."""
    if isinstance(value, (Formula, int, float)):
        return value
    raise AlgolError(f"{name.head} holds {mention(value)}, which cannot be part of a formula.")
