"""What an exercise is, and how it is read from its TOML file."""

from __future__ import annotations

import enum
import tomllib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from formalisp.exercises import inputs
from formalisp.source import files, notations
from formalisp.source.mistakes import Mistake, did_you_mean
from formalisp.source.notations import Notation
from lisp.interpreter import Scope

#: The keys that each format added. A key never changes its meaning.
KEYS = {
    1: [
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
    ],
    2: ["model", "inputs", "kinds", "size", "forbid", "may_change_arguments"],
}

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


class Model(NamedTuple):
    """The teacher's own answer."""

    notation: Notation
    libraries: Sequence[str]
    code: str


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
    always: Sequence[Rule]
    model: Model | None
    inputs: inputs.Choice | None
    size: int  # of the largest input
    forbidden: Sequence[str]
    keeps_arguments: bool

    @property
    def is_lisp(self) -> bool:
        return self.notation is not notations.ALGOL


class Flaw(Exception):
    """A fault in an exercise, as opposed to one in an answer.

    `secret` says more, but only to the teacher, since it may tell something of the model.
    """

    def __init__(self, complaint: str, secret: str = "") -> None:
        super().__init__(complaint)
        self.secret = secret

    def as_mistake(self, path: Path) -> Mistake:
        return Mistake(
            f"The exercise file {path} is at fault: {self}",
            hint="The command formalisp exercises tells its author more." if self.secret else None,
            title="Faulty exercise",
        )


def read(path: Path) -> Exercise:
    try:
        return _exercise(path, tomllib.loads(files.read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise Flaw(f"it is not valid TOML. {error}.").as_mistake(path) from None
    except (Flaw, inputs.Unreadable) as flaw:
        raise Flaw(str(flaw)).as_mistake(path) from None


def _exercise(path: Path, table: Table) -> Exercise:
    version = _format(table)
    notation = notations.BY_MAGIC[_choice(table, "language", "lisp", notations.BY_MAGIC)]
    if "declare" in table and notation is not notations.ALGOL:
        raise Flaw('declare is for language = "algol" alone.')
    if "scope" in table and notation is notations.ALGOL:
        raise Flaw("scope is for Lisp alone.")
    for key, needed in ("inputs", "model"), ("kinds", "inputs"), ("size", "inputs"):
        if key in table and not table.get(needed):
            raise Flaw(f"{key} is of no use without {needed}.")
    always = _always(table)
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
        cases=_cases(table, always),
        always=always,
        model=_model(_text(table, "model"), notation) if "model" in table else None,
        inputs=_inputs(table, notation) if "inputs" in table else None,
        size=_size(table),
        forbidden=_texts(table, "forbid"),
        keeps_arguments=version > 1 and not _switch(table, "may_change_arguments"),
    )


def _format(table: Table) -> int:
    """A file that does not say has the earliest format in which all its keys are known."""
    stated = table.get("format")
    if stated not in (None, *KEYS):
        raise Flaw(f"it has format {stated}, but this formalisp reads up to {max(KEYS)}.")
    _allow_only([key for keys in KEYS.values() for key in keys], table)
    used = [(version, key) for version, keys in KEYS.items() for key in keys if key in table]
    needed, key = max(used, default=(1, ""))
    if isinstance(stated, int) and stated < needed:
        raise Flaw(f"{key} needs format = {needed}.")
    return stated if isinstance(stated, int) else needed


def _model(text: str, default: Notation) -> Model:
    """Like a cell, it may start with a cell magic and with lines of `%use`."""
    notation, libraries, lines = default, [], text.strip().split("\n")
    while lines and lines[0].strip().startswith("%"):
        magic, *words = lines.pop(0).lower().replace(",", " ").split()
        if magic == "%use":
            libraries += words
        elif magic.removeprefix("%%") in notations.BY_MAGIC and not words:
            notation = notations.BY_MAGIC[magic.removeprefix("%%")]
        else:
            raise Flaw(
                "model may start with no magics but %use and a cell magic, each on its line."
            )
    if (notation is notations.ALGOL) != (default is notations.ALGOL):
        raise Flaw(f"model is in {notation.title}, but language says {default.title}.")
    return Model(notation, libraries, "\n".join(lines))


def _inputs(table: Table, notation: Notation) -> inputs.Choice:
    kinds = _table(table, "kinds") if "kinds" in table else {}
    described = {name: _texts(kinds, name, f"kinds.{name}") for name in kinds}
    for key, terms in {"inputs": _texts(table, "inputs"), **described}.items():
        if not terms:
            raise Flaw(f"{key} needs at least one term.")
    return inputs.read(_texts(table, "inputs"), described, notation)


def _size(table: Table) -> int:
    size = table.get("size", inputs.LARGEST)
    if type(size) is not int or not 1 <= size <= inputs.LARGEST:
        raise Flaw(f"size must be a whole number from 1 to {inputs.LARGEST}.")
    return size


def _always(table: Table) -> list[Rule]:
    if "always" not in table:
        return []
    _allow_only(Rule._fields, rule := _table(table, "always"), " in [always]")
    return [_rule(rule, "[always]")]


def _cases(table: Table, always: list[Rule]) -> list[Case]:
    cases = [_case(term, wanted, always) for term, wanted in _table(table, "cases").items()]
    return sorted(cases, key=lambda case: len(case.term))


def _case(term: str, wanted: object, always: list[Rule]) -> Case:
    if term in KEYS[1] + KEYS[2] and (isinstance(wanted, list | bool) or "{" in str(wanted)[1:]):
        raise Flaw(f"{term} stands below [cases], so it is taken for a case. Move it above.")
    if not isinstance(wanted, dict):
        return Case(term, _value(term, wanted), always)
    _allow_only(("gives", *Rule._fields), wanted, f" in the case {term}")
    expected = _value(term, wanted["gives"]) if "gives" in wanted else None
    own = [_rule(wanted, f"the case {term}")] if wanted.keys() & Rule._fields else []
    if expected is None and not own + always:
        raise Flaw(f"the case {term} has neither a value nor a test.")
    return Case(term, expected, own + always)


def _value(term: str, wanted: object) -> str:
    if type(wanted) not in (str, int, float):
        raise Flaw(f"the value for the case {term} must be a number, or code between quotes.")
    return str(wanted).strip()


def _rule(table: Table, owner: str) -> Rule:
    try:
        return Rule(_text(table, "test"), _prose(_text(table, "says")))
    except Flaw as flaw:
        raise Flaw(f"in {owner}, {flaw}") from None


def _allow_only(keys: Sequence[str], table: Table, where: str = "") -> None:
    for key in table:
        if key not in keys:
            advice = did_you_mean(key, keys) or f"The keys here are {', '.join(keys)}."
            raise Flaw(f"there is no key {key}{where}. {advice}")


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


def _texts(table: Table, key: str, title: str = "") -> list[str]:
    found = table.get(key, [])
    listed: list[Any] = found if isinstance(found, list) else [found]
    if not all(isinstance(each, str) for each in listed):
        raise Flaw(f'{title or key} must be a list of texts, such as ["one", "two"].')
    return listed


def _switch(table: Table, key: str) -> bool:
    found = table.get(key, False)
    if not isinstance(found, bool):
        raise Flaw(f"{key} must be true or false, with no quotes.")
    return found


def _choice(table: Table, key: str, default: str, choices: Collection[str]) -> str:
    found = _text(table, key, default)
    if found not in choices:
        raise Flaw(f"{key} is {found}, but must be one of: {', '.join(choices)}.")
    return found


def _prose(text: str) -> str:
    """The line ends of a long text in the file are no part of it."""
    return " ".join(text.split())
