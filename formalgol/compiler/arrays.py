"""Array declarations and subscripted variables (Report 3.1.4, 5.2). See `runtime.arrays`."""

import ast
from typing import NamedTuple

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, expression_rule, statement_rule
from formalgol.compiler.facts import floor_of, rise_with
from formalgol.compiler.operators import evidence
from formalgol.compiler.storage import access_parts
from formalgol.runtime.core import arrays
from formalgol.runtime.core.sites import Site
from formalgol.syntax import tree
from formalgol.values.types import Type

#: With more subscripts than this, an access is left to the array itself.
_MOST_SUBSCRIPTS = 8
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


def has_slot(compiler: Compiler, node: tree.Subscripted) -> bool:
    """Whether an element is reached in line. That of a form array may have to make its name."""
    array = compiler.entity(node.name)
    is_plain = isinstance(array, entities.Array) and array.type is not Type.FORM
    return is_plain and len(node.subscripts) <= _MOST_SUBSCRIPTS


def subscripts(compiler: Compiler, node: tree.Subscripted) -> ast.expr:
    return py.tuple_of([compiler.subscript(subscript) for subscript in node.subscripts])


@expression_rule(tree.Subscripted)
def _element(compiler: Compiler, node: tree.Subscripted) -> ast.expr:
    if not has_slot(compiler, node):
        array = compiler.load(compiler.entity(node.name))
        return py.method(array, "element", subscripts(compiler, node))
    row, position, site = slot(compiler, node)
    return compiler.at(site, py.index(row, position))


def slot(compiler: Compiler, node: tree.Subscripted, *, lasting: bool = False) -> Slot:
    """Ask for a `lasting` slot if variables may change before it is used."""
    array, rank = compiler.entity(node.name), len(node.subscripts)
    assert isinstance(array, entities.Array)
    found: Slot | None = None
    hint = _BOTH_OPERANDS if compiler.in_second_operand else None
    for dimension, subscript in enumerate(node.subscripts):
        if found:
            row = compiler.at(found.site, py.index(found.row, found.position))
        else:
            row = compiler.load(array, access_parts(rank)[0])
        first, again = compiler.kept(compiler.subscript(subscript), copy=lasting)
        facts = [compiler.name(array), rank, dimension, evidence(again)]
        site = Site(node.place, arrays.Array.complaint, facts, hint)
        found = Slot(row, _position(compiler, node, dimension, first, again), site)
    assert found
    return found


def _position(
    compiler: Compiler, node: tree.Subscripted, dimension: int, first: ast.expr, again: ast.expr
) -> ast.expr:
    """The index for a subscript. It is too large for the row if the subscript is out of bounds."""
    array = compiler.entity(node.name)
    assert isinstance(array, entities.Array)
    outside = py.attribute(compiler.load(array), "OUTSIDE")
    lower = array.lowers[dimension] if array.lowers else None
    if lower is None:
        parts = access_parts(len(node.subscripts))[1 + 2 * dimension :]
        origin, least, bound = 0, compiler.load(array, parts[0]), compiler.load(array, parts[1])
        below = py.choose(py.binary(again, "≥", bound), py.binary(again, "-", bound), outside)
    else:
        origin, least, below = arrays.origin(lower), py.literal(lower), outside
    if _is_at_least(compiler, array, node.subscripts[dimension], least):
        # Python drops the dead branch, but still captures the array, which a message would need.
        return py.choose(py.literal(True), _shifted(first, origin), outside)
    return py.choose(py.binary(first, "≥", least), _shifted(again, origin), below)


def _is_at_least(
    compiler: Compiler, array: entities.Array, subscript: tree.Expression, least: ast.expr
) -> bool:
    """Whether this is known, or can be tested once before the loop."""
    floor, lower = floor_of(compiler, subscript), py.number_in(least)
    if floor is not None and lower is not None and floor >= lower:
        return True
    presumption = compiler.presumption
    if not presumption or array.is_own or rise_with(compiler, presumption.loop, subscript) is None:
        return False
    presumption.bounds.append((subscript, least))
    return True


def _shifted(subscript: ast.expr, origin: int) -> ast.expr:
    return py.binary(subscript, "-", origin) if origin else subscript
