"""The types of values, and the parameters that a procedure expects.

The checker applies these rules to what it can see. The run time applies the same ones to calls of
formal procedures, which the checker cannot follow.
"""

from enum import StrEnum
from typing import NamedTuple


class Type(StrEnum):
    INTEGER = "integer"
    REAL = "real"
    BOOLEAN = "Boolean"
    FORM = "form"
    SYMBOL = "symbol"
    STRING = "string"
    LABEL = "label"
    #: Integer or real, as the run decides: `2↑n` is real if n is negative.
    NUMBER = "number"
    #: Whatever an unspecified parameter turns out to stand for.
    UNKNOWN = "unspecified"


NUMERIC = frozenset({Type.INTEGER, Type.REAL, Type.NUMBER})
#: The types whose values Python holds and computes with directly.
PRIMITIVE = NUMERIC | {Type.BOOLEAN}
#: The types that may hold a number, a logical value or a formula.
DYNAMIC = frozenset({Type.FORM, Type.SYMBOL, Type.UNKNOWN})


def type_of_value(value: object) -> Type:
    """The type of a value of ALGOL 60; for any other value, UNKNOWN."""
    types = {int: Type.INTEGER, float: Type.REAL, bool: Type.BOOLEAN, str: Type.STRING}
    return types.get(type(value), Type.UNKNOWN)


def may_become(source: Type, target: Type) -> bool:
    """Whether a value of one type can ever be assigned to a variable of another."""
    if source is target or Type.UNKNOWN in (source, target):
        return True
    if Type.LABEL in (source, target):
        return False
    if Type.SYMBOL in (source, target):
        return True
    if Type.FORM in (source, target):
        return Type.STRING not in (source, target)
    return source in NUMERIC and target in NUMERIC


def with_article(noun: str) -> str:
    return f"an {noun}" if noun[0] in "aeiou" else f"a {noun}"


def value_noun(value_type: Type) -> str:
    """A value of this type, as a message speaks of it."""
    if value_type is Type.FORM:
        return "a formula"
    is_adjective = value_type in (Type.REAL, Type.BOOLEAN, Type.UNKNOWN)
    return with_article(f"{value_type} value" if is_adjective else value_type)


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"


class Kind(StrEnum):
    SIMPLE = "simple"
    ARRAY = "array"
    PROCEDURE = "procedure"
    SWITCH = "switch"
    UNSPECIFIED = "unspecified"


class Shape(NamedTuple):
    """What a parameter is. Only a switch, or a procedure without a value, has no type."""

    kind: Kind
    type: Type | None

    def accepts(self, actual: "Shape") -> bool:
        """Whether a formal parameter of this shape can stand for the actual one (4.7.5.5)."""
        if Kind.UNSPECIFIED in (self.kind, actual.kind):
            return True
        if self.kind is not actual.kind:
            return False
        if self.kind is Kind.ARRAY:
            return self.type is actual.type or {self.type, actual.type} <= NUMERIC
        return self.type is None or (actual.type is not None and may_become(actual.type, self.type))

    def __str__(self) -> str:
        if self.kind is Kind.SIMPLE and self.type:
            return value_noun(self.type)
        if self.kind is Kind.UNSPECIFIED:
            return "an unspecified parameter"
        return with_article(f"{self.type} {self.kind}" if self.type else self.kind)


class Formal(NamedTuple):
    """A formal parameter. One called by name is `assigned` if the procedure may assign to it."""

    name: str
    shape: Shape
    by_value: bool
    assigned: bool = False


class Signature(NamedTuple):
    """A procedure as its callers see it. `formals` is None if it takes any values, like print."""

    name: str
    type: Type | None
    formals: tuple[Formal, ...] | None

    def wrong_count(self, count: int) -> str | None:
        """The complaint about a call with this many parameters, if there is one."""
        if self.formals is None or count == len(self.formals):
            return None
        names = f" ({', '.join(formal.name for formal in self.formals)})" if self.formals else ""
        takes = counted(len(self.formals), "parameter")
        return f"{self.name} takes {takes}{names}, but is given {count or 'none'} (Report 4.7.4)."

    def mismatch(self, formal: Formal, actual: Shape) -> str:
        return (
            f"The parameter {formal.name} of {self.name} must be {formal.shape}, "
            f"but is given {actual} (Report 4.7.5)."
        )
