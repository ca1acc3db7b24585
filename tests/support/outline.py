"""Algol syntax trees as short texts, so that a test can state the tree that it expects."""

from dataclasses import fields

from formalgol.syntax import parse_cell
from formalgol.syntax.symbolic_tree import TypePattern
from formalgol.syntax.tree import Binary, LogicalValue, Name, Node, Number, Result, String, Unary


def outline(node):
    """`a + f(1)` is `(a + FunctionCall(f [1]))`. Absent parts are `_`."""
    match node:
        case Name(text) | TypePattern(text):
            return text if isinstance(node, Name) else f"<{text}>"
        case Number(value) | LogicalValue(value) | String(value):
            return repr(value)
        case Unary(operator, operand):
            return f"({operator}{outline(operand)})"
        case Binary(operator, left, right):
            return f"({outline(left)} {operator} {outline(right)})"
        case Result(expression):
            return outline(expression)
        case Node():
            parts = [outline(getattr(node, field.name)) for field in fields(node) if field.repr]
            return f"{type(node).__name__}({' '.join(parts)})"
        case list() | tuple():
            return f"[{' '.join(map(outline, node))}]"
    return "_" if node is None else str(node)


def read(text, **declared):
    """The outline of a cell. Each keyword argument gives the names of one kind, as `form="F G"`."""
    kinds = {name: kind for kind, names in declared.items() for name in names.split()}
    cell = parse_cell(text, declared=kinds)
    return "; ".join(outline(part) for part in [*cell.items, cell.result] if part)
