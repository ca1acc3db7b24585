"""Settle what each word is: join the parts of `loop count`, and note what is declared."""

from collections.abc import Mapping

from formalgol.syntax.scopes import Scope, ScopeFinder, can_be_in_name
from formalgol.syntax.source import Source
from formalgol.syntax.spelling import SPACED_STANDARD_NAMES
from formalgol.syntax.tokens import NAME, NUMBER, Kind, Token


def resolve_names(tokens: list[Token], declared: Mapping[str, Kind], source: Source) -> list[Token]:
    """The tokens again, with each name in one piece and marked with its kind."""
    return _Resolver(tokens, ScopeFinder(tokens, declared), source).run()


class _Resolver:
    def __init__(self, tokens: list[Token], found: ScopeFinder, source: Source) -> None:
        self.tokens = tokens
        self.source = source
        self.with_spaces = found.with_spaces
        self.longest = max((len(name) for scope in found.scopes for name in scope.names), default=0)
        self.waiting = found.scopes[::-1]
        self.visible: dict[str, Kind | None] = {}
        # Each open scope, with the meanings that its names had outside it.
        self.open: list[tuple[Scope, dict[str, Kind | None]]] = []

    def run(self) -> list[Token]:
        resolved = []
        index = 0
        while index < len(self.tokens):
            token = self.tokens[index]
            stop = index + 1
            if token.kind != NUMBER and can_be_in_name(token):
                self.move_to(index)
                stop = self.end_of_name(index)
                token = self.settle(self.tokens[index:stop])
            resolved.append(token)
            index = stop
        return resolved

    def move_to(self, index: int) -> None:
        """Make `visible` hold the names that are in scope at a token."""
        while self.open and self.open[-1][0].stop <= index:
            self.visible.update(self.open.pop()[1])
        while self.waiting and self.waiting[-1].start <= index:
            scope = self.waiting.pop()
            if index < scope.stop:
                self.open.append((scope, {name: self.visible.get(name) for name in scope.names}))
                self.visible.update(scope.names)

    def end_of_name(self, start: int) -> int:
        """Where the longest declared name that starts at a token ends."""
        spelling = self.tokens[start].text
        best = stop = start + 1
        if self.is_spaced_standard_name(self.tokens[start], self.tokens[stop]):
            best += 1
        while can_be_in_name(self.tokens[stop]) and len(spelling) < self.longest:
            spelling += self.tokens[stop].text
            stop += 1
            if self.visible.get(spelling) and (
                spelling in self.with_spaces or self.can_only_be_a_name(self.tokens[start:stop])
            ):
                best = stop
        return best

    def is_spaced_standard_name(self, first: Token, second: Token) -> bool:
        spelling = (first.text + second.text).lower()
        same_line = first.place.line == second.place.line
        return second.text.isalpha() and same_line and spelling in SPACED_STANDARD_NAMES

    def can_only_be_a_name(self, parts: list[Token]) -> bool:
        """In `aorb := a or b` the right side has a meaning as it stands, and keeps it."""
        if parts[0].place.line != parts[-1].place.line:
            return False
        plain = [part for part in parts if part.kind in (NAME, NUMBER) and not part.word]
        unknown = (part.kind == NAME and not self.visible.get(part.text) for part in plain)
        return len(plain) == len(parts) or any(unknown)

    def settle(self, parts: list[Token]) -> Token:
        token = parts[0]
        if len(parts) > 1:
            start, stop = token.start, parts[-1].stop
            spelling = "".join(part.text for part in parts)
            token = Token(NAME, spelling, start, stop, self.source.place(start, stop))
        token.declared = self.visible.get(token.text)
        if token.declared:
            token.kind = NAME
        elif token.word == "not":
            token.kind, token.word = "¬", ""
        return token
