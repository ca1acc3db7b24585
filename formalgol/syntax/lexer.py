"""The lexer: from a source text to tokens (section 2 of the Report).

Comments end here, and a parameter delimiter such as `) order: (` becomes a plain comma.
"""

import re
import unicodedata
from collections.abc import Callable, Container

from formalgol.errors import AlgolSyntaxError, Place
from formalgol.syntax import advice
from formalgol.syntax.literals import unescape
from formalgol.syntax.marking import LOW_LINE, RESERVED, first_word, marked_words, marking_of
from formalgol.syntax.source import Source
from formalgol.syntax.spelling import (
    ABBREVIATIONS,
    EXTENSION_WORDS,
    ORDINAL_SUFFIXES,
    OVERPRINTED,
    RESERVED_WORDS,
    SIGNS,
    WORD_OPERATORS,
    Habit,
)
from formalgol.syntax.token_patterns import patterns_for
from formalgol.syntax.tokens import END_OF_TEXT, MARKED_WORD, NAME, NUMBER, STRING, Token

_SOFT_WORDS = frozenset((*EXTENSION_WORDS, *WORD_OPERATORS))
_PARAMETER_DELIMITER = re.compile(r"\)\s*+([^\W\d][\w\s]*+):\s*+\(")
_END_OF_ARGUMENT = re.compile(r"\s*[,)\]]")

# Opening quote -> the rest of a string that does not nest.
_FLAT_STRINGS = {
    '"': re.compile(r'(?:[^"\\]|\\.)*"', re.DOTALL),
    "“": re.compile(r'(?:[^"”\\]|\\.)*["”]', re.DOTALL),
    "”": re.compile(r'(?:[^"”\\]|\\.)*["”]', re.DOTALL),
    "'": re.compile(r"[^'\n]*+'"),
}
# Opening quote -> the quotes that open and close a string that nests, as the Report's do.
_NESTING_QUOTES = {"`": re.compile("(?P<open>`)|['’]"), "‘": re.compile("(?P<open>‘)|’")}
_FLEXOWRITER_QUOTES = re.compile(r"(?P<open>\|<)|\|>")

# Card punches lacked brackets, and some lacked the colon and the semicolon too.
_CARD_BRACKETS = {"(/": "[ ", "/)": " ]"}
_CARD_PUNCTUATION = {".,": "; ", "..=": ":= ", ".=": ":=", "..": ": "}


def tokenize(
    source: Source, declared: Container[str] = (), habits: Container[Habit] = ()
) -> tuple[list[Token], list[tuple[str, Place]]]:
    """The tokens of a text, the last being its end, and warnings about it."""
    lexer = _Lexer(source, declared)
    lexer.habits = habits
    lexer.run()
    return lexer.tokens, lexer.warnings


def _from_cards(text: str) -> str:
    """Put signs for the digraphs of punched cards, keeping every offset."""
    signs = _CARD_BRACKETS | (_CARD_PUNCTUATION if ".," in text and ";" not in text else {})
    for digraph, sign in signs.items():
        text = text.replace(digraph, sign)
    return text


