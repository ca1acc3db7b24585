"""Builds a static JupyterLite site that has our kernel, and serves one for a look at it."""

from __future__ import annotations

import contextlib
import functools
import http.server
import importlib.util
import json
import os
import shutil
import sys
import tempfile
from importlib import metadata
from pathlib import Path

from formalisp.hosts import course, resources
from formalisp.hosts.browser import runtime
from formalisp.hosts.browser.contents import Contents
from formalisp.limits import FILES, Limits
from formalisp.source.mistakes import Mistake

EXTENSION = "formalisp-browser"  # the name in its package.json
LIMITS = {
    "FORMALISP_MAX_MEMORY": str(Limits.memory // 2),  # Objects are half the size there,
    "FORMALISP_MAX_CHECK": str(Limits.check * 4),  # and Python is about four times slower.
}
SETTINGS = ("FORMALISP_MAX_", FILES)
AUTOSAVE_SECONDS = 1


def build(site: Path, notebooks: Path | None, *, with_solutions: bool) -> list[Path]:
    """Build the site, or build it again. Gives what was left out because it holds solutions."""
    _require_room(site)
    _require_tools()
    Limits.from_environment()  # A bad setting is the teacher's to see, not the students'.
    contents = Contents(with_solutions, site)
    contents.add(resources.COURSE.locate())
    own = contents.add(notebooks) if notebooks else []
    first = next((path for path in own if path.suffix == ".ipynb"), Path(course.TOUR))
    with tempfile.TemporaryDirectory() as scratch:
        staging = Path(scratch)
        for name, original in contents.files.items():
            (staging / "files" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(original, staging / "files" / name)
        kernel = shutil.copytree(resources.BROWSER.locate(), staging / "kernel")
        shutil.copy(resources.KERNELSPEC.locate() / "logo-svg.svg", kernel)
        runtime.gather(kernel, staging)
        _configure(staging, kernel, first)
        building = [sys.executable, "-P", "-m", "jupyterlite_core", "build"]
        runtime.run_tool("JupyterLite", building, staging)
        _move_in(staging / "_output", site)
    return contents.left_out


def serve(site: Path, port: int) -> None:
    handler = functools.partial(_QuietHandler, directory=site)
    with http.server.ThreadingHTTPServer(("127.0.0.1", port), handler) as server:
        print(f"Open http://127.0.0.1:{server.server_port}/ and end with Ctrl-C.", flush=True)
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()


class _QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_: object, **__: object) -> None:
        pass


def _require_tools() -> None:
    if not all(map(importlib.util.find_spec, ["jupyterlite_core", "jupyter_server"])):
        raise Mistake(
            "Building a site needs JupyterLite, which is not installed here.",
            hint='Install formalisp with its extra site, as in: pip install ".[site]"',
        )
    if missing := [tool for tool in ("npm", "node") if not shutil.which(tool)]:
        raise Mistake(
            f"Building a site needs {missing[0]} for Pyodide, but there is none on the PATH.",
            hint="Install Node.js 18 or later, with npm.",
        )


def _require_room(site: Path) -> None:
    if site.exists() and not site.is_dir():
        raise Mistake(f"{site} is a file, but the site needs a folder.")
    is_empty = not any(path for path in site.glob("[!.]*"))
    if not (is_empty or (site / "extensions" / EXTENSION).is_dir()):
        raise Mistake(
            f"{site} holds other things, which the site might overwrite.",
            hint="Name a new folder, an empty one, or a site that formalisp has built.",
        )


def _configure(staging: Path, kernel: Path, first: Path) -> None:
    limits = {name: text for name, text in os.environ.items() if name.startswith(SETTINGS)}
    ours = {
        "version": metadata.version("formalisp"),
        "environment": LIMITS | limits,
        "firstNotebook": first.as_posix(),
    }
    page = {
        "appName": "formalisp",
        "defaultKernelName": "formalisp",
        "exposeAppInBrowser": True,
        "formalisp": ours,
        "settingsOverrides": {
            "@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": AUTOSAVE_SECONDS}
        },
    }
    building = {
        "contents": ["files"],
        "ignore_contents": [],
        "federated_extensions": [str(kernel), str(resources.EXTENSION.locate())],
        "ignore_sys_prefix": True,
        "no_sourcemaps": True,
    }
    for name, settings in {
        "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": page},
        "jupyter_lite_config.json": {"LiteBuildConfig": building},
    }.items():
        (staging / name).write_text(json.dumps(settings), encoding="utf-8")


def _move_in(built: Path, site: Path) -> None:
    """Replace whole folders, so that no file lingers; leave such things as .git and CNAME."""
    site.mkdir(parents=True, exist_ok=True)
    (built / ".nojekyll").touch()  # or GitHub Pages would leave out files whose names start with _
    for path in built.iterdir():
        if (site / path.name).is_dir():
            shutil.rmtree(site / path.name)
        shutil.move(path, site / path.name)
