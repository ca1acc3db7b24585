"""Reads and writes Lisp's two notations, without running anything."""

import pytest

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.external import read_terms
from lisp.syntax.internal import reader
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Source


def forms(text, limits=None):
    """The translation of each term of a text in external notation."""
    source = Source(text, notation="external")
    return [term.form for term in read_terms(source, limits or Limits())]


def translated(text):
    return " ".join(map(to_text, forms(text)))


def form_of(text):
    """The one S-expression of a text in internal notation."""
    (term,) = reader.read_terms(Source(text), Limits())
    return term.form


def normal(text):
    """Internal notation as the printer would write it."""
    return " ".join(to_text(term.form) for term in reader.read_terms(Source(text), Limits()))


def mistake_in(text, limits=None):
    with pytest.raises(LispSyntaxError) as caught:
        forms(text, limits)
    return caught.value


def marked(mistake):
    """The part of the typed text at which a mistake points."""
    place = mistake.place
    return place.text[place.column - 1 :][: place.width]
