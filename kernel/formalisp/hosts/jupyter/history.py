"""The cells that this kernel has run, as a history request wants them."""

from __future__ import annotations

from fnmatch import fnmatchcase
from typing import NamedTuple

# The protocol numbers the runs of a kernel. Nothing is kept on disk, so there is one.
THIS_RUN = 1


class Entry(NamedTuple):
    number: int
    code: str
    result: str | None

    def as_reply(self, *, with_result: bool) -> tuple[int, int, object]:
        return THIS_RUN, self.number, (self.code, self.result) if with_result else self.code


class History:
    def __init__(self) -> None:
        self.entries: list[Entry] = []

    def tail(self, count: int | None) -> list[Entry]:
        return _last(self.entries, count)

    def between(self, run: int | None, start: int | None, stop: int | None) -> list[Entry]:
        if run and run != THIS_RUN:
            return []
        later = [entry for entry in self.entries if entry.number >= (start or 0)]
        return [entry for entry in later if stop is None or entry.number < stop]

    def search(self, pattern: str | None, count: int | None, *, unique: bool) -> list[Entry]:
        found = [entry for entry in self.entries if fnmatchcase(entry.code, pattern or "*")]
        if unique:
            found = sorted({entry.code: entry for entry in found}.values())
        return _last(found, count)


def _last(entries: list[Entry], count: int | None) -> list[Entry]:
    return entries if count is None else entries[max(0, len(entries) - count) :]
