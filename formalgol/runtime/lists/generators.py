"""What the new kinds of for statement run through (5.2)."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TypeAlias

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.lists.building import as_list
from formalgol.runtime.lists.symbols import variable_named
from formalgol.values.formulae import Value, Variable
from formalgol.values.lists import NIL, List, bare
from formalgol.values.types import counted

#: The controlled variables, each with its next element.
_Round: TypeAlias = Iterator[tuple[Variable, Value]]


def elements_of(source: Value) -> Iterator[Value]:
    return map(bare, as_list(source, '"elements of"'))


def in_parallel(written: Sequence[Variable], source: Value) -> Iterator[_Round]:
    lists = [_generated(bare(element)) for element in as_list(source, '"parallel for"')]
    variables = written if len(written) == len(lists) else _listed_variables(written)
    if len(variables) != len(lists):
        raise AlgolError(
            f'"parallel for" needs a controlled variable for each list, but it has '
            f"{counted(len(variables), 'variable')} and {counted(len(lists), 'list')}."
        )
    return (zip(variables, row, strict=True) for row in zip_longest(*lists, fillvalue=NIL))


def assign_all(assignments: _Round) -> None:
    for variable, element in assignments:
        variable.assign(bare(element))


def _generated(value: Value) -> List:
    if not isinstance(value, List):
        raise AlgolError(
            f'"parallel for" needs a list of lists, but one element is {mention(value)}.',
            hint="Give each list brackets of its own: elements of [[S], [T]].",
        )
    return value


def _listed_variables(written: Sequence[Variable]) -> list[Variable]:
    """In `parallel for [V]`, V may hold a list of the controlled variables."""
    variables: list[Variable] = []
    for variable in written:
        value = variable.get()
        if isinstance(value, List):
            variables += [variable_named(bare(element)) for element in value]
        else:
            variables.append(variable)
    return variables
