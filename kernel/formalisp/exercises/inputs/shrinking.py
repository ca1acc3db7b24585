"""From an input that fails to one that fails and cannot be made any simpler."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from formalisp.exercises.inputs.kinds import Sample, is_sound


def shrink(sample: Sample, fails: Callable[[str], bool], is_late: Callable[[], bool]) -> Sample:
    tried = {sample.text}
    while True:
        weight = _weight(sample)
        for candidate in _candidates(sample):
            if is_late():
                return sample
            if candidate.text not in tried and _weight(candidate) < weight and is_sound(candidate):
                tried.add(candidate.text)
                if fails(candidate.text):
                    sample = candidate
                    break
        else:
            return sample


def _weight(sample: Sample) -> tuple[int, int]:
    """Shorter is simpler. After that, an earlier alternative or a smaller number is."""
    return len(sample.text), sum(abs(each.pick) for each in sample.walk())


def _candidates(whole: Sample) -> Iterator[Sample]:
    """Each with one part made simpler, outer parts first."""
    for part in whole.walk():
        for simpler in part.kind.simpler(part):
            # A failure may depend on two parts being equal, so they first change together.
            yield _replaced(whole, part, simpler, with_its_equals=True)
            yield _replaced(whole, part, simpler, with_its_equals=False)


def _replaced(whole: Sample, old: Sample, new: Sample, *, with_its_equals: bool) -> Sample:
    if whole is old or (with_its_equals and whole.kind is old.kind and whole.text == old.text):
        return new
    if old.text not in whole.text:
        return whole
    parts = [_replaced(part, old, new, with_its_equals=with_its_equals) for part in whole.parts]
    return whole.kind.build(whole.pick, parts)
