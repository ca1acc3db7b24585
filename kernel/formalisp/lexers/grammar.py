"""One set of rules, by which Pygments highlights, and the JupyterLab extension also indents.

The first rule of the current state that matches wins; a character that none matches is plain.
A pattern stays within one line, and means the same in Python as in JavaScript.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import NamedTuple

from formalgol.syntax.spelling import KEYWORDS

BACK = "#pop"


class Rule(NamedTuple):
    pattern: str
    style: str = ""  # by CodeMirror's name for it
    enter: str = ""  # a state to go into, or BACK to leave this one
    any_case: bool = False


def _one_of(words: Iterable[str] | str) -> str:
    return f"(?:{'|'.join(words.split() if isinstance(words, str) else words)})"


# JavaScript's \w knows no accented or Greek letters, so they are spelt out; λ and ε are signs.
_LETTER = "A-Za-z_À-ÖØ-öø-ɏΑ-δζ-κμ-ω"
_NAME = rf"[{_LETTER}][{_LETTER}0-9]*"
_NAME_ENDS = rf"(?![{_LETTER}0-9])"
_LINE_MAGIC = r"^%[A-Za-z]+(?: +--[a-z]+)*"
_MAGIC = Rule(_LINE_MAGIC, "meta")
_SPACE = Rule(r"[ \t]+")

_CELL_MAGICS = [
    Rule(r"%%(?:algol|formalgol)\b", "meta", "algol", any_case=True),
    Rule(r"%%mexpr\b", "meta", "mexpr", any_case=True),
    Rule(r"%%[A-Za-z]*", "meta", "lisp"),
]
# A file may hold many cells.
_NEXT_CELL = [rule._replace(pattern=f"^{rule.pattern}") for rule in _CELL_MAGICS]
_CELL = [
    _SPACE,
    Rule(r"(?:;|#(?!['|])|comment\b).*", "comment", any_case=True),
    *_CELL_MAGICS,
    Rule(r"(?=\S)", enter="lisp"),
]

_ATOM = r"""(?:/[/.,;']|[^\s()'`,;"|])+"""
_ATOM_ENDS = r"""(?![^\s()'`,;"|])"""
_LISP_NUMBER = r"[-+]?(?:[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|[0-9]+\.?)"
_DEFINERS = _one_of("DEFUN DE DEFPROP DEFMACRO DEFINE")
_SPECIAL_FORMS = _one_of(
    r"QUOTE FUNCTION COND IF CASEQ AND OR NOT LAMBDA LABEL LET LET\* SETQ SETF PUSH POP PROG PROGN "
    r"PROG1 PROG2 GO RETURN DO DECLARE \*?CATCH \*?THROW ERRSET UNWIND-PROTECT TRACE UNTRACE"
)
_LISP = [
    _SPACE,
    _MAGIC,
    *_NEXT_CELL,
    Rule(r";.*", "comment"),
    Rule(r"#\|", "comment", "lisp comment"),
    Rule('"', "string", "lisp string"),
    Rule(rf"'(?:/\(|{_ATOM})|\|[^|\n]*\||#[/\\][()\";|]", "atom"),
    Rule(r"#?'|`|,@?", "operator"),
    Rule(rf"[()]|\.{_ATOM_ENDS}", "punctuation"),
    Rule(_LISP_NUMBER + _ATOM_ENDS, "number"),
    Rule(rf"(?<=\(){_DEFINERS}{_ATOM_ENDS}", "keyword", "lisp defined name", any_case=True),
    Rule(rf"(?<=\(){_SPECIAL_FORMS}{_ATOM_ENDS}|&[A-Z]+", "keyword", any_case=True),
    Rule(rf"(?:T|NIL){_ATOM_ENDS}", "atom", any_case=True),
    Rule(_ATOM, "variable"),
]
_DEFINED_NAME = [
    _SPACE,
    Rule(r"\(", "punctuation"),
    Rule(_ATOM, "def", BACK),
    Rule(r"(?=\S)", enter=BACK),
]

_MEXPR_WORDS = _one_of("if then else eq mod and or not in lambda label bool-and bool-or bool-xor")
_MEXPR = [
    _SPACE,
    _MAGIC,
    *_NEXT_CELL,
    Rule(r"#.*", "comment"),
    Rule('"', "string", "lisp string"),
    Rule(r"\(", "atom", "constant"),
    Rule(rf"{_MEXPR_WORDS}{_NAME_ENDS}|λ", "keyword"),
    Rule(rf"^[a-z][{_LETTER}0-9]*'*(?=.*(?:←|<-\s))", "def"),
    # These words are selectors and tests only where something follows for them to apply to.
    Rule(
        rf"(?:[ad]+|at|n)(?=\[| +(?!{_MEXPR_WORDS}{_NAME_ENDS})[{_LETTER}(\[])",
        "builtin",
    ),
    Rule(r"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?", "number"),
    Rule(r"[A-Z][A-Z0-9]*(?:-[A-Z][A-Z0-9]*)*", "atom"),
    Rule(rf"{_NAME}'*|`[^`\n]*`", "variable"),
    Rule(r"<-(?=\s|$)|->|[<>!:]=|[-+×*/↑^=≠<>≤≥ε∈∉⊂⊆≡∪∩⊕⊗∧∨¬~←→!|.]", "operator"),
    Rule(r"[\[\],;:]", "punctuation"),
]
_CONSTANT = [Rule(r"\(", "atom", "constant"), Rule(r"\)", "atom", BACK), Rule(r"[^()\s]+", "atom")]


def _keyword(*words: str) -> str:
    """Any of the words: bare, quoted, or with a low line under or before each letter."""
    underlined = _one_of(
        "".join(map(mark.format, word)) for word in words for mark in ("{}\u0332", "_{}")
    )
    return f"(?:{_one_of(words)}{_NAME_ENDS}|'{_one_of(words)}'|{underlined})"


_STANDARD_NAMES = _one_of(
    "abs iabs sign sqrt sin cos arctan ln exp entier print printtext outinteger outreal outstring "
    "outchar outterminator ininteger inreal inchar newline nlcr stop fault assert derv replace nil"
)
_ALGOL = [
    _SPACE,
    _MAGIC,
    *_NEXT_CELL,
    Rule('^"begin"', "keyword", "double-quoted algol", any_case=True),
    Rule(_keyword("comment"), "comment", "algol comment", any_case=True),
    Rule(_keyword("end"), "keyword", "after end", any_case=True),
    Rule(_keyword(*sorted(KEYWORDS, key=len, reverse=True), "go"), "keyword", any_case=True),
    Rule(_STANDARD_NAMES + _NAME_ENDS, "builtin", any_case=True),
    Rule('"', "string", "algol string"),
    Rule(r"`|‘|'\('", "string", "nested string"),
    Rule(r"'/'|:=|[-+×*/÷%↑↓^@=≠<>≤≥¬~!∧&∨|⊃≡←→$]", "operator"),
    Rule(r"'[^'\n]*'", "string"),
    Rule(r"(?:[0-9]*\.[0-9]+|[0-9]+)(?:[eE⏨#][-+]?[0-9]+)?|[⏨#][-+]?[0-9]+", "number"),
    Rule(_NAME, "variable"),
    Rule(r"[\[\](),;:.]", "punctuation"),
]
# Only in a program that starts with "begin" is such a word no string.
_DOUBLE_QUOTED = [
    Rule('"comment"', "comment", "algol comment", any_case=True),
    Rule('"end"', "keyword", "after end", any_case=True),
    Rule(f'"{_one_of([*KEYWORDS, "go"])}"', "keyword", any_case=True),
    *_ALGOL,
]
# What follows `end` is a comment, and shown as one it betrays a missing semicolon at a glance.
_AFTER_END = [
    _SPACE,
    Rule('(?="end"|"else")', enter=BACK, any_case=True),
    Rule(f"(?=;|^%%|{_LINE_MAGIC}|{_keyword('end', 'else')})", enter=BACK, any_case=True),
    Rule(rf"{_NAME}|\S", "comment"),
]

GRAMMAR = {
    "cell": _CELL,
    "lisp": _LISP,
    "lisp defined name": _DEFINED_NAME,
    "lisp comment": [Rule(r"\|#", "comment", BACK), Rule(r"[^|\n]+|\|", "comment")],
    "lisp string": [Rule('"', "string", BACK), Rule(r'[^"\n]+', "string")],
    "mexpr": _MEXPR,
    "constant": _CONSTANT,
    "algol": _ALGOL,
    "double-quoted algol": _DOUBLE_QUOTED,
    "after end": _AFTER_END,
    "algol comment": [Rule(";", "comment", BACK), Rule(r"[^;\n]+", "comment")],
    "algol string": [Rule('"', "string", BACK), Rule(r'[^"\\\n]+|\\.?', "string")],
    "nested string": [
        Rule(r"`|‘|'\('", "string", "nested string"),
        Rule(r"'\)'|'|’", "string", BACK),
        Rule(r"[^`'‘’\n]+", "string"),
    ],
}


def as_json() -> str:
    states = {state: [rule._asdict() for rule in rules] for state, rules in GRAMMAR.items()}
    return json.dumps(states)
