"""Finds the folders that ship beside the code: in a checkout, or where the wheel put them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from formalisp.source.mistakes import Mistake

CHECKOUT = Path(__file__).resolve().parents[3]


@dataclass(frozen=True)
class Folder:
    in_checkout: str
    installed: str  # as under `shared-data` in pyproject.toml

    def locate(self) -> Path:
        if (CHECKOUT / "pyproject.toml").is_file() and (CHECKOUT / self.in_checkout).is_dir():
            return CHECKOUT / self.in_checkout
        from importlib import metadata  # slow to import, and seldom needed

        for file in metadata.files("formalisp") or ():
            if file.parent.match(self.installed):
                return Path(str(file.locate())).resolve().parent
        raise Mistake(f"This installation lacks {self.installed}.", hint="Install formalisp again.")


COURSE = Folder("notebooks", "share/formalisp/course")
KERNELSPEC = Folder("kernel/kernelspec", "share/jupyter/kernels/formalisp")
EXTENSION = Folder("kernel/labextension/built", "share/jupyter/labextensions/formalisp")
BROWSER = Folder("kernel/browser", "share/formalisp/browser")
