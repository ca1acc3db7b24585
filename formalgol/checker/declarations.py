"""Blocks and declarations (Report 4.1.3, 5).

A block is checked in two steps, since a name may be used before its declaration: first each
declaration gives its entities, then the bounds, lists and bodies are checked in their scope.
"""

from collections.abc import Mapping

from formalgol.checker import entities
from formalgol.checker.context import Checker, statement_rule
from formalgol.checker.labels import check_destination, check_region, declare_labels
from formalgol.checker.operators import integer_constant
from formalgol.errors import AlgolError
from formalgol.syntax import tree
from formalgol.values.types import Kind, Shape, Type


@statement_rule(tree.Block)
def _block(checker: Checker, node: tree.Block) -> None:
    declared = [entity for each in node.declarations for entity in declare(checker, each)]
    checker.analysis.blocks[node] = declared
    with checker.scope([*declared, *declare_labels(checker, node, node.statements)]) as local:
        for declaration in node.declarations:
            check_declaration(checker, declaration, local)
        check_region(checker, node, node.statements)


def declare(checker: Checker, node: tree.Declaration) -> list[entities.Entity]:
    """The entities that a declaration introduces."""
    named: list[tuple[tree.Name, entities.Entity]] = []
    match node:
        case tree.VariableDeclaration(word, own, names):
            for name in names:
                named.append(
                    (name, entities.Variable(name.text, name.place, Type(word), is_own=own))
                )
        case tree.ArrayDeclaration(word, own, segments):
            for segment in segments:
                lowers = [integer_constant(lower) for lower, _ in segment.bounds]
                for name in segment.names:
                    array = entities.Array(name.text, name.place, Type(word), lowers, is_own=own)
                    named.append((name, array))
        case tree.SwitchDeclaration(name):
            named.append((name, entities.Switch(name.text, name.place, node)))
        case tree.ProcedureDeclaration(_, name):
            named.append((name, _procedure(node)))
    for name, entity in named:
        entity.owner = checker.procedure
        kept = checker.owned.setdefault(name, entity) if entity.is_own else entity
        checker.analysis.entities[name] = kept
    return [checker.analysis.entities[name] for name, _ in named]


def _procedure(node: tree.ProcedureDeclaration) -> entities.Procedure:
    name, place = node.name.text, node.name.place
    procedure = entities.Procedure(name, place, node)
    if node.type:
        result = entities.Variable(name, place, Type(node.type), is_result=True, owner=procedure)
        procedure.result = result
    for parameter in node.parameters:
        entity = _parameter(parameter)
        entity.owner = procedure
        procedure.parameters.append(entity)
    return procedure


def _parameter(node: tree.Parameter) -> entities.Entity:
    name, place = node.name.text, node.name.place
    written = Type(node.type) if node.type else None
    if node.specifier == "array":
        return entities.Array(name, place, written or Type.REAL)
    if node.specifier in ("simple", "label") or (node.specifier == "string" and not node.by_value):
        value_type = written or Type(node.specifier)
        return entities.Variable(name, place, value_type, by_name=not node.by_value)
    if node.specifier is None and node.by_value:
        raise AlgolError(
            f"{name} is called by value, so it must be specified (Report 5.4.5).",
            place,
            hint=f"Add a specification such as real {name}; after the value part.",
        )
    if node.specifier is None:
        return entities.Opaque(name, place, Shape(Kind.UNSPECIFIED, Type.UNKNOWN))
    if node.by_value:
        raise AlgolError(
            f"{name} is a {node.specifier}, which has no value, so it cannot be called by value "
            "(Report 4.7.5.4).",
            place,
            hint="Take it out of the value part.",
        )
    return entities.Opaque(name, place, Shape(Kind(node.specifier), written))


def check_declaration(
    checker: Checker, node: tree.Declaration, local: Mapping[str, entities.Entity]
) -> None:
    """Check what a declaration holds. Bounds may not mention the `local` entities."""
    if isinstance(node, tree.ArrayDeclaration):
        checker.forbidden = local
        for segment in node.segments:
            for lower, upper in segment.bounds:
                checker.require(lower, Type.NUMBER, "A bound")
                checker.require(upper, Type.NUMBER, "A bound")
        checker.forbidden = {}
    elif isinstance(node, tree.SwitchDeclaration | tree.ProcedureDeclaration):
        entity = checker.analysis.entities[node.name]
        if isinstance(entity, entities.Procedure):
            _check_body(checker, entity)
        elif isinstance(entity, entities.Switch):
            _check_list(checker, entity)


def _check_list(checker: Checker, switch: entities.Switch) -> None:
    destinations = switch.declaration.destinations
    for destination in destinations:
        check_destination(checker, destination)
    found = [checker.analysis.entities.get(destination) for destination in destinations]
    labels = [entity for entity in found if isinstance(entity, entities.Label)]
    if len(labels) == len(found):
        switch.labels = labels


def _check_body(checker: Checker, procedure: entities.Procedure) -> None:
    node = procedure.declaration
    checker.procedure = procedure
    # The body acts as a block, so its labels may hide the parameters (5.4.3).
    with (
        checker.scope(procedure.parameters),
        checker.scope(declare_labels(checker, node, [node.body])),
    ):
        check_region(checker, node, [node.body])
    checker.procedure = procedure.owner
    checker.postponed.append(lambda: _warn_of_no_value(checker, procedure))


def _warn_of_no_value(checker: Checker, procedure: entities.Procedure) -> None:
    is_needed = procedure.is_evaluated or procedure.is_global
    if is_needed and procedure.result and not procedure.result.assigned:
        name = procedure.declaration.name
        warning = f'The body of {name.text} never gives it a value, as "{name.text} := …" would.'
        checker.analysis.warnings.append((warning, name.place))
