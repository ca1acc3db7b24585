"""Reads external notation into the same terms that the reader of internal notation gives."""

from collections.abc import Iterator

from lisp.errors import Limits
from lisp.external.connectives import restates_connective
from lisp.external.cursor import Cursor
from lisp.external.names import Foreseen, Names, NoNames
from lisp.external.statements import finish, statement
from lisp.external.translation import Translation
from lisp.external.tree import Definition
from lisp.nesting import room_to_recurse
from lisp.source import Source, Term


def read_terms(source: Source, limits: Limits, names: Names | None = None) -> Iterator[Term]:
    """Each term or definition in turn. It reads the same whether or not those before have run."""
    cursor = Cursor(source, limits)
    known = Foreseen(names or NoNames())
    while cursor.token.kind != "end":
        with room_to_recurse(limits):
            term = _read_term(cursor, known)
        known.note(term.form)
        yield term
    if cursor.mistake:
        raise cursor.mistake


def _read_term(cursor: Cursor, names: Names) -> Term:
    start = cursor.token.start
    node = statement(cursor, names)
    span = cursor.span_from(start)
    finish(cursor)
    translation = Translation(cursor.source, cursor.limits, names)
    if isinstance(node, Definition) and restates_connective(node, cursor.source):
        form = translation.declaration(node)
    else:
        form = translation.statement(node)
    return Term(form, cursor.source, span, translation.spans)
