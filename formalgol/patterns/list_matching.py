"""The rules that match list patterns (4.2), which work as those of COMIT do."""

from formalgol.patterns.classes import membership
from formalgol.patterns.matching import RULES, Goals, Matcher, Taken, taking
from formalgol.runtime.lists.descriptions import entry_for, owner_named
from formalgol.values.equality import same
from formalgol.values.formulae import Datum, Value, is_pattern
from formalgol.values.lists import ClassName, Described, List, Segment, bare
from formalgol.values.patterns import Extractor


class _Rest(Datum):
    """The goal that a pattern's items from `index` on match the elements from `position` on.

    `hopeless` gives, by the index of a `$`, a position from which it failed with every length. It
    would fail from any later one, and knowing that keeps several `$` from multiplying the work.
    """

    __slots__ = ("hopeless", "index", "items", "position")

    def __init__(self, items: List, index: int, position: int, hopeless: dict[int, int]) -> None:
        self.items, self.index, self.position, self.hopeless = items, index, position, hopeless
        self.is_pattern = True

    def after(self, size: int) -> "_Rest":
        """The goal that remains when the next item has matched this many elements."""
        return _Rest(self.items, self.index + 1, self.position + size, self.hopeless)


def _list(
    matcher: Matcher, pattern: List, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    subject = bare(subject)
    if not isinstance(subject, List):
        return None
    return matcher.solve((_Rest(pattern, 0, 0, {}), subject, goals), taken)


def _rest(
    matcher: Matcher, rest: _Rest, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    assert isinstance(subject, List)
    if rest.index == rest.items.size:
        return matcher.solve(goals, taken) if rest.position == subject.size else None
    item = rest.items[rest.index]
    size = _size_of(item)
    if size is None:
        return _any_length(matcher, rest, subject, goals, taken)
    if rest.position + size > subject.size:
        return None
    if size != 1:
        return _stretch(matcher, rest, size, subject, goals, taken)
    return matcher.solve((item, subject[rest.position], (rest.after(1), subject, goals)), taken)


def _size_of(item: Value) -> int | None:
    """How many elements an item of a pattern matches, or None if it is `$`."""
    while isinstance(item, Extractor):
        item = item.operands[0]
    return item.count if isinstance(item, Segment) else 1


def _any_length(
    matcher: Matcher, rest: _Rest, subject: List, goals: Goals, taken: Taken
) -> Taken | None:
    """`$`, which takes as few elements as it can."""
    if rest.hopeless.get(rest.index, subject.size + 1) <= rest.position:
        return None
    later = rest.items.part(rest.index + 1, rest.items.size)
    sizes = [_size_of(item) for item in later]
    most = subject.size - rest.position - sum(size or 0 for size in sizes)
    fewest = 0 if None in sizes else max(most, 0)
    landmark = later[0] if later and not is_pattern(later[0]) else None
    conflicts = matcher.conflicts
    for size in range(fewest, most + 1):
        if landmark is not None and not same(landmark, subject[rest.position + size]):
            continue
        if (found := _stretch(matcher, rest, size, subject, goals, taken)) is not None:
            return found
    if matcher.conflicts == conflicts:  # or other takings might fare better
        rest.hopeless[rest.index] = rest.position
    return None


def _stretch(
    matcher: Matcher, rest: _Rest, size: int, subject: List, goals: Goals, taken: Taken
) -> Taken | None:
    """Let the next item, `$` or `$n` with any extractors, take this many elements."""
    item = rest.items[rest.index]
    while isinstance(item, Extractor):
        more = taking(matcher, item, subject.part(rest.position, rest.position + size), taken)
        if more is None:
            return None
        item, taken = item.operands[0], more
    return matcher.solve((rest.after(size), subject, goals), taken)


def _one_element(
    matcher: Matcher, pattern: Segment, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    return matcher.solve(goals, taken) if pattern.count in (1, None) else None


def _class_name(
    matcher: Matcher, pattern: ClassName, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    if matcher.hopeful or membership(pattern)(bare(subject)):
        return matcher.solve(goals, taken)
    return None


def _described(
    matcher: Matcher, pattern: Described, subject: Value, goals: Goals, taken: Taken
) -> Taken | None:
    """Each attribute of the pattern must be there, with values that match as a list does."""
    owner = subject if isinstance(subject, Described) else owner_named(subject)
    for attribute, values in reversed(list(pattern.description)):
        entry = entry_for(attribute, owner.description)
        if entry is None:
            return None
        goals = values, entry.values, goals
    return matcher.solve((pattern.value, subject, goals), taken)


RULES.update(
    {
        List: _list,
        _Rest: _rest,
        Segment: _one_element,
        ClassName: _class_name,
        Described: _described,
    }
)
