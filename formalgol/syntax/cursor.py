"""The parser's place in the tokens: looking ahead, expecting, and saying what went wrong."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from formalgol.errors import AlgolSyntaxError, Place
from formalgol.syntax import advice
from formalgol.syntax.source import Source
from formalgol.syntax.spelling import RESERVED_WORDS
from formalgol.syntax.tokens import END_OF_TEXT, NAME, Token
from formalgol.syntax.tree import Name

T = TypeVar("T")

_CLOSERS = {"(": ")", "[": "]"}


class Cursor:
    def __init__(self, source: Source, tokens: list[Token], nesting: int, digits: int) -> None:
        self.source = source
        self.tokens = tokens
        self.most_nesting = nesting
        self.most_digits = digits
        self.position = 0
        self.token = tokens[0]
        self.depth = 0
        self.warnings: list[tuple[str, Place]] = []
        # The sign that is awaited after the expression being read, if the expression could take
        # it for its own: the ":" of `a[n:m]`, or the "(" of `eval (X) F (1)`.
        self.awaited = ""

    # Moving

    def peek(self, distance: int = 1) -> Token:
        return self.tokens[min(max(self.position + distance, 0), len(self.tokens) - 1)]

    def move_to(self, position: int) -> None:
        self.position = min(position, len(self.tokens) - 1)
        self.token = self.tokens[self.position]

    def advance(self, count: int = 1) -> Token:
        """Move on, and give the first token that was passed."""
        token = self.token
        self.move_to(self.position + count)
        return token

    def at(self, *kinds: str) -> bool:
        return self.token.kind in kinds

    def accept(self, kind: str) -> Token | None:
        return self.advance() if self.token.kind == kind else None

    def accept_word(self, word: str) -> Token | None:
        """Pass a word of Formula Algol where no name could stand, so that it need not give way."""
        return self.advance() if self.token.word == word else None

    def text_since(self, first: Token) -> str:
        return self.source.as_written(first.start, self.peek(-1).stop)

    # Expecting

    def expect(self, kind: str, purpose: str, hint: str | None = None) -> Token:
        if self.token.kind != kind:
            raise self.expected(f'"{kind}" {purpose}', hint)
        return self.advance()

    def expect_for(self, kind: str, opener: Token, verb: str = "go with") -> Token:
        """Pass the token that an earlier one calls for."""
        if kind not in (self.token.kind, self.token.word):
            here = opener.place.line == self.token.place.line
            where = "" if here else f" at line {opener.place.line}"
            hint = self.hint() or _reminder(opener)
            raise self.expected(f'"{kind}" to {verb} the {advice.describe(opener)}{where}', hint)
        return self.advance()

    def name(self, purpose: str) -> Name:
        if self.token.kind != NAME:
            reserved = self.token.kind in RESERVED_WORDS.values()
            hint = "That word is reserved, in any letter case." if reserved else None
            raise self.expected(purpose, hint)
        token = self.advance()
        return Name(token.text, place=token.place)

    def separated(self, item: Callable[[], T]) -> list[T]:
        """item { "," item }"""
        items = [item()]
        while self.accept(","):
            items.append(item())
        return items

    @contextmanager
    def brackets(self, opener: str, purpose: str = "here") -> Iterator[Token]:
        """Read what stands between a bracket and its mate."""
        token = self.expect(opener, purpose)
        with self.awaiting(""):
            yield token
        self.expect_for(_CLOSERS[opener], token, "close")

    @contextmanager
    def awaiting(self, sign: str) -> Iterator[None]:
        outer, self.awaited = self.awaited, sign
        try:
            yield
        finally:
            self.awaited = outer

    @contextmanager
    def nested(self) -> Iterator[None]:
        """Count a level of nesting. Every cycle of calls in the parser passes through here."""
        if self.depth > self.most_nesting:
            raise AlgolSyntaxError(
                f"This is nested more than {self.most_nesting:,} deep, which is the limit.",
                self.token.place,
                limit="nesting",
            )
        self.depth += 1
        try:
            yield
        finally:
            self.depth -= 1

    # Mistakes

    def error(self, message: str, hint: str | None = None) -> AlgolSyntaxError:
        """A mistake at the present token. More text could mend one at the very end."""
        return AlgolSyntaxError(
            message, self.token.place, hint=hint, unfinished=self.at(END_OF_TEXT)
        )

    def expected(self, what: str, hint: str | None = None) -> AlgolSyntaxError:
        message = f"Expected {what}, but found {advice.describe(self.token)}."
        return self.error(message, hint or self.hint())

    def hint(self) -> str | None:
        runaway = advice.runaway_string(self.tokens[: self.position][-1:], self.source.plain)
        return runaway or advice.between(self.peek(-1), self.token)


def _reminder(opener: Token) -> str | None:
    if opener.kind == NAME and opener.word:
        return f"{advice.describe(opener)} is a word of Formula Algol unless it is declared."
    return None
