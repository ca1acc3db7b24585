"""The kernel: translates Jupyter's requests into calls of the workspace and the editor."""

from __future__ import annotations

import platform
import signal
from collections.abc import Mapping
from importlib import metadata
from typing import Any

import ipykernel
from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel

from formalisp import editing, workspace
from formalisp.frontends import Frontend, Record
from formalisp.jupyter import prompt
from formalisp.jupyter.history import Entry, History
from formalisp.jupyter.output import CellOutput
from formalisp.limits import Limits
from formalisp.mistakes import Mistake

Reply = dict[str, Any]

BOLD_RED, PLAIN = "\x1b[1;31m", "\x1b[0m"
READINESS = {
    True: {"status": "incomplete", "indent": "  "},
    False: {"status": "complete"},
    None: {"status": "invalid"},
}


class FormalispKernel(Kernel):
    implementation = "formalisp"
    implementation_version = metadata.version("formalisp")
    banner = (
        f"formalisp {implementation_version} on Python {platform.python_version()}\n"
        "Type Lisp, or start with a line %%mexpr or %%algol. %help lists the magics.\n"
    )
    language_info = {  # noqa: RUF012
        "name": "formalisp",
        "version": implementation_version,
        "mimetype": "text/x-formalisp",
        "file_extension": ".lisp",
        "codemirror_mode": "formalisp",
        "pygments_lexer": "formalisp",
    }

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._history = History()
        self._bad_setting: Mistake | None = None
        try:
            limits = Limits.from_environment()
        except Mistake as mistake:  # A kernel that dies at its start would tell nobody why.
            limits, self._bad_setting = Limits(), mistake
        self._workspace = workspace.Workspace(limits)
        self._state = self._workspace.state
        workspace.log.parent = self.log
        signal.signal(signal.SIGINT, self._state.guard.on_interrupt)

    @property
    def kernel_info(self) -> Reply:
        """As the base class's, which would claim a debugger and subshells."""
        return {
            "protocol_version": ipykernel.kernel_protocol_version,  # type: ignore[attr-defined]
            "implementation": self.implementation,
            "implementation_version": self.implementation_version,
            "language_info": self.language_info,
            "banner": self.banner,
            "help_links": [],
            "debugger": False,
            "supported_features": [],
        }

    async def dispatch_shell(self, *arguments: Any, **options: Any) -> None:
        self._state.guard.forget_interrupt()  # It came while there was nothing to stop.
        await super().dispatch_shell(*arguments, **options)

    def pre_handler_hook(self) -> None:
        """Keep the guard's handler: Python's own would raise in the middle of a reply."""

    def post_handler_hook(self) -> None:
        """There is no handler to restore."""

    async def do_execute(
        self,
        code: str,
        silent: bool,
        store_history: bool = True,
        user_expressions: Mapping[str, str] | None = None,
        allow_stdin: bool = False,
        **_cell: Any,
    ) -> Reply:
        output = self._new_output(silent=silent, allow_stdin=allow_stdin)
        if self._bad_setting and not silent:
            output.warn(f"{self._bad_setting} The usual limits hold instead.\n")
            self._bad_setting = None
        failure = self._run(code, output)
        output.flush()
        if store_history and not silent:
            shown = output.result and output.result["text/plain"]
            self._history.entries.append(Entry(self.execution_count, code, shown or None))
        if failure:
            if not silent:
                self.send_response(self.iopub_socket, "error", failure)
            return {"status": "error", "execution_count": self.execution_count, **failure}
        return {
            "status": "ok",
            "execution_count": self.execution_count,
            "payload": [],
            "user_expressions": {
                key: self._user_expression(text) for key, text in (user_expressions or {}).items()
            },
        }

    async def do_complete(self, code: str, cursor_pos: int | None) -> Reply:
        end = len(code) if cursor_pos is None else min(cursor_pos, len(code))
        typed, matches = editing.complete(self._state, code, end)
        return {
            "status": "ok",
            "matches": matches,
            "cursor_start": end - len(typed),
            "cursor_end": end,
            "metadata": {},
        }

    async def do_inspect(
        self, code: str, cursor_pos: int, detail_level: int = 0, omit_sections: object = ()
    ) -> Reply:
        text = editing.inspect(self._state, code, cursor_pos)
        data = {"text/plain": text} if text else {}
        return {"status": "ok", "found": bool(text), "data": data, "metadata": {}}

    async def do_is_complete(self, code: str) -> Reply:
        return READINESS[editing.is_unfinished(self._state, code)]

    async def do_history(
        self,
        hist_access_type: str,
        output: bool = False,
        raw: bool = True,
        session: int | None = None,
        start: int | None = None,
        stop: int | None = None,
        n: int | None = None,
        pattern: str | None = None,
        unique: bool = False,
    ) -> Reply:
        if hist_access_type == "range":
            entries = self._history.between(session, start, stop)
        elif hist_access_type == "search":
            entries = self._history.search(pattern, n, unique=unique)
        else:
            entries = self._history.tail(n)
        return {"status": "ok", "history": [each.as_reply(with_result=output) for each in entries]}

    def _run(self, code: str, frontend: Frontend) -> Reply | None:
        """Run a cell, and give the content of its error message if it fails."""
        origin = f"cell [{self.execution_count}]"
        try:
            self._workspace.run(code, frontend, origin=origin)
        except Mistake as mistake:
            headline = mistake.headline(origin)
            joint = ", " if mistake.place else ": "
            first = f"{BOLD_RED}{mistake.title}{PLAIN}{joint}{headline}"
            lines = [first, *mistake.details(origin)]
            return {"ename": mistake.title, "evalue": headline, "traceback": lines}
        return None

    def _user_expression(self, text: str) -> Reply:
        record = Record()
        if failure := self._run(text, record):
            return {"status": "error", **failure}
        return {"status": "ok", "data": record.result or {"text/plain": ""}, "metadata": {}}

    def _new_output(self, *, silent: bool, allow_stdin: bool) -> CellOutput:
        session, guard = self.session, self._state.guard
        assert session
        # Taken now, because the guard's thread cannot see which request is being served.
        request, sender = self.get_parent("shell"), self._parent_ident["shell"]

        def publish(kind: str, content: Mapping[str, object]) -> None:
            if not silent:
                session.send(self.iopub_socket, kind, dict(content), request, self._topic(kind))

        def request_input() -> None:
            content = {"prompt": "", "password": False}
            session.send(self.stdin_socket, "input_request", content, request, sender)

        def ask() -> str | None:
            if not allow_stdin:
                return None
            return prompt.ask(session, self.stdin_socket, request_input, guard)

        return CellOutput(publish, ask, guard, self._state.limits, self.execution_count)


def launch(arguments: list[str]) -> None:
    IPKernelApp.launch_instance(argv=arguments, kernel_class=FormalispKernel)
