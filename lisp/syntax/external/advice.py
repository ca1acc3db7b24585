"""Guesses at what a beginner meant, from the tokens around the one that the parser refused."""

from lisp.syntax.external.lexer import KEYWORDS
from lisp.syntax.external.operators import INFIX
from lisp.syntax.external.tokens import Token

ABOUT_HEADS = (
    "A definition starts its line with a head such as f[x, y], f x, u * v or n!, whose parameters "
    "are lower-case names. Several parameters go in brackets."
)
_BY_PAIR = {
    ("=", "="): "Equality is written with a single =.",
    ("*", "*"): "A power is written x↑2 or x^2.",
    ("/", "/"): "A quotient is written with a single /, and a comment starts with #.",
    ("<", ">"): "Inequality is written ≠ or !=.",
    ("/", "="): "Inequality is written ≠ or !=.",
    ("=", "<"): "Write ≤ or <=.",
    ("=", ">"): "Write ≥ or >= to compare, and → or -> in a conditional.",
    (";", "else"): "Remove the semicolon before else.",
    (",", "else"): "Remove the comma before else.",
    (",", "]"): "Remove the comma, or put a term after it.",
}
_BY_KIND = {
    "←": ABOUT_HEADS,
    "→": "A conditional with arrows stands in brackets: [p → x; T → y].",
    "then": "A conditional is written: if p then x else y.",
    "else": "A conditional is written: if p then x else y.",
    ":": "A conditional is written with then, and a definition with ← or <-.",
    ":=": "A definition is written with ← or <-. Only in a prog is a variable assigned to.",
    "|": "Write ∨ or or for a disjunction. |x| is the magnitude of x.",
    "!": "Write ¬ or not for a negation. n! is the factorial of n.",
    ";": "A comment starts with #.",
}
_OPERANDS = ("name", "constant", "number")


def advice(tokens: list[Token], index: int, still_open: list[Token]) -> str | None:
    token, before = tokens[index], tokens[index - 1]
    for word in tokens[max(index - 3, 0) : index + 1]:
        if hint := _about_word(word):
            return hint
    if hint := _BY_PAIR.get((before.kind, token.kind)):
        return hint
    if still_open and token.kind in ("then", "else", "]", ">") and before.kind not in INFIX:
        return _about_closer(token, still_open[-1])
    if token.kind == "]" and not still_open:
        return "It has no [ to close."
    if token.kind in _BY_KIND:
        return _BY_KIND[token.kind]
    if token.kind in ("if", "λ", "¬") and before.kind == "name":
        return f"Put the argument in brackets: {before.text}[{token.text} …]."
    if token.kind in _OPERANDS and before.kind in (*_OPERANDS, "]", ">"):
        return "An operator or a comma is missing. Several arguments go in brackets: f[x, y]."
    return None


def _about_word(word: Token) -> str | None:
    if word.kind == "constant" and word.text.lower() in KEYWORDS:
        return f"Capitals make a constant; the word is {word.text.lower()}."
    if word.kind == "name" and word.text in ("elif", "elsif", "elseif"):
        return "Write else if."
    return None


def _about_closer(token: Token, opener: Token) -> str | None:
    if opener.kind == "if":
        return _BY_KIND["then"]
    if token.kind == "else":
        return "Each else needs an if and a then inside the same brackets."
    return None
