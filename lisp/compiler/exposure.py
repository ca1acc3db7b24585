"""Lets open code keep a variable in a Python local until something asks for it by name.

Open code could come upon any name, but it meets few. A name that has no cell has never been met,
so its bindings may be *concealed* in locals. Making its cell *exposes* it: the code that conceals
it is dropped, and each binding that is still running is moved from its frame into the cell.
"""

import sys
from collections.abc import Callable, Iterator
from types import FrameType
from typing import NamedTuple

from lisp.compiler.support import SITES, Binding, Site
from lisp.values.data import Symbol, Value
from lisp.values.environment import Cell, Environment


class _Saved(NamedTuple):
    level: int
    cell: Cell
    value: Value | None


class Exposure:
    def __init__(self, environment: Environment, shared_names: dict[str, object]) -> None:
        self._environment = environment
        self._shared_names = shared_names  # by which this interpreter's frames are known
        self._saved: dict[FrameType, list[_Saved]] = {}

    def can_conceal(self, name: Symbol) -> bool:
        environment = self._environment
        is_met = name in environment.cells or name in environment.system
        return not (is_met or environment.lexical or environment.has_dialect)

    def conceal(self, name: Symbol, drop_code: Callable[[Symbol], None]) -> None:
        def expose() -> None:
            drop_code(name)
            for frame, binding in reversed(list(self._running(name))):
                self._bind(frame, binding.level, name, binding.value_in(frame))

        self._environment.cells.awaited[name] = expose

    # Code that has been dropped while it runs calls these, on entering and leaving a binding.

    def adopt(self, level: int, names: tuple[Symbol, ...], *values: Value) -> None:
        for name, value in zip(names, values, strict=True):
            self._bind(sys._getframe(1), level, name, value)

    def release(self, level: int) -> None:
        """Undo the calling frame's bindings from this level inwards. Twice does no harm."""
        frame = sys._getframe(1)
        saved = self._saved.get(frame, [])
        for each in reversed(saved.copy()):
            if each.level >= level:
                each.cell.value = each.value
                saved.remove(each)
        if not saved:
            self._saved.pop(frame, None)

    def _bind(self, frame: FrameType, level: int, name: Symbol, value: Value) -> None:
        cell = self._environment.cells[name]
        self._saved.setdefault(frame, []).append(_Saved(level, cell, cell.value))
        cell.value = value

    def _running(self, name: Symbol) -> Iterator[tuple[FrameType, Binding]]:
        """The concealed bindings of a name that are in force, the latest first."""
        frame: FrameType | None = sys._getframe()
        while frame:
            if frame.f_builtins is self._shared_names:
                for binding in bindings_at(frame, frame.f_lineno):
                    if binding.name is name and binding.is_concealed:
                        yield frame, binding
            frame = frame.f_back


def bindings_at(frame: FrameType, line: int) -> Iterator[Binding]:
    """The bindings that a frame of compiled code has made, the latest first."""
    sites: list[Site] = frame.f_globals[SITES]
    site: Site | None = sites[line - 1]
    while site and site is not sites[frame.f_code.co_firstlineno - 1]:
        yield from reversed(site.bindings)
        site = site.parent
