"""Lists share their storage, yet making a new one never changes an old one."""

from hypothesis import given, settings
from hypothesis import strategies as st

from formalgol.lists.building import join
from formalgol.lists.values import List

SMALL = st.integers(0, 6)
FEW = st.lists(st.integers(0, 99), max_size=2)


@settings(max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 50), SMALL, SMALL, FEW, FEW), max_size=20))
def test_every_list_keeps_its_elements(steps):
    made = [(List([1, 2, 3]), [1, 2, 3])]
    for which, from_start, from_end, before, after in steps:
        ours, model = made[which % len(made)]
        start = min(from_start // 3, len(model))
        stop = max(len(model) - from_end // 3, start)
        larger = join([*before, ours.part(start, stop), *after])
        made.append((larger, [*before, *model[start:stop], *after]))
    for ours, model in made:
        assert list(ours) == model
        assert [ours[index] for index in range(len(ours))] == model
