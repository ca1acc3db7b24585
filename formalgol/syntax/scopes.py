"""A quick look through the tokens for what each block and procedure declares.

The parser cannot read `last of S`, `a |R| b` or `loop count` without knowing which names are
declared, and a name may be used before its declaration. This pass finds them first. It reports
nothing: on a wrong program it finds what it can, and the parser then finds the mistake.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from formalgol.syntax.tokens import END_OF_TEXT, MARKED_WORD, NAME, NUMBER, Kind, Token

TYPES = ("integer", "real", "Boolean", "form", "symbol")
DECLARATORS = (*TYPES, "own", "array", "switch", "procedure")
SPECIFIERS = (*TYPES, "array", "switch", "procedure", "label", "string")

# Reserved words that programs often have in a name: `step size`, `max value`, `Label`.
_EVERYDAY_WORDS = ("step", "until", "while", "value", "label", "string")


@dataclass(slots=True)
class Scope:
    """The names that are declared from token `start` until token `stop`."""

    names: dict[str, Kind]
    start: int
    stop: int


def can_be_in_name(token: Token) -> bool:
    return (
        token.kind == NAME
        or (token.kind in _EVERYDAY_WORDS and not token.is_marked)
        or (token.kind == NUMBER and token.text.isalnum())
    )


class ScopeFinder:
    """Finds `scopes`, outer before inner, and the names that are declared `with_spaces`.

    Where `form` or `symbol` starts a declaration, its token becomes a reserved word.
    """

    def __init__(self, tokens: list[Token], declared: Mapping[str, Kind]) -> None:
        self.scopes = [Scope(dict(declared), 0, len(tokens))]
        self.with_spaces: set[str] = set()
        self._tokens = tokens
        self._index = 0
        self._seen = set(declared)
        # What is open, with its scope: "begin", "procedure", or "compound", which has no scope
        # of its own.
        self._open = [("cell", self.scopes[0])]
        while self._kind() != END_OF_TEXT:
            self._statement()

    def _kind(self) -> str:
        return self._tokens[self._index].kind

    def _skip(self, *kinds: str) -> bool:
        found = self._kind() in kinds
        self._index += found
        return found

    # Statements

    def _statement(self) -> None:
        """Pass a label, a declaration, or the tokens up to where the next statement can start."""
        if self._at_declarator():
            self._declaration()
        elif self._skip("begin"):
            self._enter("begin" if self._at_declarator() else "compound")
        elif not self._label():
            self._skip("if")
            self._skip_to_statement()

    def _label(self) -> bool:
        stop = self._end_of_name()
        if stop == self._index and self._kind() == NUMBER:
            stop += 1
        if stop == self._index or self._tokens[stop].kind != ":":
            return False
        # Not every `A:` is a label: a cell may end with the expression `A:F >> B:P`.
        self._open[-1][1].names.setdefault(self._take_name(stop), "other")
        return self._skip(":")

    def _skip_to_statement(self) -> None:
        conditionals = 0  # open conditional expressions, whose `then` and `else` start no statement
        while (kind := self._kind()) not in ("begin", END_OF_TEXT):
            self._index += 1
            if kind in (";", "end"):
                self._close(kind)
                return
            if kind == "do" or (kind in ("then", "else") and not conditionals):
                return
            conditionals += (kind == "if") - (kind == "else")

    def _enter(self, construction: str) -> None:
        scope = self._open[-1][1]
        if construction != "compound":
            scope = Scope({}, self._index, len(self._tokens))
            self.scopes.append(scope)
        self._open.append((construction, scope))

    def _close(self, closer: str) -> None:
        while self._open[-1][0] == "procedure":
            self._open.pop()[1].stop = self._index
        if closer == "end" and len(self._open) > 1:
            construction, scope = self._open.pop()
            if construction == "begin":
                scope.stop = self._index

    # Declarations

    def _at_declarator(self) -> bool:
        token = self._tokens[self._index]
        if token.word in ("form", "symbol") and self._word_declares():
            token.kind, token.word = token.word, ""
        return token.kind in DECLARATORS

    def _word_declares(self) -> bool:
        """Tell `symbol table;` as a declaration from a call of the procedure `symbol table`."""
        following = self._tokens[self._index + 1].kind
        if following in ("array", "procedure"):
            return True
        if following != NAME and following not in _EVERYDAY_WORDS:
            return False
        if self._kind() == MARKED_WORD:
            return True
        stop = self._end_of_name()
        return self._tokens[stop].kind != ":" and self._spelling(stop) not in self._seen

    def _declaration(self) -> None:
        kind, last_word = self._declarators()
        if last_word == "procedure":
            self._declare("procedure")
            self._procedure_heading()
        elif last_word == "switch":
            self._declare("other")
        else:
            self._declare_list(kind)

    def _declarators(self) -> tuple[Kind, str]:
        """Pass words such as `own real array`. Give the kind of name they make, and the last."""
        words: list[str] = []
        if self._skip("own"):
            self._at_declarator()
        for choices in (TYPES, ("array", "switch", "procedure", "label", "string", "value")):
            if self._kind() in choices and not (words and self._end_of_name() > self._index):
                words.append(self._kind())
                self._index += 1
        if "procedure" in words:
            return "procedure", "procedure"
        kind: Kind = "form" if "form" in words else "symbol" if "symbol" in words else "other"
        return kind, words[-1] if words else ""

    def _procedure_heading(self) -> None:
        self._enter("procedure")
        if self._skip("("):
            self._declare_list("other")
            self._skip(")")
        while self._skip(";") and (self._at_declarator() or self._kind() in (*SPECIFIERS, "value")):
            self._declare_list(self._declarators()[0])

    def _declare_list(self, kind: Kind) -> None:
        self._declare(kind)
        self._skip_bounds()
        while self._skip(","):
            self._declare(kind)
            self._skip_bounds()

    def _skip_bounds(self) -> None:
        depth = int(self._skip("["))
        while depth and (kind := self._kind()) not in (";", END_OF_TEXT):
            depth += (kind == "[") - (kind == "]")
            self._index += 1

    def _declare(self, kind: Kind) -> None:
        if (stop := self._end_of_name()) > self._index:
            self._open[-1][1].names[self._take_name(stop)] = kind

    # Names

    def _end_of_name(self) -> int:
        """Where the words on this line that could make one name end; here, if there are none."""
        first = self._tokens[self._index]
        stop = self._index
        while can_be_in_name(token := self._tokens[stop]) and token.place.line == first.place.line:
            stop += 1
        is_reserved = first.kind != NAME and stop == self._index + 1 and not first.text.istitle()
        return self._index if first.kind == NUMBER or is_reserved else stop

    def _spelling(self, stop: int) -> str:
        return "".join(token.text for token in self._tokens[self._index : stop])

    def _take_name(self, stop: int) -> str:
        name = self._spelling(stop)
        if stop > self._index + 1:
            self.with_spaces.add(name)
        self._seen.add(name)
        self._index = stop
        return name
