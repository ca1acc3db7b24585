"""The compiler: it turns a checked cell into a Python syntax tree, which Python then compiles.

`output` and `context` hold its state. Most other modules, on being imported, add the rules for one
family of constructs.
"""

from formalgol.compiler import assignments, calls, editing, formulae, lists, loops, patterns
from formalgol.compiler.cells import compile_cell

__all__ = [
    "assignments",
    "calls",
    "compile_cell",
    "editing",
    "formulae",
    "lists",
    "loops",
    "patterns",
]
