"""The parser's position among the tokens, and the rules for where a top-level term ends."""

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.external.advice import advice
from lisp.syntax.external.lexer import tokenize
from lisp.syntax.external.operators import INFIX
from lisp.syntax.external.tokens import Token
from lisp.syntax.source import Source, Span


class Cursor:
    def __init__(self, source: Source, limits: Limits) -> None:
        self.source = source
        self.limits = limits
        self.tokens, self.mistake = tokenize(source, limits)
        self.index = 0
        self.margin = 0  # the indentation of the line on which the top-level term began
        self.open: list[Token] = []  # the brackets and ifs that await their other halves

    @property
    def token(self) -> Token:
        return self.tokens[self.index]

    @property
    def previous(self) -> Token:
        return self.tokens[self.index - 1]

    @property
    def next_kind(self) -> str:
        """The kind of the token, or "end" if it is no part of a term that could stop here."""
        return self.token.kind if self._continues(0) and not self._at_full_stop() else "end"

    def ahead(self, count: int) -> Token:
        return self.tokens[min(self.index + count, len(self.tokens) - 1)]

    def advance(self) -> Token:
        self.index += 1
        return self.previous

    def accept(self, *kinds: str) -> bool:
        found = self.next_kind in kinds
        self.index += found
        return found

    def enter(self) -> Token:
        """Pass a token that another must close."""
        self.open.append(self.token)
        return self.advance()

    def leave(self, closer: str) -> Span:
        """Pass the token that closes the innermost open one, and give the span of the two."""
        opener = self.open[-1]
        if self.next_kind != closer:
            verb = "go with" if opener.kind == "if" else "close"
            line = self.source.place(*opener.span).line
            raise self.expected(f"{closer} to {verb} the {opener.text} on line {line}")
        self.open.pop()
        return opener.start, self.advance().end

    def span_from(self, start: int) -> Span:
        return start, self.previous.end

    def expected(self, what: str) -> LispSyntaxError:
        """The mistake of finding the present token in place of something else."""
        token = self.token
        if token.kind == "end" and self.mistake:
            return self.mistake
        if token.kind == "end" or (token.defines and token.kind not in ("then", "else")):
            at_fault = self.open[-1] if self.open else self.previous
            found = "the text ends" if token.kind == "end" else "a new definition begins"
            error = self.error(f"Expected {what}, but {found}.", at_fault.span)
            error.unfinished = token.kind == "end"
            return error
        found = self.source.text[token.start : token.end].splitlines()[0][:30]
        hint = advice(self.tokens, self.index, self.open)
        return self.error(f"Expected {what}, but found `{found}`.", token.span, hint)

    def error(self, message: str, span: Span, hint: str | None = None) -> LispSyntaxError:
        return LispSyntaxError(message, self.source.place(*span), hint=hint)

    def _continues(self, count: int) -> bool:
        token = self.ahead(count)
        if token.indent is None or token.kind in ("then", "else"):
            return True
        if token.defines:
            return False
        if self.open or token.indent > self.margin:
            return True
        # Pasting loses indentation, but no term starts with a sign that is only an infix.
        is_call = token.text.isalpha() and self.ahead(count + 1).kind == "["
        return token.kind in INFIX and token.kind not in ("-", "<") and not is_call

    def _at_full_stop(self) -> bool:
        """Whether the token is a dot that ends a sentence, as after the book's definitions."""
        if self.token.kind != "." or self.open or self._continues(1):
            return False
        return not self.token.spaced or self.ahead(1).defines


def too_deep(source: Source, span: Span, limits: Limits) -> LispSyntaxError:
    message = f"This term is nested more deeply than the limit of {limits.nesting:,} levels."
    return LispSyntaxError(message, source.place(*span), limit="nesting")
