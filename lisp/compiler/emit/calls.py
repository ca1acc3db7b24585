"""Calls: those written out in line, real ones, and those that become loops."""

import ast

from lisp.catalog import BUILTINS
from lisp.compiler import primitives, support
from lisp.compiler.emit import templates
from lisp.compiler.emit.emitter import RETURN, STATEMENTS, TESTS, VALUES, Emitter
from lisp.compiler.emit.templates import Hole
from lisp.compiler.tree import Call, Constant, Let, Lookup, Node, Primitive, Procedure, Specialised
from lisp.compiler.visibility import EVERYTHING
from lisp.stack import MOST_PLAIN_ARGUMENTS
from lisp.values.data import Symbol, intern

_LOOKUP = "ready(value) or lookup(value, count, name)"
_LOOKUP_CLOSURE = f"value.call if type(value) is Closure and value.arity == arity else {_LOOKUP}"


@VALUES.of(Primitive)
def _primitive_value(emitter: Emitter, node: Primitive) -> ast.expr:
    result, is_test = _primitive(emitter, node)
    return emitter.out.expression("T if test else NIL", test=result) if is_test else result


@TESTS.of(Primitive)
def _primitive_test(emitter: Emitter, node: Primitive) -> ast.expr:
    result, is_test = _primitive(emitter, node)
    return result if is_test else emitter.is_true(result)


def _primitive(emitter: Emitter, node: Primitive) -> tuple[ast.expr, bool]:
    """The Python for a primitive, and whether it gives a Python truth value."""
    out, template = emitter.out, primitives.template(node)
    if node.name == "NULL":
        values = [emitter.test(node.arguments[0])]
    else:
        values = emitter.operands(node.arguments)
    if template.is_numeric:
        values = _with_literals(node.arguments, values, out.line)
    holes: dict[str, Hole] = {}
    for hole, value in zip(primitives.OPERANDS, values, strict=False):
        if template.is_branching:
            holes[hole] = value if isinstance(value, ast.Name) else out.keep(value)
        else:
            holes[hole] = value if template.uses[hole] == 1 else out.reusable(value)
    holes.update((spare, out.slot()) for spare in primitives.SPARES if template.uses[spare])
    if template.uses["slow"]:
        slow = BUILTINS[intern(template.slow or node.name)].implementation
        holes["slow"] = emitter.constant(emitter.host.link(slow))
    out.emit(template.preparation, **holes)
    return out.expression(template.result, **holes), template.is_test


def _with_literals(nodes: list[Node], values: list[ast.expr], line: int) -> list[ast.expr]:
    """Numbers as literals, unless Python would then work out the result and warn of its use."""
    numbers = [node.value if isinstance(node, Constant) else None for node in nodes]
    if all(isinstance(number, int | float) for number in numbers):
        return values
    return [
        templates.literal(number, line) if isinstance(number, int | float) else value
        for number, value in zip(numbers, values, strict=True)
    ]


@VALUES.of(Call)
def _call_value(emitter: Emitter, node: Call) -> ast.expr:
    function, arguments = _call_parts(emitter, node)
    return _call(emitter, node, function, arguments)


@STATEMENTS.of(Call)
def _deliver_call(emitter: Emitter, node: Call, destination: str) -> None:
    """A call, which becomes a loop if it is the last thing a function does, and of itself."""
    out, procedure = emitter.out, emitter.procedures.get(emitter.out)
    function, arguments = _call_parts(emitter, node)
    may_loop = destination == RETURN and not out.tries and not emitter.host.environment.is_watched
    if may_loop and procedure and _may_call(node, procedure):
        if node.callee == procedure.key and not emitter.in_doubt and not _is_traced(emitter, node):
            _start_again(emitter, procedure, arguments)
            return
        function, *arguments = [out.name(out.keep(part)) for part in (function, *arguments)]
        with out.nested() as again:
            _start_again(emitter, procedure, arguments)
        itself = support.FUNCTION_NAME
        out.emit("if f is itself and valid: again", f=function, itself=itself, again=again)
    emitter.put(_call(emitter, node, function, arguments), destination)


def _call_parts(emitter: Emitter, node: Call) -> tuple[ast.expr, list[ast.expr]]:
    out, function = emitter.out, node.function
    if callable(function):
        linked = emitter.constant(emitter.host.link(function))
        return out.name(linked), emitter.operands(node.arguments)
    source = [function.value] if isinstance(function, Lookup) else []
    values = emitter.operands(source + node.arguments)
    if emitter.in_doubt:
        # An argument may make the function's code out of date, so that is fetched last.
        values = [out.name(out.keep(value)) for value in values]
    if isinstance(function, Symbol | Specialised):
        return out.name(emitter.linkage.entry(function)), values
    count = len(node.arguments)
    found = out.expression(
        _LOOKUP_CLOSURE if emitter.host.environment.lexical else _LOOKUP,
        ready=emitter.constant(emitter.linkage.ready[count].get),
        value=out.reusable(values[0]),
        count=count,
        arity=emitter.constant((count, count)),
        name=emitter.constant(function.name),
    )
    return found, values[1:]


def _call(emitter: Emitter, node: Call, function: ast.expr, arguments: list[ast.expr]) -> ast.expr:
    emitter.in_doubt |= node.callee is not None and emitter.callees[node.callee].sees == EVERYTHING
    is_plain = len(arguments) <= MOST_PLAIN_ARGUMENTS
    template = "function(arguments)" if is_plain else "spread(function, [arguments])"
    return emitter.out.expression(template, function=function, arguments=arguments)


def _may_call(call: Call, procedure: Procedure) -> bool:
    by_variable = isinstance(call.function, Lookup) and call.function.name is not None
    is_itself = call.callee is not None and call.callee == procedure.key
    fits = procedure.name is not None and procedure.arity.allows(len(call.arguments))
    return fits and (by_variable or is_itself)


def _is_traced(emitter: Emitter, call: Call) -> bool:
    return call.callee in emitter.host.environment.traced


def _start_again(emitter: Emitter, procedure: Procedure, arguments: list[ast.expr]) -> None:
    out, has_rest = emitter.out, procedure.arity.most is None
    count = len(procedure.arguments) - has_rest
    values = (arguments + [templates.literal(None, out.line)] * count)[:count]
    if has_rest:
        values.append(out.expression("(rest,)", rest=arguments[count:]))
    # A binding that the next round does not make again stays in force, where no frame shows it.
    rebound = procedure.body.scope.variables if isinstance(procedure.body, Let) else []
    lasting = {each.name for each in emitter.concealed} - {each.name for each in rebound}
    emitter.must_expose.update(name for name in lasting if name)
    out.assign_all([emitter.homes[argument].name for argument in procedure.arguments], values)
    out.leave(out.restart, "continue")
