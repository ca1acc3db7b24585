"""The kernel's workspace, with its answers in the shapes that the protocol wants."""

from __future__ import annotations

import logging
import os
import signal
from collections.abc import Callable
from typing import Any

from formalisp import editing, workspace
from formalisp.frontends import Frontend, Record
from formalisp.hosts.jupyter.output import CellOutput, Publish
from formalisp.hosts.signals import SignalGuard
from formalisp.limits import FILES, Limits
from formalisp.source.mistakes import Mistake

Reply = dict[str, Any]

BOLD_RED, PLAIN = "\x1b[1;31m", "\x1b[0m"
READINESS = {
    True: {"status": "incomplete", "indent": "  "},
    False: {"status": "complete"},
    None: {"status": "invalid"},
}


class Service:
    def __init__(self, log: logging.Logger) -> None:
        self._bad_setting: Mistake | None = None
        try:
            limits = Limits.from_environment()
        except Mistake as mistake:  # A kernel that dies at its start would tell nobody why.
            self._bad_setting = mistake
            limits = Limits.from_environment({FILES: os.environ.get(FILES, "")})
        self.guard = SignalGuard(limits.memory)
        self._workspace = workspace.Workspace(limits, self.guard)
        self._state = self._workspace.state
        workspace.log.parent = log
        signal.signal(signal.SIGINT, self.guard.on_interrupt)

    def new_output(self, publish: Publish, ask: Callable[[], str | None], count: int) -> CellOutput:
        return CellOutput(publish, ask, self.guard, self._state.limits, count)

    def warn_of_settings(self, frontend: Frontend) -> None:
        if self._bad_setting:
            frontend.warn(f"{self._bad_setting} The usual limits hold instead.\n")
            self._bad_setting = None

    def run(self, code: str, frontend: Frontend, count: int) -> Reply | None:
        """Run a cell, and give the content of its error message if it fails."""
        origin = f"cell [{count}]"
        try:
            self._workspace.run(code, frontend, origin=origin)
        except Mistake as mistake:
            headline = mistake.headline(origin)
            joint = ", " if mistake.place else ": "
            first = f"{BOLD_RED}{mistake.title}{PLAIN}{joint}{headline}"
            lines = [first, *mistake.details(origin)]
            return {"ename": mistake.title, "evalue": headline, "traceback": lines}
        return None

    def user_expression(self, text: str, count: int) -> Reply:
        record = Record()
        if failure := self.run(text, record, count):
            return {"status": "error", **failure}
        return {"status": "ok", "data": record.result or {"text/plain": ""}, "metadata": {}}

    def complete(self, code: str, cursor: int | None) -> Reply:
        end = len(code) if cursor is None else min(cursor, len(code))
        typed, matches = editing.complete(self._state, code, end)
        return {
            "status": "ok",
            "matches": matches,
            "cursor_start": end - len(typed),
            "cursor_end": end,
            "metadata": {},
        }

    def inspect(self, code: str, cursor: int) -> Reply:
        text = editing.inspect(self._state, code, cursor)
        data = {"text/plain": text} if text else {}
        return {"status": "ok", "found": bool(text), "data": data, "metadata": {}}

    def readiness(self, code: str) -> Reply:
        return READINESS[editing.is_unfinished(self._state, code)]
