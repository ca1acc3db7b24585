"""The calls that names and operators stand for."""

from lisp.syntax.external.operators import INFIX, PREFIX, Operator, selector_function
from lisp.syntax.external.tokens import Token
from lisp.syntax.external.tree import Call, Constant, Lambda, Name, Node, between
from lisp.values.data import NIL, Symbol, T, intern

_F = intern("F")


def name(token: Token) -> Name:
    assert isinstance(token.value, Symbol)
    return Name(token.span, token.value, selector_function(token.text))


def applied(function: Node, count: int) -> Node:
    """What a term means before its arguments. `add u` is CADDR, but `add[x, y]` is the user's."""
    if isinstance(function, Name) and function.selector and count == 1:
        return Name(function.span, function.selector)
    return function


def operation(operator: Operator, operands: list[Node]) -> Call:
    span = between(operands[0].span, operands[-1].span)
    if operator.code is not None:
        operands = [Constant(span, operator.code), *operands]
    call = Call(span, Name(span, operator.function), operands)
    return operation(PREFIX["¬"], [call]) if operator.negated else call


def chain(relations: list[Operator], operands: list[Node]) -> Call:
    """x < y ≤ z is x < y ∧ y ≤ z. A λ keeps a middle term from being evaluated twice."""
    if all(isinstance(middle, Name | Constant) for middle in operands[1:-1]):
        pairs = [operation(one, operands[at : at + 2]) for at, one in enumerate(relations)]
        return operation(INFIX["∧"], [*pairs])
    variables = [Name(term.span, intern(f"X{at}")) for at, term in enumerate(operands, 1)]
    body = chain(relations, [*variables])
    return Call(body.span, Lambda(body.span, variables, body), operands)


def with_falsity(clauses: list[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
    """LISP 1.5 writes F for false. Beside other constants, as in [p → E; T → F], it is an atom."""
    constants = [result for _, result in clauses if isinstance(result, Constant)]
    if any(constant.value not in (T, NIL, _F) for constant in constants):
        return clauses
    return [(_falsity(test), _falsity(result)) for test, result in clauses]


def _falsity(node: Node) -> Node:
    return Constant(node.span, NIL) if isinstance(node, Constant) and node.value is _F else node
