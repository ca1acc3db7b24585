"""The checker: it finds what each name means and each expression's type, and refuses mistakes.

`context` holds its state. Each of the other modules, on being imported, adds the rules for one
family of constructs.
"""

from formalgol.checker import (
    calls,
    declarations,
    editing,
    formulae,
    labels,
    lists,
    operators,
    patterns,
    statements,
    variables,
)
from formalgol.checker.cells import check_cell

__all__ = [
    "calls",
    "check_cell",
    "declarations",
    "editing",
    "formulae",
    "labels",
    "lists",
    "operators",
    "patterns",
    "statements",
    "variables",
]
