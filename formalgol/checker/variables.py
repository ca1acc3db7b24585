"""Simple and subscripted variables, as values and as left parts (Report 3.1, 4.2)."""

from formalgol.checker import entities
from formalgol.checker.context import Checker, expression_rule, target_rule
from formalgol.errors import AlgolError
from formalgol.runtime.core.arrays import wrong_rank
from formalgol.syntax import tree
from formalgol.values.types import Kind, Type


def misused(name: tree.Name, entity: entities.Entity, complaint: str) -> AlgolError:
    return AlgolError(f"{name.text} is {entity.noun}, so it {complaint}.", name.place)


def variable_value(checker: Checker, name: tree.Name, entity: entities.Entity) -> Type:
    """Check a name that stands for a value, and is no procedure's."""
    if entity.shape.kind is Kind.UNSPECIFIED:
        return Type.UNKNOWN
    if isinstance(entity, entities.Array):
        raise misused(name, entity, "needs subscripts here (Report 3.1.1)")
    if not isinstance(entity, entities.Variable) or entity.type is Type.LABEL:
        raise misused(name, entity, "has no value (Report 2.8)")
    if entity.by_name:
        checker.calls += 1
    return entity.type


@expression_rule(tree.Subscripted)
def _element(checker: Checker, node: tree.Subscripted) -> Type:
    array = checker.lookup(node.name, "array")
    kind, element_type = array.shape
    if kind is Kind.SWITCH:
        raise misused(node.name, array, "gives a label and not a value (Report 3.5)")
    if kind not in (Kind.ARRAY, Kind.UNSPECIFIED) or element_type is None:
        error = misused(node.name, array, "takes no subscripts (Report 3.1.1)")
        if kind is Kind.PROCEDURE:
            error.hint = "The parameters of a procedure go in round brackets."
        elif element_type is Type.SYMBOL:
            error.hint = f"An element of a list is selected as in: 2 nd of {array.name}."
        raise error
    if isinstance(array, entities.Array):
        if array.lowers and len(array.lowers) != len(node.subscripts):
            message = wrong_rank(array.name, len(array.lowers), len(node.subscripts))
            raise AlgolError(message, node.place)
        array.ranks.add(len(node.subscripts))
    for subscript in node.subscripts:
        checker.require(subscript, Type.NUMBER, "A subscript")
    return element_type


@target_rule(tree.Subscripted)
def _element_target(checker: Checker, node: tree.Subscripted) -> Type:
    element_type = _element(checker, node)
    checker.writes.add(checker.analysis.entities[node.name])
    return element_type


@target_rule(tree.Name)
def _simple_target(checker: Checker, name: tree.Name) -> Type:
    entity = checker.lookup(name)
    if entity.shape.kind is Kind.UNSPECIFIED:
        return Type.UNKNOWN
    if isinstance(entity, entities.Procedure) and entity.result:
        if not _is_within(checker.procedure, entity):
            raise misused(name, entity, "can be assigned to only in its own body (Report 5.4.4)")
        entity = checker.analysis.entities[name] = entity.result
    if isinstance(entity, entities.Array):
        raise misused(name, entity, "needs subscripts here (Report 4.2.1)")
    if not isinstance(entity, entities.Variable) or entity.type in (Type.LABEL, Type.STRING):
        error = misused(name, entity, "cannot be assigned to (Report 4.2.1)")
        if isinstance(entity, entities.Procedure):
            error.hint = "To give it a value, declare it with a type, as in real procedure."
        elif isinstance(entity, entities.Standard):
            error.hint = f"Declare {name.text} to use it as a variable of your own."
        raise error
    checker.write(entity)
    return entity.type


def _is_within(inner: entities.Procedure | None, outer: entities.Procedure) -> bool:
    while inner is not None and inner is not outer:
        inner = inner.owner
    return inner is outer


def check_reference(checker: Checker, node: tree.Variable) -> Type:
    """Check a variable to which a formula or a pattern refers, and may later assign."""
    found = checker.target(node)
    entity = checker.analysis.entities.get(node)
    if isinstance(entity, entities.Variable):
        checker.lent.append(entity)
    return found


def mark_shared(lent: list[entities.Variable]) -> None:
    """Mark the variables that other code may assign to, and all that are passed for them."""
    seen: set[entities.Variable] = set()
    while lent:
        variable = lent.pop()
        if variable not in seen and variable.type not in (Type.LABEL, Type.STRING):
            seen.add(variable)
            variable.assigned = variable.shared = True
            lent += variable.actuals
