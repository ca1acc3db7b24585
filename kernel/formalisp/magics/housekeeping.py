"""Magics that look after the workspace: its settings, its names and its files."""

from __future__ import annotations

import time
from collections.abc import Mapping
from pathlib import Path
from typing import Literal, TypeVar

from formalisp import limits
from formalisp.magics.magic import Request
from formalisp.magics.programs import run_program
from formalisp.source import files, notations
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake

T = TypeVar("T")

SCOPES: Mapping[str, Literal["dynamic", "lexical"]] = {"dynamic": "dynamic", "lexical": "lexical"}
SWITCH = {"on": True, "off": False}


def scope(request: Request) -> None:
    interpreter = request.state.lisp
    if request.words:
        interpreter.scope = _choice(request, SCOPES)
    request.say(f"Lisp's scope is {interpreter.scope}.")


def diagrams(request: Request) -> None:
    if request.words:
        request.state.diagrams = _choice(request, SWITCH)
    request.say(f"Automatic box diagrams are {'on' if request.state.diagrams else 'off'}.")


def use(request: Request) -> None:
    """It is silent on success, so that a file which starts with it prints only its own output."""
    state = request.state
    for name in request.words:
        state.use(name)
    if not request.words:
        in_use = state.lisp.in_use() + state.algol.in_use()
        listings = [
            _listing(
                title, {name: text + " In use." * (name in in_use) for name, text in table.items()}
            )
            for title, table in (
                ("Lisp", state.lisp.libraries()),
                ("Formula Algol", state.algol.libraries()),
            )
            if table
        ]
        request.say("\n\n".join(listings))


def reset(request: Request) -> None:
    request.state.reset()


def who(request: Request) -> None:
    state = request.state
    listings = [
        _listing(title, names)
        for title, names in (("Lisp", state.lisp.names()), ("Formula Algol", state.algol.names()))
        if names
    ]
    request.say("\n\n".join(listings) or "Nothing is defined yet.")


def load(request: Request) -> None:
    path = Path(request.argument.strip("\"'“”")).expanduser()
    if limits.is_grading() and not path.resolve().is_relative_to(Path.cwd().resolve()):
        raise Mistake("While work is graded, %load reads only the files that came with it.")
    file, notation = Code(files.read_text(path), str(path)), notations.of_file(path)
    run_program(request.state, file, notation or request.notation, request.run_cell)


def timed(request: Request) -> None:
    start = time.perf_counter()
    request.run_cell(request.code, request.notation)
    seconds = time.perf_counter() - start
    request.say(f"Time: {seconds:.2f} s" if seconds >= 1 else f"Time: {seconds * 1000:.1f} ms")


def _choice(request: Request, meanings: Mapping[str, T]) -> T:
    word = " ".join(request.words)
    if word.lower() not in meanings:
        raise Mistake(f"The choice here is {' or '.join(meanings)}, not {word}.")
    return meanings[word.lower()]


def _listing(title: str, names: Mapping[str, str]) -> str:
    width = max(map(len, names))
    return "\n".join([title, *(f"  {name:{width}}  {names[name]}" for name in sorted(names))])
