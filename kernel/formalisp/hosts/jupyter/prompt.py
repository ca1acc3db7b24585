"""Asks the user for a line of input."""

from __future__ import annotations

from collections.abc import Callable

import zmq
from jupyter_client.session import Session

from formalisp.guard import Guard

POLL_MILLISECONDS = 20
END_OF_INPUT = "\x04"


def ask(
    session: Session, socket: zmq.Socket[bytes], send_request: Callable[[], object], guard: Guard
) -> str | None:
    """As the base kernel's `raw_input`, but an interrupt can fall only in the waiting."""
    with guard.shield():
        while socket.poll(0):  # Answers to prompts that were interrupted.
            socket.recv_multipart()
        send_request()
    while not socket.poll(POLL_MILLISECONDS):
        pass  # On Windows, one long wait could not be interrupted.
    with guard.shield():
        _, reply = session.recv(socket)
    line = str(reply["content"].get("value", "")) if reply else END_OF_INPUT
    return None if line == END_OF_INPUT else line + "\n"
