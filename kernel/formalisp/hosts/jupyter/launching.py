"""Starts the kernel, and ties its life to that of whoever started it."""

from __future__ import annotations

import gc
import logging
import os
import signal
import sys
import threading
import time
from pathlib import Path
from typing import NoReturn


def launch(connection_file: Path | None) -> NoReturn:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # until there is a guard
    logging.basicConfig(format="[formalisp] %(message)s")
    gc.disable()  # All that is loaded stays, so there is no garbage to look for, now or later.
    from formalisp.hosts.jupyter.channels import Channels

    # The sockets come first, so that the front end can connect while the languages load.
    channels = Channels(connection_file or _new_connection_file())

    from importlib import metadata

    from formalisp.hosts.guards.threaded import ThreadedGuard
    from formalisp.hosts.jupyter.kernel import Kernel
    from formalisp.hosts.protocol.service import Service

    kernel = Kernel(channels, Service(metadata.version("formalisp"), ThreadedGuard))
    gc.freeze()
    gc.enable()
    _follow_parent()
    kernel.serve()


def _new_connection_file() -> Path:
    from jupyter_core.paths import jupyter_runtime_dir

    folder = Path(jupyter_runtime_dir())
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    name = f"kernel-{os.getpid()}.json"
    print(f"To use this kernel: jupyter console --existing {name}", flush=True)
    return folder / name


def _follow_parent() -> None:
    """On Windows, the parent's interrupts come this way too."""
    parent = int(os.environ.get("JPY_PARENT_PID") or 0)
    if sys.platform == "win32":
        from ipykernel.parentpoller import ParentPollerWindows

        if (interrupts := int(os.environ.get("JPY_INTERRUPT_EVENT") or 0)) or parent:
            ParentPollerWindows(interrupts, parent).start()
    elif parent:
        threading.Thread(target=_exit_after, args=(parent,), daemon=True).start()


def _exit_after(parent: int) -> NoReturn:
    # Behind a wrapper, or in a container, that number is not our own parent's.
    is_own = os.getppid() == parent
    while os.getppid() == parent if is_own else os.getppid() != 1:
        time.sleep(1)
    os._exit(1)
