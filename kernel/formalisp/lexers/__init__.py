"""Highlighting for nbconvert and the console, as Pygments lexers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from pygments import token
from pygments.lexer import RegexLexer

from formalisp.lexers.grammar import GRAMMAR, Rule

__all__ = ["AlgolLexer", "FormalispLexer", "LispLexer", "MexprLexer"]

TOKENS = {
    "atom": token.String.Symbol,
    "builtin": token.Name.Builtin,
    "comment": token.Comment,
    "def": token.Name.Function,
    "keyword": token.Keyword,
    "meta": token.Keyword.Pseudo,
    "number": token.Number,
    "operator": token.Operator,
    "punctuation": token.Punctuation,
    "string": token.String,
    "variable": token.Name,
    "": token.Text,
}


def _translated(rules: list[Rule]) -> Iterator[tuple[object, ...]]:
    for rule in rules:
        pattern = f"(?i:{rule.pattern})" if rule.any_case else rule.pattern
        yield pattern, TOKENS[rule.style], *([rule.enter] if rule.enter else [])
    yield r".|\n", token.Text


def _starting_in(first: str) -> dict[str, list[Any]]:
    states = {"root": GRAMMAR[first], **GRAMMAR}
    return {state: list(_translated(rules)) for state, rules in states.items()}


class FormalispLexer(RegexLexer):
    """A whole cell, in the notation that its magic names."""

    name = "formalisp"
    aliases = ("formalisp",)
    mimetypes = ("text/x-formalisp",)
    tokens = _starting_in("cell")


class LispLexer(RegexLexer):
    name = "Lisp, internal notation"
    aliases = ("formalisp-lisp",)
    tokens = _starting_in("lisp")


class MexprLexer(RegexLexer):
    name = "Lisp, external notation"
    aliases = ("formalisp-mexpr", "mexpr")
    filenames = ("*.mexpr",)
    tokens = _starting_in("mexpr")


class AlgolLexer(RegexLexer):
    name = "Formula Algol"
    aliases = ("formalisp-algol", "formalgol")
    filenames = ("*.alg", "*.a60")
    tokens = _starting_in("algol")
