"""How a language joins the workspace: the protocol, and an adapter for each language."""

from formalisp.languages.algol import Algol
from formalisp.languages.lisp import Lisp
from formalisp.languages.protocol import Language

__all__ = ["Algol", "Language", "Lisp"]
