"""Operators and standard functions whose operands may be formulae (paper 3.1.3)."""

import ast
from collections.abc import Sequence

from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler
from formalgol.datatypes import Type
from formalgol.formulae.building import binary, unary
from formalgol.formulae.nodes import Operation
from formalgol.syntax import tree


def operation(
    compiler: Compiler, operator: str, operands: Sequence[tree.Expression], result: Type
) -> ast.expr:
    values = [compiler.value(operand, result) for operand in operands]
    if result is Type.FORM:
        return compiler.call(Operation, py.literal(operator), py.tuple_of(values))
    return compiler.call(binary if values[1:] else unary, py.literal(operator), *values)
