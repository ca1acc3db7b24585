"""Making lists from their parts, and taking values as lists (3.2.4)."""

from collections.abc import Sequence

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.runtime.core.conversion import mention
from formalgol.values.formulae import Datum, Formula, Value
from formalgol.values.lists import EMPTY, NIL, List, Segment, Symbol, bare


def join(parts: Sequence[Value | tuple[Value]]) -> List:
    """`[X, Y, …]`. A list among the parts is spliced in; one in a tuple becomes a sublist."""
    before: list[Value] = []
    after: list[Value] = []
    longest, has_pattern = EMPTY, False
    for part in parts:
        if type(part) is not List:
            after.append(part := part[0] if isinstance(part, tuple) else part)
        elif part.size > longest.size:
            before += longest.elements() + after
            longest, after = part, []
        else:
            check_length(len(before) + longest.size + len(after) + part.size)
            after += part.elements()
        has_pattern = has_pattern or (isinstance(part, Datum) and part.is_pattern)
    check_length(len(before) + longest.size + len(after))
    return longest.surrounded(before, after, has_pattern) if before or after else longest


def check_length(length: int) -> None:
    most = CURRENT_LIMITS.get().elements
    if length > most:
        raise AlgolError(f"A list would pass the limit of {most:,} elements.", limit="elements")


def as_list(value: Value, user: str) -> List:
    """The list that `user`, such as "A selector", is to work on. nil counts as empty."""
    if isinstance(value, List):
        return value
    if value is NIL:
        return EMPTY
    hint = None
    if isinstance(value, Formula):
        hint = "A formula is taken apart by a pattern, as in F == A:any + B:any."
    elif isinstance(value, Symbol):
        name = value.spelling
        hint = f"A symbol variable holds its own name until it gets a list, as by {name} ← []."
        if value.value is not value:
            hint = f"Contents brackets, as in <S>, reach what {name} holds."
    raise AlgolError(f"{user} needs a list, not {mention(value)}.", hint=hint)


def spread(value: Value) -> list[Value]:
    """The names or the values that `(<S>)` gives to `eval` and `subs`."""
    return [bare(element) for element in value] if isinstance(value, List) else [value]


def segment(count: int) -> Segment:
    """`$n`."""
    if count < 0:
        raise AlgolError("The count after $ must not be negative.")
    return Segment(count)


def length(value: Value) -> int:
    """`Length(L)`, which is also the `length` of ALGOL 60 for a string."""
    return len(value if isinstance(value, str) else as_list(value, "Length"))


def is_empty(value: Value) -> bool:
    return value is NIL or (isinstance(value, List) and not value.size)
