"""Where a written formula needs parentheses, if reading it back is to give the same structure."""

from formalgol.syntax.operators import INFIX, PREFIX, Level
from formalgol.values.formulae import Assignment, Conditional, Formula, Operation, Value, plain
from formalgol.values.patterns import ClassOperation, Extractor, LateOperation, Production

_LEVELS: dict[type, Level] = {
    Production: Level.PRODUCTION,
    Conditional: Level.POSTPONED,
    Assignment: Level.POSTPONED,
    ClassOperation: Level.OPERATOR_CLASS,
    LateOperation: Level.OPERATOR_CLASS,
}


def level(value: Value) -> Level:
    """How tightly the written value holds together."""
    value = plain(value)
    if isinstance(value, Operation):
        if len(value.operands) == 2:
            return INFIX[value.head]
        return PREFIX.get(value.head, Level.PRIMARY)
    if isinstance(value, (int, float)) and value < 0:
        return PREFIX["-"]
    return _LEVELS.get(type(value), Level.PRIMARY)


def needs_parentheses(parent: Formula, index: int) -> bool:
    """Whether the operand at this index needs them, when the formula is written on one line."""
    outer, inner = level(parent), level(parent.operands[index])
    is_last = index == len(parent.operands) - 1
    if outer is Level.PRIMARY:
        # Arguments and subscripts have brackets of their own.
        return isinstance(parent, Extractor) and inner < outer
    if outer is Level.POSTPONED and is_last:
        return inner < outer
    if is_last and len(parent.operands) == 1 and parent.head == "-":
        # `-A×B` would do, but the paper writes -(A×B).
        return inner <= Level.PRODUCT
    groups_to_the_left = outer not in (Level.PRODUCTION, Level.POSTPONED, Level.RELATION)
    return inner < outer if groups_to_the_left and not is_last else inner <= outer
