"""Patterns, classes, productions and schemas (paper 4 and 5.4)."""

from collections.abc import Iterator, Sequence

from formalgol.checker import entities
from formalgol.checker.calls import is_standard_function
from formalgol.checker.context import Checker, expression_rule, statement_rule
from formalgol.checker.declarations import check_declaration, declare
from formalgol.checker.formulae import check_formula, is_special, wrong_count
from formalgol.checker.lists import check_element, check_place, is_variable
from formalgol.checker.stand_ins import ClassPattern, Explained, LateOperation
from formalgol.checker.variables import check_reference, misused
from formalgol.errors import AlgolError
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values.types import DYNAMIC, Kind, Type

_OF_NEEDS = (
    "of(…) needs a symbol variable that holds a list of patterns, "
    "or a Boolean procedure with one parameter."
)


@expression_rule(extension.InstanceTest)
def _instance_test(checker: Checker, node: extension.InstanceTest) -> Type:
    check_element(checker, node.subject)
    _read_classes_as(ClassPattern, checker, node.pattern)
    check_element(checker, node.pattern)
    return Type.BOOLEAN


@expression_rule(extension.ContainsTest)
def _contains_test(checker: Checker, node: extension.ContainsTest) -> Type:
    for variable in node.extractors or ():
        check_reference(checker, variable)
    check_formula(checker, node.subject, "What >> searches")
    _read_classes_as(ClassPattern, checker, node.pattern)
    check_formula(checker, node.pattern, "What >> looks for")
    return Type.BOOLEAN


@expression_rule(extension.TypePattern)
def _type_pattern(checker: Checker, node: extension.TypePattern) -> Type:
    return Type.FORM


@expression_rule(extension.OfPattern)
def _of_pattern(checker: Checker, node: extension.OfPattern) -> Type:
    source = node.source
    entity = checker.lookup(source if isinstance(source, tree.Name) else source.name)
    if entity.shape.kind is Kind.PROCEDURE:
        fits = entity.shape.type is Type.BOOLEAN and isinstance(source, tree.Name)
        if not fits or wrong_count(entity, 1):
            raise AlgolError(_OF_NEEDS, source.place)
    elif check_reference(checker, source) not in DYNAMIC:
        raise AlgolError(_OF_NEEDS, source.place)
    return Type.FORM


@expression_rule(extension.Extractor)
def _extractor(checker: Checker, node: extension.Extractor) -> Type:
    check_reference(checker, node.variable)
    _read_classes_as(ClassPattern, checker, node.pattern)
    check_element(checker, node.pattern)
    return Type.FORM


@expression_rule(extension.Dollar)
def _dollar(checker: Checker, node: extension.Dollar) -> Type:
    if node.count:
        checker.require(node.count, Type.NUMBER, "The count after $")
    return Type.SYMBOL


# Operator classes


@expression_rule(extension.ClassOperation)
def _class_operation(checker: Checker, node: extension.ClassOperation) -> Type:
    if check_reference(checker, node.operator_class) not in (Type.SYMBOL, Type.UNKNOWN):
        raise AlgolError(
            "An operator is held by a symbol variable, but this is not one.",
            node.operator_class.place,
        )
    for operand in _parts(checker, node):
        check_formula(checker, operand, "An operand")
    return Type.FORM


def _read_classes_as(
    stand_in: type[ClassPattern | LateOperation], checker: Checker, whole: tree.Expression
) -> None:
    """Settle what each `|R|` in a pattern, or in the right side of a production, is to do."""
    for node in _built_parts(checker, whole):
        if isinstance(node, extension.ClassOperation) and (
            stand_in is LateOperation or not node.builds
        ):
            checker.analysis.readings[node] = stand_in(node, place=node.place)


def _built_parts(checker: Checker, whole: tree.Expression) -> Iterator[tree.Expression]:
    """The expressions whose values become parts of the value of this one."""
    pending = [whole]
    while pending:
        yield (node := pending.pop())
        pending += _parts(checker, node)


