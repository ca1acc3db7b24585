"""The Python code that is being written: its functions, variables, constants and source map.

Python refuses very deep trees and more than 20 nested loops. So whatever lies too deep is moved to
a function of its own, a *part*, defined at the top of the procedure that it belongs to.
"""

from __future__ import annotations

import ast
import itertools
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from formalgol.checker import entities
from formalgol.compiler import python as py
from formalgol.compiler.layout import LAYOUT, Layout, Scope
from formalgol.compiler.storage import is_lasting, python_name
from formalgol.errors import Place
from formalgol.runtime.core.sites import SOURCE_MAP, Site, SourceMap

_MOST_LEVELS = 40
#: A loop may take two of Python's 20 blocks, and one statement may open three loops.
_MOST_LOOPS = 6


@dataclass(eq=False)
class Loop:
    """A Python loop. Continuing it may be a way to reach some labels of a region."""

    region: entities.Region | None = None
    labels: range = range(0)
    #: It starts at its only label, so a jump need not say where it is bound.
    is_simple: bool = False
    #: The loops further out that a jump from within this one is bound for.
    exits: set[Loop] = field(default_factory=set)


@dataclass(eq=False)
class Function:
    """A Python function under construction."""

    #: For a part, the function that holds its variables and its definition.
    home: Function | None = None
    declared: set[str] = field(default_factory=set)
    assigned: set[str] = field(default_factory=set)
    prologue: py.Code = field(default_factory=list)
    loops: list[Loop] = field(default_factory=list)
    levels: int = 0
    temporaries: int = 0

    @property
    def has_room_for_loops(self) -> bool:
        return len(self.loops) < _MOST_LOOPS

    def definition(self, name: str, parameters: Sequence[str], body: py.Code) -> ast.stmt:
        outer = sorted(self.assigned - self.declared - {*parameters})
        scopes = [py.make_local(each) for each in sorted(self.declared - self.assigned)]
        if outer:
            scopes.append(ast.Nonlocal(outer))
        return py.define(name, parameters, [*scopes, *self.prologue, *body])


class Output:
    def __init__(self) -> None:
        self.source_map = SourceMap()
        self.layout = Layout()
        #: The globals of the code, which are all constants.
        self.namespace: dict[str, object] = {SOURCE_MAP: self.source_map, LAYOUT: self.layout}
        self.mentioned = self.layout.mentioned
        self.scope = Scope()
        #: The function that is being written.
        self.current = Function()
        self._serials = itertools.count()

    @property
    def home(self) -> Function:
        return self.current.home or self.current

    def constant(self, value: object) -> ast.expr:
        if value is None or type(value) in (int, float, bool, str):
            return py.literal(value)
        name = f"{getattr(value, '__name__', 'constant')} {id(value)}"
        self.namespace[name] = value
        return py.load(name)

    def call(self, function: Callable[..., object], *arguments: ast.expr) -> ast.expr:
        return py.call(self.constant(function), *arguments)

    # Places

    def at(self, site: Site, node: py.Located) -> py.Located:
        node.lineno = len(self.source_map.sites)
        self.source_map.sites.append(site)
        self.layout.scopes[node.lineno] = self.scope
        return node

    def placed(self, place: Place, node: py.Located) -> py.Located:
        """Note where a node comes from, unless that is known already or it cannot fail."""
        if isinstance(node, ast.Name | ast.Constant) or hasattr(node, "lineno"):
            return node
        return self.at(Site(place), node)

    # Variables

    @contextmanager
    def in_scope(
        self, declared: Sequence[entities.Entity], procedure: entities.Procedure | None
    ) -> Iterator[None]:
        outer, self.scope = self.scope, Scope(declared, procedure, self.scope)
        yield
        self.scope = outer

    def name(self, entity: entities.Entity, part: str = "") -> str:
        self.mentioned.add(entity)
        return python_name(entity, part)

    def load(self, entity: entities.Entity, part: str = "") -> ast.expr:
        return py.load(self.name(entity, part))

    def declare(self, entity: entities.Entity, part: str = "") -> str:
        """The name of one of an entity's variables, for the code that first sets it."""
        name = self.name(entity, part)
        if not is_lasting(entity):
            self.home.declared.add(name)
        self.current.assigned.add(name)
        return name

    def assign(self, name: str, value: ast.expr) -> ast.stmt:
        self.current.assigned.add(name)
        return py.assign(name, value)

    def on_entry(self, name: str, value: ast.expr) -> ast.expr:
        """A variable that is given this value at the start of the procedure."""
        if name not in self.home.declared:
            self.hoist(name, py.assign(name, value))
        return py.load(name)

    def fresh_name(self, stem: str) -> str:
        return f"{stem} {next(self._serials)}"

    def temporary(self) -> str:
        """A variable that is free until the end of the statement that is being compiled."""
        self.current.temporaries += 1
        return f"temporary {self.current.temporaries}"

    def kept(self, value: ast.expr, *, copy: bool = False) -> tuple[ast.expr, ast.expr]:
        """Code for the first use of a value, and for later ones.

        Ask for a `copy` if a variable could change between the uses.
        """
        if isinstance(value, ast.Constant) or (isinstance(value, ast.Name) and not copy):
            return value, value
        name = self.temporary()
        return py.keep(name, value), py.load(name)

    # Functions

    @contextmanager
    def inside(self, function: Function) -> Iterator[Function]:
        outer, self.current = self.current, function
        yield function
        self.current = outer

    def hoist(self, name: str, definition: ast.stmt, *, lasting: bool = False) -> None:
        """Define a function at the top of the procedure that is being written."""
        self.home.prologue.append(definition)
        self.home.assigned.add(name)
        if not lasting:
            self.home.declared.add(name)

    def _part(self, write: Callable[[], py.Code]) -> ast.expr:
        """A function whose body is what `write` gives."""
        name = self.fresh_name("part")
        with self.inside(Function(self.home)) as function:
            body = write()
        self.hoist(name, function.definition(name, [], body))
        return py.load(name)

    def deeper_expression(self, write: Callable[[], ast.expr]) -> ast.expr:
        function = self.current
        if function.levels >= _MOST_LEVELS:
            return py.call(self._part(lambda: [ast.Return(write())]))
        function.levels += 1
        expression = write()
        function.levels -= 1
        return expression

    def deeper_statement(self, write: Callable[[], py.Code], *, is_simple: bool = False) -> py.Code:
        """A statement `is_simple` if it holds no others."""
        function = self.current
        is_deep = function.levels >= _MOST_LEVELS or not function.has_room_for_loops
        if is_deep and not is_simple:
            return [py.run(py.call(self._part(write)))]
        temporaries = function.temporaries
        function.levels += 1
        code = write()
        function.levels -= 1
        function.temporaries = temporaries
        return code
