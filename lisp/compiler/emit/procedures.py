"""Whole functions, and the closures and thunks within them."""

import ast

from lisp.compiler import support
from lisp.compiler.emit.emitter import RETURN, VALUES, Emitter, Home
from lisp.compiler.emit.writer import Writer, define, unique
from lisp.compiler.tree import Procedure, Thunk, Variable


def module(emitter: Emitter, procedure: Procedure) -> ast.Module:
    emitter.top_level.append(_definition(emitter, procedure, {}))
    return ast.Module(emitter.top_level, [])


def _definition(emitter: Emitter, node: Procedure, homes: dict[Variable, Home]) -> ast.stmt:
    names = emitter.names
    outer = emitter.out, emitter.homes, emitter.lexicals, emitter.in_doubt, emitter.heading
    parent = names.sites[emitter.out.line - 1] if names.sites else None
    emitter.heading = heading = support.Heading()
    for each, home in homes.items():
        if each.name:
            heading.captured[support.Binding(each.name, *home, 0)] = emitter.binders.get(each)
    emitter.out = out = Writer(names.site(support.Site(node.form, parent, node.name, (), heading)))
    emitter.procedures[out] = node
    parameters = [out.slot() for _ in node.arguments]
    for argument, parameter in zip(node.arguments, parameters, strict=True):
        homes[argument] = Home(parameter, is_cell=argument.name is not None)
    emitter.homes, emitter.lexicals = homes, [variable for variable in homes if variable.name]
    emitter.in_doubt = parent is not None  # a closure may be called after any change at all
    emitter.deliver(node.body, RETURN)
    heading.is_loop = out.restart.is_repeated
    emitter.out, emitter.homes, emitter.lexicals, emitter.in_doubt, emitter.heading = outer
    return out.finish(support.FUNCTION_NAME, parameters, node.arity)


@VALUES.of(Procedure)
def _closure(emitter: Emitter, node: Procedure) -> ast.expr:
    """Python's own closures would share one variable among all the rounds of a loop."""
    out = emitter.out
    homes = {v: Home(unique("captured"), emitter.homes[v].is_cell) for v in node.captured}
    parameters = [home.name for home in homes.values()]
    with out.nested() as body:
        out.block.append(_definition(emitter, node, homes))
        out.emit("return itself", itself=support.FUNCTION_NAME)
    emitter.top_level.append(define(maker := unique("make"), parameters, body, out.line))
    return out.expression(
        "Closure(form, arity, maker(captured))",
        form=emitter.constant(node.form),
        arity=emitter.constant(node.arity),
        maker=maker,
        captured=[out.name(emitter.homes[variable].name) for variable in node.captured],
    )


@VALUES.of(Thunk)
def _thunk(emitter: Emitter, node: Thunk) -> ast.expr:
    # It may assign to variables. Any statement makes the operands before it be evaluated first.
    emitter.out.emit("pass")
    return emitter.out.name(emitter.piece(node.body))
