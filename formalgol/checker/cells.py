"""A cell, as one more part of an outermost block that lasts from cell to cell.

A cell may declare a name again. The procedures and switches of earlier cells that depend on the
name are then checked afresh, against its new meaning.
"""

from collections import defaultdict
from collections.abc import Mapping

from formalgol.checker import entities
from formalgol.checker.analysis import Analysis
from formalgol.checker.context import Checker
from formalgol.checker.declarations import check_declaration, declare
from formalgol.checker.labels import alternatives, declare_labels
from formalgol.checker.stand_ins import WholeArray
from formalgol.checker.undeclared import Undeclared
from formalgol.checker.variables import mark_shared
from formalgol.errors import AlgolError
from formalgol.syntax import tree
from formalgol.values.types import Kind, Shape, Type

Definition = entities.Procedure | entities.Switch


def check_cell(
    cell: tree.Cell,
    earlier: Mapping[str, entities.Entity],
    standards: Mapping[str, entities.Entity],
) -> Analysis:
    """Check a cell, given what earlier cells declared and the names that need no declaring."""
    checker = Checker(earlier, standards)
    declared = _declare_globals(checker, cell)
    outdated = _outdated(earlier, declared)
    revised = [_declare_again(checker, definition) for definition in outdated]
    with checker.scope([*declared, *revised]) as added:
        checker.analysis.declared = added
        for definition in revised:
            checker.analysis.revised[definition] = _misfit(checker, definition)
        try:
            _check_items(checker, cell, declared)
        except Undeclared as error:
            raise error.explained(cell) from None
    for check in checker.postponed:
        check()
    mark_shared(checker.lent)
    return checker.analysis


def _declare_globals(checker: Checker, cell: tree.Cell) -> list[entities.Entity]:
    declarations = [item for item in cell.items if isinstance(item, tree.Declaration)]
    fresh = [entity for node in declarations for entity in declare(checker, node)]
    with checker.scope(fresh):  # Refuses a name that the cell itself declares twice.
        kept = {entity: _as_global(entity, checker.earlier.get(entity.name)) for entity in fresh}
    checker.analysis.entities = {name: kept[e] for name, e in checker.analysis.entities.items()}
    return list(kept.values())


def _as_global(entity: entities.Entity, old: entities.Entity | None) -> entities.Entity:
    """A variable that keeps its type stays the same variable, so nothing else need change."""
    if isinstance(old, entities.Variable) and old.shape == entity.shape:
        return old
    entity.is_global, entity.is_own = True, False
    return entity


def _outdated(
    earlier: Mapping[str, entities.Entity], declared: list[entities.Entity]
) -> list[Definition]:
    """The earlier definitions that depend, however indirectly, on a name that has changed."""
    changed = [entity.name for entity in declared if entity is not earlier.get(entity.name)]
    if not changed:
        return []
    dependents: defaultdict[str, list[Definition]] = defaultdict(list)
    for entity in earlier.values():
        if isinstance(entity, Definition):
            for name in entity.mentions:
                dependents[name].append(entity)
    outdated, seen = [], set(changed)
    while changed:
        for definition in dependents[changed.pop()]:
            if definition.name not in seen:
                seen.add(definition.name)
                changed.append(definition.name)
                outdated.append(definition)
    return outdated


def _declare_again(checker: Checker, old: Definition) -> Definition:
    [new] = declare(checker, old.declaration)
    assert isinstance(new, Definition)
    new.is_global, new.owned, new.mentions = True, old.owned, set(old.mentions)
    return new


def _misfit(checker: Checker, definition: Definition) -> AlgolError | None:
    """Why an earlier definition no longer fits. That is a mistake only if it is then used."""
    try:
        _check_definition(checker, definition)
    except AlgolError as error:
        checker.procedure, checker.forbidden = None, {}
        return error
    finally:
        checker.postponed.clear()
        checker.analysis.warnings.clear()
    return None


def _check_definition(checker: Checker, definition: Definition) -> None:
    checker.mentions, checker.owned = definition.mentions, definition.owned
    try:
        check_declaration(checker, definition.declaration, {})
    finally:
        checker.mentions, checker.owned = set(), {}


def _check_items(checker: Checker, cell: tree.Cell, declared: list[entities.Entity]) -> None:
    if cell.result and cell.result.statement and _lacks_value(checker, cell.result.expression):
        cell.items.append(cell.result.statement)
        cell.result = None
    statements = [item for item in cell.items if isinstance(item, tree.Statement)]
    with checker.scope([*declared, *declare_labels(checker, cell, statements)]):
        checker.regions[checker.analysis.regions[cell]] = None
        for item in cell.items:
            if isinstance(item, tree.Statement):
                checker.statement(item)
            elif isinstance(item, tree.ProcedureDeclaration | tree.SwitchDeclaration):
                definition = checker.analysis.entities[item.name]
                assert isinstance(definition, Definition)
                _check_definition(checker, definition)
            else:
                check_declaration(checker, item, {})
        if cell.result:
            _check_result(checker, cell.result)


def _check_result(checker: Checker, result: tree.Result) -> None:
    name = result.expression
    if isinstance(name, tree.Name) and isinstance(checker.find(name.text), entities.Array):
        checker.lookup(name)
        result.expression = WholeArray(name, place=name.place)
        checker.analysis.types[result.expression] = Type.UNKNOWN
    else:
        checker.expression(name)


def _lacks_value(checker: Checker, node: tree.Expression) -> bool:
    """Whether what reads both as an expression and as a statement must be the statement."""
    for leaf in alternatives(node):
        match leaf:
            case tree.Name(name) | tree.FunctionCall(tree.Name(name)):
                entity = checker.find(name)
                if entity and entity.shape == Shape(Kind.PROCEDURE, None):
                    return True
    return False
