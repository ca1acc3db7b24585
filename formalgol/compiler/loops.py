"""For statements (Report 4.6)."""

import ast
from collections.abc import Callable
from typing import NamedTuple

from formalgol.checker import entities
from formalgol.checker.operators import sum_type
from formalgol.compiler import python as py
from formalgol.compiler.assignments import assign, assign_expression
from formalgol.compiler.context import Compiler, element_rule, statement_rule
from formalgol.compiler.counting import counter_of, counting_loop
from formalgol.compiler.facts import is_harmless, simple_variable
from formalgol.compiler.jumps import in_loop
from formalgol.compiler.operators import sum_or_product
from formalgol.compiler.statements import region_code
from formalgol.compiler.variables import CELL, has_locator, value_of
from formalgol.runtime.core import progressions
from formalgol.syntax import tree
from formalgol.syntax.symbolic_tree import ParallelFor
from formalgol.values.types import NUMERIC, Type


class Rounds(NamedTuple):
    """An element of a for list, as: start; while (before; test) do (take; the body; advance)."""

    start: py.Code
    before: py.Code
    test: ast.expr
    take: py.Code
    advance: py.Code


@statement_rule(tree.For)
def _for(compiler: Compiler, node: tree.For) -> py.Code:
    element = node.elements[0]
    if len(node.elements) > 1:
        return _several_elements(compiler, node)
    if isinstance(element, tree.StepUntil) and (counter := counter_of(compiler, node, element)):
        return counting_loop(compiler, node, element, counter)
    start, before, test, take, advance = _rounds(compiler, node.variable, element)

    def write() -> ast.stmt:
        body = [*take, *_body(compiler, node), *advance]
        return py.repeat([*before, py.when(py.negation(test), [ast.Break()]), *body])

    return start + in_loop(compiler, write)


def _body(compiler: Compiler, node: tree.For | ParallelFor) -> py.Code:
    return region_code(compiler, node, [node.body])


def for_each(
    compiler: Compiler, node: ParallelFor, items: ast.expr, take: Callable[[ast.expr], py.Code]
) -> py.Code:
    """A round for each item. `take` gives the code that starts a round."""
    item = compiler.temporary()
    return in_loop(
        compiler, lambda: py.for_in(item, items, take(py.load(item)) + _body(compiler, node), [])
    )


def _several_elements(compiler: Compiler, node: tree.For) -> py.Code:
    """One copy of the body serves all the elements. A variable says how far the list has got.

    Its value is 2n when element n is to start, and 2n + 1 when that is to advance.
    """
    phase = compiler.temporary()

    def move_to(number: int) -> ast.stmt:
        return py.assign(phase, py.literal(number))

    def write() -> ast.stmt:
        cases: list[tuple[int, py.Code]] = []
        for number, element in enumerate(node.elements):
            start, before, test, take, advance = _rounds(compiler, node.variable, element)
            is_new = py.binary(py.load(phase), "=", 2 * number)
            onward = [move_to(2 * number + 2), ast.Continue()]
            steps = [py.when(is_new, start, advance), *before]
            steps.append(py.when(test, [*take, move_to(2 * number + 1)], onward))
            cases.append((2 * number + 1, steps))
        cases.append((2 * len(node.elements), [ast.Break()]))
        return py.repeat([*py.select(phase, cases), *_body(compiler, node)])

    return [move_to(0), *in_loop(compiler, write)]


def _rounds(compiler: Compiler, variable: tree.Expression, element: tree.ForElement) -> Rounds:
    match element:
        case tree.StepUntil():
            return _step_until(compiler, variable, element)
        case tree.While(value, condition):
            before = assign_expression(compiler, variable, value)
            return Rounds([], before, compiler.condition(condition), [], [])
        case tree.Once(value):
            is_due = compiler.temporary()
            take = assign_expression(compiler, variable, value)
            start, advance = (py.assign(is_due, py.literal(truth)) for truth in (True, False))
            return Rounds([start], [], py.load(is_due), take, [advance])
    items, item = compiler.temporary(), compiler.temporary()
    source = compiler.placed(element.place, element_rule.of(element)(compiler, element))
    following = py.keep(item, compiler.call(next, py.load(items), py.literal(None)))
    take = assign(compiler, variable, py.load(item), Type.SYMBOL)
    is_item = py.negation(py.is_none(following))
    return Rounds([py.assign(items, compiler.call(iter, source))], [], is_item, take, [])


def _step_until(compiler: Compiler, variable: tree.Expression, element: tree.StepUntil) -> Rounds:
    """The Report's own expansion (4.6.4.2), which evaluates the step twice on each round."""

    def number(node: tree.Expression) -> ast.expr:
        return compiler.value(node, _numeric_type(compiler, node))

    value, limit, step = number(variable), number(element.limit), number(element.step)
    total = sum_type([_numeric_type(compiler, node) for node in (variable, element.step)])
    following = sum_or_product(compiler, number(variable), "+", number(element.step), total)
    advance = assign(compiler, variable, following, total)
    start = assign_expression(compiler, variable, element.start)
    test = compiler.call(progressions.is_within, value, limit, step)
    if size := py.number_in(step):
        parameter = simple_variable(compiler, variable)
        if parameter and has_locator(parameter) and parameter.type is total:
            start, value, advance = _by_name(compiler, parameter, step, start, advance)
        test = py.binary(value, "≤" if size > 0 else "≥", limit)
    elif all(is_harmless(compiler, each) for each in (variable, element.limit, element.step)):
        test = py.choose(py.binary(step, ">", 0), py.binary(value, "≤", limit), test)
    return Rounds(start, [], test, [], advance)


def _by_name(
    compiler: Compiler,
    parameter: entities.Variable,
    step: ast.expr,
    start: py.Code,
    advance: py.Code,
) -> tuple[py.Code, ast.expr, py.Code]:
    """Jensen's device: if the parameter is a simple variable, step it straight in its cell.

    This gives the new start, the value to test, and the new advance.
    """
    latest, cell = compiler.temporary(), compiler.load(parameter, CELL)
    fetch = py.assign(latest, value_of(compiler, parameter))
    following = sum_or_product(
        compiler, py.attribute(cell, "cell_contents"), "+", step, parameter.type
    )
    in_cell = [
        py.assign(latest, compiler.convert(following, parameter.type, parameter.type)),
        py.set_attribute(cell, "cell_contents", py.load(latest)),
    ]
    return [*start, fetch], py.load(latest), [py.when(py.is_none(cell), [*advance, fetch], in_cell)]


def _numeric_type(compiler: Compiler, node: tree.Expression) -> Type:
    found = compiler.type_of(node)
    return found if found in NUMERIC else Type.NUMBER
