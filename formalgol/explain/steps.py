"""Asking for an account of a rewriting or a pattern test, in place of its value."""

from formalgol.checker.stand_ins import Explained
from formalgol.errors import AlgolError
from formalgol.syntax import tree
from formalgol.syntax.symbolic_tree import ContainsTest, InstanceTest, Transformation


def explaining(cell: tree.Cell) -> tree.Cell:
    """The cell, changed so that its value is the explanation of the expression that ends it."""
    term = cell.result.expression if cell.result else None
    while isinstance(term, tree.Parenthesized):
        term = term.inner
    if not isinstance(term, Transformation | InstanceTest | ContainsTest):
        last = term or (cell.items[-1] if cell.items else None)
        raise AlgolError(
            "The steps that can be shown are those of F ↓ S, F == P and F >> P.",
            last.place if last else None,
            hint="To rewrite more than a name, put it in parentheses: (X + 1) ↓ S.",
        )
    result = tree.Result(Explained(term, place=term.place), None, place=term.place)
    return tree.Cell(cell.items, result, cell.warnings)
