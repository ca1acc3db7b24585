"""From text to a syntax tree.

    source → lexer → scopes, names → parser → tree, symbolic_tree

The parser is built in layers, each a subclass of the last: `cursor`, then `expressions`,
`statements` and `declarations` for ALGOL 60, then `formula_expressions`, `list_expressions` and
`list_statements` for Formula Algol, and `cells` on top. Each method reads one production, which
its docstring gives: { } repeats, [ ] may be left out, and … stands for what the layer below reads.
"""

from formalgol.syntax.cells import parse_cell, parse_terms
from formalgol.syntax.source import RACKET_HEADING
from formalgol.syntax.spelling import KEYWORDS
from formalgol.syntax.tokens import Kind

__all__ = ["KEYWORDS", "RACKET_HEADING", "Kind", "parse_cell", "parse_terms"]
