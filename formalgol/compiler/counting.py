"""Step-until loops whose values can all be known before the first round, as Python ranges.

An innermost loop is compiled twice. One version leaves out the tests against lower bounds, and
runs if a test before the loop shows that they would all succeed.
"""

import ast
from collections.abc import Callable

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.assignments import assign_expression
from formalgol.compiler.context import Compiler, Presumption
from formalgol.compiler.facts import (
    floor_of,
    is_invariant,
    loop_may_change,
    rise_with,
    simple_variable,
)
from formalgol.compiler.jumps import in_loop
from formalgol.compiler.statements import region_code
from formalgol.runtime.core import progressions
from formalgol.syntax import tree
from formalgol.values.types import Type


def counter_of(
    compiler: Compiler, node: tree.For, element: tree.StepUntil
) -> entities.Variable | None:
    """The controlled variable, if the loop is one that just counts."""
    variable = simple_variable(compiler, node.variable)
    if not variable or variable.type is not Type.INTEGER:
        return None
    is_fixed = all(
        compiler.type_of(part) is Type.INTEGER and is_invariant(compiler, node, part)
        for part in (element.step, element.limit)
    )
    return variable if is_fixed and not loop_may_change(compiler, node, variable) else None


def counting_loop(
    compiler: Compiler, node: tree.For, element: tree.StepUntil, counter: entities.Variable
) -> py.Code:
    """The loop. It leaves the variable as the Report's expansion would."""
    code = assign_expression(compiler, node.variable, element.start)
    value, name = compiler.load(counter), compiler.name(counter)
    limit, step = (_fixed(compiler, part, code) for part in (element.limit, element.step))
    rises, falls = (floor_of(compiler, element.step) or 0) > 0, (py.number_in(step) or 0) < 0
    if rises or falls:
        values = compiler.call(range, value, py.binary(limit, "+" if rises else "-", 1), step)
        has_run = py.binary(value, "≤" if rises else "≥", limit)
    else:
        values = compiler.call(progressions.integers, value, limit, step)
        has_run = compiler.call(progressions.is_within, value, limit, step)
    last_step = py.when(has_run, [compiler.assign(name, py.binary(value, "+", step))])

    def write() -> py.Code:
        return in_loop(
            compiler,
            lambda: py.for_in(name, values, region_code(compiler, node, [node.body]), [last_step]),
        )

    floor = floor_of(compiler, element.start) if rises else None
    if floor is not None:
        compiler.floors[counter] = floor
    if node in compiler.analysis.innermost:
        fall = py.binary(value, "-", limit) if falls else None
        conditions = [] if rises or falls else [py.binary(step, ">", 0)]
        code += _two_versions(compiler, node, write, fall, conditions)
    else:
        code += write()
    compiler.floors.pop(counter, None)
    return code


def _fixed(compiler: Compiler, node: tree.Expression, code: py.Code) -> ast.expr:
    """The value of an invariant expression. Any work that it takes is added to `code`."""
    first, again = compiler.kept(compiler.value(node))
    if first is not again:
        code.append(py.run(first))
    return again


def _two_versions(
    compiler: Compiler,
    node: tree.For,
    write: Callable[[], py.Code],
    fall: ast.expr | None,
    conditions: list[ast.expr],
) -> py.Code:
    """`fall` is how far the counter falls, if it does. Otherwise it rises on the `conditions`."""
    presumption = compiler.presumption = Presumption(node)
    hopeful = write()
    compiler.presumption = None
    tests = {}
    for subscript, least in presumption.bounds:
        lowest = compiler.value(subscript)
        if fall and rise_with(compiler, node, subscript):
            lowest = py.binary(lowest, "-", fall)
        test = py.binary(lowest, "≥", least)
        tests[ast.dump(test)] = test
    if not tests:
        return hopeful
    return [py.when(py.both(*conditions, *tests.values()), hopeful, write())]
