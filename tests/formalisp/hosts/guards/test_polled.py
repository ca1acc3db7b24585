"""The browser's guard, with this system's timer in the place of Pyodide's polling."""

import signal

import pytest

from formalisp import Mistake, Record, Workspace
from formalisp.hosts.guards.polled import PolledGuard
from formalisp.limits import Limits

pytestmark = pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="there is no timer")


@pytest.fixture
def workspace():
    previous = signal.signal(signal.SIGALRM, signal.SIG_IGN)
    signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
    yield Workspace(Limits(check=1), PolledGuard(100, lambda: 0))
    signal.setitimer(signal.ITIMER_REAL, 0)
    signal.signal(signal.SIGALRM, previous)


def test_a_check_keeps_its_time_limit(workspace):
    with pytest.raises(Mistake, match="no answer in 1 s"):
        workspace.run("(DEFUN DROP (U) (DROP U))\n%check drop", Record())
