"""Reads internal notation. Open lists wait on a stack, so no nesting is too deep for it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.internal import atoms
from lisp.syntax.source import Source, Span, Spans, Term
from lisp.values.data import (
    FUNCTION,
    NIL,
    QUASIQUOTE,
    QUOTE,
    UNQUOTE,
    UNQUOTE_SPLICING,
    Cons,
    String,
    Symbol,
    Value,
    cons,
    intern,
)

_SPACE = re.compile(rf"(?:[\s\x1a{atoms.INVISIBLE}]+|;[^\r\n]*|\#\|.*?\|\#)*+", re.DOTALL)
_TOKEN = re.compile(
    rf"""
      (?P<open>      [(（] )
    | (?P<close>     [)）] )
    | (?P<prefix>    \#?[{atoms.QUOTES}] | ` | ,[@.]? )
    | (?P<string>    "(?:[^"]|"")*+" | [“„][^”“"]*[”“"] )
    | (?P<label>     \#[0-9]{{1,9}}= (?=\() )
    | (?P<reference> \#[0-9]{{1,9}}\# )
    | (?P<character> \#/. )
    | (?P<parenthesis> (?<=')/\( )
    | (?P<atom>      {atoms.POINTED_NUMERAL} | {atoms.SYMBOL} )
    | (?P<dot>       \. )
    """,
    re.VERBOSE | re.DOTALL,
)
_MORE_DIGITS = re.compile(r"(?:\.[0-9]+)+")
_NEXT_DEFINITION = re.compile(r"^\((?:DE[F\s]|SETQ)", re.MULTILINE | re.IGNORECASE)
_PREFIXES = {"`": QUASIQUOTE, ",": UNQUOTE, ",@": UNQUOTE_SPLICING, ",.": UNQUOTE_SPLICING}
_BACKQUOTE_DEPTH = {QUASIQUOTE: 1, UNQUOTE: -1, UNQUOTE_SPLICING: -1}


def read_terms(source: Source, limits: Limits) -> Iterator[Term]:
    """Each S-expression of a text in turn."""
    start = skip_space(source.text, 0)
    while start < len(source.text):
        term = read_term(source, start, limits)
        yield term
        start = skip_space(source.text, term.span[1])


def read_term(source: Source, offset: int, limits: Limits) -> Term:
    """The first S-expression at or after an offset. Its span tells where it ended."""
    return _Reader(source, offset, limits).term()


def skip_space(text: str, offset: int) -> int:
    """The offset of the next character that is neither blank nor in a comment."""
    space = _SPACE.match(text, offset)
    return space.end() if space else offset


@dataclass(slots=True)
class _Prefix:
    """A quotation mark or the like, waiting for what it applies to."""

    start: int
    operator: Symbol


@dataclass(slots=True)
class _OpenList:
    """A list waiting for its closing parenthesis."""

    start: int
    first: Cons = field(default_factory=Cons)  # made early, so that #1# can refer to it
    last: Cons | None = None
    dotted: bool = False
    complete: bool = False  # the part after the dot has been read


class _Reader:
    def __init__(self, source: Source, offset: int, limits: Limits) -> None:
        self.source = source
        self.limits = limits
        self.start = self.end = offset  # of the latest token
        self.atom_end = -1
        self.waiting: list[_OpenList | _Prefix] = []
        self.backquotes = 0
        self.labels: dict[str, Cons] = {}
        self.known_atoms: dict[str, Value] = {}
        self.spans = Spans()

    def term(self) -> Term:
        while True:
            value = self.take(*self.next_token())
            if value is None:
                continue
            while self.waiting and isinstance(prefix := self.waiting[-1], _Prefix):
                value = self.apply_prefix(prefix, value)
            if not self.waiting:
                return Term(value, self.source, (self.start, self.end), self.spans)
            self.add(self.innermost_list(), value)

    def next_token(self) -> tuple[str, str]:
        text = self.source.text
        self.start = skip_space(text, self.end)
        if self.start == self.atom_end and text.startswith(".", self.start):
            self.end = self.start + 1
            return "dot", "."  # even before digits: (A.5) is a pair
        token = _TOKEN.match(text, self.start)
        if not token:
            raise self.no_token()
        self.end = token.end()
        return token.lastgroup or "", token.group()

    def take(self, kind: str, token: str) -> Value | None:
        """Act on a token, and give the S-expression that it completes, if any."""
        match kind:
            case "open":
                self.wait(_OpenList(self.start))
            case "close":
                return self.close()
            case "dot":
                self.dot()
            case "prefix":
                self.prefix(token)
            case "label":
                self.end += 1
                self.wait(labelled := _OpenList(self.start))
                self.labels[token[:-1]] = labelled.first
            case _:
                self.atom_end = self.end
                return self.atom(token) if kind == "atom" else self.literal(kind, token)
        return None

    def atom(self, token: str) -> Value:
        if "." in token[:-1] and (more := _MORE_DIGITS.match(self.source.text, self.end)):
            self.end = more.end()
            raise self.error(
                f"In {token}{more.group()} it is unclear which dot is a decimal point.",
                hint="Put spaces around the dot that separates the pair.",
            )
        if token not in self.known_atoms:
            try:
                self.known_atoms[token] = atoms.parse_atom(token, self.limits)
            except LispSyntaxError as error:
                error.place = self.source.place(self.start, self.end)
                raise
        return self.known_atoms[token]

    def literal(self, kind: str, token: str) -> Value:
        match kind:
            case "string":
                return String(token[1:-1].replace('""', '"').replace("\r\n", "\n"))
            case "character":
                return ord(token[-1])
            case "parenthesis":
                return intern("(")
        if token[:-1] not in self.labels:
            raise self.error(f"No list before {token} is labelled {token[:-1]}=.")
        return self.labels[token[:-1]]

    def wait(self, opener: _OpenList | _Prefix) -> None:
        if len(self.waiting) >= self.limits.nesting:
            message = f"Lists are nested more deeply than the limit of {self.limits.nesting:,}."
            raise self.error(message, limit="nesting")
        self.waiting.append(opener)

    def prefix(self, token: str) -> None:
        operator = FUNCTION if token[0] == "#" else _PREFIXES.get(token, QUOTE)
        self.backquotes += _BACKQUOTE_DEPTH.get(operator, 0)
        if self.backquotes < 0:
            raise self.error(
                "A comma has a meaning only inside a backquote.",
                hint="The elements of a list are separated by spaces.",
            )
        self.wait(_Prefix(self.start, operator))

    def apply_prefix(self, prefix: _Prefix, value: Value) -> Cons:
        self.waiting.pop()
        self.backquotes -= _BACKQUOTE_DEPTH.get(prefix.operator, 0)
        form = cons(prefix.operator, self.hold(Cons(), value))
        self.start = prefix.start
        self.spans.lists[form] = self.start, self.end
        return form

    def hold(self, cell: Cons, value: Value) -> Cons:
        """Fill a last cell. Only symbols need a place: no other atom can be at fault."""
        cell.car, cell.cdr = value, NIL
        if type(value) is Symbol:
            self.spans.atoms[cell] = self.start, self.end
        return cell

    def add(self, open_list: _OpenList, value: Value) -> None:
        if open_list.complete:
            raise self.error("Only one S-expression may follow the dot of a pair.")
        if open_list.last is None:
            open_list.last = self.hold(open_list.first, value)
        elif open_list.dotted:
            open_list.last.cdr = value
            open_list.complete = True
        else:
            open_list.last.cdr = open_list.last = self.hold(Cons(), value)

    def dot(self) -> None:
        open_list = self.innermost_list() if self.waiting else None
        if open_list is None or open_list.last is None or open_list.dotted:
            raise self.error("A dot belongs between the two parts of a pair, as in (A . B).")
        open_list.dotted = True

    def close(self) -> Value:
        if not self.waiting:
            raise self.error("This ) has no ( to close.")
        open_list = self.innermost_list()
        if open_list.dotted and not open_list.complete:
            raise self.error("An S-expression must follow the dot of a pair, as in (A . B).")
        self.waiting.pop()
        self.start = open_list.start
        if open_list.last is None:
            self.labels = {n: c for n, c in self.labels.items() if c is not open_list.first}
            return NIL
        self.spans.lists[open_list.first] = self.start, self.end
        return open_list.first

    def innermost_list(self) -> _OpenList:
        innermost = self.waiting[-1]
        if isinstance(innermost, _Prefix):
            raise self.nothing_after(innermost)
        return innermost

    def no_token(self) -> LispSyntaxError:
        self.end = self.start + 1
        character = self.source.text[self.start : self.end]
        if not character:
            return self.early_end()
        if character in "[]":
            return self.error(
                f"The bracket {character} has no meaning in internal notation.",
                hint="Lists and calls are written in parentheses, as in (CAR X).",
            )
        what = "name between bars" if character == "|" else "string"
        return self.error(
            f"The {what} that starts with this {character} never ends.", unfinished=True
        )

    def early_end(self) -> LispSyntaxError:
        if not self.waiting:
            return self.error("An S-expression is missing here.", unfinished=True)
        starts = [opener.start for opener in self.waiting if isinstance(opener, _OpenList)]
        if not starts:
            return self.nothing_after(self.waiting[-1], unfinished=True)
        missing = "One ) is" if len(starts) == 1 else f"{len(starts)} closing parentheses are"
        hint = f"{missing} missing{self.likely_end(starts[0])}."
        span = (starts[0], starts[0] + 1)
        return self.error("This ( is never closed.", span, hint=hint, unfinished=True)

    def likely_end(self, start: int) -> str:
        """A definition at the left margin was probably not meant to be inside another term."""
        following = _NEXT_DEFINITION.search(self.source.text, start + 1)
        if not following:
            return ""
        return f", probably before line {self.source.place(*following.span()).line}"

    def nothing_after(
        self, opener: _OpenList | _Prefix, unfinished: bool = False
    ) -> LispSyntaxError:
        message = f"An S-expression must follow this {self.source.text[opener.start]} mark."
        return self.error(message, (opener.start, opener.start + 1), unfinished=unfinished)

    def error(
        self,
        message: str,
        span: Span | None = None,
        *,
        hint: str | None = None,
        unfinished: bool = False,
        limit: str | None = None,
    ) -> LispSyntaxError:
        place = self.source.place(*span or (self.start, self.end))
        return LispSyntaxError(message, place, hint=hint, unfinished=unfinished, limit=limit)
