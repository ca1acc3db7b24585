"""Description lists: making them, looking attributes up, and editing them (3.2.5 and 5.3.4)."""

from collections.abc import Sequence
from typing import Protocol

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.runtime.lists.building import join
from formalgol.values.equality import Key, same
from formalgol.values.formulae import Formula, Name, Value, Variable
from formalgol.values.lists import (
    EMPTY,
    NIL,
    NO_DESCRIPTION,
    Description,
    Entry,
    List,
    Symbol,
    bare,
)

# The reserved attributes, of an operator class (4.1.2) and of a schema (5.4.3).
OPERATOR, COMM, INDEX = "operator", "comm", "index"


class Owner(Protocol):
    """What a description list is attached to: a variable, or an occurrence in a list."""

    description: Description


class LocalOwner:
    """A position in a list: its description list is its own, whatever stands there."""

    description: Description


class _NoOwner:
    """Stands for a value that has no description list and cannot be given one."""

    def __init__(self, value: Value) -> None:
        self._value = value

    @property
    def description(self) -> Description:
        return NO_DESCRIPTION

    @description.setter
    def description(self, _: Description) -> None:
        raise AlgolError(
            f"A description list cannot be attached to {mention(self._value)}.",
            hint="It needs a symbol variable, a form variable, or a position in a list.",
        )


def owner_named(value: Value) -> Owner:
    """The variable that an atomic symbol or an atomic formula names."""
    if isinstance(value, Symbol) and value is not NIL:
        return value
    if isinstance(value, Name) and isinstance(value.referent, FormVariable):
        return value.referent
    return _NoOwner(value)


def owner_meant(variable: Variable) -> Owner:
    """The owner in `color(V)`: what V's value names, or V itself if that is a list or the like."""
    if isinstance(variable, LocalOwner):
        return variable
    value = variable.get()
    return owner_named(value) if isinstance(value, (Symbol, Name)) else owner_itself(variable)


def owner_itself(variable: Variable) -> Owner:
    """The owner in `V ← /[…]`: V, unless it is such as an array element, which has no name."""
    if isinstance(variable, (Symbol, FormVariable, LocalOwner)):
        return variable
    return owner_named(variable.get())


def _key(attribute: Value) -> object:
    if isinstance(attribute, Symbol):
        return attribute.spelling
    if isinstance(attribute, (Formula, int, float)):
        return Key(attribute)
    raise AlgolError(
        f"An attribute must be an atomic symbol or a formula, not {mention(attribute)}.",
        hint="If the attribute is a variable that has been given a value, write a dot before it.",
    )


def description(entries: Sequence[tuple[Value, List]]) -> Description:
    """`/[color: red][size: 1, 2]`. An attribute written twice gets both lists of values."""
    filed: dict[object, Entry] = {}
    for attribute, values in entries:
        key = _key(attribute)
        filed[key] = Entry(attribute, join([filed[key].values, values]) if key in filed else values)
    return Description(filed)


def attach(owners: Sequence[Owner], new: Description) -> None:
    for owner in owners:
        owner.description = new


def erase_description(owner: Owner) -> None:
    owner.description = NO_DESCRIPTION


def entry_for(attribute: Value, where: Description) -> Entry | None:
    return where.entries.get(_key(attribute))


def value_list(attribute: Value, owner: Owner) -> List:
    entry = entry_for(attribute, owner.description)
    return entry.values if entry else EMPTY


def reserved_values(word: str, variable: Variable) -> list[Value] | None:
    """The values of `operator`, `comm` or `index` on a variable, if it has that attribute."""
    for owner in (owner_itself(variable), owner_meant(variable)):
        if entry := owner.description.entries.get(word):
            return [bare(value) for value in entry.values]
    return None


def retrieve(attribute: Value, owner: Owner) -> Value:
    """`the color of S`: nil for no value, the value if there is one, and else their list."""
    values = value_list(attribute, owner)
    return values if len(values) > 1 else bare(values[0]) if values else NIL


def retrieve_list(attribute: Value, owner: Owner) -> List:
    """A retrieval where a list is needed: there a lone value is a list of one."""
    value = retrieve(attribute, owner)
    return value if isinstance(value, List) else value_list(attribute, owner)


def attributes(owner: Owner) -> list[Value]:
    return [entry.attribute for entry in owner.description]


def set_values(attribute: Value, owner: Owner, values: Value) -> None:
    """`the color of S is green`."""
    entry = Entry(attribute, join([values]))
    owner.description = Description({**owner.description.entries, _key(attribute): entry})


def add_values(attribute: Value, owner: Owner, values: Value) -> None:
    """`the color of S is also green`."""
    set_values(attribute, owner, join([value_list(attribute, owner), values]))


def remove_values(attribute: Value, owner: Owner, values: Value) -> None:
    """`the color of S is not green`. The attribute stays, even if it has no value left."""
    unwanted = join([values])
    if present := value_list(attribute, owner):
        kept = [value for value in present if not any(same(value, other) for other in unwanted)]
        set_values(attribute, owner, List(kept))
