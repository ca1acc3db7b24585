"""The variables, arrays and procedures to which a formula or a pattern refers."""

import ast
from collections.abc import Sequence
from typing import Any

from formalgol.checker import entities
from formalgol.compiler import arrays
from formalgol.compiler import python as py
from formalgol.compiler.actuals import actual
from formalgol.compiler.context import Compiler
from formalgol.compiler.formula_operators import formula_tuple
from formalgol.runtime import references
from formalgol.runtime.core.arrays import array_referent
from formalgol.runtime.core.procedures import procedure_referent
from formalgol.runtime.formulae import building
from formalgol.syntax import tree
from formalgol.values.formulae import Referring


def variable(compiler: Compiler, node: tree.Variable, *, to_edit: bool = False) -> ast.expr:
    """An object that loads and stores the variable. Any subscripts are evaluated at once."""
    if isinstance(node, tree.Subscripted):
        name, whole = py.literal(node.name.text), compiler.load(compiler.entity(node.name))
        subscripts = arrays.subscripts(compiler, node)
        return compiler.call(references.element_variable, name, whole, subscripts)
    entity = compiler.entity(node)
    if isinstance(entity, entities.Variable) and entity.is_boxed:
        return compiler.load(entity)
    way = references.place_for if to_edit else references.variable_for
    return compiler.call(way, py.literal(node.text), actual(compiler, node))


def referring(
    compiler: Compiler,
    kind: type[Referring[Any]],
    referent: ast.expr,
    operands: Sequence[tree.Expression] = (),
) -> ast.expr:
    """A node of a formula, that refers to a variable, an array or a procedure."""
    parts = formula_tuple(compiler, operands)
    return compiler.call(building.referring, compiler.constant(kind), referent, parts)


def array(compiler: Compiler, name: tree.Name) -> ast.expr:
    return compiler.call(array_referent, compiler.load(compiler.entity(name)))


def procedure(compiler: Compiler, name: tree.Name) -> ast.expr:
    entity = compiler.entity(name)
    if entity.is_global and isinstance(entity, entities.Procedure):
        return compiler.constant(compiler.toplevel.lasting_referent(entity))
    return compiler.call(procedure_referent, actual(compiler, name))
