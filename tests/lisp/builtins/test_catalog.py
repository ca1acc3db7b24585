"""Each built-in's description is written once. Run this file to write the manual's page afresh."""

from pathlib import Path

import pytest

from lisp.builtins import TOPICS
from lisp.catalog import each_builtin
from support.lisp_session import Session

PAGE = Path(__file__).parents[3] / "docs" / "lisp-builtins.md"
INTRODUCTION = """\
# Lisp's built-ins

Shift-Tab or `%help NAME` shows the same descriptions in a notebook. In a call, `[x]` is optional
and `x…` stands for any number. A form marked † does not evaluate all of its operands. Your own
definition of any of these names but QUOTE and LAMBDA replaces it; see [Lisp](lisp.md).
"""


def code(text):
    text = text.replace("|", "\\|")
    return f"`` {text} ``" if "`" in text else f"`{text}`"


def row(entry):
    terms, value = entry.example
    call = code(entry.usage(entry.name)) + " †" * entry.is_special
    synonyms = f" Also {', '.join(map(code, entry.names[1:]))}." if entry.names[1:] else ""
    description = entry.description.replace("*", "\\*").replace("`", "\\`").replace("~", "\\~")
    return f"| {call} | {description}{synonyms} | {code(terms)} ⇒ {code(value)} |"


def page():
    lines = [INTRODUCTION.rstrip()]
    for topic in TOPICS:
        lines += ["", f"## {topic.__doc__.rstrip('.')}", ""]
        lines += ["| Call | Meaning | Example |", "|---|---|---|"]
        lines += [row(e) for e in each_builtin() if e.implementation.__module__ == topic.__name__]
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("entry", list(each_builtin()), ids=lambda entry: entry.name)
def test_the_example_holds(entry):
    terms, value = entry.example
    assert entry.description.endswith(".")
    assert entry.name in terms or entry.name in ("QUASIQUOTE", "/$")
    assert Session()(terms) == value


def test_the_manual_has_every_description():
    text = PAGE.read_text(encoding="utf-8")
    assert text == page()
    assert all(row(entry) in text for entry in each_builtin())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
