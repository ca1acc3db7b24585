"""The line magics."""

from formalisp.magics.magic import Magic, Request
from formalisp.magics.table import MAGICS

__all__ = ["MAGICS", "Magic", "Request"]
