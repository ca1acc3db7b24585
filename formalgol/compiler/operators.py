"""Constants, operators, standard functions and conditional expressions (Report 3.2.4 to 3.4)."""

import ast
from functools import partial

from formalgol.compiler import formula_operators
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, expression_rule
from formalgol.compiler.facts import is_harmless
from formalgol.runtime.core import arithmetic
from formalgol.runtime.core.sites import Site
from formalgol.syntax import tree
from formalgol.syntax.operators import CONNECTIVES, RELATIONS
from formalgol.values.types import DYNAMIC, Type

#: Adding a number below this size leaves the largest real as it is.
_NEGLIGIBLE = 1e290


@expression_rule(tree.Number)
@expression_rule(tree.LogicalValue)
@expression_rule(tree.String)
def _constant(compiler: Compiler, node: tree.Number | tree.LogicalValue | tree.String) -> ast.expr:
    return py.literal(node.value)


@expression_rule(tree.Parenthesized)
def _parenthesized(compiler: Compiler, node: tree.Parenthesized) -> ast.expr:
    return compiler.raw(node.inner)


@expression_rule(tree.Conditional)
def _conditional(compiler: Compiler, node: tree.Conditional, start: int = 0) -> ast.expr:
    wanted = compiler.type_of(node)
    if start == len(node.branches):
        return compiler.value(node.otherwise, wanted)
    condition, value = node.branches[start]
    return py.choose(
        compiler.condition(condition),
        compiler.value(value, wanted),
        compiler.deeper_expression(lambda: _conditional(compiler, node, start + 1)),
    )


@expression_rule(tree.Unary)
def _unary(compiler: Compiler, node: tree.Unary) -> ast.expr:
    result = compiler.type_of(node)
    if result in DYNAMIC:
        return formula_operators.operation(compiler, node.operator, [node.operand], result)
    operand = compiler.raw(node.operand)
    if node.operator == "+":
        return operand
    code = py.negation(operand) if node.operator == "¬" else py.minus(operand)
    return _marked(compiler, code, operand in compiler.unchecked)


@expression_rule(tree.Binary)
def _binary(compiler: Compiler, node: tree.Binary) -> ast.expr:
    operator, result = node.operator, compiler.type_of(node)
    if result in DYNAMIC:
        return formula_operators.operation(compiler, operator, [node.left, node.right], result)
    if operator in CONNECTIVES:
        return _connective(compiler, node)
    if operator in RELATIONS:
        left, right = compiler.value(node.left), compiler.value(node.right)
        if Type.REAL in (compiler.type_of(node.left), compiler.type_of(node.right)):
            left, right = py.as_real(left), py.as_real(right)
        return py.binary(left, operator, right)
    if operator == "↑":
        return _power(compiler, node)
    if operator == "÷":
        return _quotient(compiler, node)
    if operator == "/":
        return _division(compiler, node)
    return sum_or_product(
        compiler, compiler.raw(node.left), operator, compiler.raw(node.right), result
    )


def _marked(compiler: Compiler, code: ast.expr, may_overflow: bool) -> ast.expr:
    if may_overflow:
        compiler.unchecked.add(code)
    return code


def _connective(compiler: Compiler, node: tree.Binary) -> ast.expr:
    left, outer = compiler.value(node.left), compiler.in_second_operand
    compiler.in_second_operand = True
    right = compiler.value(node.right)
    compiler.in_second_operand = outer
    if node.operator in ("⊃", "≡"):
        return py.binary(left, "≤" if node.operator == "⊃" else "=", right)
    if is_harmless(compiler, node.right, elements=True):
        return py.both(left, right) if node.operator == "∧" else py.either(left, right)
    return py.binary(left, node.operator, right)


def sum_or_product(
    compiler: Compiler, left: ast.expr, operator: str, right: ast.expr, result: Type
) -> ast.expr:
    if result is Type.NUMBER:
        return compiler.call(arithmetic.ARITHMETIC[operator], left, right)
    sizes = [abs(n) for n in (py.number_in(left), py.number_in(right)) if n is not None]
    if result is Type.INTEGER:
        is_safe = operator != "×" or bool(sizes)
    else:
        is_safe = any(size <= (1 if operator == "×" else _NEGLIGIBLE) for size in sizes)
        left, right = py.as_real(left), py.as_real(right)
    may_overflow = not is_safe or left in compiler.unchecked or right in compiler.unchecked
    return _marked(compiler, py.binary(left, operator, right), may_overflow)


def _division(compiler: Compiler, node: tree.Binary) -> ast.expr:
    left, right = compiler.raw(node.left), compiler.value(node.right)
    if compiler.type_of(node.left) is Type.REAL:
        right = py.as_real(right)
    shrinks = compiler.type_of(node.right) is Type.INTEGER or abs(py.number_in(right) or 0) >= 1
    return _marked(compiler, py.binary(left, "/", right), left in compiler.unchecked or not shrinks)


def _quotient(compiler: Compiler, node: tree.Binary) -> ast.expr:
    """Python's // rounds down and ÷ towards zero, so they agree on positive numbers."""
    left, right = compiler.raw(node.left), compiler.raw(node.right)
    if Type.NUMBER in (compiler.type_of(node.left), compiler.type_of(node.right)):
        code = compiler.call(arithmetic.quotient, left, right)
    else:
        first, dividend = compiler.kept(left, copy=node.right in compiler.analysis.calling)
        second, divisor = compiler.kept(right)
        agree = py.binary(first, "≥", 0)
        if second is not divisor:
            # Both must be evaluated, whatever the first comparison gives.
            agree = py.binary(agree, "∧", py.binary(second, ">", 0))
        elif (py.number_in(divisor) or 0) <= 0:
            agree = py.both(agree, py.binary(divisor, ">", 0))
        general = compiler.call(arithmetic.quotient, dividend, divisor)
        code = py.usually(agree, py.binary(dividend, "//", divisor), general)
    return _marked(compiler, code, left in compiler.unchecked)


def _power(compiler: Compiler, node: tree.Binary) -> ast.expr:
    base_type = compiler.type_of(node.left)
    base, exponent = compiler.value(node.left), compiler.value(node.right)
    times = py.number_in(exponent) if compiler.type_of(node.right) is Type.INTEGER else None
    if times == 2:
        first, again = compiler.kept(base)
        return sum_or_product(compiler, first, "×", again, base_type)
    if times and times > 0 and base_type is Type.REAL:
        return py.binary(base, "↑", exponent)
    return compiler.call(arithmetic.power, base, exponent)


def standard_function(compiler: Compiler, name: tree.Name, argument: tree.Expression) -> ast.expr:
    function, operand = compiler.entity(name).name, compiler.type_of(argument)
    if operand in DYNAMIC:
        return formula_operators.operation(compiler, function, [argument], operand)
    value = compiler.value(argument, operand)
    code = arithmetic.REAL_FUNCTIONS.get(function, arithmetic.FUNCTIONS[function])
    if function not in ("sqrt", "ln"):
        return compiler.call(code, value)
    first, again = compiler.kept(value)
    site = Site(name.place, partial(arithmetic.outside_domain, function), [evidence(again)])
    return compiler.at(site, compiler.call(code, first))


def evidence(kept: ast.expr) -> object:
    """A value that has been kept, as a `Site` refers to it."""
    return kept.id if isinstance(kept, ast.Name) else py.number_in(kept)
