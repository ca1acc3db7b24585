"""Views: pure functions from a value to a bundle of the forms in which it can be shown."""

from formalisp.views.algol_explanations import algol_steps
from formalisp.views.bundle import Bundle, ViewError
from formalisp.views.diagrams.memory import memory
from formalisp.views.diagrams.pictures import boxes
from formalisp.views.dot_notation import dots
from formalisp.views.lisp_terms import external, lisp_steps
from formalisp.views.networks.figure import graph
from formalisp.views.trees.figure import tree
from formalisp.views.values import algol_value, lisp_value, math, printed_line

__all__ = [
    "Bundle",
    "ViewError",
    "algol_steps",
    "algol_value",
    "boxes",
    "dots",
    "external",
    "graph",
    "lisp_steps",
    "lisp_value",
    "math",
    "memory",
    "printed_line",
    "tree",
]
