"""Functions as values, and EVAL."""

from lisp.catalog import builtin, open_coded, special
from lisp.compiler.expander import Expander
from lisp.compiler.functions import apply_known, function_value, known_function
from lisp.compiler.tree import UNKNOWN, Call, Constant, Lookup, Node, Reference
from lisp.errors import WrongType
from lisp.runtime.machine import Machine
from lisp.values.data import NIL, Cons, Function, Symbol, T, Value, elements
from lisp.values.environment import is_function_expression, variable_name


@special("LAMBDA")
def _lambda(expander: Expander, variables: Value, *body: Value) -> Node:
    """A function with no name.

    ((LAMBDA (X Y) (CONS Y X)) 'A 'B) ⇒ (B . A)
    """
    return _function(expander, expander.form)


@special("LABEL")
def _label(expander: Expander, name: Value, function: Value) -> Node:
    """A function that can call itself by the name.

    ((LABEL LEFT (LAMBDA (X) (COND ((ATOM X) X) (T (LEFT (CAR X)))))) '((A) B)) ⇒ A
    """
    return _function(expander, expander.form)


@special("FUNCTION")
def _function(expander: Expander, function: Value) -> Node:
    """Quotes a function, or under lexical scope makes a closure. #'F is short for (FUNCTION F).

    (MAPCAR (FUNCTION ATOM) '(A (B))) ⇒ (T NIL)
    """
    if is_function_expression(function):
        return function_value(expander, function)
    if isinstance(function, Symbol) and expander.is_lexical_function(function):
        return Reference(expander.resolve(function))
    return Constant(function)


@builtin("FUNCALL", is_open=True)
def _funcall(machine: Machine, function: Value, *arguments: Value) -> Value:
    """Calls a function with the other arguments.

    (FUNCALL 'CONS 'A 'B) ⇒ (A . B)
    """
    return machine.apply(function, arguments)


@open_coded("FUNCALL")
def _code_funcall(expander: Expander, operands: list[Value]) -> Node:
    if function := known_function(expander, operands[0]):
        return apply_known(expander, function, expander.terms(operands[1:]))
    value, *arguments = expander.terms(operands)
    return expander.call(Lookup(value), arguments, UNKNOWN)


@special("SUBRCALL", "LSUBRCALL")
def _subrcall(expander: Expander, _type: Value, function: Value, *arguments: Value) -> Node:
    """Like FUNCALL, after a word for the type of the result, which is ignored.

    (SUBRCALL T 'CONS 'A 'B) ⇒ (A . B)
    """
    return _code_funcall(expander, [function, *arguments])


@builtin("APPLY", is_open=True)
def _apply(machine: Machine, function: Value, arguments: Value, pairs: Value = NIL) -> Value:
    """Calls a function with a list of arguments, and with the bindings of an association list.

    (APPLY 'PLUS '(1 2 3)) ⇒ 6
    """
    values = elements(arguments)
    if pairs is NIL:
        return machine.apply(function, values)
    return _with_pairs(machine, pairs, lambda: machine.apply(function, values))


@open_coded("APPLY")
def _code_apply(expander: Expander, operands: list[Value]) -> Node | None:
    if len(operands) != 2:
        return None
    function = known_function(expander, operands[0])
    if isinstance(function, Symbol) and not expander.definition(function):
        entry = expander.environment.builtins[function]
        is_traced = function in expander.environment.traced
        if entry.arity == (0, None) and not entry.is_open and not is_traced:  # such as PLUS
            linked = Constant(expander.host.link(entry.implementation))
            return Call(_spreading, [linked, expander.term(operands[1])])
    return with_known_function(expander, operands, 0)


def _spreading(function: Function, arguments: Value) -> Value:
    return function(*elements(arguments))


@builtin("LEXPR-FUNCALL", is_open=True)
def _lexpr_funcall(machine: Machine, function: Value, first: Value, *others: Value) -> Value:
    """Like FUNCALL, but the last argument is a list of further arguments.

    (LEXPR-FUNCALL 'PLUS 1 2 '(3 4)) ⇒ 10
    """
    *single, rest = first, *others
    return machine.apply(function, single + elements(rest))


@builtin("EVAL", is_open=True)
def _eval(machine: Machine, term: Value, pairs: Value = NIL) -> Value:
    """The value of a term. An association list may give it variables and functions.

    (EVAL '(PLUS X 1) '((X . 5))) ⇒ 6
    """
    if pairs is NIL:
        return machine.evaluator.value(term)
    return _with_pairs(machine, pairs, lambda: machine.evaluator.value(term))


def _with_pairs(machine: Machine, pairs: Value, body: Function) -> Value:
    values: dict[Symbol, Value] = {}
    for pair in elements(pairs):
        if type(pair) is not Cons or not isinstance(pair.car, Symbol):
            raise WrongType("an association list of pairs (name . value)", pairs)
        if pair.car is not T and pair.car is not NIL:
            values.setdefault(variable_name(pair.car), pair.cdr)
    return machine.evaluator.binding(list(values), list(values.values()), body)


def with_known_function(expander: Expander, operands: list[Value], position: int) -> Node | None:
    """A call of the built-in in hand, which is open only in that it calls one of its arguments."""
    implementation = expander.builtin.implementation
    function = known_function(expander, operands[position])
    if function is None or (expander.environment.lexical and type(function) is Cons):
        return None
    if isinstance(function, Symbol) and not expander.definition(function):
        callee = UNKNOWN if expander.environment.builtins[function].is_open else None
        return expander.call(implementation, expander.terms(operands), callee)
    return expander.call(implementation, expander.terms(operands), function)
