"""Inputs for an answer: their description is read, samples are drawn, and a failing one is shrunk.

Hypothesis does the same for Python. It is not used here because a mark must not depend on a
library's version, and the checker must load at once, in a browser too.
"""

from formalisp.exercises.inputs.descriptions import Unreadable, read
from formalisp.exercises.inputs.drawing import LARGEST, draw
from formalisp.exercises.inputs.kinds import Choice, Sample
from formalisp.exercises.inputs.shrinking import shrink

__all__ = ["LARGEST", "Choice", "Sample", "Unreadable", "draw", "read", "shrink"]
