"""Runs in Pyodide, and passes messages between the service and worker.js, as JSON."""

from __future__ import annotations

import json
import logging
import os
import time
from collections.abc import Mapping
from typing import Protocol

from formalisp.hosts.guards.polled import PolledGuard
from formalisp.hosts.protocol.service import Service


class Page(Protocol):
    """What worker.js offers."""

    def publish(self, kind: str, content: str) -> None: ...

    def prompt(self) -> str:
        """Wait for the user. Gives an object with a `line`, or `stopped`, or a `problem`."""

    def memory(self) -> int:
        """The bytes in use."""


class Worker:
    def __init__(self, page: Page, version: str) -> None:
        logging.basicConfig()  # Our own faults go to the browser's console.
        # Pyodide's clocks of processor time stand still.
        time.process_time, time.process_time_ns = time.monotonic, time.monotonic_ns
        self._page = page
        self._service = Service(version, lambda megabytes: PolledGuard(megabytes, page.memory))

    def answer(self, kind: str, request: str, folder: str) -> str:
        os.chdir(folder)
        self._service.guard.forget_interrupt()
        return json.dumps(self._service.answer(kind, json.loads(request), self._publish, self._ask))

    def _publish(self, kind: str, content: Mapping[str, object]) -> None:
        self._page.publish(kind, json.dumps(content))

    def _ask(self) -> str | None:
        match json.loads(self._page.prompt()):
            case {"line": str(line)}:
                return line
            case {"problem": problem}:
                self._publish("stream", {"name": "stderr", "text": f"{problem}\n"})
                return None
        raise KeyboardInterrupt
