"""Serves a built site as a plain file server would, and drives it in Chromium."""

import contextlib
import functools
import http.server
import json
import threading
import time
from dataclasses import dataclass, field

from playwright.sync_api import sync_playwright

from support.kernel import Outcome
from support.lab import BROWSER, OFFLINE, PATIENCE, Lab

KERNEL = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
CONTENTS = "jupyterapp.serviceManager.contents"
RUN = f"""async code => {{
    const outputs = [], future = {KERNEL}.requestExecute({{code, allow_stdin: false}});
    future.onIOPub = message => outputs.push([message.header.msg_type, message.content]);
    return JSON.stringify([outputs, (await future.done).content]);
}}"""


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@dataclass
class Visit(Lab):
    page: object
    address: str
    asked_for: list = field(default_factory=list)

    def run(self, code):
        """In the open notebook's kernel, but not in one of its cells."""
        outputs, reply = json.loads(self.page.evaluate(RUN, code))
        shown = [each for each in outputs if each[0] not in ("status", "execute_input")]
        return Outcome(shown, reply)

    def save(self, path, content):
        model = {"type": "file", "format": "text", "content": content}
        self.page.evaluate(f"([path, model]) => {CONTENTS}.save(path, model)", [path, model])

    def wait_until_stored(self, path, text):
        script = f"async path => JSON.stringify(await {CONTENTS}.get(path, {{content: true}}))"
        deadline = time.monotonic() + PATIENCE
        while text not in self.page.evaluate(script, path):
            assert time.monotonic() < deadline
            self.page.wait_for_timeout(200)

    def ask(self, method, **content):
        script = f"async content => (await {KERNEL}.{method}(content)).content"
        return self.page.evaluate(script, content)


@contextlib.contextmanager
def visiting(root, path):
    """Serve `root`, in which the site is at `path`."""
    handler = functools.partial(QuietHandler, directory=root)
    with (
        http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server,
        sync_playwright() as playwright,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=BROWSER, args=OFFLINE)
        context = browser.new_context(viewport={"width": 1200, "height": 1400})
        context.set_default_timeout(PATIENCE * 1000)
        visit = Visit(context.new_page(), f"http://127.0.0.1:{server.server_port}/{path}/")
        context.on("request", lambda request: visit.asked_for.append(request.url))
        try:
            yield visit
        finally:
            browser.close()
            server.shutdown()
