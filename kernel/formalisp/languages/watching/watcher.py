"""Follows the calls of one run, to record their tree or the frames of one moment."""

from __future__ import annotations

import dis
import sys
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable
from types import FrameType
from typing import Any

from formalisp.languages.watching.observer import LONGEST_ARGUMENT, Observer, one_line
from formalisp.source.mistakes import Mistake
from formalisp.views.runs.calls import MOST_BRANCHES, MOST_LEVELS, Call
from formalisp.views.runs.frames import Scene, value_text

_RETURNS = {code for name, code in dis.opmap.items() if name in ("RETURN_VALUE", "RETURN_CONST")}
_MOST_ON_A_LEVEL = 100
_DEEPEST_AT_ENTRY = 100


class Watcher(ABC):
    NO_CALLS = "It calls nothing that you have defined."

    def __init__(self, observer: Observer) -> None:
        self.observer = observer
        self.depth = 0
        self.has_seen_all = True
        self.cause: BaseException | None = None  # of the unwinding that is under way
        self._earlier: Any = None  # a guard may be tracing too

    def watch(self, run: Callable[[], object]) -> tuple[object, BaseException | None]:
        """The value of the run, or else what stopped it."""
        self._earlier = sys.gettrace()
        value, stop = None, None
        with self.observer.watching():
            try:
                sys.settrace(self._on_call)
                value = run()
            except (Mistake, KeyboardInterrupt) as caught:
                stop = caught
            finally:
                # Python ends the tracing if a mistake or an interrupt falls within the watcher.
                # A guard that has struck in that way must not strike again during the drawing.
                has_ended = sys.gettrace() != self._on_call
                has_struck = has_ended and isinstance(stop, KeyboardInterrupt)
                sys.settrace(None if has_struck else self._earlier)
        self.has_seen_all &= has_struck or not has_ended
        self.cause = None
        return value, stop

    def _on_call(self, frame: FrameType, event: str, detail: Any) -> Any:
        theirs = self._earlier and self._earlier(frame, event, detail)
        if self.observer.name(frame) is None or self.observer.is_busy():
            return theirs
        self.depth += 1
        if not self.depth % 1000:
            self.has_seen_all &= self.observer.keeps_up(self.depth)
        frame.f_trace_lines = self.enter(frame) or bool(theirs)
        return self._within_call

    def _within_call(self, frame: FrameType, event: str, detail: Any) -> Any:
        if event == "return":
            self.leave(frame, detail)
            self.depth -= 1
        elif event == "exception":
            self.cause = detail[1]
            self.falter(frame)
        else:
            self.proceed(frame)
        if self._earlier:
            self._earlier(frame, event, detail)
        return self._within_call

    @abstractmethod
    def enter(self, frame: FrameType) -> bool:
        """Whether to hear of each line of this call."""

    @abstractmethod
    def leave(self, frame: FrameType, value: object) -> None: ...

    def falter(self, frame: FrameType) -> None:  # noqa: B027
        """A mistake or a jump has reached the call."""

    def proceed(self, frame: FrameType) -> None:  # noqa: B027
        """The call has reached a new line."""


class CallWatcher(Watcher):
    """Records the top of the tree, which is all that a picture can show, and counts the rest."""

    def __init__(self, observer: Observer, term: str) -> None:
        super().__init__(observer)
        self.root = Call(one_line(term))
        self.count = self.deepest = 0
        self._open = [(self.root, 0)]  # each with the count before it began
        self._on_level: Counter[int] = Counter()

    def enter(self, frame: FrameType) -> bool:
        depth = self.depth
        if depth == len(self._open) and self._has_room(depth):
            self._on_level[depth] += 1
            self._open[-1][0].children.append(call := Call(self.observer.call_text(frame)))
            self._open.append((call, self.count))
        self.count += 1
        if depth > self.deepest:
            self.deepest = depth
        return False

    def leave(self, frame: FrameType, value: object) -> None:
        if self.depth < len(self._open):
            has_returned = frame.f_code.co_code[frame.f_lasti] in _RETURNS
            self._close(value, None if has_returned else self.cause)

    def finish(self, value: object, cause: BaseException | None) -> Call:
        """The tree. The term has a node of its own unless it is just one call."""
        while self._open[1:]:
            self._close(None, cause, "not followed to its end")
        self._close(value, cause)
        self.root.count += 1
        first = self.root.children[0] if self.root.children else None
        is_alone = first and first.count == self.count
        return (
            first if first and is_alone and self.root.outcome in (first.outcome, "") else self.root
        )

    def summary(self) -> str:
        size = f"{self.count:,} call{'s' * (self.count > 1)}, {self.deepest:,} deep."
        return "At least " * (not self.has_seen_all) + size if self.count else self.NO_CALLS

    def _has_room(self, depth: int) -> bool:
        is_crowded = len(self._open[-1][0].children) >= MOST_BRANCHES
        return depth <= MOST_LEVELS and self._on_level[depth] < _MOST_ON_A_LEVEL and not is_crowded

    def _close(self, value: object, cause: BaseException | None, otherwise: str = "") -> None:
        call, before = self._open.pop()
        call.count = self.count - before
        if isinstance(cause, KeyboardInterrupt):
            call.outcome = "interrupted"
        elif cause:
            call.outcome = f"left by {self.observer.jump_text(cause) or 'a mistake'}"
        elif otherwise:
            call.outcome = otherwise
        else:
            call.kind = "value"
            if value is not None:
                text = value_text(value, LONGEST_ARGUMENT, in_algol=self.observer.in_algol)
                call.outcome = f"= {text}"


class FrameWatcher(Watcher):
    """Takes a scene when the named function is first entered, or else at the deepest call.

    A long descent would take one at every level. So far down, a call's scene waits for its end.
    """

    def __init__(self, observer: Observer, name: str | None) -> None:
        super().__init__(observer)
        self.scene: Scene | None = None
        self.awaited: FrameType | None = None
        self._name = name
        self._deepest = 0

    def enter(self, frame: FrameType) -> bool:
        if self._name is None and self.depth > self._deepest:
            self._deepest, self.awaited = self.depth, frame
            if self.depth > _DEEPEST_AT_ENTRY:
                return False
        elif (
            self._name
            and not (self.scene or self.awaited)
            and self.observer.is_named(frame, self._name)
        ):
            self.awaited = frame
        else:
            return False
        if not self.observer.body_line(frame):
            self.falter(frame)
        return self.awaited is frame

    def proceed(self, frame: FrameType) -> None:
        is_due = frame is self.awaited and (self._name or self.depth <= _DEEPEST_AT_ENTRY)
        if is_due and frame.f_lineno >= self.observer.body_line(frame):
            self.falter(frame)

    def leave(self, frame: FrameType, value: object) -> None:
        if frame is self.awaited:
            self._take(frame, max(frame.f_lineno or 1, self.observer.body_line(frame)))

    def falter(self, frame: FrameType) -> None:
        if frame is self.awaited:
            self._take(frame, frame.f_lineno or 1)

    def finish(self, stop: BaseException | None) -> Scene | None:
        """The limit of depth, or an interrupt, may have ended the watching in the deepest call."""
        if self.awaited and isinstance(stop, Mistake) and isinstance(stop.frames, Scene):
            self.scene, self.awaited = stop.frames, None
        elif self.awaited:
            self.leave(self.awaited, None)
        return self.scene

    def _take(self, frame: FrameType, line: int) -> None:
        self.scene, self.awaited = self.observer.running(frame, line), None
