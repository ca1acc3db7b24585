"""Simple variables and formal parameters (Report 3.1, 4.7.3). See `runtime.procedures`."""

import ast

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.storage import box_class, first_value
from formalgol.runtime.core.procedures import PLAIN_ARGUMENTS
from formalgol.syntax import tree
from formalgol.values.types import DYNAMIC, Type

#: The further variables of a parameter that is called by name and assigned to. If the actual
#: parameter is a simple variable the first is None and the second its cell; else the reverse.
LOCATE, CELL = " locate", " cell"
#: Later parameters may not yet be unpacked when a procedure starts.
_FEW = PLAIN_ARGUMENTS // 2


def is_actual(entity: entities.Entity) -> bool:
    """Whether a formal parameter is an `Actual` at run time."""
    if isinstance(entity, entities.Variable):
        return entity.by_name and entity.type in DYNAMIC
    return isinstance(entity, entities.Opaque | entities.Array)


def has_locator(entity: entities.Entity) -> bool:
    is_assigned = isinstance(entity, entities.Variable) and entity.by_name and entity.assigned
    return is_assigned and not is_actual(entity)


def value_of(compiler: Compiler, entity: entities.Entity) -> ast.expr:
    """The value of a simple variable, or of a formal parameter that stands for an expression."""
    own = compiler.load(entity)
    if is_actual(entity):
        return compiler.convert(py.method(own, "get"), Type.UNKNOWN, entity.shape.type)
    assert isinstance(entity, entities.Variable)
    if has_locator(entity):
        cell = compiler.load(entity, CELL)
        return py.choose(py.is_none(cell), py.call(own), py.attribute(cell, "cell_contents"))
    if entity.by_name:
        return py.choose(is_thunk(compiler, entity), py.call(own), own)
    return py.attribute(own, "value") if entity.is_boxed else own


def is_thunk(compiler: Compiler, parameter: entities.Variable) -> ast.expr:
    return settled(
        compiler, parameter, "is thunk", compiler.call(callable, compiler.load(parameter))
    )


def settled(compiler: Compiler, parameter: entities.Entity, fact: str, code: ast.expr) -> ast.expr:
    """A fact about a parameter. If a loop needs it, it is worked out once for the whole call."""
    procedure = compiler.procedure
    if not compiler.current.loops or not procedure or parameter not in procedure.parameters[:_FEW]:
        return code
    return compiler.on_entry(compiler.name(parameter, f" {fact}"), code)


def open_parameter(compiler: Compiler, parameter: entities.Variable) -> py.Code:
    """The code at the start of a procedure that prepares a simple formal parameter."""
    own = compiler.load(parameter)
    if parameter.is_boxed:
        value = compiler.temporary()
        return [
            py.assign(value, own),
            *create(compiler, parameter),
            py.set_attribute(own, "value", py.load(value)),
        ]
    if not has_locator(parameter):
        return []
    is_simple = py.is_none(compiler.load(parameter, LOCATE))
    cell = py.choose(is_simple, py.index(py.attribute(own, "__closure__"), 0), py.literal(None))
    return [py.assign(compiler.declare(parameter, CELL), cell)]


@statement_rule(tree.VariableDeclaration)
def _declaration(compiler: Compiler, node: tree.VariableDeclaration) -> py.Code:
    code = []
    for name in node.names:
        variable = compiler.entity(name)
        assert isinstance(variable, entities.Variable)
        if not variable.is_own:
            code += create(compiler, variable)
    return code


def create(compiler: Compiler, variable: entities.Variable) -> py.Code:
    if variable.is_boxed and variable.is_global:
        return [py.run(py.method(compiler.load(variable), "reset"))]
    if variable.is_boxed:
        first = compiler.call(box_class(variable), py.literal(variable.name))
    else:
        first = compiler.constant(first_value(variable))
    return [py.assign(compiler.declare(variable), first)]
