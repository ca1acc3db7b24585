"""Reads a character at a time, since a macro may take some itself or change what the next means."""

import re
from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.period import readtable as syntax
from lisp.syntax.period.inputs import LINE_FEED, RETURN, Input
from lisp.syntax.source import Spans, Term
from lisp.values.data import (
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
    elements,
)

_BEFORE_POINT = re.compile(r"[+-]?(?:[0-9]+\.?[_^][+-]?)?([0-9]*)")

# Between quotation marks or bars a slash would do nothing before these. It is kept, as in a path.
_AFTER_SLASH_OF_PATH = {"string": re.compile(r"""[^\s/"|();,']"""), "name": re.compile(r"\w|\.\.")}


class Rules(NamedTuple):
    """All that a dialect tells the reader."""

    entries: Callable[[], syntax.Entries]
    number: Callable[[str], int | float | None]
    symbol: Callable[[str], Symbol]
    limits: Limits
    # Runs a macro that is written in Lisp. Without it, the character stands for itself.
    run_macro: Callable[[Value, Input], Value] | None = None
    has_artefacts: bool = False  # LISP 1.5 quotes any name as $$/name/


class _Mark(Enum):
    CLOSE, DOT, END = range(3)


class Reader:
    def __init__(self, stream: Input, rules: Rules) -> None:
        self.stream = stream
        self.rules = rules
        self.start = 0  # of the latest item
        self.name_end = -1
        self.spliced: list[Value] = []  # what a splicing macro has given, the last first

    def term(self) -> Term | None:
        """The next S-expression of a cell or a file, with the places of its parts."""
        stream = self.stream
        assert stream.source
        stream.spans, stream.depth, stream.backquotes = Spans(), 0, 0
        form = self.read()
        if form is None:
            return None
        return Term(form, stream.source, (self.start, stream.at), stream.spans)

    def read(self) -> Value | None:
        """The next S-expression, or None at the end. A ) that closes nothing is passed over."""
        while (item := self.item()) is _Mark.CLOSE:
            if self.stream.depth:  # it was a macro that asked
                raise self.error("A reader macro needs an S-expression before this ).", self.start)
        if item is _Mark.DOT:
            raise self.misplaced_dot()
        return None if item is _Mark.END else item

    def item(self) -> Value | _Mark:
        stream = self.stream
        while not self.spliced:
            character = stream.peek()
            self.start = start = stream.at
            if not character:
                return _Mark.END
            bits, translation, macro = self.rules.entries()[character]
            if bits & syntax.MACRO and (macro in _MACROS or self.rules.run_macro):
                stream.take()
                value = self.nested(lambda: self.macro(macro, bits, start))  # noqa: B023
                self.start = start
                if value is not None:
                    return value
            elif bits & (syntax.SINGLE | syntax.MACRO):
                stream.take()
                stream.at += bool(bits & syntax.MACRO) and stream.peek() == "."  # as in #.
                return self.rules.symbol(translation)
            elif not bits & syntax.BREAK or bits & syntax.ESCAPE:
                return self.atom()
            elif (found := self.punctuation(bits)) is not None:
                return found
        return self.spliced.pop()

    def punctuation(self, bits: int) -> Value | _Mark | None:
        if bits & syntax.DOT and self.stream.at != self.name_end and self.is_point(""):
            return self.atom()
        character = self.stream.take()
        if bits & syntax.OPEN:
            return self.nested(self.rest_of_list)
        if bits & syntax.STRING == syntax.STRING:
            return String(self.quoted(character, "string"))
        return _Mark.CLOSE if bits & syntax.CLOSE else _Mark.DOT if bits & syntax.DOT else None

    def nested(self, read: Callable[[], Value | None]) -> Value | None:
        most = self.rules.limits.nesting
        if self.stream.depth >= most:
            message = f"Lists are nested more deeply than the limit of {most:,}."
            raise self.error(message, self.start, limit="nesting")
        try:
            self.stream.depth += 1
            return read()
        finally:
            self.stream.depth -= 1

    # Lists

    def rest_of_list(self) -> Value:
        start, spans = self.start, self.stream.spans
        last = holder = cons(NIL, NIL)
        while not isinstance(item := self.item(), _Mark):
            last.cdr = last = cons(item, NIL)
            if type(item) is Symbol:
                spans.atoms[last] = self.start, self.stream.at
        if item is _Mark.DOT:
            if last is holder:
                raise self.misplaced_dot()
            last.cdr = self.operand("the dot of a pair")
            item = self.item()
        if item is _Mark.END:
            raise self.error("This ( is never closed.", start, unfinished=True)
        if item is not _Mark.CLOSE:
            raise self.error("Only one S-expression may follow the dot of a pair.", self.start)
        return self.placed(holder.cdr, start)

    def operand(self, after: str) -> Value:
        start, item = self.start, self.item()
        if isinstance(item, _Mark):
            message = f"An S-expression must follow {after}."
            raise self.error(message, start, unfinished=item is _Mark.END)
        return item

    def placed(self, form: Value, start: int) -> Value:
        self.start = start
        if type(form) is Cons:
            self.stream.spans.lists[form] = start, self.stream.at
        return form

    # Atoms

    def atom(self) -> Value:
        stream, entries = self.stream, self.rules.entries()
        name, is_quoted = "", False
        if self.rules.has_artefacts and stream.text.startswith("$$", stream.at):
            stream.at += 2
            return self.rules.symbol(self.quoted(stream.take(), "name", has_escapes=False))
        while character := stream.peek():
            bits, translation, macro = entries[character]
            if bits & syntax.ESCAPE:
                stream.take()
                name, is_quoted = name + stream.take(), True
            elif macro is syntax.BARS:
                name, is_quoted = name + self.quoted(stream.take(), "name"), True
            elif not bits & syntax.BREAK or (bits & syntax.DOT and self.is_point(name)):
                stream.take()
                name += translation
            else:
                break
        self.name_end = stream.at
        try:
            number = None if is_quoted else self.rules.number(name)
        except LispSyntaxError as error:
            raise self.error(error.message, self.start, limit=error.limit) from None
        return self.rules.symbol(name) if number is None else number

    def is_point(self, before: str) -> bool:
        """Whether the dot that comes next belongs to a number."""
        digits = _BEFORE_POINT.fullmatch(before)
        following = self.stream.text[self.stream.at + 1 : self.stream.at + 2]
        return digits is not None and (bool(digits[1]) or following.isdigit())

    def quoted(self, mark: str, what: str, *, has_escapes: bool = True) -> str:
        """The characters up to a closing mark. Within a string, two such marks stand for one."""
        stream, entries, start = self.stream, self.rules.entries(), self.start
        found: list[str] = []
        closer = entries[mark] if has_escapes else None
        while character := stream.take():
            if character == mark or entries[character] is closer:
                if what != "string" or stream.peek() != character:
                    return "".join(found).replace(RETURN + LINE_FEED, "\n")
                stream.take()
            elif has_escapes and entries[character].bits & syntax.ESCAPE:
                is_kept = _AFTER_SLASH_OF_PATH[what].match(stream.text, stream.at)
                character = character if is_kept else stream.take()
            found.append(character)
        message = f"The {what} that starts with this {mark} never ends."
        error = self.error(message, start, unfinished=True)
        if has_escapes and f"/{mark}" in stream.text[start:]:
            error.hint = "A slash quotes the character after it. A slash itself is written //."
        raise error

    # Macros

    def macro(self, function: Value, bits: int, start: int) -> Value | None:
        if function in _MACROS:
            value = _MACROS[function](self)
            return value if value is None else self.placed(value, start)
        assert self.rules.run_macro
        value = self.rules.run_macro(function, self.stream)
        if not bits & syntax.ALTERNATE:
            return value
        self.spliced += reversed(elements(value) if type(value) is Cons else [])
        return None

    def quotation(self) -> Value:
        return cons(QUOTE, cons(self.operand("this quotation mark"), NIL))

    def comment(self) -> None:
        self.stream.line()

    def bars(self) -> Value:
        self.stream.at -= 1
        return self.atom()

    def backquote(self) -> Value:
        return self.marked(QUASIQUOTE, 1, "this backquote")

    def comma(self) -> Value | None:
        """Outside a backquote, it separates as it did before there were any."""
        if not self.stream.backquotes:
            return None
        splices = self.stream.peek() in ("@", ".") and self.stream.take()
        return self.marked(UNQUOTE_SPLICING if splices else UNQUOTE, -1, "this comma")

    def marked(self, mark: Symbol, change: int, what: str) -> Value:
        try:
            self.stream.backquotes += change
            return cons(mark, cons(self.operand(what), NIL))
        finally:
            self.stream.backquotes -= change

    # Mistakes

    def misplaced_dot(self) -> LispSyntaxError:
        message = "A dot belongs between the two parts of a pair, as in (A . B)."
        return self.error(message, self.start)

    def error(
        self, message: str, start: int, *, unfinished: bool = False, limit: str | None = None
    ) -> LispSyntaxError:
        source = self.stream.source
        place = source.place(start, start + 1) if source else None
        return LispSyntaxError(message, place, unfinished=unfinished, limit=limit)


_MACROS: dict[Value, Callable[[Reader], Value | None]] = {
    syntax.QUOTATION: Reader.quotation,
    syntax.COMMENT: Reader.comment,
    syntax.BARS: Reader.bars,
    syntax.BACKQUOTE: Reader.backquote,
    syntax.COMMA: Reader.comma,
}
