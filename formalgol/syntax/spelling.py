"""The words and signs of the language, in every spelling that it accepts."""

from typing import Literal

#: How another system read its text: escapes in every kind of string, or `==` as equivalence.
Habit = Literal["escapes", "equivalence"]

# Keyword in lower case -> its kind of token.
RESERVED_WORDS = {
    word.lower(): word
    for word in (
        *("begin", "end", "comment", "if", "then", "else", "goto", "true", "false"),
        *("for", "step", "until", "while", "do", "own", "integer", "real", "Boolean"),
        *("array", "switch", "procedure", "value", "label", "string"),
    )
}

# Underlining is slow to type, and so some compilers took these.
ABBREVIATIONS = {"int": "integer", "bool": "boolean", "proc": "procedure"}

ORDINAL_SUFFIXES = ("st", "nd", "rd", "th")

# These are keywords only where the program has not declared them as names.
EXTENSION_WORDS = (
    *("form", "symbol", "sublist", "text", "atom", "any", "eval", "subs", "of", "the"),
    *("first", "last", "all", "between", "before", "after", *ORDINAL_SUFFIXES),
    *("let", "push", "pop", "parallel", "elements", "attributes"),
    *("insert", "delete", "alter", "to", "is", "also"),
)

# The paper prints these as keywords, so they may be marked as such; to us they are standard names.
MARKABLE_NAMES = ("nil", "replace", "operator", "comm", "index", "cells")

# The Modified Report prints `out real` where a program says `outreal`.
SPACED_STANDARD_NAMES = (
    *("outinteger", "outreal", "outstring", "outchar", "outterminator", "printtext", "newline"),
    *("ininteger", "inreal", "inchar", "maxint", "maxreal", "minreal", "arctan"),
    *("insymbol", "outsymbol", "inarray", "outarray", "newpage", "linenumber"),
)

# The sign that the books print -> its other spellings.
SPELLINGS: dict[str, tuple[str, ...]] = {
    ":=": ("←",),
    "×": ("*", "times"),
    "÷": ("%", "//", "div"),
    "↑": ("^", "**", "power"),
    "<": ("less", "lt"),
    "≤": ("<=", "notgreater", "le", "leq"),
    "=": ("equal", "eq"),
    "≥": ("notless", "ge", "geq"),  # the parser joins `>` and `=`, since `<S>=1` keeps them apart
    ">": ("greater", "gt"),
    "≠": ("!=", "<>", "¬=", "~=", "^=", "/=", "notequal", "ne", "neq"),
    "¬": ("~", "!", "not"),
    "∧": ("&", "and"),
    "∨": ("or",),  # the parser decides whether a `|` is "or"
    "⊃": ("=>", "impl", "implies"),
    "≡": ("equiv", "eqv"),
    "→": ("->",),
    "↓": ("@",),
}

WORD_OPERATORS = {
    word: sign for sign, others in SPELLINGS.items() for word in others if word.isalpha()
}

SIGNS = {
    **{sign: sign for sign in (*SPELLINGS, "==", *"+-/|()[],;:.$")},
    **{mark: sign for sign, others in SPELLINGS.items() for mark in others if not mark.isalpha()},
}

# The Flexowriter made some signs of two, by an underline or a bar that did not move the carriage.
OVERPRINTED = {"_<": "≤", "_>": "≥", "_=": "≡", "_:": "÷", "_¬": "⊃", "|=": "≠", "|∧": "↑"}

# What a text copied from a PDF or a web page may hold in place of a sign.
LOOKALIKES = {
    character: sign
    for sign, characters in {
        "-": "−–—‐‑‒",
        "×": "·∗⋅∙•✕⨯",
        "/": "∕⁄",
        "↑": "ˆ",
        "≤": "⩽≦",
        "≥": "⩾≧",
        "¬": "∼˜",
        "∧": "⋀",
        "∨": "⋁",
        "|": "∣│¦",
        ":": "∶",
        ":=": "≔⟵",
        "→": "⟶",
        "<": "⟨〈",
        ">": "⟩〉",
        ">>": "≫",
        "'": "′´ʼ",
    }.items()
    for character in characters
}

KEYWORDS = (*RESERVED_WORDS.values(), *EXTENSION_WORDS, *WORD_OPERATORS)
