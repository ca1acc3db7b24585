"""The operators of external notation: one table for the parser and the writer."""

import re
from enum import IntEnum, auto
from typing import Literal, NamedTuple

from lisp.values.data import Symbol, intern


class Priority(IntEnum):
    """How tightly a construct binds, loosest first."""

    CONDITIONAL = auto()  # and λ
    OR = auto()
    AND = auto()
    NOT = auto()
    RELATION = auto()
    CONS = auto()
    APPEND = auto()
    SUM = auto()
    PRODUCT = auto()
    NEGATION = auto()
    POWER = auto()
    APPLICATION = auto()
    FACTORIAL = auto()
    PRIMARY = auto()


class Operator(NamedTuple):
    sign: str
    function: Symbol
    priority: Priority
    # In a run such as x + y + z, "many" makes one call and "chain" compares each neighbour.
    grouping: Literal["left", "right", "many", "chain"] = "left"
    code: int | None = None  # the first argument of BOOLE
    negated: bool = False

    @property
    def left_priority(self) -> int:
        """The loosest construct that may stand on its left without brackets."""
        return self.priority + (self.grouping in ("right", "chain"))

    @property
    def right_priority(self) -> int:
        return self.priority + (self.grouping != "right")


# Signs that mean nothing until the user defines them, as in u ∪ v ← ….
SPARE_RELATIONS = "⊂⊆≡"
SPARE_OPERATIONS = "∪∩⊕⊗"

INFIX = {
    operator.sign: operator
    for operator in (
        Operator("∨", intern("OR"), Priority.OR, "many"),
        Operator("∧", intern("AND"), Priority.AND, "many"),
        Operator("=", intern("EQUAL"), Priority.RELATION, "chain"),
        Operator("≠", intern("EQUAL"), Priority.RELATION, "chain", negated=True),
        Operator("eq", intern("EQ"), Priority.RELATION, "chain"),
        Operator("<", intern("LESSP"), Priority.RELATION, "chain"),
        Operator(">", intern("GREATERP"), Priority.RELATION, "chain"),
        Operator("≤", intern("LESSEQP"), Priority.RELATION, "chain"),
        Operator("≥", intern("GREATEREQP"), Priority.RELATION, "chain"),
        Operator("ε", intern("MEMBER"), Priority.RELATION, "chain"),
        Operator("∉", intern("MEMBER"), Priority.RELATION, "chain", negated=True),
        Operator(".", intern("CONS"), Priority.CONS, "right"),
        Operator("*", intern("APPEND"), Priority.APPEND, "right"),
        Operator("+", intern("PLUS"), Priority.SUM, "many"),
        Operator("-", intern("DIFFERENCE"), Priority.SUM),
        Operator("bool-and", intern("BOOLE"), Priority.SUM, code=1),
        Operator("bool-or", intern("BOOLE"), Priority.SUM, code=7),
        Operator("bool-xor", intern("BOOLE"), Priority.SUM, code=6),
        Operator("×", intern("TIMES"), Priority.PRODUCT, "many"),
        Operator("/", intern("QUOTIENT"), Priority.PRODUCT),
        Operator("mod", intern("REMAINDER"), Priority.PRODUCT),
        Operator("↑", intern("POWER"), Priority.POWER, "right"),
        *(Operator(sign, intern(sign), Priority.RELATION, "chain") for sign in SPARE_RELATIONS),
        *(Operator(sign, intern(sign), Priority.APPEND, "right") for sign in SPARE_OPERATIONS),
    )
}
PREFIX = {
    "¬": Operator("¬", intern("NOT"), Priority.NOT),
    "-": Operator("-", intern("MINUS"), Priority.NEGATION),
}
FACTORIAL = Operator("!", intern("FACTORIAL"), Priority.FACTORIAL)
MAGNITUDE = Operator("|", intern("ABS"), Priority.PRIMARY)

# The operators that are nothing but another way to write a function's name.
NAMING = {
    sign: operator
    for sign, operator in (PREFIX | INFIX).items()
    if operator.code is None and not operator.negated
}

_ON_NUMBERS = "PLUS DIFFERENCE TIMES QUOTIENT REMAINDER POWER MINUS BOOLE ABS FACTORIAL ADD1 SUB1"
ARITHMETIC = frozenset(map(intern, _ON_NUMBERS.split()))
ORDERINGS = frozenset(INFIX[sign].function for sign in "<>≤≥")

_TESTS = {"at": "ATOM", "n": "NULL"}
_TEST_WORDS = {name: word for word, name in _TESTS.items()}


def selector_function(word: str) -> Symbol | None:
    """The function that one of the book's bold words stands for: CADR for `ad`."""
    if word in _TESTS:
        return intern(_TESTS[word])
    return intern(f"C{word.upper()}R") if re.fullmatch("[ad]+", word) else None


def selector_word(function: Symbol) -> str | None:
    """The book's bold word for a function, if it has one."""
    if re.fullmatch("C[AD]+R", function.name):
        return function.name[1:-1].lower()
    return _TEST_WORDS.get(function.name)
