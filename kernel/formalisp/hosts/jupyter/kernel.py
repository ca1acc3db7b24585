"""The kernel: takes Jupyter's requests, and passes them on to the service or the history.

The languages take a while to load. So the kernel first says who it is, and loads them while the
front end finishes connecting.
"""

from __future__ import annotations

import gc
import math
import platform
import signal
import time
from collections.abc import Mapping
from functools import cached_property
from importlib import metadata
from typing import TYPE_CHECKING, Any

import ipykernel
from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel

from formalisp.hosts.jupyter import prompt
from formalisp.hosts.jupyter.history import Entry, History

if TYPE_CHECKING:
    from formalisp.hosts.jupyter.output import CellOutput
    from formalisp.hosts.jupyter.service import Reply, Service

# Long enough for another thread to send the reply, which loading would hold up.
SECONDS_BEFORE_LOADING = 0.01
SECONDS_TO_TAKE_A_WAITING_CELL = 0.2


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
        super().__init__(**settings)  # type: ignore[no-untyped-call]
        self._history = History()
        # An interrupt that comes during loading is meant for a cell that is waiting, if one is.
        self._keeps_interrupt_until = math.inf
        self._execute_sleep = 0  # The base class waits for streams that this kernel does not use.

    @cached_property
    def _service(self) -> Service:
        interrupts = []
        signal.signal(signal.SIGINT, lambda *_: interrupts.append(True))
        gc.disable()  # All that is loaded stays, so there is no garbage to look for, now or later.
        from formalisp.hosts.jupyter.service import Service

        gc.freeze()
        gc.enable()
        service = Service(self.log)
        self._keeps_interrupt_until = 0.0
        if interrupts:
            service.guard.on_interrupt(signal.SIGINT, None)
            self._keeps_interrupt_until = time.monotonic() + SECONDS_TO_TAKE_A_WAITING_CELL
        return service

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

    async def kernel_info_request(self, *request: Any) -> None:
        await super().kernel_info_request(*request)  # type: ignore[no-untyped-call]
        self.io_loop.add_callback(self._load_soon)  # This may be the control thread.

    def _load_soon(self) -> None:
        self.io_loop.call_later(SECONDS_BEFORE_LOADING, lambda: self._service)

    async def dispatch_shell(self, *arguments: Any, **options: Any) -> None:
        if time.monotonic() > self._keeps_interrupt_until:
            self._service.guard.forget_interrupt()  # It came while there was nothing to stop.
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
        service, count = self._service, self.execution_count
        output = self._new_output(silent=silent, allow_stdin=allow_stdin)
        if not silent:
            service.warn_of_settings(output)
        failure = service.run(code, output, count)
        output.flush()
        if store_history and not silent:
            shown = output.result and output.result["text/plain"]
            self._history.entries.append(Entry(count, code, shown or None))
        if failure:
            if not silent:
                self.send_response(self.iopub_socket, "error", failure)  # type: ignore[no-untyped-call]
            return {"status": "error", "execution_count": count, **failure}
        return {
            "status": "ok",
            "execution_count": count,
            "payload": [],
            "user_expressions": {
                key: service.user_expression(text, count)
                for key, text in (user_expressions or {}).items()
            },
        }

    async def do_complete(self, code: str, cursor_pos: int | None) -> Reply:
        return self._service.complete(code, cursor_pos)

    async def do_inspect(
        self, code: str, cursor_pos: int, detail_level: int = 0, omit_sections: object = ()
    ) -> Reply:
        return self._service.inspect(code, cursor_pos)

    async def do_is_complete(self, code: str) -> Reply:
        return self._service.readiness(code)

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

    def _new_output(self, *, silent: bool, allow_stdin: bool) -> CellOutput:
        session, guard = self.session, self._service.guard
        assert session
        # Taken now, because the guard's thread cannot see which request is being served.
        request = self.get_parent("shell")  # type: ignore[no-untyped-call]
        sender = self._parent_ident["shell"]

        def publish(kind: str, content: Mapping[str, object]) -> None:
            if not silent:
                topic = self._topic(kind)  # type: ignore[no-untyped-call]
                session.send(self.iopub_socket, kind, dict(content), request, topic)

        def request_input() -> None:
            content = {"prompt": "", "password": False}
            session.send(self.stdin_socket, "input_request", content, request, sender)

        def ask() -> str | None:
            if not allow_stdin:
                return None
            return prompt.ask(session, self.stdin_socket, request_input, guard)

        return self._service.new_output(publish, ask, self.execution_count)


def launch(arguments: list[str]) -> None:
    IPKernelApp.launch_instance(argv=arguments, kernel_class=FormalispKernel)
