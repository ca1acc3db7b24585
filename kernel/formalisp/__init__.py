"""One Jupyter kernel for Lisp and Formula Algol."""

from typing import TYPE_CHECKING

from formalisp.frontends import Record
from formalisp.source.mistakes import Mistake

if TYPE_CHECKING:
    from formalisp.hosts.embedding import Workspace
else:

    def __getattr__(name):
        """Load the languages only when they are wanted, so that the kernel can answer sooner."""
        if name != "Workspace":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from formalisp.hosts.embedding import Workspace

        return Workspace


def load_ipython_extension(shell: object) -> None:
    """What `%load_ext formalisp` calls."""
    from formalisp.hosts.ipython import Extension

    Extension(shell).install()


__all__ = ["Mistake", "Record", "Workspace"]
