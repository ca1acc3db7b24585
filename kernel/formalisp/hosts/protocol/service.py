"""Answers Jupyter's requests from a workspace."""

from __future__ import annotations

import platform
import signal
from collections.abc import Callable
from typing import Any

from formalisp import editing
from formalisp.frontends import Frontend, Record
from formalisp.hosts.guards.signals import SignalGuard
from formalisp.hosts.protocol.history import Entry, History
from formalisp.hosts.protocol.output import Ask, CellOutput, Publish, error_content
from formalisp.limits import Limits
from formalisp.source.mistakes import Mistake
from formalisp.workspace import Workspace

Content = dict[str, Any]

PROTOCOL_VERSION = "5.5"
UNNUMBERED = "a cell with no number"
READINESS = {
    True: {"status": "incomplete", "indent": "  "},
    False: {"status": "complete"},
    None: {"status": "invalid"},
}


class Service:
    def __init__(self, version: str, new_guard: Callable[[int], SignalGuard]) -> None:
        self._bad_setting: Mistake | None = None
        try:
            limits = Limits.from_environment()
        except Mistake as mistake:  # A kernel that dies at its start would tell nobody why.
            limits, self._bad_setting = Limits(), mistake
        self.guard = new_guard(limits.memory)
        self.execution_count = 0
        self._version = version
        self._workspace = Workspace(limits, self.guard)
        self._state = self._workspace.state
        self._history = History()
        signal.signal(signal.SIGINT, self.guard.on_interrupt)

    def answer(self, kind: str, request: Content, publish: Publish, ask: Ask) -> Content | None:
        """The content of the reply to a message on the shell channel, if it is to have one."""
        match kind:
            case "execute_request":
                return self._execute(request, publish, ask)
            case "complete_request":
                return self._complete(request["code"], request.get("cursor_pos"))
            case "inspect_request":
                return self._inspect(request["code"], request["cursor_pos"])
            case "is_complete_request":
                return READINESS[editing.is_unfinished(self._state, request["code"])]
            case "history_request":
                return {"status": "ok", "history": self._history.answer(request)}
            case "kernel_info_request":
                return self.kernel_info()
            case "comm_info_request":
                return {"status": "ok", "comms": {}}
            case "comm_open":  # No target is known here.
                publish("comm_close", {"comm_id": request["comm_id"], "data": {}})
        return refusal(f"This kernel does not serve {kind}.") if is_request(kind) else None

    def kernel_info(self) -> Content:
        return {
            "status": "ok",
            "protocol_version": PROTOCOL_VERSION,
            "implementation": "formalisp",
            "implementation_version": self._version,
            "language_info": {
                "name": "formalisp",
                "version": self._version,
                "mimetype": "text/x-formalisp",
                "file_extension": ".lisp",
                "codemirror_mode": "formalisp",
                "pygments_lexer": "formalisp",
            },
            "banner": f"formalisp {self._version} on Python {platform.python_version()}\n"
            "Type Lisp, or start with a line %%mexpr or %%algol. %help lists the magics.\n",
            "help_links": [],
            "debugger": False,
            "supported_features": [],
        }

    def _execute(self, request: Content, publish: Publish, ask: Ask) -> Content:
        code, is_silent = request["code"], request.get("silent", False)
        is_stored = request.get("store_history", True) and not is_silent
        self.execution_count += is_stored
        count = self.execution_count
        if is_silent:
            publish = _say_nothing
        if not request.get("allow_stdin"):
            ask = _ask_nobody
        publish("execute_input", {"code": code, "execution_count": count})
        output = CellOutput(publish, ask, self.guard, self._state.limits, count)
        if self._bad_setting and not is_silent:
            output.warn(f"{self._bad_setting} The usual limits hold instead.\n")
            self._bad_setting = None
        failure = self._run(code, output, f"cell [{count}]" if is_stored else UNNUMBERED)
        output.flush()
        if is_stored:
            shown = output.result and output.result["text/plain"]
            self._history.entries.append(Entry(count, code, shown or None))
        if failure:
            publish("error", failure)
            return {"status": "error", "execution_count": count, **failure}
        asked = request.get("user_expressions") or {}
        answers = {key: self._user_expression(text) for key, text in asked.items()}
        return {
            "status": "ok",
            "execution_count": count,
            "payload": [],
            "user_expressions": answers,
        }

    def _run(self, code: str, frontend: Frontend, origin: str) -> Content | None:
        """Run a cell, and give the content of its error message if it fails."""
        try:
            self._workspace.run(code, frontend, origin=origin)
        except Mistake as mistake:
            return error_content(mistake, origin)
        return None

    def _user_expression(self, text: str) -> Content:
        record = Record()
        if failure := self._run(text, record, UNNUMBERED):
            return {"status": "error", **failure}
        return {"status": "ok", "data": record.result or {"text/plain": ""}, "metadata": {}}

    def _complete(self, code: str, cursor: int | None) -> Content:
        end = len(code) if cursor is None else min(cursor, len(code))
        typed, matches = editing.complete(self._state, code, end)
        return {
            "status": "ok",
            "matches": matches,
            "cursor_start": end - len(typed),
            "cursor_end": end,
            "metadata": {},
        }

    def _inspect(self, code: str, cursor: int) -> Content:
        text = editing.inspect(self._state, code, cursor)
        data = {"text/plain": text} if text else {}
        return {"status": "ok", "found": bool(text), "data": data, "metadata": {}}


def is_request(kind: str) -> bool:
    return kind.endswith("_request")


def refusal(reason: str) -> Content:
    return {"status": "error", "ename": "Refused", "evalue": reason, "traceback": [reason]}


def _say_nothing(*_message: object) -> None:
    pass


def _ask_nobody() -> None:
    pass
