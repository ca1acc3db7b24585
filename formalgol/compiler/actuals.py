"""Actual parameters (Report 4.7.3, 4.7.5). `runtime.procedures` says what a procedure expects."""

import ast

from formalgol.checker import entities
from formalgol.compiler import arrays, jumps, variables
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, actual_rule
from formalgol.compiler.facts import all_parts, has_slot, is_steady, simple_variable
from formalgol.runtime.core import actuals, procedures
from formalgol.syntax import tree
from formalgol.values.types import DYNAMIC, Formal, Kind, Signature, Type


def arguments_for(
    compiler: Compiler, signature: Signature, formal: Formal, node: tree.Expression
) -> list[ast.expr]:
    """The Python arguments that pass an actual parameter for a formal one that is known."""
    kind, wanted = formal.shape
    if kind is Kind.ARRAY:
        return [_array(compiler, signature, formal, node)]
    if kind is not Kind.SIMPLE or wanted is None or (wanted in DYNAMIC and not formal.by_value):
        return [actual(compiler, node)]
    if wanted is Type.LABEL:
        return [_label(compiler, formal, node)]
    if formal.by_value:
        return [compiler.value(node, wanted)]
    if formal.assigned:
        return _variable_by_name(compiler, node, wanted)
    return [expression_by_name(compiler, node, wanted)]


def _array(
    compiler: Compiler, signature: Signature, formal: Formal, node: tree.Expression
) -> ast.expr:
    array, wanted = compiler.entity(node), formal.shape.type
    own = compiler.load(array)
    if not isinstance(array, entities.Array):
        heading = compiler.constant(signature), compiler.constant(formal)
        return py.index(compiler.call(procedures.fit, *heading, own), 0)
    if formal.by_value or array.type is not wanted:
        return py.method(own, "copy" if formal.by_value else "view", compiler.constant(wanted))
    return own


def _label(compiler: Compiler, formal: Formal, node: tree.Expression) -> ast.expr:
    entity = compiler.analysis.entities.get(node)
    if formal.by_value or isinstance(entity, entities.Label):
        return jumps.label(compiler, node)
    if isinstance(entity, entities.Variable):
        return compiler.load(entity)
    return py.thunk(jumps.label(compiler, node))


def expression_by_name(compiler: Compiler, node: tree.Expression, wanted: Type) -> ast.expr:
    """A thunk, or the value if that will do as well. So `f(n - 1)` builds no chain of thunks."""
    entity = compiler.analysis.entities.get(compiler.reading(node))
    suits = compiler.type_of(node) is wanted
    if suits and (isinstance(entity, entities.Procedure) or _is_by_name(entity)):
        assert entity
        return compiler.load(entity)
    is_small_integer = isinstance(node, tree.Number) and node.value < 2**53
    if not ((suits or is_small_integer) and is_steady(compiler, node)):
        return py.thunk(compiler.value(node, wanted))
    mentioned = [simple_variable(compiler, part) for part in all_parts(compiler, node) or ()]
    code = compiler.value(node, wanted)
    tests = [variables.is_thunk(compiler, each) for each in mentioned if each and each.by_name]
    if not tests:
        return code
    return py.choose(py.either(*tests), py.thunk(compiler.value(node, wanted)), code)


def _is_by_name(entity: entities.Entity | None) -> bool:
    return isinstance(entity, entities.Variable) and entity.by_name


def _variable_by_name(compiler: Compiler, node: tree.Expression, wanted: Type) -> list[ast.expr]:
    """A thunk and a `Locate`."""
    if compiler.type_of(node) is wanted and (pair := _thunk_and_locator(compiler, node)):
        return pair
    adapted = compiler.call(procedures.by_name, actual(compiler, node), compiler.constant(wanted))
    first, again = compiler.kept(adapted)
    return [py.index(first, 0), py.index(again, 1)]


def _thunk_and_locator(compiler: Compiler, node: tree.Expression) -> list[ast.expr] | None:
    node = compiler.reading(node)
    if variable := simple_variable(compiler, node):
        if variables.has_locator(variable):
            return [compiler.load(variable), compiler.load(variable, variables.LOCATE)]
        if not variable.by_name:
            return [py.thunk(compiler.load(variable)), py.literal(None)]
    # The subscripts are compiled twice, so they must not hold further parameters.
    if not isinstance(node, tree.Subscripted) or not all_parts(compiler, node):
        return None
    if not has_slot(compiler, node):
        return None
    row, position, site = arrays.slot(compiler, node)
    (row, row_again), (position, position_again) = (
        compiler.kept(part, copy=True) for part in (row, position)
    )
    probe = compiler.at(site, py.index(row_again, position_again))
    return [py.thunk(compiler.value(node)), py.thunk(py.tuple_of([row, position, probe]))]


def actual(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """An actual parameter as an `Actual`, which will serve for any formal one."""
    node = compiler.reading(node)
    if type(node) in actual_rule:
        return actual_rule.of(node)(compiler, node)
    if isinstance(node, tree.Name) and (whole := _named_actual(compiler, compiler.entity(node))):
        return whole
    if isinstance(node, tree.Subscripted):
        base = _named_actual(compiler, compiler.entity(node.name))
        assert base
        return compiler.call(actuals.Subscripted, base, py.thunk(arrays.subscripts(compiler, node)))
    value_type = compiler.type_of(node)
    if value_type is Type.LABEL:
        return compiler.call(actuals.Destination, py.thunk(jumps.label(compiler, node)))
    parts = _thunk_and_locator(compiler, node) or [
        py.thunk(compiler.value(node, value_type)),
        compiler.constant(actuals.not_a_variable),
    ]
    if node in compiler.analysis.destinations:
        parts.append(py.thunk(jumps.label(compiler, node)))
    return compiler.call(actuals.Expression, compiler.constant(value_type), *parts)


def _named_actual(compiler: Compiler, entity: entities.Entity) -> ast.expr | None:
    """The `Actual` for an identifier, unless that is just a label or a plain expression."""
    if variables.is_actual(entity):
        return compiler.load(entity)
    if isinstance(entity, entities.Procedure | entities.Standard):
        signature = compiler.constant(entity.signature)
        return compiler.call(procedures.as_procedure, signature, procedure_code(compiler, entity))
    if isinstance(entity, entities.Switch):
        return compiler.call(actuals.Switch, compiler.load(entity))
    if isinstance(entity, entities.Variable) and entity.is_boxed:
        return compiler.call(actuals.Boxed, compiler.constant(entity.type), compiler.load(entity))
    return None


def procedure_code(compiler: Compiler, entity: entities.Procedure | entities.Standard) -> ast.expr:
    if isinstance(entity, entities.Standard):
        return compiler.constant(entity.definition.code)
    return compiler.load(entity)
