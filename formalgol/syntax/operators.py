"""The one table of operators and their precedence, for the parser and for every printer.

An operator is always known by the sign that the Report or the paper prints for it.
"""

from enum import IntEnum


class Level(IntEnum):
    """How tightly a construction binds, loosest first."""

    PRODUCTION = 0
    POSTPONED = 1  # `.if` and `.←`, whose last part reaches as far right as it can
    EQUIVALENCE = 2
    IMPLICATION = 3
    DISJUNCTION = 4
    CONJUNCTION = 5
    NEGATION = 6
    RELATION = 7
    OPERATOR_CLASS = 8  # `|R|` and `|<R>|`
    SUM = 9
    PRODUCT = 10
    POWER = 11
    PRIMARY = 12  # also `F ↓ S` and an extractor with its pattern


ARITHMETIC = ("+", "-", "×", "/", "÷", "↑")
RELATIONS = ("<", "≤", "=", "≥", ">", "≠")
CONNECTIVES = ("∧", "∨", "⊃", "≡")
PATTERN_TESTS = ("==", ">>")
ARROWS = ("→", ".→")

# All of these group to the left, ↑ included, except that relations do not group at all.
INFIX: dict[str, Level] = {
    **dict.fromkeys(ARROWS, Level.PRODUCTION),
    "≡": Level.EQUIVALENCE,
    "⊃": Level.IMPLICATION,
    "∨": Level.DISJUNCTION,
    "∧": Level.CONJUNCTION,
    **dict.fromkeys(RELATIONS + PATTERN_TESTS, Level.RELATION),
    "+": Level.SUM,
    "-": Level.SUM,
    "×": Level.PRODUCT,
    "/": Level.PRODUCT,
    "÷": Level.PRODUCT,
    "↑": Level.POWER,
}

# A prefix operator takes all that binds tighter than itself: `-a×b` is `-(a×b)`. After an infix
# operator it takes no more than that operator's right operand may hold: `a↑-b×c` is `(a↑(-b))×c`.
PREFIX: dict[str, Level] = {"¬": Level.NEGATION, "+": Level.SUM, "-": Level.SUM}
