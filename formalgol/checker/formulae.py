"""Formula expressions: names, dotted operators, postponed forms and evaluation (paper 3.1)."""

from collections.abc import Iterable

from formalgol.checker import entities
from formalgol.checker.calls import is_standard_function
from formalgol.checker.context import READINGS, Checker, expression_rule
from formalgol.checker.operators import check_operands
from formalgol.checker.stand_ins import Replacement
from formalgol.checker.variables import check_reference, misused
from formalgol.errors import AlgolError
from formalgol.runtime.core.arrays import wrong_rank
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values.types import Kind, Type

#: What `eval` gives may be a number or a formula, and like a symbol it counts as whichever it is.
_EVALUATED = Type.SYMBOL


def check_formula(checker: Checker, node: tree.Expression, role: str) -> None:
    if isinstance(node, extension.ListExpression):
        raise AlgolError(
            f"{role} must be a formula, but this is a list.",
            node.place,
            hint="Square brackets make lists. Round ones group the parts of a formula.",
        )
    checker.require(node, Type.FORM, role)


def _check_formulae(checker: Checker, nodes: Iterable[tree.Expression], role: str) -> None:
    for node in nodes:
        check_formula(checker, node, role)


def is_special(checker: Checker, name: tree.Name, word: str) -> bool:
    """Whether a name is the standard one that is spelt so, and not the user's own."""
    return name.text.lower() == word and isinstance(checker.find(name.text), entities.Standard)


@expression_rule(extension.NameOf)
def _name_of(checker: Checker, node: extension.NameOf) -> Type:
    if isinstance(node.variable, tree.Subscripted):
        _check_element(checker, node.variable.name, node.variable.subscripts)
        return Type.FORM
    entity = checker.lookup(node.variable)
    if isinstance(entity, entities.Standard) or entity.shape.kind is Kind.ARRAY:
        raise misused(node.variable, entity, "has no name of its own to put in a formula")
    found = check_reference(checker, node.variable)
    return found if found in (Type.SYMBOL, Type.UNKNOWN) else Type.FORM


@expression_rule(extension.DottedUnary)
def _dotted_unary(checker: Checker, node: extension.DottedUnary) -> Type:
    check_operands(node.operator, [checker.expression(node.operand)], node.place)
    return Type.FORM


@expression_rule(extension.DottedBinary)
def _dotted_binary(checker: Checker, node: extension.DottedBinary) -> Type:
    operands = [checker.expression(node.left), checker.expression(node.right)]
    check_operands(node.operator, operands, node.place)
    return Type.FORM


@expression_rule(extension.ConditionalFormula)
def _conditional_formula(checker: Checker, node: extension.ConditionalFormula) -> Type:
    checker.require(node.condition, Type.BOOLEAN, "The condition of .if")
    _check_formulae(checker, [node.consequent, node.alternative], "Each branch of .if")
    return Type.FORM


@expression_rule(extension.ProcedureFormula)
def _procedure_formula(checker: Checker, node: extension.ProcedureFormula) -> Type:
    name, entity = node.name, checker.lookup(node.name, "procedure")
    if entity.shape.kind not in (Kind.PROCEDURE, Kind.UNSPECIFIED):
        error = misused(name, entity, "cannot be called, even with a dot")
        error.hint = f"Declare {name.text} as a procedure, or write × if a product is meant."
        raise error
    if entity.shape.type is None:
        raise AlgolError(
            f"{name.text} is a procedure without a value, so it cannot stand in a formula.",
            name.place,
        )
    if complaint := wrong_count(entity, len(node.arguments)):
        raise AlgolError(complaint, name.place)
    if is_standard_function(entity):
        check_operands(entity.name, [checker.expression(node.arguments[0])], node.place)
    else:
        _check_formulae(checker, node.arguments, "A parameter of a postponed call")
    return Type.FORM


def wrong_count(procedure: entities.Entity, count: int) -> str | None:
    """The complaint about a call with so many parameters. A formal procedure may take any."""
    if isinstance(procedure, entities.Procedure | entities.Standard):
        return procedure.signature.wrong_count(count)
    return None


@expression_rule(extension.ArrayFormula)
def _array_formula(checker: Checker, node: extension.ArrayFormula) -> Type:
    _check_element(checker, node.name, node.subscripts)
    return Type.FORM


def _check_element(checker: Checker, name: tree.Name, subscripts: list[tree.Expression]) -> None:
    """Check an element of an array whose subscripts may be formulae."""
    array = checker.lookup(name, "array")
    if array.shape.kind not in (Kind.ARRAY, Kind.UNSPECIFIED):
        raise misused(name, array, "takes no subscripts, even with a dot")
    if isinstance(array, entities.Array) and len(array.lowers) not in (0, len(subscripts)):
        raise AlgolError(wrong_rank(array.name, len(array.lowers), len(subscripts)), name.place)
    for subscript in subscripts:
        checker.require(subscript, Type.NUMBER, "A subscript")


@expression_rule(extension.AssignmentFormula)
def _assignment_formula(checker: Checker, node: extension.AssignmentFormula) -> Type:
    if isinstance(node.variable, tree.Subscripted):
        _check_element(checker, node.variable.name, node.variable.subscripts)
    else:
        check_reference(checker, node.variable)
    check_formula(checker, node.value, "What .← assigns")
    return Type.FORM


@expression_rule(extension.Substitution)
def _substitution(checker: Checker, node: extension.Substitution) -> Type:
    _check_substitution(checker, node, "subs")
    return Type.FORM


@expression_rule(extension.Evaluation)
def _evaluation(checker: Checker, node: extension.Evaluation) -> Type:
    _check_substitution(checker, node, "eval")
    return _EVALUATED


def _check_substitution(
    checker: Checker, node: extension.Substitution | extension.Evaluation, word: str
) -> None:
    for name in node.names:
        found = checker.expression(name)
        if found not in (Type.FORM, Type.SYMBOL, Type.UNKNOWN):
            raise AlgolError(
                f"{word} puts values in place of names, but this is of type {found}.",
                name.place,
                hint="Declare the variable form, or write its name with a dot, as in .X.",
            )
    check_formula(checker, node.formula, f"What {word} works on")
    _check_formulae(checker, node.values, f"A value for {word}")


def _as_replacement(checker: Checker, call: tree.FunctionCall) -> Replacement | None:
    if is_special(checker, call.name, "replace") and len(call.arguments) == 1:
        local = [entity for entity in checker.local_entities() if _holds_value(entity)]
        return Replacement(call.arguments[0], local, place=call.place)
    return None


def _holds_value(entity: entities.Entity) -> bool:
    kind, value_type = entity.shape
    return kind in (Kind.SIMPLE, Kind.UNSPECIFIED) and value_type is not Type.LABEL


READINGS.append(_as_replacement)


@expression_rule(Replacement)
def _replacement(checker: Checker, node: Replacement) -> Type:
    check_formula(checker, node.formula, "What replace works on")
    return _EVALUATED
