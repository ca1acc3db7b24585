"""The checker's state, and the tables through which it finds the rule for each kind of node.

Each module of this package adds its rules with the decorators here.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from formalgol.checker.analysis import Analysis
from formalgol.checker.entities import Entity, Label, Procedure, Region, Variable
from formalgol.checker.undeclared import Undeclared, Use
from formalgol.errors import AlgolError
from formalgol.rules import Rules
from formalgol.syntax import tree
from formalgol.values.types import DYNAMIC, Type, may_become, value_noun

#: Each gives the type of an expression.
expression_rule: Rules[Checker, Type] = Rules()
#: Each gives the type of a left part, and notes that it is assigned to.
target_rule: Rules[Checker, Type] = Rules()
statement_rule: Rules[Checker, None] = Rules()
#: Each gives the type of the values that an element of a for list supplies.
element_rule: Rules[Checker, Type] = Rules()
#: Each may take what looks like a call for something else, and give a node to stand in for it.
READINGS: list[Callable[[Checker, tree.FunctionCall], tree.Expression | None]] = []


class Checker:
    def __init__(self, earlier: Mapping[str, Entity], standards: Mapping[str, Entity]) -> None:
        self.analysis = Analysis()
        self.earlier = earlier
        self._standards = standards
        self._scopes: defaultdict[str, list[Entity]] = defaultdict(list)
        #: The procedure whose body is being checked.
        self.procedure: Procedure | None = None
        #: The open regions, each with the label that was passed last.
        self.regions: dict[Region, Label | None] = {}
        self.regions_entered = 0
        #: The names of the global and standard entities that have been looked up.
        self.mentions: set[str] = set()
        #: The own variables and arrays of the global definition that is being checked.
        self.owned: dict[tree.Name, Entity] = {}
        #: What the innermost loop assigns to.
        self.writes: set[Entity] = set()
        #: Counts the places that run other code. A part of the text is free of them if this stays.
        self.calls = 0
        #: What the bounds that are being checked may not mention.
        self.forbidden: Mapping[str, Entity] = {}
        #: Variables that other code may assign to.
        self.lent: list[Variable] = []
        #: Checks that must wait until every procedure's body has been seen.
        self.postponed: list[Callable[[], None]] = []

    def expression(self, node: tree.Expression) -> Type:
        """Check an expression that has a value, and give its type."""
        calls = self.calls
        reading = self.reading(node)
        found = expression_rule.of(reading)(self, reading)
        if found in DYNAMIC or type(reading).__module__ != tree.__name__:
            self.calls += 1  # Formulae and patterns may hold postponed calls and assignments.
        if self.calls != calls:
            self.analysis.calling.add(node)
        self.analysis.types[node] = self.analysis.types[reading] = found
        return found

    def require(self, node: tree.Expression, wanted: Type, role: str) -> Type:
        """Check an expression whose value must convert to a type. `role` is like "A subscript"."""
        found = self.expression(node)
        if not may_become(found, wanted):
            needed = "Boolean" if wanted is Type.BOOLEAN else value_noun(wanted)
            raise AlgolError(
                f"{role} must be {needed}, but this is {value_noun(found)}.", node.place
            )
        return found

    def condition(self, node: tree.Expression) -> None:
        self.require(node, Type.BOOLEAN, "A condition")

    def target(self, node: tree.Expression) -> Type:
        """Check a left part, and give its type."""
        reading = self.reading(node)
        if type(reading) not in target_rule:
            raise AlgolError("Only a variable can be assigned to (Report 4.2.1).", node.place)
        calls = self.calls
        found = target_rule.of(reading)(self, reading)
        if self.calls != calls or found in DYNAMIC:
            self.calls += 1
            self.analysis.calling.add(node)
        self.analysis.types[node] = self.analysis.types[reading] = found
        return found

    def statement(self, node: tree.Statement) -> None:
        if type(node).__module__ != tree.__name__:
            self.calls += 1
        statement_rule.of(node)(self, node)

    def reading(self, node: tree.Expression) -> tree.Expression:
        if isinstance(node, tree.FunctionCall):
            for read in READINGS:
                if other := read(self, node):
                    self.analysis.readings[node] = other
                    return other
        return node

    # Names

    @contextmanager
    def scope(self, entities: Iterable[Entity]) -> Iterator[dict[str, Entity]]:
        """Make these visible, above all else."""
        local: dict[str, Entity] = {}
        for entity in entities:
            if local.setdefault(entity.name, entity) is not entity:
                raise _declared_twice(local[entity.name], entity)
        for name, entity in local.items():
            self._scopes[name].append(entity)
        try:
            yield local
        finally:
            for name in local:
                self._scopes[name].pop()

    def find(self, name: str) -> Entity | None:
        """What a name means here, if anything."""
        meanings = self._scopes.get(name)
        entity = meanings[-1] if meanings else self.earlier.get(name)
        if entity is None or entity.is_global:
            self.mentions.add(name)
        return entity or self._standards.get(name) or self._standards.get(name.lower())

    def lookup(self, name: tree.Name, use: Use = "variable") -> Entity:
        """What a name means here. This is noted for the compiler."""
        entity = self.find(name.text)
        if entity is None:
            raise Undeclared(name, use, self._names())
        if self.forbidden.get(name.text) is entity:
            raise AlgolError(
                f"The bounds of an array cannot depend on {name.text}, which is declared in the "
                "same block (Report 5.2.4.2).",
                name.place,
                hint=f"Give {name.text} its value first, and declare the array in an inner block.",
            )
        self.analysis.entities[name] = entity
        return entity

    def local_entities(self) -> list[Entity]:
        """What can be named here, other than what belongs to the top level."""
        innermost = [meanings[-1] for meanings in self._scopes.values() if meanings]
        return [entity for entity in innermost if not entity.is_global]

    def _names(self) -> list[str]:
        local = [name for name, meanings in self._scopes.items() if meanings]
        return [*(entity.name for entity in self._standards.values()), *self.earlier, *local]

    # Assignments

    def write(self, variable: Variable) -> None:
        """Note an assignment that the text here makes itself."""
        variable.assigned = True
        self.writes.add(variable)
        if variable.by_name:
            self.calls += 1
        if variable.by_name or variable.owner is not self.procedure:
            self.lent.append(variable)


def _declared_twice(first: Entity, second: Entity) -> AlgolError:
    line = f" The first is on line {first.place.line}." if first.place else ""
    return AlgolError(
        f"{second.name} is declared twice in one block (Report 5).{line}", second.place
    )
