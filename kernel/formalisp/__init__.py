"""One Jupyter kernel for Lisp and Formula Algol."""

from formalisp.frontends import Record
from formalisp.mistakes import Mistake
from formalisp.workspace import Workspace

__all__ = ["Mistake", "Record", "Workspace"]
