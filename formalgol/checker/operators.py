"""The types of constants, operations and conditional expressions (Report 3.3, 3.4; paper 3.1.3)."""

from collections.abc import Sequence

from formalgol.checker.context import Checker, expression_rule
from formalgol.errors import AlgolError, Place
from formalgol.syntax import tree
from formalgol.syntax.operators import CONNECTIVES, RELATIONS
from formalgol.values.types import DYNAMIC, NUMERIC, Type, may_become, value_noun


@expression_rule(tree.Number)
def _number(checker: Checker, node: tree.Number) -> Type:
    return Type.INTEGER if isinstance(node.value, int) else Type.REAL


@expression_rule(tree.LogicalValue)
def _logical_value(checker: Checker, node: tree.LogicalValue) -> Type:
    return Type.BOOLEAN


@expression_rule(tree.String)
def _string(checker: Checker, node: tree.String) -> Type:
    return Type.STRING


@expression_rule(tree.Parenthesized)
def _parenthesized(checker: Checker, node: tree.Parenthesized) -> Type:
    return checker.expression(node.inner)


@expression_rule(tree.Unary)
def _unary(checker: Checker, node: tree.Unary) -> Type:
    operand = checker.expression(node.operand)
    return check_operands(node.operator, [operand], node.place) or operand


@expression_rule(tree.Binary)
def _binary(checker: Checker, node: tree.Binary) -> Type:
    operands = [checker.expression(node.left), checker.expression(node.right)]
    if dynamic := check_operands(node.operator, operands, node.place):
        return dynamic
    if node.operator in RELATIONS or node.operator in CONNECTIVES:
        return Type.BOOLEAN
    if node.operator == "÷":
        return Type.INTEGER
    if node.operator == "/" or Type.REAL in operands:
        return Type.REAL
    if node.operator == "↑" and operands == [Type.INTEGER, Type.INTEGER]:
        exponent = integer_constant(node.right)
        return Type.NUMBER if exponent is None else Type.INTEGER if exponent >= 0 else Type.REAL
    return sum_type(operands)


def sum_type(operands: Sequence[Type]) -> Type:
    """The type of a sum, a difference or a product of numbers (3.3.4.1)."""
    return next((each for each in (Type.REAL, Type.NUMBER) if each in operands), Type.INTEGER)


def check_operands(operator: str, operands: Sequence[Type], place: Place) -> Type | None:
    """Check what an operator or a standard function is applied to.

    If an operand may be a formula then so may the result, whose type this gives.
    """
    is_logical = operator == "¬" or operator in CONNECTIVES
    for operand in operands:
        if operand is Type.STRING or not may_become(
            operand, Type.BOOLEAN if is_logical else Type.NUMBER
        ):
            needed, rule = ("Boolean values", "3.4.1") if is_logical else ("numbers", "3.3.4")
            compares = operator in ("=", "≠") and operand is Type.BOOLEAN
            raise AlgolError(
                f"{operator} applies to {needed}, not to {value_noun(operand)} (Report {rule}).",
                place,
                hint="To compare Boolean values, write ≡ or equiv." if compares else None,
            )
        if operator == "÷" and operand is Type.REAL:
            raise AlgolError(
                "÷ applies to integers, not to a real value (Report 3.3.4.2).",
                place,
                hint="Use / to divide reals.",
            )
    return next((t for t in (Type.FORM, Type.SYMBOL, Type.UNKNOWN) if t in operands), None)


@expression_rule(tree.Conditional)
def _conditional(checker: Checker, node: tree.Conditional) -> Type:
    alternatives = []
    for condition, value in node.branches:
        checker.condition(condition)
        alternatives.append(checker.expression(value))
    alternatives.append(checker.expression(node.otherwise))
    types = set(alternatives)
    if len(types) == 1:
        return alternatives[0]
    if types <= NUMERIC:
        return Type.NUMBER
    if Type.SYMBOL in types or (types & DYNAMIC and Type.STRING in types):
        return Type.SYMBOL
    if types & DYNAMIC:
        return Type.FORM if Type.FORM in types else Type.UNKNOWN
    other = next(found for found in alternatives if not may_become(found, alternatives[0]))
    raise AlgolError(
        f"This conditional expression gives {value_noun(alternatives[0])} in one case and "
        f"{value_noun(other)} in another (Report 3.3.1).",
        node.place,
    )


def integer_constant(node: tree.Expression) -> int | None:
    """The value of an integer that is written out, perhaps with a sign or in parentheses."""
    match node:
        case tree.Number(int(value)):
            return value
        case tree.Parenthesized(inner) | tree.Unary("+", inner):
            return integer_constant(inner)
        case tree.Unary("-", inner):
            size = integer_constant(inner)
            return None if size is None else -size
    return None
