"""What an exercise is, and how it is read from its TOML file."""

from __future__ import annotations

import enum
import tomllib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from formalisp.source import files, notations
from formalisp.source.mistakes import Mistake, did_you_mean
from formalisp.source.notations import Notation
from lisp.interpreter import Scope

#: A key never changes its meaning. A release that adds one raises this number.
FORMAT = 1
KEYS = (
    "format",
    "language",
    "task",
    "needs",
    "declare",
    "scope",
    "compare",
    "hints",
    "cases",
    "always",
)

Table = Mapping[str, object]
SCOPES: Mapping[str, Scope] = {"dynamic": "dynamic", "lexical": "lexical"}


class Comparison(enum.Enum):
    """How closely an answer must agree with what is expected."""

    SAME = "same"
    TRUTH = "truth"
    ANY_ORDER = "any order"
    VALUE = "value"
    SPELLING = "spelling"


class Rule(NamedTuple):
    """A condition on a result: `test` is code, and `says` is the same in words."""

    test: str
    says: str


class Case(NamedTuple):
    term: str
    expected: str | None
    rules: Sequence[Rule]


@dataclass(frozen=True)
class Exercise:
    name: str
    path: Path
    notation: Notation
    task: str
    needs: Sequence[str]
    declarations: str
    scope: Scope | None  # None leaves it as the student has it
    comparison: Comparison
    hints: Sequence[str]
    cases: Sequence[Case]  # the smallest first


class Flaw(Exception):
    """A fault in an exercise, as opposed to one in an answer."""

    def as_mistake(self, path: Path) -> Mistake:
        return Mistake(f"The exercise file {path} is at fault: {self}", title="Faulty exercise")


def read(path: Path) -> Exercise:
    try:
        return _exercise(path, tomllib.loads(files.read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise Flaw(f"it is not valid TOML. {error}.").as_mistake(path) from None
    except Flaw as flaw:
        raise flaw.as_mistake(path) from None


def _exercise(path: Path, table: Table) -> Exercise:
    if table.get("format", FORMAT) not in range(1, FORMAT + 1):
        raise Flaw(f"it has format {table['format']}, but this formalisp reads up to {FORMAT}.")
    _allow_only(KEYS, table)
    notation = notations.BY_MAGIC[_choice(table, "language", "lisp", notations.BY_MAGIC)]
    if "declare" in table and notation is not notations.ALGOL:
        raise Flaw('declare is for language = "algol" alone.')
    if "scope" in table and notation is notations.ALGOL:
        raise Flaw("scope is for Lisp alone.")
    return Exercise(
        name=path.stem.lower(),
        path=path,
        notation=notation,
        task=_prose(_text(table, "task")),
        needs=_texts(table, "needs"),
        declarations=_text(table, "declare", "").strip().removesuffix(";"),
        scope=SCOPES[_choice(table, "scope", "", SCOPES)] if "scope" in table else None,
        comparison=Comparison(
            _choice(table, "compare", "same", [each.value for each in Comparison])
        ),
        hints=[_prose(hint) for hint in _texts(table, "hints")],
        cases=_cases(table),
    )


def _cases(table: Table) -> list[Case]:
    always = []
    if "always" in table:
        _allow_only(Rule._fields, rule := _table(table, "always"))
        always.append(_rule(rule))
    cases = [_case(term, wanted, always) for term, wanted in _table(table, "cases").items()]
    return sorted(cases, key=lambda case: len(case.term))


def _case(term: str, wanted: object, always: list[Rule]) -> Case:
    if not isinstance(wanted, dict):
        return Case(term, _value(term, wanted), always)
    _allow_only(("gives", *Rule._fields), wanted)
    expected = _value(term, wanted["gives"]) if "gives" in wanted else None
    rules = [_rule(wanted), *always] if wanted.keys() & Rule._fields else always
    if expected is None and not rules:
        raise Flaw(f"the case {term} has neither a value nor a test.")
    return Case(term, expected, rules)


def _value(term: str, wanted: object) -> str:
    if type(wanted) not in (str, int, float):
        raise Flaw(f"the value for the case {term} must be a number, or code between quotes.")
    return str(wanted).strip()


def _rule(table: Table) -> Rule:
    return Rule(_text(table, "test"), _prose(_text(table, "says")))


def _allow_only(keys: Sequence[str], table: Table) -> None:
    for key in table:
        if key not in keys:
            advice = did_you_mean(key, keys) or f"The keys here are {', '.join(keys)}."
            raise Flaw(f"there is no key {key}. {advice}")


def _table(table: Table, key: str) -> Table:
    found = table.get(key)
    if not (found and isinstance(found, dict)):
        raise Flaw(f"it needs a table [{key}] with something in it.")
    return found


def _text(table: Table, key: str, default: str | None = None) -> str:
    found = table.get(key, default)
    if not isinstance(found, str):
        raise Flaw(f'it needs {key} = "…", with the text between quotes.')
    return found


def _texts(table: Table, key: str) -> list[str]:
    found = table.get(key, [])
    listed: list[Any] = found if isinstance(found, list) else [found]
    if not all(isinstance(each, str) for each in listed):
        raise Flaw(f'{key} must be a list of texts, such as ["one", "two"].')
    return listed


def _choice(table: Table, key: str, default: str, choices: Collection[str]) -> str:
    found = _text(table, key, default)
    if found not in choices:
        raise Flaw(f"{key} is {found}, but must be one of: {', '.join(choices)}.")
    return found


def _prose(text: str) -> str:
    """The line ends of a long text in the file are no part of it."""
    return " ".join(text.split())
