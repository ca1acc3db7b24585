"""Cuts external notation into tokens, noting what the parser needs to know of their layout."""

import re
import unicodedata
from bisect import bisect_right

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.external.characters import SUPERSCRIPTS, described, plain_text, word_ends
from lisp.syntax.external.constants import read_constant
from lisp.syntax.external.marking import marked
from lisp.syntax.external.operators import SPARE_OPERATIONS, SPARE_RELATIONS
from lisp.syntax.external.tokens import TERM_ENDS, Token
from lisp.syntax.internal.atoms import INVISIBLE, SYMBOL, parse_atom
from lisp.syntax.source import Source
from lisp.values.data import NIL, String, Symbol, T, Value

KEYWORDS = {word: word for word in ("if", "then", "else", "eq", "mod")} | {
    "and": "∧",
    "or": "∨",
    "not": "¬",
    "in": "ε",
    "lambda": "λ",
}
TRUTH_VALUES = {"true": T, "false": NIL}
_KEYBOARD_SIGNS = {"->": "→", "<=": "≤", ">=": "≥", "!=": "≠", "^": "↑"}

_LETTER = rf"[^\W\dλε{SUPERSCRIPTS}]"
_MORE = rf"(?:{_LETTER}|[\d\u0300-\u036f{INVISIBLE}])*+"
WORD = rf"{_LETTER}{_MORE}'*"
_SPACE = re.compile(rf"(?:[\s{INVISIBLE}]+|\#[^\r\n]*)*+")
_TOKEN = re.compile(
    rf"""
      (?P<sign>     bool-(?:and|or|xor)\b | -> | := | <= | >= | !=
                  | [-+×*/↑^=≠<>≤≥ε∉∧∨¬λ←→!|.,;:?{{}}[\]{SPARE_RELATIONS}{SPARE_OPERATIONS}] )
    | (?P<number>   [0-9]+ (?: \.[0-9]+ (?:[eE][-+]?[0-9]+)? | E[-+][0-9]+ | [eE][0-9]+ )? )
    | (?P<word>     [A-Z][A-Z0-9]*(?:-[A-Z][A-Z0-9]*)+(?!\w) | {WORD} | ∞ )
    | (?P<quoted>   `{SYMBOL}` )
    | (?P<string>   "(?:[^"]|"")*+" )
    | (?P<exponent> ⁻?(?:[⁰¹²³⁴-⁹]+|ⁿ) )
    | (?P<list>     \( )
    """,
    re.VERBOSE,
)
_FRACTION = re.compile(r"(?P<number>\.[0-9]+(?:[eE][-+]?[0-9]+)?)")
_VISIBLE_ONLY = str.maketrans("", "", INVISIBLE)

_ADVICE = {
    ")": "It has no ( to close. Terms are grouped with brackets: [x + 1].",
    "'": "A constant needs no quotation mark here: write A or (A B).",
    "`": "An unusual name stands between two backquotes, with no spaces: `my-function`.",
    "&": "Write ∧ or and.",
    "%": "A remainder is written n mod m.",
    "\\": "A function is written λx: … or lambda x: ….",
}


def tokenize(source: Source, limits: Limits) -> tuple[list[Token], LispSyntaxError | None]:
    """The tokens up to one of kind "end", and the mistake that stands there, if one does.

    The mistake is not raised yet, because the terms before it are to run.
    """
    lexer = _Lexer(source, limits)
    mistake = lexer.scan()
    return marked(lexer.tokens), mistake


class _Lexer:
    def __init__(self, source: Source, limits: Limits) -> None:
        self.source = source
        self.limits = limits
        self.text = plain_text(source.text)
        self.word_ends = word_ends(source.text)
        self.tokens: list[Token] = []

    def scan(self) -> LispSyntaxError | None:
        token = self.begin_token(0)
        depth = 0
        # The parser will refuse brackets past the limit, so what follows them need not be read.
        while token.start < len(self.text) and depth <= self.limits.nesting:
            try:
                self.complete(token)
            except LispSyntaxError as mistake:
                mistake.place = mistake.place or self.source.place(*token.span)
                return mistake
            depth = max(depth + (token.kind == "[") - (token.kind == "]"), 0)
            token = self.begin_token(token.end)
        token.indent = 0
        return None

    def begin_token(self, offset: int) -> Token:
        """Skip to the next token, which is of kind "end" until it has been read."""
        skipped = _SPACE.match(self.text, offset)
        assert skipped
        space = skipped[0].translate(_VISIBLE_ONLY)
        token = Token("end", "", skipped.end(), skipped.end(), spaced=bool(space))
        line_start = max(space.rfind("\n"), space.rfind("\r")) + 1
        if line_start or not self.tokens:
            token.indent = len(space[line_start:].replace("\f", "").expandtabs())
        self.tokens.append(token)
        return token

    def complete(self, token: Token) -> None:
        after_term = len(self.tokens) > 1 and self.tokens[-2].kind in TERM_ENDS
        may_be_cons = after_term and token.indent is None
        fraction = None if may_be_cons else _FRACTION.match(self.text, token.start)
        is_word = self.text[token.start].isalpha()
        end = self.word_ends[bisect_right(self.word_ends, token.start) if is_word else -1]
        found = fraction or _TOKEN.match(self.text, token.start, end)
        if not found:
            raise self.stray_character(token.start)
        token.text, token.end = found[0].translate(_VISIBLE_ONLY), found.end()
        token.kind, token.value = self.meaning(found.lastgroup, token)

    def meaning(self, group: str | None, token: Token) -> tuple[str, Value]:
        match group:
            case "word":
                return self.word(token.text)
            case "quoted":
                return self.quoted_name(token)
            case "number":
                return "number", parse_atom(token.text, self.limits)
            case "exponent":
                return "exponent", self.exponent(token.text)
            case "string":
                return "constant", String(self.inside(token).replace('""', '"'))
            case "list":
                value, token.end = read_constant(self.source, token.start, self.limits)
                return "constant", value
        return _KEYBOARD_SIGNS.get(token.text, token.text), NIL

    def word(self, word: str) -> tuple[str, Value]:
        if word in KEYWORDS:
            return KEYWORDS[word], NIL
        if word in TRUTH_VALUES:
            return "constant", TRUTH_VALUES[word]
        if word[0].isupper() and not word.isupper():
            raise LispSyntaxError(
                f"The name {word} mixes capitals and small letters.",
                hint=f"Write {word.lower()} for a variable or function, "
                f"or {word.upper()} for a constant.",
            )
        is_constant = word[0].isupper() or word == "∞"
        return "constant" if is_constant else "name", parse_atom(word, self.limits)

    def quoted_name(self, token: Token) -> tuple[str, Value]:
        name = parse_atom(self.inside(token), self.limits)
        return "name" if isinstance(name, Symbol) else "number", name

    def exponent(self, text: str) -> Value:
        if text == "⁻ⁿ":
            raise LispSyntaxError("Write this exponent with an arrow: x↑-n.")
        return parse_atom(unicodedata.normalize("NFKC", text.replace("⁻", "-")), self.limits)

    def inside(self, token: Token) -> str:
        """What stands between a token's two quotation marks, just as it was typed."""
        return self.source.text[token.start + 1 : token.end - 1]

    def stray_character(self, offset: int) -> LispSyntaxError:
        if self.text[offset] == '"':
            return LispSyntaxError("The string that starts here never ends.", unfinished=True)
        return LispSyntaxError(
            f"The character {described(self.source.text[offset])} has no meaning here.",
            hint=_ADVICE.get(self.text[offset]),
        )
