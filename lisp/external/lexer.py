"""Cuts external notation into tokens, noting what the parser needs to know of their layout."""

import re
import unicodedata
from dataclasses import dataclass

from lisp.atoms import INVISIBLE, SYMBOL, parse_atom
from lisp.data import NIL, String, Symbol, T, Value
from lisp.errors import Limits, LispSyntaxError
from lisp.external.characters import SUPERSCRIPTS, described, plain_text
from lisp.external.constants import read_constant
from lisp.source import Source, Span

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
      (?P<sign>     bool-(?:and|or|xor)\b | -> | <= | >= | != | [-+×*/↑^=≠<>≤≥ε∧∨¬λ←→!|.,;:?[\]] )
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
_TERM_ENDS = frozenset(["name", "constant", "number", "exponent", "]", "!"])
_TERM_STARTS = frozenset(["name", "constant", "number", "[", "if", "λ", "¬"])
_VISIBLE_ONLY = str.maketrans("", "", INVISIBLE)

_ADVICE = {
    ")": "It has no ( to close. Terms are grouped with brackets: [x + 1].",
    "'": "A constant needs no quotation mark here: write A or (A B).",
    "`": "An unusual name stands between two backquotes, with no spaces: `my-function`.",
    "&": "Write ∧ or and.",
    "~": "Write ¬ or not.",
    "%": "A remainder is written n mod m.",
    "\\": "A function is written λx: … or lambda x: ….",
    "{": "Terms are grouped with brackets: [x + 1].",
}


@dataclass(slots=True)
class Token:
    kind: str  # a sign or keyword as the book spells it, a group of _TOKEN, "name" or "constant"
    text: str
    start: int
    end: int
    value: Value = NIL
    spaced: bool = True  # from the token before
    indent: int | None = None  # if it is the first on its line
    defines: bool = False  # it is the first on a line that goes on to hold ←
    may_open: bool = False  # it is a <, and a later > could close a list that starts here
    closes: bool = False  # it is a > with no term after it

    @property
    def span(self) -> Span:
        return self.start, self.end


def tokenize(source: Source, limits: Limits) -> tuple[list[Token], LispSyntaxError | None]:
    """The tokens up to one of kind "end", and the mistake that stands there, if one does.

    The mistake is not raised yet, because the terms before it are to run.
    """
    lexer = _Lexer(source, limits)
    mistake = lexer.scan()
    _mark_definitions(lexer.tokens)
    _mark_lists(lexer.tokens)
    return lexer.tokens, mistake


class _Lexer:
    def __init__(self, source: Source, limits: Limits) -> None:
        self.source = source
        self.limits = limits
        self.text = plain_text(source.text)
        self.tokens: list[Token] = []

    def scan(self) -> LispSyntaxError | None:
        token = self.begin_token(0)
        while token.start < len(self.text):
            try:
                self.complete(token)
            except LispSyntaxError as mistake:
                mistake.place = mistake.place or self.source.place(*token.span)
                return mistake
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
        after_term = len(self.tokens) > 1 and self.tokens[-2].kind in _TERM_ENDS
        fraction = None if after_term else _FRACTION.match(self.text, token.start)
        found = fraction or _TOKEN.match(self.text, token.start)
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


def _mark_definitions(tokens: list[Token]) -> None:
    first = tokens[0]
    for token in tokens:
        if token.indent is not None:
            first = token
        elif token.kind == "←":
            first.defines = True


def _mark_lists(tokens: list[Token]) -> None:
    """Tell list brackets from comparisons, as far as the neighbouring tokens can."""
    waiting = [0]  # for each level of brackets, the > met so far that no < has claimed
    for index in reversed(range(len(tokens) - 1)):
        token, before = tokens[index], tokens[index - 1]
        if token.kind == "]":
            waiting.append(0)
        elif token.kind == "[" and len(waiting) > 1:
            waiting.pop()
        elif token.kind == ">" and not _starts_right_operand(token, tokens[index + 1 : index + 3]):
            token.closes = True
            waiting[-1] += 1
        elif token.kind == "<" and waiting[-1]:
            token.may_open = True
            if before.kind not in _TERM_ENDS or (token.spaced and not tokens[index + 1].spaced):
                waiting[-1] -= 1


def _starts_right_operand(sign: Token, following: list[Token]) -> bool:
    first = following[0]
    if first.indent is not None:
        return False
    if first.kind in ("-", "|", "<"):  # as in <x > -1>, but not in length <x> - 1
        return sign.spaced and not following[1].spaced
    return first.kind in _TERM_STARTS
