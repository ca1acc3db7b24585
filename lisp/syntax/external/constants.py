"""Constants in parentheses. Internal notation's reader reads them, once they pass our checks."""

import re

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.internal.atoms import INVISIBLE
from lisp.syntax.internal.reader import read_term
from lisp.syntax.source import Source
from lisp.values.data import Value

_LANDMARK = re.compile(
    r"""
      (?P<verbatim> "[^"]*" | [“„][^”“"]*[”“"] | \|[^|]*\| | /[/.,;'] | '/\( | \#/. | ;[^\r\n]*
                  | (?<=[0-9])e(?=[-+]?[0-9]) )
    | (?P<comment>  (?<=[\s()])\#(?![^\s])[^\r\n]* )
    | (?P<open>     [(（] )
    | (?P<close>    [)）] )
    | (?P<bracket>  [][] )
    | (?P<comma>    , )
    | (?P<template> ` )
    | (?P<letter>   [^\W0-9A-Z_α-ω] )
    """,
    re.VERBOSE,
)
_BRACKETS_HINT = "Terms are grouped, and arguments are given, in brackets: 2 × [n - 1], f[x, y]."


def read_constant(source: Source, start: int, limits: Limits) -> tuple[Value, int]:
    """The constant whose ( stands at an offset, and the offset after its )."""
    end, comments = _survey(source, start)
    if not comments:
        term = read_term(source, start, limits)
        return term.form, term.span[1]
    place = source.place(start, end)
    text = list(source.text[start - place.column + 1 : end])
    for comment in comments:
        text[comment.start() - start + place.column - 1] = ";"
    excerpt = Source("".join(text), source.origin, place.line)
    try:
        return read_term(excerpt, place.column - 1, limits).form, end
    except LispSyntaxError as mistake:
        if mistake.place:
            typed = re.split(r"\r\n?|\n", source.text)[mistake.place.line - source.first_line]
            mistake.place = mistake.place._replace(text=typed)
        raise


def without_comment_signs(text: str) -> str:
    """A printed constant, with bars around each atom # so that it starts no comment."""
    return re.sub(r'("[^"]*"|\|[^|]*\|)|(?<=[ (])#(?= )', lambda found: found[1] or "|#|", text)


def _survey(source: Source, start: int) -> tuple[int, list[re.Match[str]]]:
    """Where the constant ends, and its comments. What shows a term meant is a mistake."""
    comments: list[re.Match[str]] = []
    depth = 0
    template = False
    for mark in _LANDMARK.finditer(source.text, start):
        match mark.lastgroup:
            case "open":
                depth += 1
            case "close" if depth == 1:
                return mark.end(), comments
            case "close":
                depth -= 1
            case "comment":
                comments.append(mark)
            case "template":
                template = True
            case "letter" if mark[0].islower():
                raise _small_letter(source, start, mark.start())
            case "comma" if not template:
                raise _misplaced(source, start, mark, "Its elements are separated by spaces.")
            case "bracket":
                raise _misplaced(source, start, mark, "Is a ) missing?")
    return len(source.text), comments


def _small_letter(source: Source, start: int, offset: int) -> LispSyntaxError:
    word = re.compile(rf"[\w{INVISIBLE}]+").match(source.text, offset)
    assert word
    place = source.place(*word.span())
    opened = source.place(start, start).line
    hint = _BRACKETS_HINT + " A constant is written in capitals: (A B C)."
    if word.start() == start + 1 and word[0] in ("defun", "de", "define", "setq", "cond", "lambda"):
        hint = "This looks like internal notation. In external notation, write f[x, y] ← term."
    if opened != place.line:
        hint = f"Is a ) missing for the ( on line {opened}? {hint}"
    message = f"Parentheses make a constant, which cannot hold the lower-case {word[0][:40]}."
    return LispSyntaxError(message, place, hint=hint)


def _misplaced(source: Source, start: int, mark: re.Match[str], advice: str) -> LispSyntaxError:
    what = "a comma" if mark[0] == "," else f"the bracket {mark[0]}"
    opened = source.place(start, start).line
    return LispSyntaxError(
        f"The ( on line {opened} starts a constant, which cannot hold {what}.",
        source.place(*mark.span()),
        hint=f"{advice} {_BRACKETS_HINT}",
    )
