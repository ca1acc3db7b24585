"""The workspace that a Python program gets: it has the best guard that can be had there."""

from formalisp import workspace
from formalisp.guard import Guard
from formalisp.limits import Limits


class Workspace(workspace.Workspace):
    """Runs cells one after another, keeping their definitions. The guard may be left out."""

    def __init__(self, limits: Limits | None = None, guard: Guard | None = None) -> None:
        limits = limits or Limits()
        super().__init__(limits, guard or _best_guard(limits))


def _best_guard(limits: Limits) -> Guard:
    try:
        from formalisp.hosts.guards.threaded import ThreadedGuard
    except ImportError:  # no psutil, as in a browser
        return Guard()
    return ThreadedGuard(limits.memory)
