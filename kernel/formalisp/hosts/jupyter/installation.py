"""Registers the kernel with a Jupyter that lives in another environment."""

from __future__ import annotations

import json
import shutil
import sys
import tempfile
from pathlib import Path

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_core.paths import jupyter_data_dir

from formalisp.hosts import resources


def install(prefix: Path | None) -> Path:
    """Install for this user, or into the environment at `prefix`. Gives the kernel's folder."""
    with tempfile.TemporaryDirectory() as scratch:
        staged = shutil.copytree(resources.KERNELSPEC.locate(), Path(scratch, "formalisp"))
        spec_file = staged / "kernel.json"
        spec = json.loads(spec_file.read_text(encoding="utf-8"))
        spec["argv"][0] = sys.executable
        spec_file.write_text(json.dumps(spec, indent=2), encoding="utf-8")
        installed = KernelSpecManager().install_kernel_spec(
            str(staged), "formalisp", user=prefix is None, prefix=str(prefix) if prefix else None
        )
    data = prefix / "share" / "jupyter" if prefix else Path(jupyter_data_dir())
    highlighting = (data / "labextensions" / Path(resources.EXTENSION.installed).name).resolve()
    if highlighting != (built := resources.EXTENSION.locate()):
        shutil.copytree(built, highlighting, dirs_exist_ok=True)
    return Path(installed)
