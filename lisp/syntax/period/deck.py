"""Reads a deck of cards for LISP 1.5: pairs for EVALQUOTE, among cards for the monitor."""

import re
from collections.abc import Callable, Iterator

from lisp.syntax.period.inputs import Input
from lisp.syntax.period.reader import Reader, Rules
from lisp.syntax.source import Source, Term
from lisp.values.data import NIL, QUOTE, Cons, Symbol, Value, cons, list_of, make_list, spine
from lisp.values.environment import is_function_expression

# A function may be called TEST or SET, but then its arguments follow it.
_MONITOR_CARD = re.compile(
    r"""\s* (?: \*\s | (?:TEST|TST|SETSET|SET|DEBUG|(?P<last>FIN)) (?=\s|$) (?!\s*(?:\(|NIL\b))
              | STOP [ \t]* (?:\)|$) )""",
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)
_COMMENTS = re.compile(r"(?:\s*;.*)*")
_CARD_NUMBER = re.compile(r"^(.{72})(?=.{8}$)[A-Z ]*[0-9]+$", re.MULTILINE)


def read_deck(
    source: Source, rules: Rules, takes: Callable[[Symbol], str], *, may_end_in_name: bool
) -> Iterator[Term]:
    """Each pair as a term. `takes` says whether a name takes "values", "forms" or "nothing"."""
    stream = Input(source)
    stream.text = _CARD_NUMBER.sub(lambda card: card[1].ljust(80), source.text)
    reader = Reader(stream, rules)
    while _pass_monitor_cards(stream) and (first := reader.term()):
        function = first.form
        kind = takes(function) if isinstance(function, Symbol) else "values"
        if not isinstance(function, Symbol) and not is_function_expression(function):
            yield first  # it is no pair, so it can only be meant as a term
        elif (arguments := reader.read()) is not None:
            yield _pair(first, arguments, reader, quotes=kind != "forms")
        elif kind == "nothing" or may_end_in_name:
            yield first
        else:
            message = "A list of arguments must follow this function, as in CAR ((A B))."
            raise reader.error(message, first.span[0], unfinished=True)


def _pass_monitor_cards(stream: Input) -> bool:
    """Tells whether the deck goes on."""
    while True:
        comments = _COMMENTS.match(stream.text, stream.at)
        card = _MONITOR_CARD.match(stream.text, comments.end() if comments else stream.at)
        if not card or card["last"]:
            return not card
        stream.at = card.end() - 1
        stream.line()


def _pair(first: Term, arguments: Value, reader: Reader, *, quotes: bool) -> Term:
    cells, end = spine(arguments)
    if end is not NIL:
        message = "The arguments of a function stand in a list after it, as in CAR ((A B))."
        raise reader.error(message, reader.start)
    quoted = make_list([list_of(QUOTE, cell.car) for cell in cells])
    form: Cons = cons(first.form, quoted if quotes else arguments)
    first.spans.atoms[form] = first.span
    span = first.spans.lists[form] = first.span[0], reader.stream.at
    return Term(form, first.source, span, first.spans)
