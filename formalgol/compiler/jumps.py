"""Go to statements, designational expressions and switches (Report 3.5, 4.3, 5.3).

A region whose labels are used becomes a Python loop, with a variable that says at which label to
start (see `statements`). A jump within one Python function sets that variable and continues the
loop, or an inner one that leads to the label too, breaking out of any others on the way.
Any other jump is an exception.
"""

import ast
from collections.abc import Callable, Sequence

from formalgol.checker import entities
from formalgol.compiler import arrays, variables
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.output import Function, Loop
from formalgol.runtime.core import jumps
from formalgol.syntax import tree
from formalgol.values.types import Type

#: While a jump breaks out of loops, how deep the one that it is bound for lies; otherwise 0.
_BOUND_FOR = "bound for"
#: Tails lead to one another, and their copies must not go on for ever.
_FEW_LEVELS = 10


def entry(region: entities.Region) -> str:
    """The variable that holds the number of the label at which a region is entered."""
    return f"entry {region.serial}"


def activation(region: entities.Region) -> str:
    """The variable whose value tells this activation of a region from any other."""
    return f"activation {region.serial}"


def in_loop(compiler: Compiler, write: Callable[[], ast.stmt], loop: Loop | None = None) -> py.Code:
    """The Python loop that `write` gives, and then code to pass on the jumps that leave it."""
    loops, loop = compiler.current.loops, loop or Loop()
    loops.append(loop)
    code = [write()]
    loops.pop()
    if not loop.exits:
        return code
    outer, bound_for = loops[-1], py.load(_BOUND_FOR)
    if outer in loop.exits:
        arrival = [py.assign(_BOUND_FOR, py.literal(0)), ast.Continue()]
        code.append(py.when(py.binary(bound_for, "=", len(loops)), arrival))
    if further := loop.exits - {outer}:
        outer.exits |= further
        code.append(py.when(bound_for, [ast.Break()]))
    return code


def _open_loop(compiler: Compiler, labels: Sequence[entities.Label]) -> Loop | None:
    """The innermost loop that leads to all these labels, if one does."""
    for loop in reversed(compiler.current.loops):
        if all(each.region is loop.region and each.number in loop.labels for each in labels):
            return loop
    return None


def _continue(compiler: Compiler, loop: Loop) -> py.Code:
    function = compiler.current
    if loop is function.loops[-1]:
        return [ast.Continue()]
    function.loops[-1].exits.add(loop)
    if _BOUND_FOR not in function.declared:
        function.declared.add(_BOUND_FOR)
        function.prologue.append(compiler.assign(_BOUND_FOR, py.literal(0)))
    return [py.assign(_BOUND_FOR, py.literal(function.loops.index(loop) + 1)), ast.Break()]


def _enter(compiler: Compiler, loop: Loop, number: ast.expr) -> py.Code:
    assert loop.region
    bound_for = [] if loop.is_simple else [compiler.assign(entry(loop.region), number)]
    return bound_for + _continue(compiler, loop)


def _copy_of_tail(compiler: Compiler, label: entities.Label) -> py.Code:
    """The statements at a label, written again to spare a jump out of a loop and back in."""
    tail = compiler.tails.pop(label)  # meanwhile, since it may lead back to itself
    code = [each for statement in tail for each in compiler.statement(statement)]
    compiler.tails[label] = tail
    return code


@statement_rule(tree.Goto)
def _goto(compiler: Compiler, node: tree.Goto) -> py.Code:
    destination = node.destination
    target = compiler.analysis.entities.get(destination)
    if isinstance(target, entities.Label) and (loop := _open_loop(compiler, [target])):
        is_near = target.region is compiler.region and compiler.current.levels < _FEW_LEVELS
        if is_near and target in compiler.tails:
            return _copy_of_tail(compiler, target)
        return _enter(compiler, loop, py.literal(target.number))
    if isinstance(destination, tree.Subscripted) and (code := _by_table(compiler, destination)):
        return code
    if isinstance(destination, tree.Conditional):
        return compiler.statement(_as_statement(destination))
    if isinstance(destination, tree.Parenthesized):
        return compiler.deeper_statement(
            lambda: _goto(compiler, tree.Goto(destination.inner, place=node.place))
        )
    return [py.run(compiler.call(jumps.jump, label(compiler, destination)))]


def _as_statement(node: tree.Conditional) -> tree.If:
    def jump(destination: tree.Expression) -> tree.Statement:
        return tree.Goto(destination, place=destination.place)

    branches = [(condition, jump(value)) for condition, value in node.branches]
    return tree.If(branches, jump(node.otherwise), place=node.place)


def _by_table(compiler: Compiler, node: tree.Subscripted) -> py.Code | None:
    """A jump by a switch that only lists labels of one region, if that is near at hand."""
    switch = compiler.entity(node.name)
    if not isinstance(switch, entities.Switch) or not switch.labels:
        return None
    loop = _open_loop(compiler, switch.labels)
    if not loop:
        return None
    first, again = compiler.kept(compiler.subscript(node.subscripts[0]))
    table = compiler.constant(switch.numbers)
    is_defined = _is_between(first, again, len(switch.labels))
    return [py.when(is_defined, _enter(compiler, loop, py.index(table, again)))]


def _is_between(first: ast.expr, again: ast.expr, count: int) -> ast.expr:
    return py.both(py.binary(first, "≥", 1), py.binary(again, "≤", count))


def label(compiler: Compiler, node: tree.Expression) -> ast.expr:
    """A designational expression's value: a `Label`, or None if it has none."""
    return compiler.deeper_expression(lambda: compiler.placed(node.place, _label(compiler, node)))


def _label(compiler: Compiler, node: tree.Expression) -> ast.expr:
    if isinstance(node, tree.Parenthesized):
        return label(compiler, node.inner)
    if isinstance(node, tree.Conditional):
        return _chosen_label(compiler, node, 0)
    if isinstance(node, tree.Subscripted):
        switch = compiler.entity(node.name)
        if isinstance(switch, entities.Switch):
            return py.call(compiler.load(switch), compiler.subscript(node.subscripts[0]))
        return py.method(compiler.load(switch), "designate", arrays.subscripts(compiler, node))
    entity = compiler.entity(node)
    if isinstance(entity, entities.Label):
        compiler.catching.add(entity.region)
        number, name = py.literal(entity.number), py.literal(entity.name)
        return compiler.call(jumps.Label, py.load(activation(entity.region)), number, name)
    if entity.shape.type is Type.LABEL:
        return variables.value_of(compiler, entity)
    return py.method(compiler.load(entity), "label")


def _chosen_label(compiler: Compiler, node: tree.Conditional, start: int) -> ast.expr:
    if start == len(node.branches):
        return label(compiler, node.otherwise)
    condition, value = node.branches[start]
    return py.choose(
        compiler.condition(condition),
        label(compiler, value),
        compiler.deeper_expression(lambda: _chosen_label(compiler, node, start + 1)),
    )


def switch_function(
    compiler: Compiler, name: str, destinations: Sequence[tree.Expression]
) -> ast.stmt:
    """A function from a subscript to a label."""
    with compiler.inside(Function()) as function:
        returns: list[py.Code] = [[ast.Return(label(compiler, each))] for each in destinations]
    subscript = py.load("subscript")
    cases = py.select("subscript", list(enumerate(returns, 1)))
    body = py.when(_is_between(subscript, subscript, len(destinations)), cases)
    return function.definition(name, ["subscript"], [body])
