"""Reads external notation into the same terms that the reader of internal notation gives."""

from collections.abc import Iterator

from lisp.limits import Limits, room_to_recurse
from lisp.syntax.external.connectives import restates_connective
from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.names import Foreseen, Names, NoNames
from lisp.syntax.external.statements import finish, statement
from lisp.syntax.external.translation import Translation
from lisp.syntax.external.tree import Definition
from lisp.syntax.source import Source, Term


def read_terms(source: Source, limits: Limits, names: Names | None = None) -> Iterator[Term]:
    """Each term or definition in turn. It reads the same whether or not those before have run."""
    cursor = Cursor(source, limits)
    known = names if isinstance(names, Foreseen) else Foreseen(names or NoNames())
    while cursor.token.kind != "end":
        with room_to_recurse(limits):
            term = _read_term(cursor, known)
        known.note(term.form)
        yield term
    if cursor.mistake:
        raise cursor.mistake


def _read_term(cursor: Cursor, names: Foreseen) -> Term:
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
