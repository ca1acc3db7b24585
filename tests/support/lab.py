"""Starts a real JupyterLab on loopback, and drives it in Chromium."""

import contextlib
import json
import os
import secrets
import shutil
import subprocess
import sys
import time

import nbformat
from playwright.sync_api import sync_playwright

PATIENCE = 120  # seconds; only a hung server comes near it
BROWSER = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "chrome"])), None)
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
KERNELSPEC = {"name": "formalisp", "display_name": "formalisp", "language": "formalisp"}


def write_notebook(path, cells, kernelspec=KERNELSPEC):
    code = [nbformat.v4.new_code_cell(cell) for cell in cells]
    nbformat.write(nbformat.v4.new_notebook(cells=code, metadata={"kernelspec": kernelspec}), path)


class Lab:
    def __init__(self, page, address, token):
        self.page = page
        self._address = address
        self._token = token

    def open(self, notebook, route="lab/tree"):
        self.page.goto(f"{self._address}{route}/{notebook}?reset&token={self._token}")
        self.wait_for_kernel()

    def wait_for_kernel(self):
        self.page.wait_for_function(f"{_CURRENT}?.sessionContext?.kernelDisplayStatus === 'idle'")

    def command(self, name, **arguments):
        script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }"
        self.page.evaluate(script, [name, arguments])

    def run_all(self):
        self.command("notebook:run-all-cells")

    def cell(self, index):
        return self.page.locator(".jp-CodeCell").nth(index)

    def type(self, text):
        """Key by key, with Enter for each line end."""
        self.page.keyboard.type(text)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def edit(self, index):
        """Put the cursor at the end of a code cell."""
        self.cell(index).locator(".cm-content").click()
        self.press("Control+End")

    def wait_for_editor(self):
        self.page.wait_for_function("document.activeElement.matches('.cm-content')")

    def sources(self):
        cells = f"{_CURRENT}.content.model.sharedModel.cells"
        return self.page.evaluate(f"{cells}.map(cell => cell.getSource())")

    def file_text(self):
        return self.page.evaluate(f"{_CURRENT}.content.model.sharedModel.getSource()")

    def is_modified(self):
        return self.page.evaluate(f"{_CURRENT}.context.model.dirty")


_CURRENT = "window.jupyterapp?.shell.currentWidget"


@contextlib.contextmanager
def running_lab(folder, scratch, *, application="jupyterlab", width=1200, height=1400, scale=1):
    """Serve `folder`. Settings and signatures go in `scratch`, so every notebook is untrusted."""
    token = secrets.token_hex()
    with (
        _server(application, folder, scratch, token) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=BROWSER, args=OFFLINE)
        page = browser.new_page(
            viewport={"width": width, "height": height}, device_scale_factor=scale
        )
        page.set_default_timeout(PATIENCE * 1000)
        yield Lab(page, address, token)


@contextlib.contextmanager
def _server(application, folder, scratch, token):
    places = ["CONFIG", "DATA", "RUNTIME"]
    environment = {f"JUPYTER_{place}_DIR": str(scratch / place) for place in places}
    command = [
        *(sys.executable, "-m", application, "--no-browser", "--allow-root", "--ip=127.0.0.1"),
        *("--expose-app-in-browser", f"--ServerApp.root_dir={folder}", "--port=0"),
        f"--IdentityProvider.token={token}",
        # Or JupyterLab would ask the internet for news, updates and extensions.
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    scratch.mkdir(parents=True, exist_ok=True)
    with (scratch / "server.log").open("w") as log:
        server = subprocess.Popen(command, env=os.environ | environment, stdout=log, stderr=log)
    try:
        yield _address_of(server, scratch)
    finally:
        server.terminate()
        server.wait(PATIENCE)


def _address_of(server, scratch):
    announcement = scratch / "RUNTIME" / f"jpserver-{server.pid}.json"
    deadline = time.monotonic() + PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(OSError, ValueError):
            return json.loads(announcement.read_text())["url"]
        time.sleep(0.1)
    raise AssertionError((scratch / "server.log").read_text())
