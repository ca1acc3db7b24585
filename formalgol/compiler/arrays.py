"""Array declarations and subscripted variables (Report 3.1.4, 5.2). See `runtime.arrays`."""

import ast
from typing import NamedTuple

from formalgol.checker import entities
from formalgol.checker.stand_ins import WholeArray
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, expression_rule, statement_rule
from formalgol.compiler.facts import floor_of, has_slot, is_foreseeable, rise_of
from formalgol.compiler.operators import evidence
from formalgol.compiler.storage import access_parts
from formalgol.runtime.core import arrays
from formalgol.runtime.core.sites import Site
from formalgol.syntax import tree

_BOTH_OPERANDS = (
    "Both operands of ∧ and ∨ are always evaluated. To guard one, write: if b then c else false."
)


class Slot(NamedTuple):
    """Where an element lies. The `site` explains a failure of `row[index]`."""

    row: ast.expr
    position: ast.expr
    site: Site


@statement_rule(tree.ArrayDeclaration)
def _declaration(compiler: Compiler, node: tree.ArrayDeclaration) -> py.Code:
    code = []
    for segment in node.segments:
        bounds = compiler.temporary()
        pairs = [py.tuple_of([compiler.subscript(b) for b in pair]) for pair in segment.bounds]
        code.append(py.assign(bounds, py.tuple_of(pairs)))
        for name in segment.names:
            code += _make(compiler, name, py.load(bounds))
    return code


def _make(compiler: Compiler, name: tree.Name, bounds: ast.expr) -> py.Code:
    array = compiler.entity(name)
    assert isinstance(array, entities.Array)
    if array.is_own:
        made = py.method(compiler.load(array), "with_bounds", bounds)
    else:
        element_type = compiler.constant(array.type)
        made = compiler.call(arrays.make_array, py.literal(array.name), element_type, bounds)
    variables = [compiler.declare(array, part) for part in access_parts(len(array.lowers))]
    return [
        py.assign(compiler.declare(array), compiler.placed(name.place, made)),
        py.unpack(variables, py.attribute(compiler.load(array), "access")),
    ]


def open_parameter(compiler: Compiler, array: entities.Array) -> py.Code:
    """The code at the start of a procedure that prepares a formal array for access."""
    code = []
    for rank in sorted(array.ranks):
        suits = py.binary(py.attribute(compiler.load(array), "rank"), "=", rank)
        access = py.attribute(compiler.load(array), "access")
        refusal = compiler.constant(arrays.no_access(rank))
        variables = [compiler.declare(array, part) for part in access_parts(rank)]
        code.append(py.unpack(variables, py.choose(suits, access, refusal)))
    return code


def subscripts(compiler: Compiler, node: tree.Subscripted) -> ast.expr:
    return py.tuple_of([compiler.subscript(subscript) for subscript in node.subscripts])


@expression_rule(WholeArray)
def _whole(compiler: Compiler, node: WholeArray) -> ast.expr:
    return py.method(compiler.load(compiler.entity(node.name)), "as_table")


@expression_rule(tree.Subscripted)
def _element(compiler: Compiler, node: tree.Subscripted) -> ast.expr:
    if not has_slot(compiler, node):
        array = compiler.load(compiler.entity(node.name))
        return py.method(array, "element", subscripts(compiler, node))
    # The second operand of a connective may then be left out.
    is_sure = compiler.in_second_operand and is_foreseeable(compiler, node)
    row, position, site = slot(compiler, node, is_sure=is_sure)
    return compiler.at(site, py.index(row, position))


def slot(
    compiler: Compiler, node: tree.Subscripted, *, lasting: bool = False, is_sure: bool = False
) -> Slot:
    """Ask for a `lasting` slot if variables may change before it is used.

    One that `is_sure` cannot fail, since all its bounds are tested before the loop.
    """
    array, rank = compiler.entity(node.name), len(node.subscripts)
    row = compiler.load(array, access_parts(rank)[0])
    hint = _BOTH_OPERANDS if compiler.in_second_operand else None
    is_fixed = True
    for dimension, subscript in enumerate(node.subscripts):
        is_last = dimension == rank - 1
        is_fixed = is_fixed and not is_last and rise_of(compiler, node, dimension) == 0
        if is_sure or is_fixed:
            position, site = _sure_position(compiler, node, dimension), Site(node.place)
        else:
            first, again = compiler.kept(compiler.subscript(subscript), copy=lasting)
            facts = [compiler.name(array), rank, dimension, evidence(again)]
            site = Site(node.place, arrays.Array.complaint, facts, hint)
            position = _position(compiler, node, dimension, first, again)
        if is_fixed:
            row = _before_the_loop(compiler, py.index(row, position))
        elif not is_last:
            row = compiler.at(site, py.index(row, position))
    return Slot(row, position, site)


def _before_the_loop(compiler: Compiler, row: ast.expr) -> ast.expr:
    assert compiler.presumption
    name, _ = compiler.presumption.rows.setdefault(ast.dump(row), (compiler.fresh_name("row"), row))
    return py.load(name)


class _Bounds(NamedTuple):
    """Code for the bounds of one dimension: see `Array.access`."""

    least: ast.expr
    lower: ast.expr | None  # if it may differ from the least
    upper: ast.expr
    origin: int


def _bounds(compiler: Compiler, node: tree.Subscripted, dimension: int) -> _Bounds:
    array = compiler.entity(node.name)
    assert isinstance(array, entities.Array)
    parts = access_parts(len(node.subscripts))[1 + 3 * dimension :][:3]
    least, lower, upper = (compiler.load(array, part) for part in parts)
    known = array.lowers[dimension] if array.lowers else None
    if known is None:
        return _Bounds(least, lower, upper, 0)
    return _Bounds(py.literal(known), None, upper, arrays.origin(known))


def _position(
    compiler: Compiler, node: tree.Subscripted, dimension: int, first: ast.expr, again: ast.expr
) -> ast.expr:
    """The index for a subscript. It is too large for the row if the subscript is out of bounds."""
    least, lower, _, origin = _bounds(compiler, node, dimension)
    below = outside = py.attribute(compiler.load(compiler.entity(node.name)), "OUTSIDE")
    if _is_at_least(compiler, node, dimension, least):
        # Python drops the dead branch, but still captures the array, which a message would need.
        return py.choose(py.literal(True), _shifted(first, origin), outside)
    if lower:
        below = py.choose(py.binary(again, "≥", lower), py.binary(again, "-", lower), outside)
    return py.usually(py.binary(first, "≥", least), _shifted(again, origin), below)


def _sure_position(compiler: Compiler, node: tree.Subscripted, dimension: int) -> ast.expr:
    bounds, subscript = _bounds(compiler, node, dimension), node.subscripts[dimension]
    is_tested = _is_at_least(compiler, node, dimension, bounds.least)
    assert is_tested and compiler.presumption
    compiler.presumption.ceilings.append((subscript, bounds.upper))
    return _shifted(compiler.subscript(subscript), bounds.origin)


def _is_at_least(
    compiler: Compiler, node: tree.Subscripted, dimension: int, least: ast.expr
) -> bool:
    """Whether this is known, or can be tested once before the loop."""
    subscript = node.subscripts[dimension]
    floor, lower = floor_of(compiler, subscript), py.number_in(least)
    if floor is not None and lower is not None and floor >= lower:
        return True
    if not compiler.presumption or rise_of(compiler, node, dimension) is None:
        return False
    compiler.presumption.floors.append((subscript, least))
    return True


def _shifted(subscript: ast.expr, origin: int) -> ast.expr:
    return py.binary(subscript, "-", origin) if origin else subscript
