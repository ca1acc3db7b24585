"""Starts a real JupyterHub on loopback, and has a class run the tour on it all at once.

Usage: python tests/benchmarks/hub.py [USERS]
Needs the extra `hub`, and configurable-http-proxy on the PATH.
"""

import contextlib
import json
import os
import secrets
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
import psutil
import requests
import websocket

from formalisp.hosts import course, resources

PATIENCE = 600  # seconds

# All users run under one account: fit for this measurement, and for nothing else.
CONFIGURATION = """
c.JupyterHub.bind_url = "http://127.0.0.1:{public}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{private}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{proxy}"
c.JupyterHub.authenticator_class = "null"
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r}
c.Spawner.cmd = [
    "sh", "-c", 'formalisp lab --copy-only ~/course && exec jupyterhub-singleuser "$@"', "-"
]
c.Spawner.args = ["--allow-root"]
c.Spawner.start_timeout = c.Spawner.http_timeout = {patience}
c.JupyterHub.services = [{{"name": "class", "api_token": {token!r}}}]
c.JupyterHub.load_roles = [
    {{
        "name": "class",
        "services": ["class"],
        "scopes": ["admin:users", "admin:servers", "access:servers"],
    }}
]
"""


class Hub:
    def __init__(self, folder):
        self.token = secrets.token_hex()
        public, private, proxy = free_ports(3)
        self.host = f"127.0.0.1:{public}"
        settings = CONFIGURATION.format(
            public=public,
            private=private,
            proxy=proxy,
            homes=str(folder / "{username}"),
            patience=PATIENCE,
            token=self.token,
        )
        (folder / "jupyterhub_config.py").write_text(settings)
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        self.process = psutil.Popen(
            [sys.executable, "-m", "jupyterhub", "--log-level=ERROR"],
            cwd=folder,
            env=os.environ | {"PATH": path},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )

    def call(self, method, path, body=None):
        headers = {"Authorization": f"token {self.token}"}
        response = requests.request(
            method, f"http://{self.host}{path}", headers=headers, json=body, timeout=PATIENCE
        )
        response.raise_for_status()
        return response.json() if response.content else None

    def wait_until(self, holds):
        deadline = time.monotonic() + PATIENCE
        while self.process.poll() is None and time.monotonic() < deadline:
            with contextlib.suppress(requests.RequestException):
                if holds():
                    return
            time.sleep(0.5)
        raise SystemExit("The hub did not get ready. Is configurable-http-proxy on the PATH?")

    def memory_of(self, word):
        """Megabytes resident in each process whose command line holds the word."""
        family = [self.process, *self.process.children(recursive=True)]
        chosen = [each for each in family if any(word in part for part in each.cmdline())]
        return [each.memory_info().rss / 1e6 for each in chosen]

    def stop(self):
        self.process.terminate()
        self.process.wait(PATIENCE)


def free_ports(count):
    with contextlib.ExitStack() as stack:
        servers = [socket.create_server(("127.0.0.1", 0)) for _ in range(count)]
        return [stack.enter_context(server).getsockname()[1] for server in servers]


def log_in(hub, user):
    start = time.perf_counter()
    hub.call("POST", f"/hub/api/users/{user}")
    hub.call("POST", f"/hub/api/users/{user}/server")
    hub.wait_until(lambda: hub.call("GET", f"/hub/api/users/{user}")["server"])
    hub.call("GET", f"/user/{user}/api/contents/course/{course.TOUR}?content=0")
    return time.perf_counter() - start


def take_the_tour(hub, user, cells):
    """Seconds from asking for a kernel to the end of each cell."""
    start = time.perf_counter()
    kernel = hub.call("POST", f"/user/{user}/api/kernels", {"name": "formalisp"})["id"]
    channel = websocket.create_connection(
        f"ws://{hub.host}/user/{user}/api/kernels/{kernel}/channels",
        header={"Authorization": f"token {hub.token}"},
        timeout=PATIENCE,
    )
    ends = []
    for cell in cells:
        status = execute(channel, cell.source)
        meant_to_fail = any(output.output_type == "error" for output in cell.outputs)
        assert status == ("error" if meant_to_fail else "ok"), cell.source
        ends.append(time.perf_counter() - start)
    channel.close()
    return ends


def execute(channel, code):
    request = uuid.uuid4().hex
    header = {"msg_id": request, "msg_type": "execute_request", "session": "", "version": "5.3"}
    content = {"code": code, "silent": False, "stop_on_error": False}
    message = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
    channel.send(json.dumps(message | {"channel": "shell"}))
    while True:
        reply = json.loads(channel.recv())
        if reply["channel"] == "shell" and reply["parent_header"].get("msg_id") == request:
            return reply["content"]["status"]


def report(what, values, unit):
    middle, most = statistics.median(values), max(values)
    print(f"| {what} | {middle:.1f} {unit} | {most:.1f} {unit} |")


def main(count):
    tour = nbformat.read(resources.COURSE.locate() / course.TOUR, as_version=4)
    cells = [cell for cell in tour.cells if cell.cell_type == "code"]
    users = [f"student{number}" for number in range(count)]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(count) as pool:
        hub = Hub(Path(folder))
        try:
            hub.wait_until(lambda: hub.call("GET", "/hub/api/"))
            logins = list(pool.map(lambda user: log_in(hub, user), users))
            tours = list(pool.map(lambda user: take_the_tour(hub, user, cells), users))
            print(f"| {count} users at once | Median | Worst |\n|---|---|---|")
            report("Starting the user's server", logins, "s")
            report("From asking for a kernel to the first result", [t[0] for t in tours], "s")
            report(f"The tour's other {len(cells) - 1} cells", [t[-1] - t[0] for t in tours], "s")
            report("Memory of a kernel after the tour", hub.memory_of("kernel-"), "MB")
            report("Memory of a user's server", hub.memory_of("jupyterhub-singleuser"), "MB")
        finally:
            hub.stop()


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 20)
