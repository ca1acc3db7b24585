"""Expands LAMBDA and LABEL expressions: binds their parameters, then expands their bodies."""

from collections.abc import Sequence

from lisp.compiler.expander import Expander
from lisp.compiler.parameters import (
    AUX,
    MACRO_MARK,
    Defaulted,
    FunctionExpression,
    Parameters,
    arity_of,
    is_lexpr,
    parse_function,
    parse_parameters,
)
from lisp.compiler.support import wrong_count
from lisp.compiler.tree import (
    FALSE,
    UNKNOWN,
    Call,
    Callee,
    Constant,
    Form,
    If,
    KnownFunction,
    Lookup,
    Node,
    Primitive,
    Procedure,
    Progn,
    Reference,
    Specialised,
    Variable,
)
from lisp.errors import Mistake
from lisp.values.data import (
    LAMBDA,
    NIL,
    QUOTE,
    Arity,
    Cons,
    Symbol,
    Value,
    cons,
    list_of,
    make_list,
    spine,
)
from lisp.values.environment import is_function_expression, variable_name

# The variable in which a LEXPR keeps its arguments for ARG to find. No user can write its name.
LEXPR_ARGUMENTS = Symbol("ARGUMENTS")


def term_procedure(expander: Expander, form: Value, lexicals: Sequence[Symbol]) -> Procedure:
    """A term as a function of the cells of the variables around it."""
    expander.visible.update((name, Variable(name)) for name in lexicals)
    arguments = list(expander.visible.values())
    return Procedure(
        form, None, Arity(len(arguments), len(arguments)), arguments, expander.term(form)
    )


def unit_procedure(expander: Expander, form: Cons, key: Callee) -> Procedure:
    """The function expression that a callee stands for, as a whole function."""
    if isinstance(key, Specialised):
        expander.consulted.add(key.name)
        result = _procedure(expander, form, key.name, key.arguments)
    else:
        result = _procedure(expander, form, key if isinstance(key, Symbol) else None)
    result.key = key
    return result


def _procedure(
    expander: Expander, form: Cons, name: Symbol | None, known: Sequence[KnownFunction | None] = ()
) -> Procedure:
    function, arity = parse_function(form), arity_of(form)
    count = arity.most if arity.most is not None else _fixed_count(function.variables) + 1
    name = name or (function.labels[0][0] if function.labels else LAMBDA)
    result = Procedure(form, name, arity, [Variable(None) for _ in range(count)])
    for argument, value in zip(result.arguments, known, strict=False):
        argument.function = value
    outer = expander.scope
    expander.cells_read += function.cells + spine(function.variables)[0]
    for label, inner in function.labels:
        _bind_label(expander, label, inner)
    if len(function.labels) == 1:
        # Calling the whole LABEL expression only binds its name again to the same function.
        expander.visible[function.labels[0][0]].function = form
    _bind_arguments(expander, function, [Reference(argument) for argument in result.arguments])
    result.body = expander.close(outer, expander.body(function.body))
    return result


def closure(expander: Expander, form: Cons, name: Symbol | None = None) -> Node:
    """A function expression as a value under lexical scope."""
    labels = parse_function(form).labels
    outer = expander.scope
    if labels:
        _bind_label(expander, *labels[0])
        return expander.close(outer, Reference(expander.resolve(labels[0][0])))
    # The variables that it captures are noted on a stand-in, as the real one is yet to be made.
    stand_in = Procedure(form, name, Arity(0, 0), [])
    closures, progs = expander.closures, expander.progs
    expander.closures, expander.progs = [*closures, stand_in], []
    result = _procedure(expander, form, name)
    expander.closures, expander.progs = closures, progs
    result.captured = stand_in.captured
    return result


def function_value(expander: Expander, form: Cons, name: Symbol | None = None) -> Node:
    """A function expression as a value. Under dynamic scope it is just that list."""
    return closure(expander, form, name) if expander.environment.lexical else Constant(form)


def apply_in_line(expander: Expander, form: Cons, arguments: list[Node]) -> Node:
    """((LAMBDA (X Y) …) a b) as plain bindings. It must pass `can_apply_in_line`."""
    function, outer = parse_function(form), expander.scope
    expander.cells_read += function.cells
    names = _names(expander, expander.parts(function.variables, "variables"))
    expander.bind(names, arguments)
    around, expander.in_line = expander.in_line, (*expander.in_line, form)
    body = expander.body(function.body)
    expander.in_line = around
    return expander.close(outer, body)


def can_apply_in_line(form: Value | None, count: int) -> bool:
    if type(form) is not Cons or form.car is not LAMBDA or arity_of(form) != (count, count):
        return False
    cells, _ = spine(parse_function(form).variables)
    return len(cells) == count and all(cell.car is not MACRO_MARK for cell in cells)