class _Lexer:
    """Each reader is given the token's text, and may move `stop` to take more or less."""

    def __init__(self, source: Source, declared: Container[str]) -> None:
        self.source = source
        self.marking = marking_of(source.plain, declared)
        self.patterns = patterns_for(self.marking)
        self.text = _from_cards(source.plain) if self.marking.quote else source.plain
        self.habits: Container[Habit] = ()
        self.start = self.stop = 0
        self.open_brackets: list[str] = []
        self.tokens: list[Token] = []
        self.warnings: list[tuple[str, Place]] = []

    def run(self) -> None:
        readers: dict[str | None, Callable[[str], None]] = {
            "number": self.number,
            "nested_string": self.nested_string,
            "flexowriter_string": lambda _: self.string_within(_FLEXOWRITER_QUOTES),
            "overprinted": lambda spelling: self.emit(OVERPRINTED[spelling], spelling),
            "division": lambda spelling: self.emit("÷", spelling),
            "quoted_word": self.quoted_word,
            "underlined_word": self.underlined_word,
            "name": self.name,
            "string": self.string,
            "sign": self.sign,
            "stray": self.stray,
        }
        while match := self.patterns.token.match(self.text, self.stop):
            self.start, self.stop = match.span(match.lastindex or 0)
            readers[match.lastgroup](self.text[self.start : self.stop])
        self.start = self.stop = self.tokens[-1].stop if self.tokens else 0
        self.emit(END_OF_TEXT, "")

    def place(self) -> Place:
        return self.source.place(self.start, self.stop)

    def emit(self, kind: str, text: str, word: str = "") -> None:
        self.tokens.append(Token(kind, text, self.start, self.stop, self.place(), word))

    def follows(self, *kinds: str) -> bool:
        return bool(self.tokens) and self.tokens[-1].kind in kinds

    def error(
        self, message: str, hint: str | None = None, *, unfinished: bool = False
    ) -> AlgolSyntaxError:
        hint = advice.runaway_string(self.tokens, self.text) or hint
        return AlgolSyntaxError(message, self.place(), hint=hint, unfinished=unfinished)

    # Words

    def name(self, spelling: str) -> None:
        text = unicodedata.normalize("NFC", "".join(spelling.split()))
        word = text.lower()
        if self.marking != RESERVED:
            self.emit(NAME, text, word if word in ORDINAL_SUFFIXES else "")
        elif word in RESERVED_WORDS or self.ends_go_to(word):
            self.keyword(word, text)
        else:
            self.emit(NAME, text, word if word in _SOFT_WORDS else "")

    def quoted_word(self, spelling: str) -> None:
        words = marked_words(spelling[1:-1])
        if words:
            for word in words:
                self.keyword(word, word)
        elif self.follows("(", "[", ",") and _END_OF_ARGUMENT.match(self.text, self.stop):
            self.emit(STRING, spelling[1:-1])
        else:
            raise self.unknown_keyword("".join(spelling[1:-1].split()))

    def underlined_word(self, spelling: str) -> None:
        letters = spelling.replace(LOW_LINE, "").replace("_", "")
        word = first_word(letters)
        if not word:
            raise self.unknown_keyword(letters)
        self.stop = self.start + 2 * len(word)
        if self.text.startswith(" " + LOW_LINE, self.stop):
            self.stop += 2
        self.keyword(ABBREVIATIONS.get(word, word), word)

    def unknown_keyword(self, letters: str) -> AlgolSyntaxError:
        message = f"{advice.quoted(letters)} is marked as a keyword, but there is no such keyword."
        return self.error(message, advice.nearest_keyword(letters))

    def ends_go_to(self, word: str) -> bool:
        if word != "to" or not self.follows(NAME) or self.tokens[-1].text.lower() != "go":
            return False
        return self.tokens[-1].is_marked or self.marking == RESERVED

    def keyword(self, word: str, text: str) -> None:
        if self.ends_go_to(word):
            self.start = self.tokens.pop().start
            self.emit("goto", "go to")
        elif word == "comment":
            self.comment()
        elif word in RESERVED_WORDS:
            self.emit(RESERVED_WORDS[word], text)
            self.tokens[-1].is_marked = self.marking != RESERVED
            if word == "end":
                self.end_comment()
        elif word in WORD_OPERATORS:
            self.emit(WORD_OPERATORS[word], text)
        elif word in EXTENSION_WORDS:
            self.emit(MARKED_WORD, text, word)
        else:
            self.emit(NAME, text)
            self.tokens[-1].is_marked = True

    # Comments

    def comment(self) -> None:
        if self.tokens and not self.follows(";", "begin"):
            raise self.error(
                'A comment may stand only after a semicolon or "begin".',
                "Move it, or end the statement before it with a semicolon.",
            )
        semicolon = self.text.find(";", self.stop)
        if semicolon < 0:
            raise self.error("This comment has no semicolon to end it.", unfinished=True)
        self.stop = semicolon + 1

    def end_comment(self) -> None:
        """Skip all that stands between an `end` and the next `end`, `else` or semicolon."""
        match = self.patterns.end_of_comment.search(self.text, self.stop)
        assert match, "the end of the text stops a comment too"
        swallowed = advice.swallowed_statement(self.text[self.stop : match.start()])
        if swallowed is not None:
            self.warnings.append(
                (
                    'This looks like a statement, but it is part of the comment after "end" '
                    'and does not run. Put a semicolon after the "end".',
                    self.source.place(self.stop + swallowed, match.start()),
                )
            )
        self.stop = match.start()

    # Numbers and strings

    def number(self, spelling: str) -> None:
        text = self.patterns.ten.sub("e", "".join(spelling.split()))
        if self.marking == RESERVED and not self.follows(NAME) and advice.oddly_spaced(spelling):
            message = f"Spaces mean nothing in a number, so this is {advice.quoted(text)}."
            self.warnings.append((message + " Is a comma missing?", self.place()))
        self.emit(NUMBER, text)

    def string(self, opener: str) -> None:
        if opener in _NESTING_QUOTES:
            self.string_within(_NESTING_QUOTES[opener])
            return
        match = _FLAT_STRINGS[opener].match(self.text, self.stop)
        if not match:
            raise self.unclosed_string(unfinished=opener != "'")
        body = self.source.as_written(self.stop, match.end() - 1)
        self.stop = match.end()
        self.emit(STRING, body if opener == "'" else unescape(body))

    def nested_string(self, _opener: str) -> None:
        quote = self.marking.quote or "'"
        self.string_within(re.compile(rf"(?P<open>{quote}\({quote})|{quote}\){quote}"))

    def string_within(self, quotes: re.Pattern[str]) -> None:
        depth = 1
        for match in quotes.finditer(self.text, self.stop):
            depth += 1 if match["open"] else -1
            if depth == 0:
                body = self.source.as_written(self.stop, match.start()).replace("␣", " ")
                self.stop = match.end()
                self.emit(STRING, unescape(body) if "escapes" in self.habits else body)
                return
        raise self.unclosed_string(unfinished=True)

    def unclosed_string(self, *, unfinished: bool) -> AlgolSyntaxError:
        return self.error("This string has no closing quote.", unfinished=unfinished)

    # Signs

    def sign(self, spelling: str) -> None:
        text = "".join(spelling.split())
        if text == ")" and (delimiter := self.parameter_delimiter()):
            self.stop = delimiter.end()
            self.emit(",", " ".join(delimiter[0].split()))
            return
        if text in ("(", "["):
            self.open_brackets.append(text)
        elif text in (")", "]") and self.open_brackets:
            self.open_brackets.pop()
        is_equivalence = text == "==" and "equivalence" in self.habits
        is_whole_program = bool(self.tokens) and self.tokens[0].kind == "begin"
        self.emit("≡" if is_equivalence and is_whole_program else SIGNS[text], text)

    def parameter_delimiter(self) -> re.Match[str] | None:
        """`) letters: (`, but not in `if p(x) then A:(…)` or in the bounds `[f(x) div n:(m)]`."""
        match = _PARAMETER_DELIMITER.match(self.text, self.start)
        if not match or self.marking != RESERVED:
            return match
        words = match[1].lower().split()
        in_brackets = self.open_brackets[-2:-1] == ["["]
        joins = words[0] in ("then", "else") or (in_brackets and words[0] in WORD_OPERATORS)
        return None if joins and len(words) == 2 else match

    def stray(self, character: str) -> None:
        written = self.source.as_written(self.start, self.stop)[0]
        raise self.error(
            f"The character {advice.character_name(written)} has no meaning here.",
            advice.CHARACTER_HINTS.get(character),
        )
