"""Choosing between two nodes."""

import ast
from collections.abc import Callable

from lisp.compiler import primitives
from lisp.compiler.emit.emitter import (
    DISCARD,
    RETURN,
    STATEMENTS,
    STILL_VALID,
    TESTS,
    VALUES,
    Emitter,
)
from lisp.compiler.emit.writer import ends_in_jump
from lisp.compiler.tree import TRUE, If, Let, Node, Or, Primitive, Reference, Scope, Variable, bare


@STATEMENTS.of(If)
def _branch(emitter: Emitter, node: If, destination: str) -> None:
    out, free_slot = emitter.out, emitter.out.free_slot
    test, doubt_after_test = emitter.test(node.test), emitter.in_doubt
    out.free_slot = free_slot
    emitter.in_doubt &= node.test is not STILL_VALID
    with out.nested() as then:
        emitter.deliver(node.then, destination)
    doubt_after_then, emitter.in_doubt = emitter.in_doubt, doubt_after_test
    if destination == RETURN or ends_in_jump(then):
        # No `else` is needed, so a COND of any length stays flat.
        out.emit("if test: then", test=test, then=then)
        emitter.deliver(node.otherwise, destination)
    else:
        with out.nested() as otherwise:
            emitter.deliver(node.otherwise, destination)
        out.emit("if test: then\nelse: otherwise", test=test, then=then, otherwise=otherwise)
    emitter.in_doubt |= doubt_after_then


@VALUES.of(If)
def _choice_of_value(emitter: Emitter, node: If) -> ast.expr:
    return _choice(emitter, node, emitter.value)


@TESTS.of(If)
def _choice_of_test(emitter: Emitter, node: If) -> ast.expr:
    return _choice(emitter, node, emitter.test)


def _choice(emitter: Emitter, node: If, compile_branch: Callable[[Node], ast.expr]) -> ast.expr:
    out = emitter.out
    test, doubt_after_test = emitter.test(node.test), emitter.in_doubt
    emitter.in_doubt &= node.test is not STILL_VALID
    with out.nested() as first:
        then = compile_branch(node.then)
    doubt_after_then, emitter.in_doubt = emitter.in_doubt, doubt_after_test
    with out.nested() as second:
        otherwise = compile_branch(node.otherwise)
    emitter.in_doubt |= doubt_after_then
    if not first and not second:
        template = "b if not test else a" if node.test is STILL_VALID else "a if test else b"
        return out.expression(template, test=test, a=then, b=otherwise)
    template, slot = "if test: first; t = a\nelse: second; t = b", out.slot()
    out.emit(template, test=test, first=first, a=then, second=second, b=otherwise, t=slot)
    return out.name(slot)


@TESTS.of(Or)
def _either(emitter: Emitter, node: Or) -> ast.expr:
    return _choice(emitter, If(node.first, TRUE, node.otherwise), emitter.test)


@STATEMENTS.of(Or)
def _first_true(emitter: Emitter, node: Or, destination: str) -> None:
    if destination == DISCARD or (_gives_truth(node.first) and not emitter.in_doubt):
        _branch(emitter, If(node.first, TRUE, node.otherwise), destination)
        return
    first = Reference(variable := Variable(None))
    scope = Scope(None, [variable], [node.first])
    emitter.deliver(Let(scope, If(first, first, node.otherwise)), destination)


def _gives_truth(node: Node) -> bool:
    node = bare(node)
    return isinstance(node, Primitive) and primitives.template(node).is_test