def known_function(expander: Expander, form: Value) -> KnownFunction | None:
    """The function that a term is sure to stand for. It then need not be evaluated."""
    if isinstance(form, Symbol):
        return expander.function_named(form)
    if is_function_expression(form):
        return None if expander.definition(form.car) else form
    function = expander.quoted(form)
    if isinstance(function, Symbol):
        is_plain = expander.is_function(function) and not expander.is_lexical_function(function)
        return function if is_plain else None
    if type(form) is Cons and form.car is QUOTE and expander.environment.lexical:
        return None  # a quoted list cannot see the variables around it
    return function if is_function_expression(function) else None


def apply_known(expander: Expander, function: KnownFunction, arguments: list[Node]) -> Node:
    """A call of a function that `known_function` has found."""
    if isinstance(function, Symbol):
        # The form lets a mistake be laid at this function's door, not at MAPCAR's.
        return Form(
            cons(function, NIL), expander.named_call(function, arguments), can_restart=False
        )
    is_wanted = function not in expander.in_line and not expander.environment.is_watched
    if is_wanted and can_apply_in_line(function, len(arguments)):
        return apply_in_line(expander, function, arguments)
    if expander.environment.lexical:
        return expander.call(Lookup(closure(expander, function)), arguments, UNKNOWN)
    return expander.call(Lookup(Constant(function)), arguments, function)


def bind_pattern(expander: Expander, pattern: Value, value: Node, call: Node | None = None) -> None:
    """Bind each variable of a pattern to the matching part of a value, and skip each NIL.

    Within a macro `call` the numbers of parts must agree. Elsewhere a missing part is NIL.
    """
    if type(pattern) is not Cons:
        expander.bind([None if pattern is NIL else variable_name(pattern)], [value])
        return
    parameters = parse_parameters(pattern)
    rest = expander.hold(value)
    if call:
        checked = Call(_checked_operands, [rest, Constant(parameters.arity), call])
        rest = expander.hold(checked)
    for target in parameters.required:
        bind_pattern(expander, target, Primitive("CAR", [rest]), call)
        rest = expander.hold(Primitive("CDR", [rest]))
    for parameter in parameters.optional:
        supplied = Primitive("PAIRP", [rest])
        _bind_optional(expander, parameter, supplied, Primitive("CAR", [rest]))
        rest = expander.hold(Primitive("CDR", [rest]))
    _bind_remaining(expander, parameters, rest)


def _names(expander: Expander, variables: list[Value]) -> list[Symbol | None]:
    may_skip = expander.environment.has_dialect
    return [None if name is NIL and may_skip else variable_name(name) for name in variables]


def _fixed_count(variables: Value) -> int:
    if is_lexpr(variables):
        return 0
    parameters = parse_parameters(variables)
    return len(parameters.required) + len(parameters.optional)


def _bind_label(expander: Expander, name: Symbol, function: Cons) -> None:
    if not expander.environment.lexical:
        expander.bind([name], [Constant(function)])
        return
    expander.bind([name], [FALSE])
    expander.hold(Progn([expander.assign(name, closure(expander, function, name))], FALSE))


def _bind_arguments(
    expander: Expander, function: FunctionExpression, arguments: Sequence[Node]
) -> None:
    variables = function.variables
    if is_lexpr(variables):
        values = [Call(len, [arguments[0]]), Call(list, [arguments[0]])]
        expander.bind([variable_name(variables), LEXPR_ARGUMENTS], values)
    elif type(variables) is Cons and variables.car is MACRO_MARK:
        # An empty &AUX makes a pattern even of NIL, so that the number of operands is checked.
        pattern = list_of(AUX) if variables.cdr is NIL else variables.cdr
        bind_pattern(expander, pattern, Primitive("CDR", [arguments[0]]), arguments[0])
    else:
        parameters = parse_parameters(variables)
        count = len(parameters.required)
        expander.bind(_names(expander, parameters.required), arguments[:count])
        for parameter, argument in zip(parameters.optional, arguments[count:], strict=False):
            _bind_optional(expander, parameter, Primitive("supplied", [argument]), argument)
        _bind_remaining(expander, parameters, Call(make_list, list(arguments[-1:])))


def _bind_optional(expander: Expander, parameter: Defaulted, supplied: Node, value: Node) -> None:
    bind_pattern(expander, parameter.target, If(supplied, value, expander.term(parameter.default)))
    if parameter.supplied is not NIL:
        expander.bind([variable_name(parameter.supplied)], [supplied])


def _bind_remaining(expander: Expander, parameters: Parameters, rest: Node) -> None:
    if parameters.rest is not None:
        bind_pattern(expander, parameters.rest, rest)
    for parameter in parameters.auxiliary:
        bind_pattern(expander, parameter.target, expander.term(parameter.default))


def _checked_operands(operands: Value, arity: Arity, call: Cons) -> Value:
    cells, end = spine(operands)
    if arity.allows(len(cells)) and (end is NIL or arity.most is None):
        return operands
    if operands is call.cdr and end is NIL:
        raise wrong_count(call.car, arity, len(cells))
    raise Mistake("{0} does not fit the pattern in the definition of {1:name}.", operands, call.car)
