"""Function designators, procedure statements and actual parameters (Report 3.2, 4.7)."""

from collections.abc import Sequence

from formalgol.checker import entities
from formalgol.checker.context import Checker, expression_rule, statement_rule
from formalgol.checker.labels import check_destination, is_designational
from formalgol.checker.operators import check_operands
from formalgol.checker.variables import misused, variable_value
from formalgol.errors import AlgolError
from formalgol.runtime.core.arithmetic import FUNCTIONS, REAL_FUNCTIONS
from formalgol.syntax import tree
from formalgol.syntax.symbolic_tree import OperatorValue
from formalgol.values.types import DYNAMIC, Formal, Kind, Shape, Signature, Type, counted


@expression_rule(tree.Name)
def _name(checker: Checker, name: tree.Name) -> Type:
    entity = checker.lookup(name)
    if entity.shape.kind is Kind.PROCEDURE:
        return _function_designator(checker, name, [])
    return variable_value(checker, name, entity)


@expression_rule(tree.FunctionCall)
def _function_call(checker: Checker, node: tree.FunctionCall) -> Type:
    return _function_designator(checker, node.name, node.arguments)


def _function_designator(
    checker: Checker, name: tree.Name, arguments: Sequence[tree.Expression]
) -> Type:
    entity = _procedure(checker, name)
    result = entity.shape.type
    if result is None:
        raise AlgolError(
            f"{name.text} is a procedure without a value, so it cannot stand in an expression "
            "(Report 5.4.4).",
            name.place,
        )
    if isinstance(entity, entities.Procedure):
        entity.is_evaluated = True
    return _call(checker, name, entity, arguments) or result


@statement_rule(tree.ProcedureStatement)
def _procedure_statement(checker: Checker, node: tree.ProcedureStatement) -> None:
    _call(checker, node.name, _procedure(checker, node.name), node.arguments)


def _procedure(checker: Checker, name: tree.Name) -> entities.Entity:
    entity = checker.lookup(name, "procedure")
    if entity.shape.kind not in (Kind.PROCEDURE, Kind.UNSPECIFIED):
        error = misused(name, entity, "cannot be called (Report 4.7.1)")
        if entity.shape.kind is Kind.ARRAY:
            error.hint = "Subscripts go in square brackets."
        raise error
    return entity


def is_standard_function(entity: entities.Entity) -> bool:
    """Whether this is one of the Report's functions, which apply to formulae as operators do."""
    return isinstance(entity, entities.Standard) and entity.name in FUNCTIONS


def symbolic_value(checker: Checker, node: tree.Expression) -> Type:
    """Check a value for a symbol, where a standard function's bare name is an operator."""
    if isinstance(node, tree.Name) and is_standard_function(function := checker.lookup(node)):
        checker.analysis.readings[node] = OperatorValue(function.name, place=node.place)
        checker.analysis.types[node] = Type.SYMBOL
        return Type.SYMBOL
    return checker.expression(node)


def _call(
    checker: Checker,
    name: tree.Name,
    entity: entities.Entity,
    arguments: Sequence[tree.Expression],
) -> Type | None:
    """Check the parameters of a call. If they decide its type, give that."""
    if not isinstance(entity, entities.Standard):
        checker.calls += 1
    if not isinstance(entity, entities.Procedure | entities.Standard):
        for argument in arguments:
            _actual(checker, argument)
            _lend(checker, argument, None)
        return None
    signature = entity.signature
    if complaint := signature.wrong_count(len(arguments)):
        raise AlgolError(complaint, name.place, hint=_usage_hint(checker, entity, arguments))
    if is_standard_function(entity):
        return _standard_function(checker, entity.name, arguments[0])
    if signature.formals is None:
        for argument in arguments:
            checker.expression(argument)
        return None
    for position, (formal, argument) in enumerate(zip(signature.formals, arguments, strict=True)):
        parameter = entity.parameters[position] if isinstance(entity, entities.Procedure) else None
        _match(checker, signature, formal, argument)
        if isinstance(parameter, entities.Array):
            _match_rank(checker, entity.name, parameter, argument)
        elif not formal.by_value:
            _lend(checker, argument, parameter)
    return None


def _usage_hint(
    checker: Checker, procedure: entities.Entity, arguments: Sequence[tree.Expression]
) -> str | None:
    if isinstance(procedure, entities.Standard):
        return f"For example: {procedure.definition.example}"
    if procedure is checker.procedure and not arguments:
        return (
            f"Except on the left of :=, {procedure.name} calls the procedure again. "
            "Keep the value so far in a variable."
        )
    return None


def _standard_function(checker: Checker, function: str, argument: tree.Expression) -> Type:
    operand = checker.expression(argument)
    if dynamic := check_operands(function, [operand], argument.place):
        return dynamic
    if function in REAL_FUNCTIONS:
        return Type.REAL
    return operand if function == "abs" else Type.INTEGER


def _match(checker: Checker, signature: Signature, formal: Formal, node: tree.Expression) -> None:
    kind, wanted = formal.shape
    if wanted is Type.LABEL:
        check_destination(checker, node)
        return
    entity = checker.find(node.text) if isinstance(node, tree.Name) else None
    if kind is Kind.SIMPLE and entity and entity.shape.kind is Kind.PROCEDURE:
        shape = Shape(kind, checker.expression(node))
    else:
        shape = _actual(checker, node)
    if not formal.shape.accepts(shape):
        raise AlgolError(signature.mismatch(formal, shape), node.place)
    if kind is Kind.UNSPECIFIED and formal.assigned and isinstance(node, tree.Number | tree.Binary):
        message = f"The parameter {formal.name} of {signature.name} must be a variable."
        raise AlgolError(message, node.place)


def _actual(checker: Checker, node: tree.Expression) -> Shape:
    """Check an actual parameter, which may be of any kind."""
    if isinstance(node, tree.Name):
        entity = checker.lookup(node)
        if entity.shape.kind is Kind.UNSPECIFIED:
            checker.expression(node)
        if entity.shape.kind is not Kind.SIMPLE:
            return entity.shape
    designational = is_designational(checker, node)
    if designational is not False:
        check_destination(checker, node)
        checker.analysis.destinations.add(node)
    found = checker.analysis.types[node] = Type.LABEL if designational else checker.expression(node)
    return Shape(Kind.SIMPLE, found)


def _lend(checker: Checker, node: tree.Expression, parameter: entities.Entity | None) -> None:
    """Note that an actual parameter, if it is a variable, may be assigned to through a formal."""
    checker.calls += 1
    variable = checker.analysis.entities.get(node)
    if not isinstance(variable, entities.Variable):
        return
    if isinstance(parameter, entities.Variable) and not (
        parameter.shared or parameter.type in DYNAMIC
    ):
        # The body of the procedure may be still to come.
        parameter.actuals.append(variable)
    else:
        checker.lent.append(variable)


def _match_rank(
    checker: Checker, procedure: str, parameter: entities.Array, node: tree.Expression
) -> None:
    array = checker.analysis.entities.get(node)
    rank = len(array.lowers) if isinstance(array, entities.Array) else 0

    def check() -> None:
        if array and rank and parameter.ranks and rank not in parameter.ranks:
            raise AlgolError(
                f"The array {array.name} has {counted(rank, 'dimension')}, but {procedure} uses "
                f"its parameter {parameter.name} with {counted(min(parameter.ranks), 'subscript')} "
                "(Report 4.7.5.3).",
                node.place,
            )

    checker.postponed.append(check)
