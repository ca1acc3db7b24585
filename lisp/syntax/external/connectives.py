"""The book's equations for ∧, ∨ and ¬, which state facts and define nothing.

A function is given its arguments evaluated, so one defined by p ∧ q = if p then q else NIL would
not be the book's ∧, which leaves q alone when p is false.
"""

from lisp.errors import LispSyntaxError
from lisp.syntax.external.tree import Conditional, Constant, Definition, Name, Node
from lisp.syntax.source import Source
from lisp.values.data import NIL, Symbol, T, Value

# The test, the two results and the parameters of each equation; a number is a parameter's position.
_EQUATIONS: dict[str, tuple[list[Value], int]] = {
    "AND": ([0, 1, T, NIL], 2),
    "OR": ([0, 0, T, 1], 2),
    "NOT": ([0, NIL, T, T], 1),
}


def restates_connective(definition: Definition, source: Source) -> bool:
    """Whether this is one of the three equations. Any other for ∧ or ∨ is a mistake."""
    name = definition.name.symbol.name
    if name not in _EQUATIONS:
        return False
    parameters = [parameter.symbol for parameter in definition.parameters or []]
    clauses = definition.body.clauses if isinstance(definition.body, Conditional) else []
    shape = [_role(node, parameters) for clause in clauses for node in clause]
    agrees = (shape, len(parameters)) == _EQUATIONS[name]
    if agrees or name == "NOT":
        return agrees
    raise LispSyntaxError(
        f"{'∧' if name == 'AND' else '∨'} cannot be given a new meaning: unlike a function, "
        "it evaluates its second operand only when it must.",
        source.place(*definition.name.span),
        hint=f"Give your function a name of its own, such as {name.lower()}2[p, q].",
    )


def _role(node: Node, parameters: list[Symbol]) -> Value | None:
    if isinstance(node, Name) and node.symbol in parameters:
        return parameters.index(node.symbol)
    return node.value if isinstance(node, Constant) and node.value in (T, NIL) else None
