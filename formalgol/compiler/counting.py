"""Step-until loops whose values can all be known before the first round, as Python ranges.

An innermost loop is compiled twice. One version leaves out tests of subscripts and finds its rows
only once. It runs if a test before the loop shows that those subscripts are all within bounds.
"""

import ast
from collections.abc import Callable

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.assignments import assign_expression
from formalgol.compiler.context import Compiler, Presumption
from formalgol.compiler.facts import (
    all_parts,
    floor_of,
    is_invariant,
    loop_may_change,
    rise_with,
    simple_variable,
)
from formalgol.compiler.jumps import in_loop
from formalgol.compiler.statements import region_code
from formalgol.compiler.storage import is_lasting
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
        end = py.binary(limit, "+" if rises else "-", 1)
        values = compiler.call(range, value, end, *([] if py.number_in(step) == 1 else [step]))
        has_run = py.binary(value, "≤" if rises else "≥", limit)
    else:
        values = compiler.call(progressions.integers, value, limit, step)
        has_run = compiler.call(progressions.is_within, value, limit, step)
    last_step = py.when(has_run, [compiler.assign(name, py.binary(value, "+", step))])

    def write() -> py.Code:
        if _only_accumulates(compiler, node):
            return _accumulation(
                compiler, node, lambda body: py.for_in(name, values, body, [last_step])
            )
        return in_loop(
            compiler,
            lambda: py.for_in(name, values, region_code(compiler, node, [node.body]), [last_step]),
        )

    floor = floor_of(compiler, element.start) if rises else None
    if floor is not None:
        compiler.floors[counter] = floor
    if node in compiler.analysis.innermost:
        conditions = [] if rises or falls else [py.binary(step, ">", 0)]
        code += _two_versions(compiler, node, write, limit, falls, conditions)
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
    limit: ast.expr,
    falls: bool,
    conditions: list[ast.expr],
) -> py.Code:
    """Unless the counter `falls`, it rises on the `conditions`."""
    presumption = compiler.presumption = Presumption(node)
    hopeful = write()
    compiler.presumption = None

    def extreme(subscript: tree.Expression, *, at_the_limit: bool) -> ast.expr:
        first = compiler.value(subscript)
        if not at_the_limit or not rise_with(compiler, node, subscript):
            return first
        if isinstance(subscript, tree.Name):
            return limit
        return py.binary(first, "+", py.binary(limit, "-", compiler.value(node.variable)))

    tests = [py.binary(extreme(x, at_the_limit=falls), "≥", n) for x, n in presumption.floors]
    tests += [
        py.binary(extreme(x, at_the_limit=not falls), "≤", n) for x, n in presumption.ceilings
    ]
    if not tests:
        return hopeful
    compiler.home.declared.update(name for name, _ in presumption.rows.values())
    rows = [compiler.assign(name, row) for name, row in presumption.rows.values()]
    distinct = {ast.dump(test): test for test in tests}.values()
    return [py.when(py.both(*conditions, *distinct), rows + hopeful, write())]


def _only_accumulates(compiler: Compiler, node: tree.For) -> bool:
    """Whether the body is like `s := s + a[i]`, for a real that a fault would put out of sight."""
    body = node.body
    if (
        not isinstance(body, tree.Assignment)
        or body.targets[1:]
        or node in compiler.analysis.calling
    ):
        return False
    total = simple_variable(compiler, body.targets[0])
    if not total or total.type is not Type.REAL or total.by_name or is_lasting(total):
        return False
    parts = all_parts(compiler, body.value) or []
    mentions = [part for part in parts if simple_variable(compiler, part) is total]
    first = body.value
    while isinstance(first, tree.Binary) and first.operator in ("+", "-", "×"):
        first = first.left
    return mentions == [first] and compiler.type_of(body.value) is Type.REAL


def _accumulation(
    compiler: Compiler, node: tree.For, loop: Callable[[py.Code], ast.stmt]
) -> py.Code:
    """A total that has overflowed stays so, and one test after the loop is enough."""
    body = node.body
    assert isinstance(body, tree.Assignment)
    total = compiler.entity(body.targets[0])
    step = compiler.placed(
        body.place, compiler.assign(compiler.name(total), compiler.raw(body.value))
    )
    compiler.unchecked.add(result := compiler.load(total))
    test = compiler.placed(body.value.place, compiler.convert(result, Type.REAL, None))
    return [loop([step]), py.run(test)]
