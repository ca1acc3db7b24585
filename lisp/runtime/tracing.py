"""Prints the calls and values of traced functions, as MACLISP's TRACE does."""

from lisp.runtime.console import Console
from lisp.stack import spread
from lisp.syntax.internal.printer import to_text
from lisp.values.data import Function, Symbol, Value, intern, list_of, make_list

_MOST_INDENTATION = 20
_LONGEST_LINE = 1000


class Tracer:
    def __init__(self, console: Console) -> None:
        self.console = console
        self.depths: dict[Symbol, int] = {}

    def wrap(self, name: Symbol, function: Function) -> Function:
        def traced(*arguments: Value) -> Value:
            depth = self.depths.get(name, 0) + 1
            self._show(depth, "ENTER", name, make_list(arguments))
            try:
                self.depths[name] = depth
                value = spread(function, arguments)
            finally:
                self.depths[name] = depth - 1
            self._show(depth, "EXIT", name, value)
            return value

        return traced

    def _show(self, depth: int, event: str, name: Symbol, detail: Value) -> None:
        indentation = "  " * min(sum(self.depths.values()), _MOST_INDENTATION)
        line = list_of(depth, intern(event), name, detail)
        self.console.write_line(indentation + to_text(line, _LONGEST_LINE))
