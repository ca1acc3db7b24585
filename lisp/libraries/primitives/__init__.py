"""What the dialects' own Lisp needs of Python. No user's program can name these."""

from lisp.libraries.primitives import reading, streams, system  # noqa: F401 (they fill the table)
from lisp.libraries.primitives.table import PRIMITIVES

__all__ = ["PRIMITIVES"]
