"""Saves the calls at the leaves of a tree recursion, which are half of all its calls.

Where a function starts by testing for its simplest case, a call of itself makes that test first:

    (FIB (SUB1 N))  becomes  (LET ((N (SUB1 N))) (IF (LESSP N 2) N (FIB N)))

That is done only if the test and its answer can neither fail nor change anything, so that no
program and no message can tell that a call is missing.
"""

from collections.abc import Mapping

from lisp.compiler.kinds import kind_of
from lisp.compiler.tree import (
    Call,
    Constant,
    If,
    Kind,
    Let,
    Node,
    Or,
    Primitive,
    Procedure,
    Reference,
    Scope,
    Variable,
    bare,
)

_TESTS_OF_ANYTHING = frozenset(["ATOM", "PAIRP", "SYMBOLP", "NUMBERP", "NULL", "EQ"])
_TESTS_OF_NUMBERS = frozenset(
    ["ZEROP", "MINUSP", "PLUSP", "=", "LESSP", "GREATERP", "LESSEQP", "GREATEREQP"]
)
_DEEPEST = 3


class _Unsafe(Exception):
    """The base case does more than may be done outside its function."""


def with_base_case(call: Call, procedure: Procedure) -> Node | None:
    """A node to stand for the call, if it is one by which the procedure branches."""
    body = procedure.body
    is_own = call.function == procedure.key and call.callee == procedure.key
    if not is_own or procedure.own_calls < 2 or not isinstance(body, Let):
        return None
    choice = bare(body.body)
    if not isinstance(choice, If) or not _binds_plainly(body.scope, procedure):
        return None
    held = [Variable(None, kind=kind_of(argument)) for argument in call.arguments]
    places = dict(zip(body.scope.variables, held, strict=True))
    try:
        test, answer = _copy(choice.test, places), _copy(choice.then, places)
    except _Unsafe:
        return None
    real_call = Call(call.function, [Reference(variable) for variable in held])
    return Let(Scope(None, held, call.arguments), If(test, answer, real_call))


def _binds_plainly(scope: Scope, procedure: Procedure) -> bool:
    sources = [value.variable if isinstance(value, Reference) else None for value in scope.values]
    return sources == procedure.arguments and procedure.arity.least == procedure.arity.most


def _copy(node: Node, places: Mapping[Variable, Variable], depth: int = 0) -> Node:
    def inner(part: Node) -> Node:
        return _copy(part, places, depth + 1)

    match bare(node):
        case Constant() as constant:
            return constant
        case Reference(variable=Variable() as variable) if variable in places:
            return Reference(places[variable])
        case _ if depth >= _DEEPEST:
            raise _Unsafe
        case If(test, then, otherwise):
            return If(inner(test), inner(then), inner(otherwise))
        case Or(first, otherwise):
            return Or(inner(first), inner(otherwise))
        case Primitive(name, arguments):
            operands = [inner(argument) for argument in arguments]
            are_numbers = not any(kind_of(operand) & Kind.OTHER for operand in operands)
            if name in _TESTS_OF_ANYTHING or (name in _TESTS_OF_NUMBERS and are_numbers):
                return Primitive(name, operands)
    raise _Unsafe
