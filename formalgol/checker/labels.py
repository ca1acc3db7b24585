"""Labels and designational expressions (Report 3.5, 4.1.3, 4.3)."""

from collections.abc import Sequence

from formalgol.checker import entities
from formalgol.checker.context import Checker, statement_rule
from formalgol.checker.variables import misused
from formalgol.errors import AlgolError
from formalgol.syntax import tree
from formalgol.syntax.numerals import integer_text
from formalgol.syntax.symbolic_tree import ParallelFor
from formalgol.values.types import Kind, Type


def declare_labels(
    checker: Checker, holder: tree.Node | tree.Cell, statements: Sequence[tree.Statement]
) -> list[entities.Label]:
    """The labels that are local to a block with these statements. This makes their regions."""
    labels: list[entities.Label] = []

    def survey(statement: tree.Statement, region: entities.Region) -> None:
        count = len(region.labels)
        if isinstance(statement, tree.Labelled):
            for name in statement.labels:
                label = entities.Label(name.text, name.place, region, len(region.labels))
                checker.analysis.entities[name] = label
                region.labels.append(label)
                labels.append(label)
        if isinstance(statement, tree.For | ParallelFor):
            inner = entities.Region(checker.procedure, is_loop_body=True)
            checker.analysis.regions[statement] = inner
            survey(statement.body, inner)
        for part in _parts(statement):
            survey(part, region)
        if len(region.labels) > count:
            region.holders[statement] = range(count, len(region.labels))

    outer = checker.analysis.regions[holder] = entities.Region(checker.procedure)
    for statement in statements:
        survey(statement, outer)
    return labels


def _parts(statement: tree.Statement) -> Sequence[tree.Statement]:
    """The statements directly within this one, if a jump may lead to them from outside it."""
    match statement:
        case tree.Labelled(_, inner):
            return [inner]
        case tree.Compound(statements):
            return statements
        case tree.If(branches, otherwise):
            return [branch for _, branch in branches] + ([otherwise] if otherwise else [])
    return []


def check_region(
    checker: Checker, holder: tree.Node | tree.Cell, statements: Sequence[tree.Statement]
) -> None:
    region = checker.analysis.regions[holder]
    checker.regions[region] = None
    checker.regions_entered += 1
    for statement in statements:
        checker.statement(statement)
    del checker.regions[region]


@statement_rule(tree.Labelled)
def _labelled(checker: Checker, node: tree.Labelled) -> None:
    label = checker.analysis.entities[node.labels[-1]]
    assert isinstance(label, entities.Label)
    checker.regions[label.region] = label
    checker.statement(node.statement)


@statement_rule(tree.Goto)
def _goto(checker: Checker, node: tree.Goto) -> None:
    check_destination(checker, node.destination)
    for leaf in alternatives(node.destination):
        label = checker.analysis.entities.get(leaf)
        if not isinstance(label, entities.Label):
            continue
        region = label.region
        if region in checker.regions:
            passed = checker.regions[region]
            if passed and passed.number >= label.number:
                label.reach = passed.number
        elif region.is_loop_body and region.owner is checker.procedure:
            raise AlgolError(
                f"The label {label.name} lies within a for statement, and a jump cannot lead "
                "into one (Report 4.6.6).",
                leaf.place,
            )


def alternatives(node: tree.Expression) -> list[tree.Expression]:
    """What an expression may come down to, once its conditions are decided."""
    leaves, pending = [], [node]
    while pending:
        match pending.pop():
            case tree.Parenthesized(inner):
                pending.append(inner)
            case tree.Conditional(branches, otherwise):
                pending += [otherwise, *(value for _, value in reversed(branches))]
            case leaf:
                leaves.append(leaf)
    return leaves


def check_destination(checker: Checker, node: tree.Expression) -> None:
    """Check a designational expression."""
    match node:
        case tree.Parenthesized(inner):
            check_destination(checker, inner)
        case tree.Conditional(branches, otherwise):
            for condition, value in branches:
                checker.condition(condition)
                check_destination(checker, value)
            check_destination(checker, otherwise)
        case tree.Subscripted():
            _switch_designator(checker, node)
        case tree.Name():
            _label(checker, node)
        case tree.Number(int(value)):
            name = tree.Name(integer_text(value), place=node.place)
            checker.analysis.entities[node] = _label(checker, name)
        case _:
            raise AlgolError(
                "A label or a switch designator is needed here (Report 3.5.1).", node.place
            )


def _label(checker: Checker, name: tree.Name) -> entities.Entity:
    entity = checker.lookup(name, "label")
    if isinstance(entity, entities.Label):
        entity.is_used = True
    elif entity.shape.kind is Kind.SWITCH:
        raise misused(name, entity, "needs a subscript here (Report 3.5.1)")
    elif entity.shape.type is Type.LABEL or entity.shape.kind is Kind.UNSPECIFIED:
        checker.calls += 1
    else:
        raise misused(name, entity, "cannot stand where a label is needed (Report 3.5.1)")
    return entity


def _switch_designator(checker: Checker, node: tree.Subscripted) -> None:
    entity = checker.lookup(node.name, "switch")
    if entity.shape.kind not in (Kind.SWITCH, Kind.UNSPECIFIED):
        raise misused(node.name, entity, "cannot stand where a switch is needed (Report 3.5.1)")
    if len(node.subscripts) != 1:
        raise AlgolError("A switch designator has just one subscript (Report 3.5.1).", node.place)
    checker.require(node.subscripts[0], Type.NUMBER, "A subscript")
    checker.calls += 1


def is_designational(checker: Checker, node: tree.Expression) -> bool | None:
    """Whether an actual parameter stands for a label. None if only its use can tell."""
    verdicts = {_is_label(checker, leaf) for leaf in alternatives(node)}
    return True if True in verdicts else False if False in verdicts else None


def _is_label(checker: Checker, leaf: tree.Expression) -> bool | None:
    match leaf:
        case tree.Number(int(value)):
            return None if checker.find(integer_text(value)) else False
        case tree.Name(text) | tree.Subscripted(tree.Name(text), [_]):
            entity = checker.find(text)
            if entity is not None and entity.shape.kind is Kind.UNSPECIFIED:
                return None
            if entity is not None:
                return entity.shape.kind is Kind.SWITCH or entity.shape.type is Type.LABEL
    return False
