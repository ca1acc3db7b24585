"""Views: pure functions from a value to a bundle of the forms in which it can be shown.

Each view is imported when it is first used, so that none of them delays the kernel's start.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from formalisp.views.bundle import Bundle, ViewError

if TYPE_CHECKING:
    from formalisp.views.algol_explanations import algol_steps
    from formalisp.views.diagrams.memory import memory
    from formalisp.views.diagrams.pictures import boxes
    from formalisp.views.dot_notation import dots
    from formalisp.views.lisp_terms import external, lisp_steps
    from formalisp.views.networks.figure import graph
    from formalisp.views.plots.figure import plot
    from formalisp.views.runs.calls import calls
    from formalisp.views.runs.stack import frames
    from formalisp.views.trees.figure import tree
    from formalisp.views.values import algol_value, lisp_value, math, printed_line
else:

    def _deferred(module, name):
        def view(*arguments, **options):
            return getattr(import_module(f"{__name__}.{module}"), name)(*arguments, **options)

        return view

    algol_steps = _deferred("algol_explanations", "algol_steps")
    algol_value = _deferred("values", "algol_value")
    boxes = _deferred("diagrams.pictures", "boxes")
    calls = _deferred("runs.calls", "calls")
    dots = _deferred("dot_notation", "dots")
    external = _deferred("lisp_terms", "external")
    frames = _deferred("runs.stack", "frames")
    graph = _deferred("networks.figure", "graph")
    lisp_steps = _deferred("lisp_terms", "lisp_steps")
    lisp_value = _deferred("values", "lisp_value")
    math = _deferred("values", "math")
    memory = _deferred("diagrams.memory", "memory")
    plot = _deferred("plots.figure", "plot")
    printed_line = _deferred("values", "printed_line")
    tree = _deferred("trees.figure", "tree")

__all__ = [
    "Bundle",
    "ViewError",
    "algol_steps",
    "algol_value",
    "boxes",
    "calls",
    "dots",
    "external",
    "frames",
    "graph",
    "lisp_steps",
    "lisp_value",
    "math",
    "memory",
    "plot",
    "printed_line",
    "tree",
]
