"""Operators and standard functions on operands that may be formulae (paper 3.1.3)."""

import ast
from collections.abc import Sequence

from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler
from formalgol.runtime.formulae import building
from formalgol.syntax import tree
from formalgol.values.formulae import Operation
from formalgol.values.types import Type


def operation(
    compiler: Compiler, operator: str, operands: Sequence[tree.Expression], result: Type
) -> ast.expr:
    """A formula if an operand is of type form; otherwise whatever the values turn out to make."""
    sign = compiler.constant(operator)
    if result is Type.FORM:
        return compiler.call(Operation, sign, formula_tuple(compiler, operands))
    values = [compiler.value(operand) for operand in operands]
    return compiler.call(building.binary if len(values) == 2 else building.unary, sign, *values)


def formula_tuple(compiler: Compiler, nodes: Sequence[tree.Expression]) -> ast.expr:
    return py.tuple_of([compiler.value(node, Type.FORM) for node in nodes])