def _parts(checker: Checker, node: tree.Expression) -> Sequence[tree.Expression]:
    match node:
        case tree.Binary(_, left, right) | extension.DottedBinary(_, left, right):
            return left, right
        case tree.Parenthesized(part) | tree.Unary(_, part) | extension.DottedUnary(_, part):
            return (part,)
        case extension.ClassOperation(_, _, first, last):
            return (first, last) if first else (last,)
        case extension.AssignmentFormula(_, part) | extension.Described(part):
            return (part,)
        case extension.ConditionalFormula(condition, consequent, alternative):
            return condition, consequent, alternative
        case extension.ProcedureFormula(_, parts) | extension.ArrayFormula(_, parts):
            return parts
        case extension.ListExpression(parts):
            return parts
        case tree.Conditional(branches, otherwise):
            return [*(value for _, value in branches), otherwise]
        case tree.FunctionCall(name, parts):
            function = checker.find(name.text)
            return parts if function and is_standard_function(function) else ()
    return ()


# Classes of elements


@expression_rule(extension.ClassName)
def _class_name(checker: Checker, node: extension.ClassName) -> Type:
    name = node.symbol
    if isinstance(name, tree.Name) and not is_variable(checker, name):
        entity = checker.find(name.text)
        if entity is None or isinstance(entity, entities.Standard):
            raise AlgolError(
                f"The name of a class must be a symbol, but {name.text} is not declared.",
                name.place,
                hint=f"Declare it first: symbol {name.text};",
            )
        if entity.shape.type is not Type.SYMBOL:
            raise misused(name, entity, "cannot name a class")
    check_place(checker, name, "A class is named by an atomic symbol")
    return Type.SYMBOL


@statement_rule(extension.ClassDefinition)
def _class_definition(checker: Checker, node: extension.ClassDefinition) -> None:
    checker.expression(node.name)
    if node.parameter is None:
        checker.expression(node.body)
        return
    declaration = _as_procedure(node, node.parameter)
    [procedure] = declare(checker, declaration)
    checker.analysis.entities[node.name] = procedure
    with checker.scope([procedure]):
        check_declaration(checker, declaration, {})


def _as_procedure(node: extension.ClassDefinition, member: tree.Name) -> tree.ProcedureDeclaration:
    """`[X | B]` is a Boolean procedure of the symbol X, with the value B."""
    symbol, place = node.name.symbol, node.place
    spelling = f"(|{symbol.text if isinstance(symbol, tree.Name) else '…'}|)"
    name, result = (tree.Name(spelling, place=place) for _ in range(2))
    parameter = tree.Parameter(member, True, "simple", "symbol", place=member.place)
    body = tree.Assignment([result], node.body, place=node.body.place)
    return tree.ProcedureDeclaration("Boolean", name, [parameter], body, "", place=place)


# Schemas


@expression_rule(extension.Production)
def _production(checker: Checker, node: extension.Production) -> Type:
    _read_classes_as(ClassPattern, checker, node.pattern)
    check_formula(checker, node.pattern, "The left side of a production")
    _read_classes_as(LateOperation, checker, node.replacement)
    check_formula(checker, node.replacement, "The right side of a production")
    extracted = {
        part.variable.text
        for part in _built_parts(checker, node.pattern)
        if isinstance(part, extension.Extractor) and isinstance(part.variable, tree.Name)
    }
    _warn_of_early_work(checker, node, extracted)
    undotted = {
        part.text: part
        for part in _built_parts(checker, node.replacement)
        if isinstance(part, tree.Name) and part.text in extracted
    }
    checker.analysis.undotted[node] = sorted(undotted.values(), key=lambda name: name.place)
    return Type.FORM


def _warn_of_early_work(checker: Checker, node: extension.Production, extracted: set[str]) -> None:
    """`Derv(.A, X)` and `if .A == 0` would look at the name A, and not at what A will take."""
    for part in _built_parts(checker, node.replacement):
        match part:
            case tree.FunctionCall(name, [subject, _]) if is_special(checker, name, "derv"):
                remedy = "Write Derv.(…) to postpone it."
            case tree.Conditional([(extension.InstanceTest(subject), _), *_]):
                remedy = "Put the test in a procedure, and postpone the call: P.(…)."
            case _:
                continue
        for inner in _built_parts(checker, subject):
            match inner:
                case extension.NameOf(tree.Name(spelling)) if spelling in extracted:
                    warning = f"This is done once, before {spelling} has taken anything. {remedy}"
                    checker.analysis.warnings.append((warning, part.place))
                    return


@expression_rule(extension.Transformation)
def _transformation(checker: Checker, node: extension.Transformation) -> Type:
    check_formula(checker, node.formula, "What ↓ transforms")
    check_place(checker, node.schema, "After ↓ there must be a schema")
    return Type.FORM


@expression_rule(Explained)
def _explained(checker: Checker, node: Explained) -> Type:
    checker.expression(node.term)
    return Type.UNKNOWN
