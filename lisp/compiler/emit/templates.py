"""Builds Python syntax trees from templates, much as backquote builds lists.

A template is Python text of our own. A name in it that is also a keyword of the call is a hole.
"""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeAlias


class Reused:
    """An operand that a template needs more than once. Its first use saves it for the others."""

    def __init__(self, first: ast.expr, name: str) -> None:
        self._first: ast.expr | None = first
        self._name = name

    def take(self) -> ast.expr | str:
        first, self._first = self._first, None
        return first or self._name


# A name, a number, an expression, or a sequence of expressions or statements to be spliced in.
Hole: TypeAlias = str | int | ast.expr | Reused | Sequence[ast.AST]
_Builder: TypeAlias = Callable[[Mapping[str, Hole], int], Any]


def statements(template: str, line: int, holes: Mapping[str, Hole]) -> list[ast.stmt]:
    result: list[ast.stmt] = _builder_for(template, "exec")(holes, line)
    return result


def expression(template: str, line: int, holes: Mapping[str, Hole]) -> ast.expr:
    result: ast.expr = _builder_for(template, "eval")(holes, line)
    return result


def name(identifier: str, line: int) -> ast.expr:
    return ast.Name(identifier, _LOAD, lineno=line, col_offset=0)


def literal(value: float | None, line: int) -> ast.expr:
    return ast.Constant(value, lineno=line, col_offset=0)


_LOAD = ast.Load()


@cache
def _builder_for(template: str, mode: str) -> _Builder:
    return _builder(vars(ast.parse(template, mode=mode))["body"])


def _builder(part: object) -> _Builder:
    """A function that copies this part of a template, filling its holes."""
    if isinstance(part, list):
        return _list_builder(part)
    if isinstance(part, ast.Name):
        return _name_builder(part)
    if not isinstance(part, ast.AST) or not (part._fields or isinstance(part, ast.stmt)):
        return lambda _holes, _line: part
    kind: Any = type(part)
    fields = [_builder(value) for _, value in ast.iter_fields(part)]

    def build(holes: Mapping[str, Hole], line: int) -> object:
        node = kind(*[field(holes, line) for field in fields])
        node.lineno, node.col_offset = line, 0
        return node

    return build


def _name_builder(part: ast.Name) -> _Builder:
    def build(holes: Mapping[str, Hole], line: int) -> object:
        filling = holes.get(part.id, part.id)
        if isinstance(filling, Reused):
            filling = filling.take()
        if isinstance(filling, str):
            return ast.Name(filling, part.ctx, lineno=line, col_offset=0)
        return literal(filling, line) if isinstance(filling, int) else filling

    return build


def _list_builder(parts: list[object]) -> _Builder:
    is_block = bool(parts) and isinstance(parts[0], ast.stmt)
    builders = [_builder(_statement_hole(part) or part) for part in parts]

    def build(holes: Mapping[str, Hole], line: int) -> list[object]:
        built: list[object] = []
        for builder in builders:
            item = builder(holes, line)
            built += item if isinstance(item, list) else [item]
        return [ast.Pass(lineno=line, col_offset=0)] if is_block and not built else built

    return build


def _statement_hole(part: object) -> ast.Name | None:
    """A name that stands alone as a statement is a hole for statements."""
    return part.value if isinstance(part, ast.Expr) and isinstance(part.value, ast.Name) else None
