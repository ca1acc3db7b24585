"""Reads what an exercise file says of its inputs: terms with holes, such as `(GCD {0..99} 6)`.

hole = "{" [ name ":" ] kind "}"  |  "{" name "}"  |  "{length of" name "}"
kind = repeated "of" [ count ] kind  |  number ".." number  |  term "|" term …  |  a kind's name
"""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Callable, Mapping, Sequence

from formalisp.exercises.inputs.kinds import Choice, Kind, Numbers, Repetition, Sample, Template
from formalisp.source import notations
from formalisp.source.mistakes import did_you_mean
from formalisp.source.notations import Notation

Kinds = Mapping[str, Sequence[str]]

COMMON: Kinds = {
    "integer": ["{-1000..1000}"],
    "real": ["{-100.0..100.0}"],
    "element": ["{atom}", "{list of element}"],
    "list": ["{list of element}"],
}
LISP: Kinds = {
    "symbol": ["A", "B", "C", "D", "E"],
    "boolean": ["T", "NIL"],
    "atom": ["{symbol}", "{symbol}", "{symbol}", "{0..9}", "NIL"],
    "s-expression": ["{atom}", "({s-expression} . {s-expression})", "{list of s-expression}"],
    "entry": ["({symbol} . {element})"],
    "a-list": ["{list of entry}"],
    "formula": ["X", "Y", "{1..9}", "({PLUS | TIMES} {series of 2 to 4 formula})"],
}
ALGOL: Kinds = {
    "symbol": ["A", "B", "C"],
    "boolean": ["true", "false"],
    "atom": ["{symbol}", "{symbol}", "{0..9}"],
    "formula": ["X", "Y", "{1..9}", "{formula} {+ | - | ×} {formula}", "{formula}↑{2..3}"],
}
ARRAY_TYPES = {"integer": "integer", "boolean": "Boolean", "formula": "form", "symbol": "symbol"}

HOLE = re.compile(r"\{([^{}]*)\}")
NAMED = re.compile(r"(?:(\w+) ?: ?)?(.*)")
NUMBERS = re.compile(r"(-?\d+)(?:\.(\d+))? ?\.\. ?(-?\d+)(?:\.(\d+))?")
REPEATED = re.compile(
    r"(?P<what>list|set|series|(?:(?P<type>\w+) )?array) of "
    r"(?:(?P<least>\d{1,4})(?: to (?P<most>\d{1,4})|(?P<more> or more))? (?![|.]))?(?P<kind>.+)"
)
BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
OPERATION = re.compile(r"[-+×*/÷↑^∧∨¬<>=≤≥≠].*\w|\w +\w")


class Unreadable(Exception):
    """A fault in a description. It names the key."""


def read(inputs: Sequence[str], kinds: Kinds, notation: Notation) -> Choice:
    standard = {**COMMON, **(ALGOL if notation is notations.ALGOL else LISP)}
    reader = _Reader(notation, {name: Choice() for name in {**standard, **kinds}})
    for name, terms in {**standard, **kinds}.items():
        reader.fill(reader.named[name], f"kinds.{name}", terms)
    reader.fill(whole := Choice(), "inputs", inputs)
    for _ in reader.choices:  # Each round settles at least one more.
        for choice in reader.choices:
            choice.settle()
    for name in kinds:
        if reader.named[name].depth == math.inf:
            raise Unreadable(f"kinds.{name} has no alternative that comes to an end.")
    return whole


