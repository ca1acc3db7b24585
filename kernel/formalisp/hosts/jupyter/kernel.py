"""The kernel: carries requests from ZeroMQ to the service, and its answers back.

The main thread serves the shell channel, and so runs the cells, because signals reach it alone. A
second thread serves the control channel meanwhile.
"""

from __future__ import annotations

import _thread
import functools
import logging
import os
import threading
from collections import deque
from collections.abc import Callable
from typing import NoReturn

import zmq

from formalisp.hosts.jupyter.channels import Channels, Received
from formalisp.hosts.protocol.service import Content, Service, is_request, refusal

log = logging.getLogger(__name__)

MILLISECONDS_BETWEEN_LOOKS_FOR_INPUT = 20  # On Windows, one long wait could not be interrupted.
MILLISECONDS_FOR_STRAGGLERS = 10  # cells that were sent along with one that has failed


class Kernel:
    def __init__(self, channels: Channels, service: Service) -> None:
        self._channels = channels
        self._service = service
        self._behind_a_failure: deque[Received | None] = deque()

    def serve(self) -> NoReturn:
        channels = self._channels
        channels.welcome()
        channels.publish(None, "status", {"execution_state": "starting"})
        threading.Thread(target=self._serve_control, daemon=True).start()
        while True:
            while self._behind_a_failure:
                self._handle(self._behind_a_failure.popleft(), self._answer_after_failure)
            if not channels.shell.poll(0):
                channels.shell.poll()
                self._service.guard.forget_interrupt()  # It came with nothing to stop.
            self._handle(channels.receive(channels.shell), self._answer_shell)

    def _serve_control(self) -> NoReturn:
        channels, poller = self._channels, zmq.Poller()
        poller.register(channels.control, zmq.POLLIN)
        poller.register(channels.doorbell, zmq.POLLIN)
        while True:
            channels.welcome()
            if channels.control in dict(poller.poll()):
                self._handle(channels.receive(channels.control), self._answer_control)

    def _handle(
        self, request: Received | None, answer: Callable[[Received], Content | None]
    ) -> None:
        if request is None:
            return
        is_last = request.kind == "shutdown_request"
        self._channels.publish(request, "status", {"execution_state": "busy"})
        try:
            self._reply(request, self._say_goodbye(request) if is_last else answer(request))
        except Exception as error:
            log.exception("A %s could not be answered.", request.kind)
            self._reply(request, refusal(f"The request could not be answered: {error!r}"))
        self._channels.publish(request, "status", {"execution_state": "idle"})
        if is_last:
            self._channels.deliver_last_words(request.socket)
            os._exit(0)  # A cell may be running, and there is nothing to save.

    def _reply(self, request: Received, content: Content | None) -> None:
        if content and is_request(request.kind):
            kind = request.kind.removesuffix("request") + "reply"
            self._channels.send(request.socket, request, kind, content)

    def _say_goodbye(self, request: Received) -> Content:
        reply = {"status": "ok", "restart": request.content.get("restart", False)}
        self._channels.publish(request, "shutdown_reply", reply)
        return reply

    def _answer_control(self, request: Received) -> Content:
        match request.kind:
            case "kernel_info_request":
                return self._service.kernel_info()
            case "interrupt_request":
                _thread.interrupt_main()
                return {"status": "ok"}
            case "debug_request":
                return _no_debugger(request.content)
        return refusal(f"This kernel does not serve {request.kind} on the control channel.")

    def _answer_shell(self, request: Received) -> Content | None:
        if request.header.get("subshell_id") is not None:
            return refusal("This kernel has no subshells.")
        publish = functools.partial(self._channels.publish, request)
        ask = functools.partial(self._ask, request)
        reply = self._service.answer(request.kind, request.content, publish, ask)
        if reply and _stops_the_queue(request, reply):
            # Gathered before the reply goes out, so that what answers the reply is not among them.
            while request.socket.poll(MILLISECONDS_FOR_STRAGGLERS):
                self._behind_a_failure.append(self._channels.receive(request.socket))
        return reply

    def _answer_after_failure(self, request: Received) -> Content | None:
        if request.kind == "execute_request":
            return {"status": "aborted", "execution_count": self._service.execution_count}
        return self._answer_shell(request)

    def _ask(self, request: Received) -> str:
        """Prompt for a line. An interrupt can fall only in the waiting."""
        channels, shield = self._channels, self._service.guard.shield
        with shield():
            while channels.stdin.poll(0):  # Answers to prompts that were interrupted.
                channels.stdin.recv_multipart()
            prompt = {"prompt": "", "password": False}
            channels.send(channels.stdin, request, "input_request", prompt)
        while True:
            if channels.stdin.poll(MILLISECONDS_BETWEEN_LOOKS_FOR_INPUT):
                with shield():
                    if reply := channels.receive(channels.stdin):
                        return str(reply.content.get("value", ""))


def _stops_the_queue(request: Received, reply: Content) -> bool:
    asked = request.content
    has_failed = request.kind == "execute_request" and reply["status"] == "error"
    return has_failed and asked.get("stop_on_error", True) and not asked.get("silent")


def _no_debugger(request: Content) -> Content:
    """A response in the Debug Adapter Protocol."""
    return {
        "type": "response",
        "seq": 0,
        "request_seq": request.get("seq", 0),
        "command": request.get("command", ""),
        "success": False,
        "message": "This kernel has no debugger.",
    }
