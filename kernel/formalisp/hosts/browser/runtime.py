"""Gathers what the browser's worker runs: Pyodide, and our own packages."""

from __future__ import annotations

import shutil
import subprocess
import tarfile
from pathlib import Path

import formalgol
import formalisp
import lisp
from formalisp.source.mistakes import Mistake

# In later versions, freeing a long list overflows JavaScript's stack and kills the runtime.
PYODIDE = "pyodide@0.27.8"
PYODIDE_FILES = (
    *("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm"),
    *("pyodide-lock.json", "python_stdlib.zip"),
)
PRECOMPILE = """
import { loadPyodide } from "./pyodide/pyodide.mjs";
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/site", ".");
pyodide.runPython("import os, sys; os.chdir('/site'); sys.path[0] = '/site/packages'");
pyodide.pyimport("formalisp.hosts.browser.bytecode").precompile();
"""


def gather(kernel: Path, scratch: Path) -> None:
    """Put `pyodide/` and `formalisp.zip` into the kernel's folder."""
    _fetch_pyodide(scratch / "pyodide")
    for package in (lisp, formalgol, formalisp):
        shutil.copytree(
            package.__path__[0],
            scratch / "packages" / package.__name__,
            ignore=shutil.ignore_patterns("__pycache__"),
            copy_function=shutil.copyfile,  # A zip file cannot hold every date.
        )
    run_tool("Node.js", ["node", "--input-type=module", "--eval", PRECOMPILE], scratch)
    shutil.make_archive(str(kernel / "formalisp"), "zip", scratch / "packages")
    # Some file servers do not know that .mjs is JavaScript.
    (scratch / "pyodide" / "pyodide.mjs").rename(scratch / "pyodide" / "pyodide.js")
    shutil.move(scratch / "pyodide", kernel)


def run_tool(title: str, command: list[str], folder: Path) -> None:
    command = [shutil.which(command[0]) or command[0], *command[1:]]  # npm.cmd, on Windows
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise Mistake(f"{title} failed:", hint=(done.stderr or done.stdout).strip()[-2000:])


def _fetch_pyodide(folder: Path) -> None:
    run_tool("npm", ["npm", "pack", "--prefer-offline", PYODIDE], folder.parent)
    folder.mkdir()
    with tarfile.open(next(folder.parent.glob("pyodide-*.tgz"))) as package:
        for name in PYODIDE_FILES:
            member = package.extractfile(f"package/{name}")
            assert member
            (folder / name).write_bytes(member.read())