class _Reader:
    def __init__(self, notation: Notation, named: dict[str, Choice]) -> None:
        self.notation = notation
        self.named = named
        self.choices: list[Choice] = []

    def fill(self, choice: Choice, key: str, terms: Sequence[str]) -> None:
        self.choices.append(choice)
        for term in terms:
            try:
                choice.templates.append(self._template(" ".join(term.split())))
            except Unreadable as fault:
                raise Unreadable(f"{key}, in {term}: {fault}") from None

    def _template(self, term: str) -> Template:
        pieces = HOLE.split(term)
        if any("{" in text or "}" in text for text in pieces[::2]):
            raise Unreadable("each { needs its }, and no hole may stand inside another.")
        holes: list[Kind] = []
        names: dict[str, int] = {}
        fillers = [self._filler(hole.strip(), holes, names) for hole in pieces[1::2]]
        return Template(holes, functools.partial(self._write, pieces[::2], fillers))

    def _filler(
        self, hole: str, holes: list[Kind], names: dict[str, int]
    ) -> Callable[[Sequence[Sample]], str]:
        """What gives the text for a hole. A hole that is drawn afresh is added to the `holes`."""
        if hole.startswith("length of "):
            index = names.get(hole.removeprefix("length of "))
            if index is None or not isinstance(holes[index], Repetition):
                raise Unreadable(f"{{{hole}}} must follow a hole such as {{u: list of atom}}.")
            return lambda parts: str(len(parts[index].parts))
        if (place := names.get(hole)) is None:
            found = NAMED.fullmatch(hole)
            assert found
            place = names[found[1]] = len(holes)
            holes.append(self._kind(found[2], found[1]))
        return lambda parts: parts[place].text

    def _write(
        self,
        texts: Sequence[str],
        fillers: Sequence[Callable[[Sequence[Sample]], str]],
        parts: Sequence[Sample],
    ) -> str:
        written = texts[0]
        for filler, following in zip(fillers, texts[1:], strict=True):
            text = filler(parts)
            if self.notation is notations.ALGOL and _needs_parentheses(written, text, following):
                text = f"({text})"
            written += text + following
        return written

    def _kind(self, words: str, name: str | None = None) -> Kind:
        if words in self.named:
            return self.named[words]
        if found := REPEATED.fullmatch(words):
            return self._repetition(found, name)
        if found := NUMBERS.fullmatch(words):
            return _numbers(*found.groups(""))
        if "|" in words:
            self.fill(choice := Choice(), "", words.split("|"))
            return choice
        advice = did_you_mean(words, self.named) or f"The kinds are {', '.join(self.named)}."
        raise Unreadable(f"there is no kind {words}. {advice}")

    def _repetition(self, found: re.Match[str], name: str | None) -> Repetition:
        what, element = found["what"], self._kind(found["kind"])
        least = int(found["least"] or what.endswith("array"))
        most = None if found["more"] or not found["least"] else int(found["most"] or least)
        if most is not None and most < least:
            raise Unreadable(f"there is no count from {least} to {most}.")
        separator, brackets = (", ", "[{}]") if self.notation is notations.ALGOL else (" ", "({})")

        def write(texts: Sequence[str]) -> str:
            return ("{}" if what == "series" else brackets).format(separator.join(texts))

        writer = self._array_writer(found, element, name) if what.endswith("array") else write
        return Repetition(element, least, most, what == "set", writer)

    def _array_writer(
        self, found: re.Match[str], element: Kind, name: str | None
    ) -> Callable[[Sequence[str]], str]:
        if self.notation is notations.INTERNAL:
            return lambda texts: f"(FILLARRAY (*ARRAY NIL T {len(texts)}) '({' '.join(texts)}))"
        if self.notation is notations.EXTERNAL:
            raise Unreadable('an array needs language = "lisp" or "algol".')
        if name is None:
            raise Unreadable(f"an array needs a name, as in {{a: {found[0]}}}.")
        is_whole = isinstance(element, Numbers) and not element.places
        word = found["type"] or ("integer" if is_whole else ARRAY_TYPES.get(found["kind"], "real"))
        return lambda texts: "; ".join(
            [f"{word} array {name}[1:{len(texts)}]"]
            + [f"{name}[{index}] ← {text}" for index, text in enumerate(texts, 1)]
        )


def _numbers(low: str, low_places: str, high: str, high_places: str) -> Numbers:
    places = max(len(low_places), len(high_places))
    ends = int(low + low_places.ljust(places, "0")), int(high + high_places.ljust(places, "0"))
    if ends[0] > ends[1]:
        raise Unreadable("a range of numbers starts with the smaller.")
    return Numbers(*ends, places)


def _needs_parentheses(before: str, text: str, after: str) -> bool:
    """Whether an operation would stand beside an operator, where it might fall apart."""
    if before.rstrip()[-1:] in "([,;←=:" and after.strip()[:1] in ")],;" and after != " ":
        return False
    while (flatter := BRACKETED.sub("x", text)) != text:
        text = flatter
    return ";" not in text and bool(OPERATION.search(text))
