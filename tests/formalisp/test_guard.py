"""A workspace runs, and keeps its time limits, where there is no psutil, thread or signal."""

import subprocess
import sys

BARE_HOST = """
import logging, sys  # logging wants the module threading, though it starts no thread
sys.modules.update(psutil=None, signal=None, threading=None)
from formalisp import Mistake, Record, Workspace
from formalisp.limits import Limits
workspace, shown = Workspace(Limits(check=1)), Record()
workspace.run("(DEFUN ALT (U) (PROG () AGAIN (GO AGAIN))) (CDR '(A B))", shown)
print(shown.text)
try:
    workspace.run("%check alt", shown)
except Mistake as mistake:
    print(mistake.message, *mistake.details(""))
"""


def test_an_endless_answer_is_stopped_on_a_bare_host():
    command = [sys.executable, "-P", "-c", BARE_HOST]
    shown = subprocess.run(command, check=True, capture_output=True, text=True, timeout=120).stdout
    assert shown.startswith("(B)")
    assert "alt is not right" in shown
