"""The outermost block, which lasts from cell to cell."""

import copy
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from types import CellType
from weakref import WeakKeyDictionary

from formalgol.checker import entities
from formalgol.compiler.storage import first_contents, python_name
from formalgol.runtime.core.arrays import Array
from formalgol.runtime.core.conversion import CONVERSIONS
from formalgol.runtime.core.procedures import as_procedure, constant_parameters, procedure_referent
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.values import formulae
from formalgol.values.formulae import Value
from formalgol.values.lists import Symbol

Cells = dict[str, CellType]


class Toplevel:
    """What earlier cells have declared, and the cells that hold the global and own variables.

    A library has a top level of its own. It shares the cells of the user's, which calls into it.
    """

    def __init__(self, user: "Toplevel | None" = None) -> None:
        self.is_library = user is not None
        self.declared: dict[str, entities.Entity] = {}
        self._cells: WeakKeyDictionary[entities.Entity, Cells] = (
            user._cells if user else WeakKeyDictionary()
        )

    def adopt(self, declared: Mapping[str, entities.Entity]) -> None:
        for name in declared:
            if isinstance(old := self.declared.get(name), entities.Array):
                self.cell(old).cell_contents.successor = partial(self._array_named, name)
        self.declared.update(declared)

    def _array_named(self, name: str) -> Array | None:
        entity = self.declared.get(name)
        return self.cell(entity).cell_contents if isinstance(entity, entities.Array) else None

    def cells(self, entity: entities.Entity) -> Cells:
        if entity not in self._cells:
            contents = first_contents(entity)
            self._cells[entity] = {name: CellType(value) for name, value in contents.items()}
        return self._cells[entity]

    def cell(self, entity: entities.Entity) -> CellType:
        """The cell that holds a variable or its box, an array, or a procedure's function."""
        return self.cells(entity)[python_name(entity)]

    def variable(self, name: str) -> entities.Variable | None:
        entity = self.declared.get(name)
        return entity if isinstance(entity, entities.Variable) else None

    def get(self, variable: entities.Variable) -> Value:
        contents = self.cell(variable).cell_contents
        value: Value = contents.value if variable.is_boxed else contents
        return value

    def value_named(self, name: str) -> Value | None:
        variable = self.variable(name)
        return self.get(variable) if variable else None

    def lasting_referent(self, procedure: entities.Procedure) -> formulae.Procedure:
        """A procedure as a formula refers to it, which follows when it is declared again."""

        @lru_cache(maxsize=1)
        def referent(entity: entities.Procedure, code: Callable[..., Value]) -> formulae.Procedure:
            return procedure_referent(as_procedure(entity.signature, code))

        def call(values: Sequence[Value]) -> Value:
            latest = self.declared.get(procedure.name)
            entity = latest if isinstance(latest, entities.Procedure) else procedure
            return referent(entity, self.cell(entity).cell_contents).call(values)

        return formulae.Procedure(procedure.name, call, constant_parameters(procedure.signature))

    def set(self, variable: entities.Variable, value: Value) -> None:
        cell, converted = self.cell(variable), CONVERSIONS[variable.type](value)
        if variable.is_boxed:
            cell.cell_contents.value = converted
        else:
            cell.cell_contents = converted

    def snapshot(self) -> Callable[[], None]:
        """A function that puts every declaration, variable and element back as it is now."""
        declared = dict(self.declared)
        held = [(c, c.cell_contents) for cells in self._cells.values() for c in cells.values()]
        restorers = [_snapshot(contents) for _, contents in held]

        def restore() -> None:
            self.declared = declared
            for (cell, contents), restore_contents in zip(held, restorers, strict=True):
                cell.cell_contents = contents
                restore_contents()

        return restore


def _snapshot(contents: object) -> Callable[[], None]:
    if isinstance(contents, Array):
        return contents.snapshot()
    slots = contents.__slots__ if isinstance(contents, FormVariable | Symbol) else ()
    state = {slot: getattr(contents, slot) for slot in slots}
    if isinstance(contents, Symbol):
        state["below"] = copy.copy(contents.below)

    def restore() -> None:
        for slot, value in state.items():
            setattr(contents, slot, value)

    return restore
