"""The guard of a browser's worker, which has no second thread.

Pyodide keeps asking JavaScript whether a signal has come, and the worker answers SIGALRM many times
a second. So the handler for that signal does the watching, in the program's own thread.
"""

from __future__ import annotations

import ast
import builtins
import contextlib
import signal
from collections.abc import Callable, Iterator
from typing import Any

from formalisp.hosts.guards.signals import SignalGuard

_compile = builtins.compile


class PolledGuard(SignalGuard):
    def __init__(self, megabytes: int, bytes_used: Callable[[], int]) -> None:
        super().__init__(megabytes)
        self._measure = bytes_used

    @contextlib.contextmanager
    def _watching(self, tick: Callable[[], None]) -> Iterator[None]:
        def look(*_signal: object) -> None:
            if self._exposed:
                with self.shield():
                    tick()
                    self._pending = self._pending or self._reason_to_stop()

        signal.signal(signal.SIGALRM, look)
        builtins.compile = _compile_with_polls
        try:
            yield
        finally:
            builtins.compile = _compile
            signal.signal(signal.SIGALRM, signal.SIG_IGN)

    def _bytes_used(self) -> int:
        return self._measure()


def _compile_with_polls(source: Any, *arguments: Any, **options: Any) -> Any:
    """Begin each function of a program with a cheap call to C.

    Python 3.12 asks JavaScript only in a loop or after such a call, and `(FIB 100)` has neither.
    """
    if isinstance(source, ast.AST):
        for node in ast.walk(source):
            if isinstance(node, ast.FunctionDef):
                node.body.insert(0, _poll(node))
    return _compile(source, *arguments, **options)


def _poll(beside: ast.AST) -> ast.stmt:
    poll = ast.Expr(ast.Call(ast.Attribute(ast.Constant(""), "isascii", ast.Load()), [], []))
    for node in ast.walk(poll):
        ast.copy_location(node, beside)
    return poll
