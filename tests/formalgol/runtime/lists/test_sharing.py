"""Lists share their storage, yet making a new one never changes an old one."""

from hypothesis import given, settings
from hypothesis import strategies as st

from formalgol.runtime.lists.building import join
from formalgol.values.lists import List

SMALL = st.integers(0, 6)
FEW = st.lists(st.integers(0, 99), max_size=2)


@settings(max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 50), SMALL, SMALL, FEW, FEW), max_size=20), SMALL)
def test_every_list_keeps_its_elements(steps, kept):
    made = [(List([1, 2, 3]), [1, 2, 3])]
    for which, from_start, from_end, before, after in steps:
        ours, model = made[which % len(made)]
        start = min(from_start // 3, len(model))
        stop = max(len(model) - from_end // 3, start)
        ours = ours.part(start, stop)
        del made[: max(len(made) - kept, 0)]  # the room of a list that is gone may be used again
        larger = join([*before, ours, *after])
        made.append((ours, model[start:stop]))
        made.append((larger, [*before, *model[start:stop], *after]))
        assert all(list(ours) == model for ours, model in made)
        del ours, larger


def test_a_long_list_can_be_run_through_while_it_is_edited():
    stack = List(range(1000))
    seen = []
    for element in stack:
        seen.append(element)
        stack = stack.part(0, len(stack) - 2)
        stack = join([stack, -1, -2])
    assert seen == list(range(1000))
