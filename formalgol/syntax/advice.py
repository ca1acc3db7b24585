"""Guesses at what a writer meant, for the hints and warnings of the lexer and the parser."""

import re
import unicodedata
from collections.abc import Sequence

from formalgol.syntax.marking import LOW_LINE, MARKABLE_WORDS
from formalgol.syntax.spelling import RESERVED_WORDS
from formalgol.syntax.tokens import END_OF_TEXT, NAME, NUMBER, STRING, Token

COMMENTS = 'A comment is written "comment … ;".'
LOOPS = 'A loop is written "for i := 1 step 1 until n do …" or "for i := i + 1 while b do …".'
_BLOCKS = 'Statements are grouped by "begin" and "end".'
_TYPES = "The types are integer, real, Boolean, form and symbol."
_PROCEDURES = 'A function is declared as "real procedure f(x); value x; real x; f := …".'
_IF_ENDS = 'An "if" needs no closing word; "begin" and "end" group its statements.'

CHARACTER_HINTS = {
    "{": _BLOCKS,
    "}": _BLOCKS,
    "#": f'{COMMENTS} The sign "#" is the base ten, as in 1.5#3.',
    "∈": 'To test for an element of a list, write "S == [$, X, $]".',
    "√": 'Write "sqrt(x)".',
}

# The habits of other languages, for where such a word is not declared and makes no sense.
_FOREIGN_WORDS = {
    **dict.fromkeys(("int", "float", "double", "bool", "char", "var", "long"), _TYPES),
    **dict.fromkeys(("def", "function", "proc"), _PROCEDURES),
    **dict.fromkeys(("elif", "elsif", "elseif"), 'Write "else if".'),
    **dict.fromkeys(("fi", "endif"), _IF_ENDS),
    **dict.fromkeys(("repeat", "od", "to", "downto", "by"), LOOPS),
    "return": "A procedure gives its value by assigning it to its own name.",
    "mod": 'There is no such operator: the remainder is "a - a ÷ b × b".',
    "program": 'A program has no heading: it starts with "begin".',
    "code": "A procedure body in another language cannot be run.",
}

_STATEMENT = re.compile(
    r""":=|←|<-
      | ^[ \t]*+(?:\w++[ \t]*+\( | go\s*to\b | if\b.*\bthen\b | for\b.*\bdo\b | begin\b | [↓↑])
      | \n[ \t]*+\w++\s*+\Z
    """,
    re.VERBOSE | re.MULTILINE | re.IGNORECASE,
)
_KEYWORD_MARKS = str.maketrans(dict.fromkeys("'‘’\"", " "))


def quoted(text: str) -> str:
    """The user's text, in quotes and cut short if it is long."""
    return f'"{text}"' if len(text) <= 40 else f'"{text[:39]}…"'


def describe(token: Token) -> str:
    if token.kind == END_OF_TEXT:
        return "the end of the text"
    return "a string" if token.kind == STRING else quoted(token.text)


def character_name(character: str) -> str:
    code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f'"{character}" ({code})' if character.isprintable() else code


def nearest_keyword(word: str, among: Sequence[str] = tuple(MARKABLE_WORDS)) -> str | None:
    from difflib import get_close_matches  # only a mistake pays for this import

    matches = get_close_matches(word.lower()[:20], among, n=1, cutoff=0.75)
    if not matches or word.lower()[2:].endswith(matches[0]):  # as "outstring" ends in "string"
        return None
    return f'Did you mean "{matches[0]}"?'


def between(previous: Token, token: Token) -> str | None:
    """Why `token` may have been written straight after `previous`, where it cannot stand."""
    for suspect in (token, previous):
        if suspect.kind == NAME and not suspect.declared and suspect.text.lower() in _FOREIGN_WORDS:
            return _FOREIGN_WORDS[suspect.text.lower()]
    if token.kind == ":=":
        return 'An assignment is a statement, not a value. To compare, write "=".'
    if token.kind == "." and previous.kind == NUMBER:
        return "A decimal point needs a digit after it, as in 1.0."
    if token.keyword == "of":
        return 'Before "of" stands a selector, such as "2 nd", "last" or "all after 1 st".'
    if token.text == "//" or (previous.kind, token.text) == ("(", "*"):
        return COMMENTS
    if (previous.kind, token.kind) == ("=", ">"):
        return 'Write ">=" for "at least", and "impl" for "implies".'
    return _misspelt_keyword(previous, token) or _side_by_side(previous, token)


def _misspelt_keyword(*suspects: Token) -> str | None:
    for suspect in suspects:
        if suspect.kind == NAME and not suspect.declared and not suspect.word:
            if suspect.text.lower() in RESERVED_WORDS:
                return "The first keyword here is quoted or underlined, so all of them must be."
            if len(suspect.text) > 2 and (hint := nearest_keyword(suspect.text, [*RESERVED_WORDS])):
                return hint
    return None


def _side_by_side(previous: Token, token: Token) -> str | None:
    if previous.place.line != token.place.line:
        return None
    if (
        previous.kind in (NUMBER, ")")
        and token.kind in (NAME, "(")
        and previous.stop == token.start
    ):
        return 'If a product is meant, write its sign: "2 × x" or "2 * x".'
    if previous.kind == NAME and token.kind in (NAME, NUMBER, STRING):
        if previous.declared == "procedure" or previous.text.lower().startswith(("print", "out")):
            return f"Arguments go in parentheses: {quoted(previous.text + '(…)')}."
        if not previous.declared and not previous.word and token.kind != STRING:
            return f"If {quoted(previous.text + ' ' + token.text)} is one name, declare it."
    return None


def swallowed_statement(comment: str) -> int | None:
    """Where the comment after an `end` has a line that looks like a statement, if it has."""
    match = _STATEMENT.search(comment.translate(_KEYWORD_MARKS).replace(LOW_LINE, ""))
    if not match:
        return None
    line_number = match.string.count("\n", 0, match.start() + 1)
    rest = comment.split("\n", line_number)[-1]
    return len(comment) - len(rest.lstrip())


def oddly_spaced(number: str) -> bool:
    """Whether a number looks like `1 2 3`, and not like `1 000` or `3.14159 26`."""
    whole_part = re.match(r"[0-9\s]*", number)
    return bool(whole_part and any(len(group) < 3 for group in whole_part[0].split()[1:]))


def runaway_string(tokens: Sequence[Token], text: str) -> str | None:
    """A string that lacks its closing quote runs on to the next string, and spoils all after."""
    for token in tokens:
        if token.kind == STRING and "\n" in text[token.start : token.stop]:
            return f"The string at line {token.place.line} runs past its line: is it closed?"
    return None
