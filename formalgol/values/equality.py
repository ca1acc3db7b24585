"""Whether two values are the same: spelling decides for names, and size for numbers.

Marks and local description lists make no difference.
"""

from collections.abc import Iterable

from formalgol.values.formulae import Formula, MarkedConstant, Name, Operation, Value, plain
from formalgol.values.lists import ClassName, List, Operator, Segment, Symbol, bare

#: A value of one of these types can equal only another of the same.
_UNMISTAKABLE = frozenset([Name, Operation, Symbol, List])


def same(one: Value, other: Value) -> bool:
    # Most comparisons are of atoms, or fail at once.
    other = bare(other)
    if type(one) is Name and type(other) is Name:
        return one.head == other.head
    if type(one) is Symbol and type(other) is Symbol:
        return one.spelling == other.spelling
    if type(one) is int and type(other) is int:
        return one == other
    if type(one) in _UNMISTAKABLE and type(other) is not type(one):
        return False
    return first_difference(one, other) is None


def first_difference(one: Value, other: Value) -> int | None:
    """The shallowest level at which the values differ, from 0 at the top, or None."""
    level: list[Iterable[tuple[Value, Value]]] = [[(one, other)]]
    seen: set[tuple[int, int]] = set()
    depth = 0
    while level:
        below: list[Iterable[tuple[Value, Value]]] = []
        for pairs in level:
            for left, right in pairs:
                if left is right:
                    continue
                if outline(left) != outline(right):
                    return depth
                if (parts := _parts(left)) and (id(left), id(right)) not in seen:
                    seen.add((id(left), id(right)))
                    below.append(zip(parts, _parts(right), strict=True))
        level = below
        depth += 1
    return None


def outline(value: Value) -> object:
    """All that equality looks at, except the parts inside."""
    value = bare(value)
    if isinstance(value, Formula) and type(value) is not MarkedConstant:
        return type(value), value.head, len(value.operands)
    match value := plain(value):
        case bool():
            return bool, value  # Python would take true for 1
        case Symbol():
            return Symbol, value.spelling
        case List():
            return List, len(value)
        case Operator():
            return Operator, value.sign
        case Segment():
            return Segment, value.count
        case ClassName():
            return ClassName, value.symbol.spelling
    return value


def _parts(value: Value) -> tuple[Value, ...] | List:
    value = bare(value)
    if isinstance(value, Formula):
        return value.operands
    return value if isinstance(value, List) else ()


class Key:
    """A value as the key of a dictionary, where it stands for every value that is the same."""

    __slots__ = ("value",)

    def __init__(self, value: Value) -> None:
        self.value = value

    def __hash__(self) -> int:
        return hash((outline(self.value), *map(outline, _parts(self.value))))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and same(self.value, other.value)
