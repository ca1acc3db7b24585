"""What a watcher asks of a language, and the two ends of a stack that both languages read."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from types import CodeType, FrameType, TracebackType
from typing import NamedTuple, TypeAlias

from formalisp.views.lettering import printable, shortened
from formalisp.views.runs.frames import Frame, Row, Scene

Position: TypeAlias = tuple[FrameType, int]  # a frame and the line that it has reached

LONGEST_ARGUMENT = 28
_LONGEST_CALL = 72
_FRAMES_READ = 150  # of Python's, at each end
_MOST_CALLS, _OUTER_CALLS, _INNER_CALLS = 12, 3, 4


class Ends(NamedTuple):
    """The frames of the user's code, outermost first. Those between the ends are only counted."""

    outer: Sequence[Position]
    calls_between: int
    inner: Sequence[Position]


class Observer(ABC):
    in_algol = False  # the languages write a number differently

    def __init__(self) -> None:
        # By the id of the code, whose hash is slow. The code is kept, so that the id stays its own.
        self._names: dict[int, tuple[str | None, bool, CodeType]] = {}

    def name(self, frame: FrameType) -> str | None:
        """That of the user's function, if the frame is a call of one."""
        return (self._names.get(id(frame.f_code)) or self._learn(frame))[0]

    def at_fault(self, entry: TracebackType | None) -> Scene | None:
        """The frames that a traceback passes through, if any of them is this language's."""
        ends = self._ends(entry)
        return self.scene(ends) if ends.outer else None

    def running(self, frame: FrameType, line: int) -> Scene:
        entry = TracebackType(None, frame, frame.f_lasti, line)
        while (frame := frame.f_back) is not None:  # type: ignore[assignment]
            entry = TracebackType(entry, frame, frame.f_lasti, frame.f_lineno or 1)
        return self.scene(self._ends(entry))

    def _learn(self, frame: FrameType) -> tuple[str | None, bool, CodeType]:
        known = self._names[id(frame.f_code)] = (
            self.read_name(frame),
            self.is_read(frame),
            frame.f_code,
        )
        return known

    def _ends(self, entry: TracebackType | None) -> Ends:
        """There may be millions of entries, so most get only a glance."""
        outer: list[TracebackType] = []
        inner: deque[TracebackType] = deque(maxlen=_FRAMES_READ)
        calls, last_code, is_call, is_read, is_far = 0, None, False, False, False
        while entry:
            if (code := entry.tb_frame.f_code) is not last_code:
                name, is_read, last_code = self._names.get(id(code)) or self._learn(entry.tb_frame)
                is_call = name is not None
            if is_read and is_far:
                inner.append(entry)
                calls += is_call
            elif is_read:
                outer.append(entry)
                is_far = len(outer) == _FRAMES_READ
            entry = entry.tb_next
        calls -= sum(self.name(entry.tb_frame) is not None for entry in inner)
        if not calls:
            return Ends(_positions([*outer, *inner]), 0, [])
        return Ends(_positions(outer), calls, _positions(inner))

    # What each language supplies

    @abstractmethod
    def read_name(self, frame: FrameType) -> str | None: ...

    @abstractmethod
    def is_read(self, frame: FrameType) -> bool:
        """Whether the frame has a part in a scene."""

    @abstractmethod
    def call_text(self, frame: FrameType) -> str:
        """A call that has just begun, with its arguments."""

    @abstractmethod
    def jump_text(self, cause: BaseException) -> str | None:
        """The jump for which an exception stands, if it is no mistake."""

    @abstractmethod
    def scene(self, ends: Ends) -> Scene: ...

    def is_named(self, frame: FrameType, name: str) -> bool:
        return self.name(frame) == name

    def body_line(self, frame: FrameType) -> int:
        """The line from which a call's parameters are bound, or 0 if they are from the start."""
        return 0

    def watching(self) -> AbstractContextManager[None]:
        return nullcontext()

    def is_busy(self) -> bool:
        """Whether the calls that are now made are no part of the run."""
        return False

    def keeps_up(self, depth: int) -> bool:
        """Is told of each thousandth level, and says whether every call is still seen."""
        return True


def one_line(text: str) -> str:
    return shortened(printable(" ".join(text.split())), _LONGEST_CALL)


def with_gap(calls: Sequence[Frame], between: int) -> list[Frame]:
    """The two ends of a deep stack. An arrow to a frame that is left out leads to the gap."""
    if not between and len(calls) <= _MOST_CALLS:
        return list(calls)
    dropped = calls[_OUTER_CALLS:-_INNER_CALLS]
    gap = Frame(f"… {between + len(dropped):,} more frames …", kind="gap")
    kept = [*calls[:_OUTER_CALLS], gap, *calls[_OUTER_CALLS:][-_INNER_CALLS:]]
    gone: set[Frame | Row | None] = {*dropped, *(row for frame in dropped for row in frame.rows)}
    for row in (row for frame in kept for row in frame.rows if row.target in gone):
        row.target = gap
    return kept


def _positions(entries: Iterable[TracebackType]) -> list[Position]:
    """A frame that has caught a jump and passed it on has two entries. The later counts."""
    return list({entry.tb_frame: entry.tb_lineno or 1 for entry in entries}.items())
