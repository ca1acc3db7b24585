"""Binding variables, assigning to them and fetching their values."""

import ast
from contextlib import ExitStack

from lisp.compiler.emit.emitter import DISCARD, RETURN, STATEMENTS, VALUES, Emitter, Home
from lisp.compiler.support import Binding
from lisp.compiler.tree import Assign, CellOf, Let, Reference, Scope, Variable
from lisp.compiler.visibility import EVERYTHING
from lisp.values.data import Symbol


@VALUES.of(Reference)
def _reference(emitter: Emitter, node: Reference) -> ast.expr:
    out, variable = emitter.out, node.variable
    home, is_cell, is_concealed = _home(emitter, variable)
    name = variable.name if isinstance(variable, Variable) else variable
    if isinstance(variable, Symbol):
        emitter.heading.free[variable] = not node.may_be_unbound
    if is_concealed and emitter.in_doubt:
        fetch = emitter.host.environment.value if node.may_be_unbound else emitter.host.evaluate
        holes = {"fetch": emitter.constant(fetch), "name": emitter.constant(name)}
        return out.expression("fetch(name) if not valid else home", home=home, **holes)
    if not is_cell:
        return out.name(home)
    may_unbind = emitter.in_doubt or emitter.host.environment.may_unbind
    if node.may_be_unbound or (isinstance(variable, Variable) and not may_unbind):
        return out.expression("cell.value", cell=home)
    checked = "unbound(name) if (_ := cell.value) is None else _"
    return out.expression(checked, cell=home, name=emitter.constant(name))


@VALUES.of(CellOf)
def _cell_of(emitter: Emitter, node: CellOf) -> ast.expr:
    home, is_cell, _ = emitter.homes[node.variable]
    return emitter.out.expression("home" if is_cell else "Cell(home)", home=home)


@STATEMENTS.of(Assign)
def _assign(emitter: Emitter, node: Assign, destination: str) -> None:
    out = emitter.out
    home, is_cell, is_concealed = _home(emitter, node.variable)
    if isinstance(node.variable, Symbol):
        emitter.heading.free.setdefault(node.variable, False)
    if is_cell:
        value = emitter.value(node.value)
        value = value if destination == DISCARD else out.name(out.keep(value))
        out.emit("cell.value = value", cell=home, value=value)
    elif is_concealed and isinstance(node.variable, Variable):
        value = out.name(out.keep(emitter.value(node.value)))
        out.emit("home = value", home=home, value=value)
        if emitter.in_doubt:
            set_, name = emitter.constant(emitter.host.set), emitter.constant(node.variable.name)
            out.emit("if not valid: set(name, value)", set=set_, name=name, value=value)
    else:
        emitter.deliver(node.value, home)
        value = out.name(home)
    if destination != DISCARD:
        emitter.put(value, destination)


@STATEMENTS.of(Let)
def _let(emitter: Emitter, node: Let, destination: str) -> None:
    out, scope, environment = emitter.out, node.scope, emitter.host.environment
    specials: list[tuple[str, str]] = []
    for variable, value in zip(scope.variables, emitter.operands(scope.values), strict=True):
        emitter.homes[variable] = _new_home(emitter, scope, variable, value, specials)
    concealed = [each for each in scope.variables if emitter.homes[each].is_concealed]
    outer = emitter.lexicals, emitter.concealed, out.line
    if environment.lexical:
        emitter.lexicals = emitter.lexicals + [each for each in scope.variables if each.name]
    emitter.concealed = emitter.concealed + concealed
    level, is_last = len(emitter.names.sites), destination == RETURN
    may_make_funarg = environment.has_dialect and scope.sees == EVERYTHING
    keepers: dict[str, str] = {}
    with ExitStack() as around:
        if specials and (may_make_funarg or environment.is_watched):
            bindings = emitter.constant(environment.bindings)
            keepers = around.enter_context(out.recorded_binding(specials, bindings))
        elif specials:
            keepers = around.enter_context(out.binding(specials, is_last=is_last))
        if concealed:
            around.enter_context(out.concealed_binding(level, is_last=is_last))
        if concealed and emitter.in_doubt:
            names = emitter.constant(tuple(each.name for each in concealed))
            values = [out.name(emitter.homes[each].name) for each in concealed]
            out.emit("if not valid: adopt(n, names, values)", n=level, names=names, values=values)
        _note_bindings(emitter, scope, level, keepers)
        emitter.deliver(node.body, destination)
        emitter.lexicals, emitter.concealed, out.line = outer


def _new_home(
    emitter: Emitter,
    scope: Scope,
    variable: Variable,
    value: ast.expr,
    specials: list[tuple[str, str]],
) -> Home:
    """Give a variable its first value, or list it among the specials that are still to be bound."""
    out, name, environment = emitter.out, variable.name, emitter.host.environment
    is_seen = name is not None and emitter.is_seen(name, scope)
    is_concealed = False
    if name and is_seen and emitter.may_conceal and emitter.linkage.exposure.can_conceal(name):
        emitter.names.concealed.add(name)
        is_concealed = True
    elif name and is_seen and (not environment.lexical or name in environment.system):
        home = _home(emitter, name)
        specials.append((home.name, out.keep(value)))
        return home
    elif variable.assignments and (variable.is_captured or is_seen):
        return Home(out.keep(out.expression("Cell(value)", value=value)), is_cell=True)
    if not variable.assignments:
        return Home(out.keep(value), is_concealed=is_concealed)
    emitter.put(value, slot := out.slot(settable=True))
    return Home(slot, is_concealed=is_concealed)


def _note_bindings(emitter: Emitter, scope: Scope, level: int, keepers: dict[str, str]) -> None:
    """From here on, the line that a frame has reached tells where its variables are."""
    homes, site = emitter.homes, emitter.names.sites[emitter.out.line - 1]
    bindings = [
        Binding(each.name, *homes[each], level, keepers.get(homes[each].name, ""))
        for each in scope.variables
        if each.name
    ]
    emitter.binders.update(dict.fromkeys(scope.variables, site.function))
    if bindings:
        emitter.out.line = emitter.names.site(site._replace(parent=site, bindings=tuple(bindings)))
        if site.heading:
            site.heading.body_line = emitter.out.line


def _home(emitter: Emitter, variable: Variable | Symbol) -> Home:
    if isinstance(variable, Variable):
        return emitter.homes[variable]
    return Home(emitter.constant(emitter.host.environment.cells[variable]), is_cell=True)
