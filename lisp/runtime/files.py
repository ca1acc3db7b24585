"""Files, found by a path of this computer or by the names that they had on ITS."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from lisp.errors import Mistake, WrongType
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Source
from lisp.values.data import NIL, Cons, String, Symbol, Value, spine

_NAMESTRING = re.compile(r"\s*(?:([^\s:;]+):)?\s*(?:([^\s;]+)\s*;)?\s*(\S*)\s*(\S*).*", re.DOTALL)
_LATEST = (None, ">", "fasl")  # a FASL was compiled from the latest version
_ITS_LETTERS = 6  # were all that counted of a name
_PADDING = "\0\x03\x1a"  # filled the last word of a file


class FileName(NamedTuple):
    """A part that is left open is None. A folder that ends in / is a path, and so is exact."""

    device: str | None
    folder: str | None
    name: str | None
    version: str | None

    def __str__(self) -> str:
        if self.folder and not self.folder.endswith("/"):
            return f"{self.folder};{self.name or '*'} {self.version or ''}".strip().upper()
        version = None if self.version in _LATEST else self.version
        return (self.folder or "") + ".".join(filter(None, [self.name, version]))


def file_name(value: Value) -> FileName:
    """From a path, "DSK:FOLDER;NAME 3", (NAME 3 DSK FOLDER) or ((DSK FOLDER) NAME 3)."""
    if type(value) is Cons:
        cells, end = spine(value)
        first, *names = [cell.car for cell in cells] + [end] * (end is not NIL)
        if type(first) is Cons:
            place = [cell.car for cell in spine(first)[0]] + [spine(first)[1]]
            place = [part for part in place if part is not NIL]
            parts = [*[NIL, *place][-2:], *[*names, NIL, NIL][:2]]
        else:
            name, version, device, folder = [first, *names, NIL, NIL, NIL][:4]
            parts = [device, folder, name, version]
        return FileName(*(None if part is NIL else _part(_text(part)) for part in parts))
    text = _text(value)
    if ";" not in text and re.search(r"[/\\]|\S\.\S", text):
        path, slash, last = text.replace("\\", "/").rpartition("/")
        stem, _, suffix = last.rpartition(".")
        return FileName(None, path + slash or None, stem or last, suffix if stem else None)
    found = _NAMESTRING.fullmatch(text)
    assert found
    return FileName(*map(_part, found.groups()))


def _text(atom: Value) -> str:
    if not isinstance(atom, Symbol | String | int):
        raise WrongType("the name of a file", atom)
    text = to_text(atom, readably=False)
    return text.rstrip(".") if type(atom) is int else text


def _part(text: str | None) -> str | None:
    if not text or text == "*":
        return None
    return text.lower() if text.isupper() and "/" not in text else text


def check_allowed(machine: Machine, what: object) -> None:
    if not machine.may_open_files:
        raise Mistake("{who} may not reach the file {0} here.", str(what), limit="files")


@contextmanager
def reaching(machine: Machine, what: object) -> Iterator[None]:
    """Whatever touches a file does so within this."""
    check_allowed(machine, what)
    try:
        yield
    except (OSError, ValueError, RuntimeError) as error:
        if isinstance(error, RecursionError):
            raise
        reason = getattr(error, "strerror", None) or str(error)
        raise Mistake("{who} cannot use the file {0}: {1}.", str(what), reason.lower()) from None


def find(machine: Machine, name: FileName) -> Path | None:
    with reaching(machine, name):
        found = (_best_in(folder, name) for folder in _folders(machine, name.folder))
        return next(filter(None, found), None)


def existing(machine: Machine, name: FileName) -> Path:
    _check_named(name)
    if path := find(machine, name):
        return path
    raise Mistake("There is no file {0}.", str(name), hint=f"The current folder is {Path.cwd()}.")


def fresh(machine: Machine, name: FileName) -> Path:
    """Where to write a file. The version > is the one after the latest."""
    _check_named(name)
    with reaching(machine, name):
        folder = next(_folders(machine, name.folder, for_reading=False), Path(name.folder or ""))
        version = name.version
        if version == ">":
            latest = _best_in(folder, name)
            version = str(max(_number(latest), 0) + 1 if latest else 1)
        return folder / ".".join(filter(None, [name.name, version]))


def _check_named(name: FileName) -> None:
    if not name.name:
        raise Mistake("{who} needs the name of a file.")


def read_source(machine: Machine, path: Path) -> Source:
    with reaching(machine, path):
        data = path.read_bytes()
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    # Among line feeds, a return alone is how a copy of an ITS file marks what ends no line.
    text = re.sub("\r\n" if "\n" in text else "\r", "\n", text).rstrip(_PADDING)
    return Source(text, str(path), notation="external" if path.suffix == ".mexpr" else "internal")


def _folders(machine: Machine, name: str | None, *, for_reading: bool = True) -> Iterator[Path]:
    """The named folder comes first, then the current one and those of the files that have run."""
    running = machine.sources.current
    origins = [running.source.origin] if running else []
    earlier = list(dict.fromkeys(term.source.origin for term in machine.sources))
    known = [*_parents(origins), Path(), *_parents(earlier)] if for_reading else [Path()]
    known = list(dict.fromkeys(known))
    if name and name.endswith("/"):
        yield from (each for base in known if (each := base / Path(name).expanduser()).is_dir())
        return
    for base in known if name else []:
        if base.resolve().name.lower() == name:
            yield base
        for around in (base, base / "..")[: 1 + for_reading]:
            yield from (each for each in _named(around, name or "") if each.is_dir())
    yield from known


def _parents(origins: list[str]) -> list[Path]:
    return [path.parent for path in map(Path, origins) if path.is_file()]


def _named(folder: Path, name: str) -> list[Path]:
    """What a folder holds under a name, in that case of letters or failing that in another."""
    cases = dict.fromkeys([name, name.lower(), name.upper(), name.capitalize()])
    return [path for each in cases if (path := folder / each).exists()]


def _best_in(folder: Path, name: FileName) -> Path | None:
    stem, version = name.name or "", name.version and name.version.lower()
    if version not in (">", "fasl"):
        exact = _named(folder, ".".join(filter(None, name[2:])))
        if found := next(filter(Path.is_file, exact), None):
            return found
    if version not in (*_LATEST, "<"):
        return None
    for wanted in (stem.lower(), stem.lower()[:_ITS_LETTERS]):
        versions = [
            path
            for path in sorted(folder.iterdir())
            if path.stem.lower() == wanted and path.suffix.lower() != ".fasl" and path.is_file()
        ]
        if versions:
            return (min if version == "<" else max)(versions, key=_number)
    return None


def _number(path: Path) -> int:
    """The number that ends a version. With none, a .lisp is more likely meant than another."""
    digits = re.search("[0-9]{1,9}$", path.suffix)
    return int(digits[0]) if digits else -1 if path.suffix.lower() in (".lisp", ".lsp") else -2
