"""Binding variables, assigning to them and fetching their values."""

import ast
from contextlib import nullcontext

from lisp.compiler.emit.emitter import DISCARD, RETURN, STATEMENTS, VALUES, Emitter, Home
from lisp.compiler.tree import Assign, CellOf, Let, Reference, Variable
from lisp.compiler.visibility import EVERYTHING
from lisp.values.data import Symbol


@VALUES.of(Reference)
def _reference(emitter: Emitter, node: Reference) -> ast.expr:
    out, variable = emitter.out, node.variable
    home, is_cell = _home(emitter, variable)
    if not is_cell:
        return out.name(home)
    may_unbind = emitter.in_doubt or emitter.host.environment.may_unbind
    if node.may_be_unbound or (isinstance(variable, Variable) and not may_unbind):
        return out.expression("cell.value", cell=home)
    name = emitter.constant(variable.name if isinstance(variable, Variable) else variable)
    checked = "_ if (_ := cell.value) is not None else unbound(name)"
    return out.expression(checked, cell=home, name=name)


@VALUES.of(CellOf)
def _cell_of(emitter: Emitter, node: CellOf) -> ast.expr:
    home, is_cell = emitter.homes[node.variable]
    return emitter.out.expression("home" if is_cell else "Cell(home)", home=home)


@STATEMENTS.of(Assign)
def _assign(emitter: Emitter, node: Assign, destination: str) -> None:
    out = emitter.out
    home, is_cell = _home(emitter, node.variable)
    if is_cell:
        value = emitter.value(node.value)
        value = value if destination == DISCARD else out.name(out.keep(value))
        out.emit("cell.value = value", cell=home, value=value)
    else:
        emitter.deliver(node.value, home)
        value = out.name(home)
    if destination != DISCARD:
        emitter.put(value, destination)


@STATEMENTS.of(Let)
def _let(emitter: Emitter, node: Let, destination: str) -> None:
    out, scope = emitter.out, node.scope
    environment = emitter.host.environment
    is_dynamic = not environment.lexical
    specials: list[tuple[str, str]] = []
    for variable, value in zip(scope.variables, emitter.operands(scope.values), strict=True):
        is_seen = variable.name is not None and emitter.is_seen(variable.name, scope)
        if variable.name and is_seen and (is_dynamic or variable.name in environment.system):
            home = _home(emitter, variable.name)
            specials.append((home.name, out.keep(value)))
        elif variable.assignments and (variable.is_captured or is_seen):
            home = Home(out.keep(out.expression("Cell(value)", value=value)), is_cell=True)
        elif variable.assignments:
            home = Home(out.slot(settable=True))
            emitter.put(value, home.name)
        else:
            home = Home(out.keep(value))
        emitter.homes[variable] = home
    outer_count = len(emitter.lexicals)
    emitter.lexicals += [] if is_dynamic else [each for each in scope.variables if each.name]
    binding = out.binding(specials, is_last=destination == RETURN)
    if environment.has_dialect and scope.sees == EVERYTHING:  # where a FUNARG may be made or used
        binding = out.recorded_binding(specials, emitter.constant(environment.bindings))
    with binding if specials else nullcontext():
        emitter.deliver(node.body, destination)
    del emitter.lexicals[outer_count:]


def _home(emitter: Emitter, variable: Variable | Symbol) -> Home:
    if isinstance(variable, Variable):
        return emitter.homes[variable]
    return Home(emitter.constant(emitter.host.environment.cells[variable]), is_cell=True)
