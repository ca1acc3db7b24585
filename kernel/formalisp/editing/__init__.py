"""What an editor asks about a cell that has not been run."""

from formalisp.editing.completion import complete
from formalisp.editing.inspection import inspect
from formalisp.editing.readiness import is_unfinished

__all__ = ["complete", "inspect", "is_unfinished"]
