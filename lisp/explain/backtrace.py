"""Reads from a Python traceback what a Lisp program was doing when it failed."""

from collections import deque
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from types import CodeType, TracebackType

from lisp.catalog import each_builtin
from lisp.compiler.support import FILE_NAME, FUNCTION_NAME, SITES, Site
from lisp.runtime.evaluation import Evaluator
from lisp.values.builtin import Builtin
from lisp.values.data import Cons, Symbol, Value

_MOST_KEPT = 60


@dataclass
class Frame:
    """A compiled function, or so many calls of it in a row that all stand at the same site."""

    entry: TracebackType
    times: int = 1
    walked: Sequence[Value] = ()  # the forms that EVAL had in hand when it made the call

    @property
    def site(self) -> Site:
        sites: list[Site] = self.entry.tb_frame.f_globals[SITES]
        return sites[(self.entry.tb_lineno or 1) - 1]

    @property
    def function(self) -> Symbol | None:
        """The function of which this is a call. A top-level term or a piece is none."""
        is_whole = self.entry.tb_frame.f_code.co_name == FUNCTION_NAME
        return self.site.function if is_whole else None

    def forms(self) -> Iterator[Value]:
        """The form in hand and those around it."""
        site: Site | None = self.site
        while site:
            if not site.bindings:
                yield site.form
            site = site.parent


class Backtrace:
    """The innermost frames. There may be a million more, so each gets only a glance."""

    def __init__(self, entry: TracebackType | None, inner: Container[Value] = ()) -> None:
        self._inner = inner  # a mistake within a dialect's own Lisp is laid at the user's call
        frames: deque[Frame] = deque(maxlen=_MOST_KEPT)
        # The frames of Python's own that follow the last of compiled code.
        tail: deque[TracebackType] = deque(maxlen=_MOST_KEPT)
        last_code, last_instruction = None, -1
        while entry:
            code = entry.tb_frame.f_code
            if code.co_filename != FILE_NAME:
                tail.append(entry)
            elif code is last_code and entry.tb_lasti == last_instruction:
                frames[-1].times += 1
                tail.clear()
            else:
                frames.append(
                    Frame(entry, walked=_walked(reversed(tail)) if inner and tail else ())
                )
                tail.clear()
                last_code, last_instruction = code, entry.tb_lasti
            entry = entry.tb_next
        self.frames = list(reversed(frames))  # innermost first
        self._tail = list(reversed(tail))

    def forms(self) -> Iterator[Value]:
        """The user's forms that are being evaluated, innermost first."""
        return (form for form in self._all_forms() if not self._is_inner(form))

    def _is_inner(self, form: Value | None) -> bool:
        return type(form) is Cons and (form in self._inner or form.car in self._inner)

    def _all_forms(self) -> Iterator[Value]:
        yield from _walked(self._tail)
        for frame in self.frames:
            yield from frame.forms()
            yield from frame.walked

    def builtin(self) -> Builtin | None:
        """The built-in function that was at work, if it was called and not written out in line."""
        if self._is_inner(next(self._all_forms(), None)):
            return None
        by_code: dict[CodeType, Builtin] = {
            entry.implementation.__code__: entry for entry in each_builtin()
        }
        found = None
        for entry in self._tail:
            code = entry.tb_frame.f_code
            builtin = by_code.get(code)
            if code is Evaluator.directly.__code__ or (found and builtin and builtin.is_open):
                break
            found = builtin or found
        return found


def _walked(entries: Iterable[TracebackType]) -> list[Value]:
    frames = (entry.tb_frame for entry in entries)
    return [each.f_locals["form"] for each in frames if each.f_code is Evaluator.directly.__code__]
