"""Short ways to write Python's syntax trees.

A name in a tree need not be one that Python could parse. Ours contain `#` or a space, and no text
of the user's ever passes through Python's parser.
"""

import ast
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

Code = list[ast.stmt]
Located = TypeVar("Located", ast.expr, ast.stmt)

_LOAD, _STORE = ast.Load(), ast.Store()
_BINARY = {
    "+": ast.Add(),
    "-": ast.Sub(),
    "×": ast.Mult(),
    "/": ast.Div(),
    "//": ast.FloorDiv(),
    "↑": ast.Pow(),
    "∧": ast.BitAnd(),
    "∨": ast.BitOr(),
}
_COMPARISONS = {
    "<": ast.Lt(),
    "≤": ast.LtE(),
    "=": ast.Eq(),
    "≥": ast.GtE(),
    ">": ast.Gt(),
    "≠": ast.NotEq(),
    "is": ast.Is(),
    "is not": ast.IsNot(),
}


# Expressions


def literal(value: Any) -> ast.expr:
    return ast.Constant(value)


def number_in(node: ast.expr) -> int | float | None:
    """The number, if the expression is just a number."""
    value = node.value if isinstance(node, ast.Constant) else None
    return value if isinstance(value, int | float) else None


def as_real(node: ast.expr) -> ast.expr:
    """A small integer as a real, since Python is quickest with two operands of one type."""
    number = number_in(node)
    return literal(float(number)) if type(number) is int and abs(number) < 2**53 else node


def load(name: str) -> ast.expr:
    return ast.Name(name, _LOAD)


def keep(name: str, value: ast.expr) -> ast.expr:
    """`(name := value)`"""
    return ast.NamedExpr(ast.Name(name, _STORE), value)


def attribute(owner: ast.expr, name: str) -> ast.expr:
    return ast.Attribute(owner, name, _LOAD)


def index(container: ast.expr, key: ast.expr | int) -> ast.expr:
    return ast.Subscript(container, _expression(key), _LOAD)


def call(function: ast.expr, *arguments: ast.expr) -> ast.expr:
    return ast.Call(function, list(arguments), [])


def method(owner: ast.expr, name: str, *arguments: ast.expr) -> ast.expr:
    return call(attribute(owner, name), *arguments)


def tuple_of(items: Iterable[ast.expr]) -> ast.expr:
    return ast.Tuple(list(items), _LOAD)


def list_of(items: Iterable[ast.expr]) -> ast.expr:
    return ast.List(list(items), _LOAD)


def thunk(body: ast.expr) -> ast.expr:
    """`lambda: body`"""
    return ast.Lambda(_parameters([]), body)


def choose(test: ast.expr, chosen: ast.expr, otherwise: ast.expr) -> ast.expr:
    return ast.IfExp(test, chosen, otherwise)


def usually(test: ast.expr, chosen: ast.expr, otherwise: ast.expr) -> ast.expr:
    """Like `choose`. The usual branch is written last, where it needs no jump over the other."""
    return choose(negation(test), otherwise, chosen)


def binary(left: ast.expr, operator: str, right: ast.expr | float) -> ast.expr:
    if operator in _COMPARISONS:
        return ast.Compare(left, [_COMPARISONS[operator]], [_expression(right)])
    return ast.BinOp(left, _BINARY[operator], _expression(right))


def is_none(operand: ast.expr) -> ast.expr:
    return binary(operand, "is", literal(None))


def both(*tests: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.And(), list(tests)) if tests[1:] else tests[0]


def either(*tests: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.Or(), list(tests)) if tests[1:] else tests[0]


def negation(operand: ast.expr) -> ast.expr:
    return ast.UnaryOp(ast.Not(), operand)


def minus(operand: ast.expr) -> ast.expr:
    number = number_in(operand)
    return ast.UnaryOp(ast.USub(), operand) if number is None else literal(-number)


def _expression(value: ast.expr | float) -> ast.expr:
    return value if isinstance(value, ast.expr) else literal(value)


# Statements


def run(expression: ast.expr) -> ast.stmt:
    return ast.Expr(expression)


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Name(name, _STORE)], value)


def unpack(names: Sequence[str], values: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Tuple([ast.Name(name, _STORE) for name in names], _STORE)], values)


def set_attribute(owner: ast.expr, name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Attribute(owner, name, _STORE)], value)


def set_item(container: ast.expr, key: ast.expr, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Subscript(container, key, _STORE)], value)


def make_local(name: str) -> ast.stmt:
    """`name: None`, which does nothing but make the name a variable of this function."""
    return ast.AnnAssign(ast.Name(name, _STORE), literal(None), None, 1)


def when(test: ast.expr, body: Code, otherwise: Sequence[ast.stmt] = ()) -> ast.stmt:
    return ast.If(test, _suite(body), list(otherwise))


def repeat(body: Code) -> ast.stmt:
    """`while True`. Python 3.11 does not speed up a function that stays in any other while loop."""
    return ast.While(literal(True), _suite(body), [])


def for_in(name: str, items: ast.expr, body: Code, exhausted: Code) -> ast.stmt:
    return ast.For(ast.Name(name, _STORE), items, _suite(body), exhausted)


def attempt(body: Code, kind: ast.expr, name: str, handler: Code) -> ast.stmt:
    return ast.Try(_suite(body), [ast.ExceptHandler(kind, name, handler)], [], [])


def define(name: str, parameters: Sequence[str], body: Code) -> ast.stmt:
    return ast.FunctionDef(name, _parameters(parameters), _suite(body), [])


def dispatch(selector: str, cases: Sequence[tuple[int, Code]]) -> Code:
    """Run the first case whose number is not below the selector, and fall through to the rest.

    The numbers must rise. The case is found by bisection.
    """
    if len(cases) == 1:
        return cases[0][1]
    half = len(cases) // 2
    is_early = binary(load(selector), "≤", cases[half - 1][0])
    return [when(is_early, dispatch(selector, cases[:half])), *dispatch(selector, cases[half:])]


def select(selector: str, cases: Sequence[tuple[int, Code]]) -> Code:
    """Like `dispatch`, but run just the one case."""
    if len(cases) == 1:
        return cases[0][1]
    half = len(cases) // 2
    is_early = binary(load(selector), "≤", cases[half - 1][0])
    return [when(is_early, select(selector, cases[:half]), select(selector, cases[half:]))]


def _parameters(names: Sequence[str]) -> ast.arguments:
    return ast.arguments([], [ast.arg(name) for name in names], None, [], [], None, [])


def _suite(body: Code) -> Code:
    return body or [ast.Pass()]


def fill_in_lines(root: ast.stmt) -> None:
    """Give each node that has no line number that of its parent."""
    pending: list[tuple[Any, int]] = [(root, 1)]
    while pending:
        node, line = pending.pop()
        fields = vars(node)
        line = fields.get("lineno", line)
        for field in fields.values():
            if type(field) is list:
                pending += [(item, line) for item in field if isinstance(item, ast.AST)]
            elif isinstance(field, ast.AST) and field._fields:
                pending.append((field, line))
        node.lineno = node.end_lineno = line
        node.col_offset = node.end_col_offset = 0
