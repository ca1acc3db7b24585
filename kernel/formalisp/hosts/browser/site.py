"""Builds a static JupyterLite site that has our kernel, and serves one for a look at it."""

from __future__ import annotations

import contextlib
import functools
import http.server
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from importlib import metadata
from pathlib import Path

import formalgol
import formalisp
import lisp
from formalisp.hosts import course, resources
from formalisp.hosts.browser.contents import Contents
from formalisp.limits import FILES, Limits
from formalisp.source.mistakes import Mistake

# In later versions, freeing a long list overflows JavaScript's stack and kills the runtime.
PYODIDE = "pyodide@0.27.8"
PYODIDE_FILES = (
    *("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm"),
    *("pyodide-lock.json", "python_stdlib.zip"),
)
EXTENSION = "formalisp-browser"  # the name in its package.json
# Objects are half the size there, so this holds as many as the usual limit does.
MEMORY = {"FORMALISP_MAX_MEMORY": str(Limits.memory // 2)}
SETTINGS = ("FORMALISP_MAX_", FILES)
AUTOSAVE_SECONDS = 1


def build(site: Path, notebooks: Path | None, *, with_solutions: bool) -> list[Path]:
    """Build the site, or build it again. Gives what was left out because it holds solutions."""
    _require_tools()
    _require_room(site)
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
        _fetch_pyodide(kernel / "pyodide", staging)
        _pack_python(kernel / "formalisp.zip")
        _configure(staging, kernel, first)
        _run("JupyterLite", [sys.executable, "-P", "-m", "jupyterlite_core", "build"], staging)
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
    if not shutil.which("npm"):
        raise Mistake(
            "Building a site needs npm to fetch Pyodide, but there is no npm on the PATH.",
            hint="Install Node.js, which brings it.",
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


def _fetch_pyodide(folder: Path, scratch: Path) -> None:
    _run("npm", [str(shutil.which("npm")), "pack", "--prefer-offline", PYODIDE], scratch)
    folder.mkdir()
    with tarfile.open(next(scratch.glob("pyodide-*.tgz"))) as package:
        for name in PYODIDE_FILES:
            member = package.extractfile(f"package/{name}")
            assert member
            # Some file servers do not know that .mjs is JavaScript.
            (folder / name.replace(".mjs", ".js")).write_bytes(member.read())


def _pack_python(archive: Path) -> None:
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as packed:
        for package in (lisp, formalgol, formalisp):
            folder = Path(package.__path__[0])
            for path in sorted(folder.rglob("*")):
                if "__pycache__" not in path.parts:
                    packed.write(path, path.relative_to(folder.parent))


def _configure(staging: Path, kernel: Path, first: Path) -> None:
    limits = {name: text for name, text in os.environ.items() if name.startswith(SETTINGS)}
    ours = {
        "version": metadata.version("formalisp"),
        "environment": MEMORY | limits,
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


def _run(title: str, command: list[str], folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise Mistake(f"{title} failed:", hint=(done.stderr or done.stdout).strip()[-2000:])


def _move_in(built: Path, site: Path) -> None:
    """Replace whole folders, so that no file lingers; leave such things as .git and CNAME."""
    site.mkdir(parents=True, exist_ok=True)
    (built / ".nojekyll").touch()  # or GitHub Pages would leave out files whose names start with _
    for path in built.iterdir():
        if (site / path.name).is_dir():
            shutil.rmtree(site / path.name)
        shutil.move(path, site / path.name)
