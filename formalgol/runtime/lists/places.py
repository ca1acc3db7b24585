"""Parts of what a variable holds, as variables in their own right.

Lists never change, so `delete 1 st of 2 nd of S` makes a new sublist and assigns it to the place
`2 nd of S`, which makes a new list and assigns it to S.
"""

from collections.abc import Sequence

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.lists.building import as_list, join
from formalgol.runtime.lists.descriptions import LocalOwner, Owner, retrieve_list, set_values
from formalgol.runtime.lists.selectors import Between, Every, Selector, Several, present_indices
from formalgol.values.formulae import Value, Variable
from formalgol.values.lists import EMPTY, NIL, NO_DESCRIPTION, Described, Description, List, bare


class Unstored:
    """A value that no variable holds, such as a procedure's: it can be read but not edited."""

    spelling = ""

    def __init__(self, value: Value) -> None:
        self._value = value

    def get(self) -> Value:
        return self._value

    def assign(self, value: Value) -> None:
        raise AlgolError(
            f"No variable holds {mention(self._value)}, so the change to it would be lost.",
            hint="Assign it to a symbol variable, and edit that.",
        )


class Retrieved:
    """`color(S)`, as a list."""

    spelling = ""

    def __init__(self, attribute: Value, owner: Owner) -> None:
        self._attribute, self._owner = attribute, owner

    def get(self) -> Value:
        return retrieve_list(self._attribute, self._owner)

    def assign(self, value: Value) -> None:
        if isinstance(value, List) and len(value) == 1 and isinstance(value[0], List):
            value = List([value])  # or it would be retrieved as its one sublist
        set_values(self._attribute, self._owner, EMPTY if value is NIL else value)


def selected(selector: Selector, whole: Variable) -> "Occurrence | Stretch":
    """The place `selector of whole`."""
    elements = as_list(whole.get(), "A selector")
    indices = present_indices(selector, elements)
    if isinstance(selector, Between | Several | Every):
        return Stretch(whole, elements, indices)
    return Occurrence(whole, elements, indices[0] if indices else None)


class Occurrence(LocalOwner):
    """`2 nd of S`: one element, which may be missing. It owns its local description list."""

    spelling = ""

    def __init__(self, whole: Variable, elements: List, index: int | None) -> None:
        self._whole, self._elements, self._index = whole, elements, index
        self._element = NIL if index is None else elements[index]

    def get(self) -> Value:
        return bare(self._element)

    def assign(self, value: Value) -> None:
        self._put(value, self.description)

    @property
    def description(self) -> Description:
        return self._element.description if type(self._element) is Described else NO_DESCRIPTION

    @description.setter
    def description(self, new: Description) -> None:
        self._put(self.get(), new)

    def _put(self, value: Value, description: Description) -> None:
        if self._index is None:
            raise AlgolError(f"There is no such element in {mention(self._elements)}.")
        element = Described(value, description) if description else value
        self._whole.assign(spliced(self._elements, [(self._index, self._index + 1, (element,))]))


class Stretch:
    """`all after 1 st of S`: several elements, which can be edited if they are neighbours."""

    spelling = ""

    def __init__(self, whole: Variable, elements: List, indices: Sequence[int]) -> None:
        self._whole, self._elements, self._indices = whole, elements, indices

    def get(self) -> Value:
        if isinstance(self._indices, range):
            return self._elements.part(self._indices.start, self._indices.stop)
        return List([self._elements[index] for index in self._indices])

    def assign(self, value: Value) -> None:
        if not isinstance(self._indices, range):
            raise AlgolError(
                'What "all" gathers is a new list, so a change to it would be lost.',
                hint="Select the element directly, as in: delete 1 st real of S.",
            )
        change = (self._indices.start, self._indices.stop, value)
        self._whole.assign(spliced(self._elements, [change]))


def spliced(elements: List, changes: Sequence[tuple[int, int, Value | tuple[Value]]]) -> List:
    """The list with something joined in instead of each stretch (start, stop), given in order."""
    parts: list[Value | tuple[Value]] = []
    done = 0
    for start, stop, new in changes:
        parts += (elements.part(done, start), new)
        done = stop
    return join([*parts, elements.part(done, elements.size)])
