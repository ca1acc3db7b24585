"""The book's external notation.

text → lexer → parser → tree → translation → internal notation
text ← layout ← writer ← tree ← recovery ← internal notation
"""

from lisp.syntax.external.reader import read_terms
from lisp.syntax.external.spelling import spell_name
from lisp.syntax.external.writer import external_pieces, step_writer, to_external

__all__ = ["external_pieces", "read_terms", "spell_name", "step_writer", "to_external"]
