"""`==` and `>>`, as compiled code calls them."""

from collections.abc import Callable

from formalgol.patterns import list_matching  # noqa: F401 (it adds its rules to the matcher's)
from formalgol.patterns.explanation import Extraction, PatternTest
from formalgol.patterns.matching import Matcher, Taken, assign
from formalgol.patterns.search import exchanged, search
from formalgol.runtime.core.conversion import to_form
from formalgol.runtime.lists.selectors import Kind, Ordinal, Selector, Several
from formalgol.values.equality import same
from formalgol.values.formulae import Operation, Path, Value, Variable, is_pattern
from formalgol.values.lists import bare


def has_head(subject: Value, operator: str) -> bool:
    return type(subject) is Operation and subject.head == operator


def is_instance(subject: Value, pattern: Value) -> bool:
    """`F == P`."""
    if not is_pattern(pattern):
        return same(pattern, subject)
    taken = Matcher().match(pattern, subject)
    if taken is not None:
        assign(taken)
    return taken is not None


def contains(subject: Value, pattern: Value, ends: tuple[Variable, Variable] | None = None) -> bool:
    """`F >> P`, or `A:F >> B:P` where `ends` is A and B."""
    return _contained(subject, pattern, ends) is not None


def _contained(
    subject: Value, pattern: Value, ends: tuple[Variable, Variable] | None
) -> tuple[Path, Taken] | None:
    found = search(to_form(subject), _test_for(pattern))
    if found is None:
        return None
    path, taken = found
    if ends is not None:
        whole, part = ends
        rest, matched = exchanged(subject, path, to_form(part.get()))
        taken = taken | {part: matched, whole: rest}
    assign(taken)
    return path, taken


def _test_for(pattern: Value) -> Callable[[Value], Taken | None]:
    if not is_pattern(pattern):
        return lambda part: {} if same(pattern, part) else None
    matcher = Matcher()
    return lambda part: matcher.match(pattern, part)


def instances_of(pattern: Value) -> Kind:
    """The test for a selector such as `all real` or `2 nd (F + G)`. It assigns no extractor."""
    test = _test_for(pattern)
    return lambda element: test(element) is not None


def at_end(value: Value, from_end: bool) -> Selector:
    """`first k` or `last k`, which counts if k is an integer, and otherwise looks for it."""
    if type(value) is int:
        return Several(value, from_end)
    return Ordinal(None if from_end else 1, instances_of(value))


def explain_instance(subject: Value, pattern: Value) -> PatternTest:
    taken = Matcher().match(pattern, subject)
    if taken is None:
        return PatternTest(bare(subject), "==", pattern, None, ())
    assign(taken)
    return PatternTest(bare(subject), "==", pattern, (), extractions(taken))


def explain_contains(
    subject: Value, pattern: Value, ends: tuple[Variable, Variable] | None = None
) -> PatternTest:
    path, taken = _contained(subject, pattern, ends) or (None, {})
    return PatternTest(subject, ">>", pattern, path, extractions(taken))


def extractions(taken: Taken) -> tuple[Extraction, ...]:
    return tuple(Extraction(variable.spelling, value) for variable, value in taken.items())
