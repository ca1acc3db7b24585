"""What can be known about an expression before it runs. Every shortcut rests on one of these."""

from collections.abc import Callable

from formalgol.checker import entities
from formalgol.compiler.context import Compiler
from formalgol.syntax import tree
from formalgol.values.types import PRIMITIVE, Type

#: A larger expression is not looked into, so that the questions here take a bounded time.
_MOST_NODES = 60
#: With more subscripts than this, an access is left to the array itself.
_MOST_SUBSCRIPTS = 8


def simple_variable(compiler: Compiler, node: tree.Expression) -> entities.Variable | None:
    entity = compiler.analysis.entities.get(compiler.reading(node))
    return entity if isinstance(entity, entities.Variable) else None


def all_parts(compiler: Compiler, node: tree.Expression) -> list[tree.Expression] | None:
    """The parts of a small expression, itself included. None if it passes on any parameter."""
    parts = [compiler.reading(node)]
    for part in parts:
        match part:
            case tree.Parenthesized(operand) | tree.Unary(_, operand):
                operands = [operand]
            case tree.Binary(_, left, right):
                operands = [left, right]
            case tree.Subscripted(_, subscripts):
                operands = subscripts
            case tree.Name() | tree.Number() | tree.LogicalValue() | tree.String():
                operands = []
            case _:
                return None
        parts += map(compiler.reading, operands)
        if len(parts) > _MOST_NODES:
            return None
    return parts


def _is_made_of(
    compiler: Compiler,
    node: tree.Expression,
    variable_suits: Callable[[entities.Variable], bool],
    operation_suits: Callable[[tree.Binary], bool],
    element_suits: Callable[[tree.Subscripted], bool] = lambda _: False,
) -> bool:
    """Whether an expression has only constants, and simple variables and operations that suit."""

    def suits(part: tree.Expression) -> bool:
        if isinstance(part, tree.Name):
            variable = simple_variable(compiler, part)
            return bool(variable and variable.type in PRIMITIVE and variable_suits(variable))
        if isinstance(part, tree.Binary):
            return operation_suits(part)
        return not isinstance(part, tree.Subscripted) or element_suits(part)

    parts = all_parts(compiler, node)
    return parts is not None and all(map(suits, parts))


def _cannot_fail(compiler: Compiler, node: tree.Binary) -> bool:
    result = compiler.type_of(node)
    return result is Type.BOOLEAN or (result is Type.INTEGER and node.operator in ("+", "-"))


def is_harmless(compiler: Compiler, node: tree.Expression, *, elements: bool = False) -> bool:
    """Whether nobody could tell if an expression were left unevaluated.

    It may have `elements` if their subscripts are going to be tested before the loop.
    """
    return _is_made_of(
        compiler,
        node,
        lambda variable: not variable.by_name,
        lambda operation: _cannot_fail(compiler, operation),
        lambda element: elements and is_foreseeable(compiler, element),
    )


def rise_of(compiler: Compiler, element: tree.Subscripted, dimension: int) -> int | None:
    """As `rise_with`, for a subscript that the quick version of a loop can test beforehand."""
    array, presumption = compiler.entity(element.name), compiler.presumption
    if not presumption or not has_slot(compiler, element) or array.is_own:
        return None
    return rise_with(compiler, presumption.loop, element.subscripts[dimension])


def is_foreseeable(compiler: Compiler, node: tree.Expression) -> bool:
    """Whether this is an element of which that holds for every subscript."""
    if not isinstance(node, tree.Subscripted) or compiler.type_of(node) not in PRIMITIVE:
        return False
    return all(rise_of(compiler, node, n) is not None for n in range(len(node.subscripts)))


def has_slot(compiler: Compiler, node: tree.Subscripted) -> bool:
    """Whether an element is reached in line. That of a form array may have to make its name."""
    array = compiler.entity(node.name)
    is_plain = isinstance(array, entities.Array) and array.type is not Type.FORM
    return is_plain and len(node.subscripts) <= _MOST_SUBSCRIPTS


def calls_may_change(compiler: Compiler, variable: entities.Variable) -> bool:
    # A later cell may declare a procedure that assigns to a global variable.
    is_exposed = variable.is_global and compiler.procedure is not None
    return variable.by_name or variable.shared or variable.is_own or is_exposed


def is_steady(compiler: Compiler, node: tree.Expression) -> bool:
    """Whether an actual parameter keeps one value all through a call, and cannot fail.

    That is on condition that any parameters called by name within it are steady too.
    """

    def stays(variable: entities.Variable) -> bool:
        return not (variable.assigned if variable.by_name else calls_may_change(compiler, variable))

    return _is_made_of(compiler, node, stays, lambda n: _cannot_fail(compiler, n))


def loop_may_change(compiler: Compiler, loop: tree.For, variable: entities.Variable) -> bool:
    """Whether the body of a loop may change a variable."""
    if variable.by_name or variable in compiler.analysis.writes[loop]:
        return True
    return loop in compiler.analysis.calling and calls_may_change(compiler, variable)


def is_invariant(compiler: Compiler, loop: tree.For, node: tree.Expression) -> bool:
    """Whether an expression has the same value on every round, and has no effect."""
    controlled = simple_variable(compiler, loop.variable)

    def stays(variable: entities.Variable) -> bool:
        return variable is not controlled and not loop_may_change(compiler, loop, variable)

    return _is_made_of(compiler, node, stays, lambda _: True)


def rise_with(compiler: Compiler, loop: tree.For, node: tree.Expression) -> int | None:
    """By how much an integer subscript rises when a loop's counter rises by 1: by 1, or by 0.

    None if it is neither, or if evaluating it before the loop could fail.
    """
    if compiler.type_of(node) is not Type.INTEGER or not is_harmless(compiler, node):
        return None
    if is_invariant(compiler, loop, node):
        return 0
    match node:
        case tree.Name():
            return 1 if compiler.entity(node) is compiler.entity(loop.variable) else None
        case tree.Binary("+" | "-" as operator, left, right):
            rises = rise_with(compiler, loop, left), rise_with(compiler, loop, right)
            return 1 if rises == (1, 0) or (rises == (0, 1) and operator == "+") else None
    return None


def floor_of(compiler: Compiler, node: tree.Expression) -> int | None:
    """A number that an integer expression is never below, if one is known."""
    return _floor(compiler, node) if all_parts(compiler, node) else None


def _floor(compiler: Compiler, node: tree.Expression) -> int | None:
    match node:
        case tree.Number(int(value)):
            return value
        case tree.Name():
            variable = simple_variable(compiler, node)
            return compiler.floors.get(variable) if variable else None
        case tree.Parenthesized(inner):
            return _floor(compiler, inner)
        case tree.Unary("-", tree.Number(int(value))):
            return -value
        case tree.Binary("-", left, tree.Number(int(value))):
            least = _floor(compiler, left)
            return None if least is None else least - value
        case tree.Binary("+" | "×" as operator, left, right):
            first, second = _floor(compiler, left), _floor(compiler, right)
            if first is None or second is None:
                return None
            if operator == "+":
                return first + second
            return first * second if first >= 0 and second >= 0 else None
    return None
