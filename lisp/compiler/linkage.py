"""The names by which compiled code reaches Lisp's objects. No user's text becomes a Python name."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any, TypeAlias

from lisp.compiler import support
from lisp.compiler.exposure import Exposure
from lisp.compiler.tree import Specialised
from lisp.stack import spread
from lisp.values.data import NIL, Closure, Cons, Function, Symbol, T, Value
from lisp.values.environment import Cell

Entry: TypeAlias = Symbol | Specialised


class Linkage:
    """The names that all units share. They are the units' `__builtins__`."""

    def __init__(self, host: support.Host, resolve: Callable[[Entry, int], Function]) -> None:
        self.host = host
        self.resolve = resolve
        self.entries: dict[Entry, str] = {}
        # For each number of arguments, the function values that are ready to be called with it.
        self.ready: defaultdict[int, dict[object, Function]] = defaultdict(dict)
        self.code_cells: dict[Cons, list[Any]] = {}  # each with the units compiled from it
        self.names: dict[str, object] = {
            "Cell": Cell,
            "Closure": Closure,
            "Jump": support.Jump,
            "Throw": support.Throw,
            "BadSubscript": (AttributeError, IndexError, TypeError),
            "catchers": host.environment.catchers,
            "code_cells": self.code_cells,
            "lookup": host.function,
            "properties": host.environment.properties,
            "properties_of": host.environment.properties.get,
            "spread": spread,
            "unbound": host.unbound,
        }
        self.exposure = Exposure(host.environment, self.names)
        self.names.update(adopt=self.exposure.adopt, release=self.exposure.release)

    def entry(self, key: Entry) -> str:
        """The Python name of a defined function."""
        if key not in self.entries:
            self.entries[key] = f"f{len(self.entries)}"
            self.unlink(key)
        return self.entries[key]

    def link(self, key: Entry, function: Function) -> None:
        if key in self.entries:
            self.names[self.entries[key]] = function

    def unlink(self, key: object) -> None:
        """Forget the compiled code of a function. Its next call will look for it again."""
        for ready in self.ready.values():
            ready.pop(key, None)
        if isinstance(key, Symbol | Specialised):
            self.link(key, lambda *arguments: self._call_afresh(key, arguments))

    def _call_afresh(self, key: Entry, arguments: tuple[Value, ...]) -> Value:
        return spread(self.resolve(key, len(arguments)), arguments)


class UnitNames:
    """The names that belong to one unit. They are its globals, and are freed along with it."""

    def __init__(self, linkage: Linkage) -> None:
        self.sites: list[support.Site] = []
        self.concealed: set[Symbol] = set()
        self.values: dict[str, Any] = {
            "__builtins__": linkage.names,
            support.SITES: self.sites,
            "valid": True,
            "NIL": NIL,
            "T": T,
            "Cons": Cons,
            "Symbol": Symbol,
            "float": float,
            "int": int,
            "type": type,
        }
        self._constants = {id(NIL): "NIL", id(T): "T"}

    @property
    def is_valid(self) -> bool:
        return bool(self.values["valid"])

    def invalidate(self) -> None:
        self.values["valid"] = False

    def constant(self, value: object) -> str:
        if id(value) not in self._constants:
            self._constants[id(value)] = name = f"k{len(self._constants)}"
            self.values[name] = value
        return self._constants[id(value)]

    def site(self, site: support.Site) -> int:
        """A line number that stands for a site."""
        self.sites.append(site)
        return len(self.sites)
