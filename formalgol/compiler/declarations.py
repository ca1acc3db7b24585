"""Blocks, and the declarations of procedures and switches (Report 4.1.3, 5.3, 5.4)."""

import ast
from collections.abc import Sequence

from formalgol.checker import entities
from formalgol.compiler import arrays, variables
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.jumps import switch_function
from formalgol.compiler.output import Function
from formalgol.compiler.statements import region_code
from formalgol.compiler.storage import first_value
from formalgol.errors import AlgolError
from formalgol.runtime.core.procedures import PLAIN_ARGUMENTS
from formalgol.runtime.core.sites import refuse_misfit
from formalgol.syntax import tree

_REST = "further arguments"


@statement_rule(tree.Block)
def _block(compiler: Compiler, node: tree.Block) -> py.Code:
    with compiler.in_scope(compiler.analysis.blocks[node], compiler.procedure):
        code = declarations_code(compiler, node.declarations)
        return code + region_code(compiler, node, node.statements)


def declarations_code(compiler: Compiler, nodes: Sequence[tree.Declaration]) -> py.Code:
    code = []
    for node in nodes:
        if isinstance(node, tree.ProcedureDeclaration | tree.SwitchDeclaration):
            define(compiler, compiler.entity(node.name))
        else:
            code += compiler.statement(node)
    return code


def define(compiler: Compiler, entity: entities.Entity) -> None:
    """Write the function for a procedure or a switch."""
    name = compiler.name(entity)
    if isinstance(entity, entities.Procedure):
        compiler.source_map.procedures[name] = entity.name
        compiler.layout.procedures[name] = entity
        with compiler.in_scope((), entity):
            definition = _procedure_function(compiler, entity)
    else:
        assert isinstance(entity, entities.Switch)
        definition = switch_function(compiler, name, entity.declaration.destinations)
    compiler.hoist(name, definition, lasting=entity.is_global)


def define_misfit(compiler: Compiler, entity: entities.Definition, reason: AlgolError) -> None:
    """In place of a definition that later declarations no longer suit, a function that says so."""
    name = compiler.name(entity)
    is_procedure = isinstance(entity, entities.Procedure)
    parameters = _packed(_parameter_names(compiler, entity)) if is_procedure else ["subscript"]
    refusal = compiler.call(refuse_misfit, py.literal(entity.name), compiler.constant(reason))
    compiler.source_map.procedures[name] = entity.name
    compiler.hoist(name, py.define(name, parameters, [py.run(refusal)]), lasting=True)


def _parameter_names(compiler: Compiler, procedure: entities.Entity) -> list[str]:
    assert isinstance(procedure, entities.Procedure)
    names = []
    for parameter in procedure.parameters:
        names.append(compiler.name(parameter))
        if variables.has_locator(parameter):
            names.append(compiler.name(parameter, variables.LOCATE))
    return names


def _packed(names: list[str]) -> list[str]:
    return [*names[:PLAIN_ARGUMENTS], _REST] if names[PLAIN_ARGUMENTS:] else names


def _procedure_function(compiler: Compiler, procedure: entities.Procedure) -> ast.stmt:
    node = procedure.declaration
    outer = compiler.procedure, compiler.last_statements
    compiler.procedure, compiler.last_statements = procedure, _last_statements(node.body)
    names = _parameter_names(compiler, procedure)
    with compiler.inside(Function(declared=set(names), assigned=set(names))) as function:
        rest = names[PLAIN_ARGUMENTS:]
        body = [py.unpack(rest, py.load(_REST))] if rest else []
        for parameter in procedure.parameters:
            if isinstance(parameter, entities.Array):
                body += arrays.open_parameter(compiler, parameter)
            elif isinstance(parameter, entities.Variable):
                body += variables.open_parameter(compiler, parameter)
        body += _with_result(compiler, procedure.result, region_code(compiler, node, [node.body]))
    compiler.procedure, compiler.last_statements = outer
    definition = function.definition(compiler.name(procedure), _packed(names), body)
    return compiler.placed(node.name.place, definition)


def _with_result(compiler: Compiler, result: entities.Variable | None, body: py.Code) -> py.Code:
    """A body that returns its value wherever it assigns one needs no variable for it."""
    if result is None:
        return body
    if result not in compiler.mentioned:
        return [*body, ast.Return(compiler.constant(first_value(result)))]
    return [*variables.create(compiler, result), *body, ast.Return(compiler.load(result))]


def _last_statements(body: tree.Statement) -> set[tree.Statement]:
    """The statements after which the body ends."""
    found = [body]
    for statement in found:
        match statement:
            case tree.Labelled(_, inner):
                found.append(inner)
            case tree.Compound([*_, last]) | tree.Block(_, [*_, last]):
                found.append(last)
            case tree.If(branches, otherwise):
                found += [branch for _, branch in branches] + ([otherwise] if otherwise else [])
    return set(found)
