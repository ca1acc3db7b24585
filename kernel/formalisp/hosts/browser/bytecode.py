"""Compiles Python's sources once, as the site is built, and not each time that a page opens.

Bytecode suits one version of Python, so this runs in Pyodide itself, under Node.js.
"""

import importlib
import py_compile
import sys
import tempfile
import zipfile
from pathlib import Path

PACKAGES, LIBRARY = Path("packages"), Path("pyodide/python_stdlib.zip")
UNCHECKED = py_compile.PycInvalidationMode.UNCHECKED_HASH  # Unpacking changes a file's date.


def precompile() -> None:
    for source in PACKAGES.rglob("*.py"):
        py_compile.compile(str(source), doraise=True, invalidation_mode=UNCHECKED)
    for module in ("formalisp.hosts.browser.worker", "formalisp.views.values"):
        importlib.import_module(module)
    _compile_what_is_loaded()


def _compile_what_is_loaded() -> None:
    """Of the standard library. To compile the rest would only lengthen the download."""
    files = (getattr(module, "__file__", None) or "" for module in sys.modules.values())
    loaded = {file.partition(".zip/")[2] for file in files}
    with zipfile.ZipFile(LIBRARY) as library:
        sources = {name: library.read(name) for name in library.namelist()}
    with zipfile.ZipFile(LIBRARY, "w", zipfile.ZIP_DEFLATED) as library:
        for name, source in sources.items():
            if name in loaded:
                library.writestr(f"{name}c", _bytecode(name, source))
            else:
                library.writestr(name, source)


def _bytecode(name: str, source: bytes) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        given, made = Path(scratch, "module.py"), Path(scratch, "module.pyc")
        given.write_bytes(source)
        py_compile.compile(str(given), str(made), name, doraise=True, invalidation_mode=UNCHECKED)
        return made.read_bytes()
