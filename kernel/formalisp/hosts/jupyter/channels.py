"""The kernel's five sockets, bound as its connection file says, and messages over them."""

from __future__ import annotations

import json
import logging
import secrets
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import zmq
from jupyter_client.connect import write_connection_file
from jupyter_client.session import Session

from formalisp.source.mistakes import Mistake

Socket: TypeAlias = "zmq.Socket[bytes]"

log = logging.getLogger(__name__)

SUBSCRIBED = b"\1"
MILLISECONDS_FOR_LAST_WORDS = 1000


class Received(NamedTuple):
    socket: Socket
    sender: list[bytes]
    header: dict[str, Any]
    kind: str
    content: dict[str, Any]


class Channels:
    """Any thread may publish. Each other socket belongs to one thread."""

    def __init__(self, file: Path) -> None:
        if not file.exists():  # started by hand, for a front end to attach to later
            write_connection_file(str(file), ip="127.0.0.1", key=secrets.token_hex().encode())
        try:
            self._settings = settings = json.loads(file.read_text(encoding="utf-8"))
            self._session = Session(
                key=settings.get("key", "").encode(),
                signature_scheme=settings.get("signature_scheme") or "hmac-sha256",
            )
            self.shell = self._bind("shell", zmq.ROUTER)
            self.control = self._bind("control", zmq.ROUTER)
            self.stdin = self._bind("stdin", zmq.ROUTER)
            self._iopub = self._bind("iopub", zmq.XPUB)
            heart = self._bind("hb", zmq.ROUTER)
        except (ValueError, KeyError, AttributeError, zmq.ZMQError) as error:
            raise Mistake(f"The connection file {file} cannot be used: {error}") from None
        self._publishing = threading.Lock()
        #: A file descriptor that becomes readable when it is time to call `welcome`.
        self.doorbell = self._iopub.fileno()
        # ZeroMQ echoes the beats without Python's lock, so no computation can hold them up.
        threading.Thread(target=zmq.proxy, args=(heart, heart), daemon=True).start()

    def receive(self, socket: Socket) -> Received | None:
        """The next message, or None if that is forged or garbled."""
        try:
            sender, message = self._session.recv(socket, mode=0)
            assert message
            header, content = message["header"], dict(message["content"])
            return Received(socket, sender or [], header, str(header["msg_type"]), content)
        except Exception as error:
            log.warning("A message was dropped: %r", error)
            return None

    def send(self, socket: Socket, cause: Received, kind: str, content: Mapping[str, Any]) -> None:
        self._session.send(socket, kind, dict(content), cause.header, cause.sender)

    def publish(self, cause: Received | None, kind: str, content: Mapping[str, Any]) -> None:
        with self._publishing:
            parent = cause.header if cause else None
            self._session.send(self._iopub, kind, dict(content), parent, kind.encode())
        self.welcome()  # Any use of the socket silences the doorbell.

    def welcome(self) -> None:
        """Greet each new subscriber, who then knows that it will miss nothing."""
        with self._publishing:
            while self._iopub.poll(0):
                if (event := self._iopub.recv()).startswith(SUBSCRIBED):
                    topic = event.removeprefix(SUBSCRIBED)
                    content = {"subscription": topic.decode(errors="replace")}
                    self._session.send(self._iopub, "iopub_welcome", content, ident=topic or None)

    def deliver_last_words(self, socket: Socket) -> None:
        """Wait until all has left this socket and all is published. Nothing can be, afterwards."""
        self._publishing.acquire()
        for each in (socket, self._iopub):
            each.context.destroy(MILLISECONDS_FOR_LAST_WORDS)

    def _bind(self, channel: str, kind: int) -> Socket:
        # Only a whole context can be waited for, so each socket has its own.
        settings, socket = self._settings, zmq.Context().socket(kind)
        socket.sndhwm = 0  # Drop nothing for a slow reader: a cell's output has its own limit.
        if kind == zmq.XPUB:
            socket.xpub_verbose = True
        else:
            socket.router_handover = True
        if secret := settings.get("curve_secretkey"):
            socket.curve_secretkey = secret.encode()
            socket.curve_server = True
        transport, port = settings.get("transport", "tcp"), settings[f"{channel}_port"]
        socket.bind(f"{transport}://{settings['ip']}{':' if transport == 'tcp' else '-'}{port}")
        return socket
