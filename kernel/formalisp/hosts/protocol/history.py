"""The cells that this kernel has run, as a history request wants them."""

from __future__ import annotations

from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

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

    def answer(self, request: Mapping[str, Any]) -> list[tuple[int, int, object]]:
        match request["hist_access_type"]:
            case "range":
                found = self._between(*map(request.get, ("session", "start", "stop")))
            case "search":
                matching = self._search(request.get("pattern") or "*", request.get("unique"))
                found = _last(matching, request.get("n"))
            case _:
                found = _last(self.entries, request.get("n"))
        return [entry.as_reply(with_result=request.get("output", False)) for entry in found]

    def _between(self, run: int | None, start: int | None, stop: int | None) -> list[Entry]:
        if run and run != THIS_RUN:
            return []
        later = [entry for entry in self.entries if entry.number >= (start or 0)]
        return [entry for entry in later if stop is None or entry.number < stop]

    def _search(self, pattern: str, unique: bool | None) -> list[Entry]:
        pattern = pattern.replace("[", "[[]")  # Only * and ? are wild.
        found = [entry for entry in self.entries if fnmatchcase(entry.code, pattern)]
        return sorted({entry.code: entry for entry in found}.values()) if unique else found


def _last(entries: list[Entry], count: int | None) -> list[Entry]:
    return entries if count is None else entries[max(0, len(entries) - count) :]
