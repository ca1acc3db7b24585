"""The three ways in which a node is compiled.

A node becomes an expression for its `value`, an expression that `test`s it, or statements that
`deliver` its value somewhere. Python has statements that are not expressions, so the first two may
also emit statements, to be run just before the expression.
"""

import ast
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from lisp.compiler import support
from lisp.compiler.emit import templates
from lisp.compiler.emit.writer import Block, Loop, Writer
from lisp.compiler.linkage import Linkage, UnitNames
from lisp.compiler.tree import (
    Call,
    Callee,
    CellOf,
    Constant,
    Form,
    If,
    Node,
    Procedure,
    Prog,
    Progn,
    Scope,
    Variable,
)
from lisp.compiler.visibility import Visibility
from lisp.values.data import NIL, Symbol

# Where a value is delivered: one of these, or the name of a variable.
RETURN, DISCARD = "return", "discard"
STILL_VALID = Constant("valid")
_MOST_LEXICALS = 100  # that are handed on when a form is restarted

_Result = TypeVar("_Result")
_Rule = TypeVar("_Rule", bound=Callable[..., Any])


class Rules(dict[type, Callable[..., _Result]]):
    """How each kind of node is compiled in one of the three ways."""

    def of(self, kind: type) -> Callable[[_Rule], _Rule]:
        def enter(rule: _Rule) -> _Rule:
            self[kind] = rule
            return rule

        return enter


VALUES: Rules[ast.expr] = Rules()
TESTS: Rules[ast.expr] = Rules()
STATEMENTS: Rules[None] = Rules()


class Home(NamedTuple):
    """Where a variable lives: in a Python variable, or in the cell that this holds."""

    name: str
    is_cell: bool = False
    is_concealed: bool = False  # it is in its symbol's cell once the unit is no longer valid


@dataclass
class RunningProg:
    writer: Writer
    destination: str
    loop: Loop
    counter: str  # the number of the segment to start from
    catches: bool  # a GO or RETURN may arrive as an exception
    inner_loops: dict[int, Loop] = field(default_factory=dict)  # of segments that repeat


class Emitter:
    def __init__(
        self,
        linkage: Linkage,
        names: UnitNames,
        visibility: Visibility,
        callees: Mapping[Callee, Scope],
    ) -> None:
        self.linkage = linkage
        self.host = linkage.host
        self.names = names
        self.constant = names.constant
        self.visibility = visibility
        self.callees = callees
        self.top_level: Block = []
        self.out = Writer(0)
        self.homes: dict[Variable, Home] = {}
        self.binders: dict[Variable, Symbol | None] = {}  # the function in which each is bound
        self.heading = support.Heading()
        self.lexicals: list[Variable] = []  # those in scope, outermost first
        self.may_conceal = False
        self.concealed: list[Variable] = []  # those in scope
        self.must_expose: set[Symbol] = set()  # if there are any, the code is of no use
        self.progs: dict[Prog, RunningProg] = {}
        self.procedures: dict[Writer, Procedure] = {}
        # Whether open code may have run since the unit was last known to be valid.
        self.in_doubt = False

    def value(self, node: Node) -> ast.expr:
        out = self.out
        if out.is_crowded:
            return out.name(out.keep(out.expression("piece()", piece=self.piece(node))))
        if rule := VALUES.get(type(node)):
            return rule(self, node)
        self.deliver(node, slot := out.slot())
        return out.name(slot)

    def test(self, node: Node) -> ast.expr:
        out, rule = self.out, TESTS.get(type(node))
        if node is STILL_VALID:
            # A closure that outlives lexical scope must go on as it was compiled.
            environment = self.host.environment
            check = "valid or not scope.lexical" if environment.lexical else "valid"
            return out.expression(check, scope=self.constant(environment))
        if not rule or out.is_crowded:
            return self.is_true(self.value(node))
        out.nesting += 1
        test = rule(self, node)
        out.nesting -= 1
        return test

    def deliver(self, node: Node, destination: str) -> None:
        free_slot, rule = self.out.free_slot, STATEMENTS.get(type(node))
        if rule and not self.out.is_crowded:
            rule(self, node, destination)
        else:
            self.put(self.value(node), destination)
        self.out.free_slot = free_slot

    def is_true(self, value: ast.expr) -> ast.expr:
        return self.out.expression("value is not NIL", value=value)

    def put(self, value: ast.expr, destination: str) -> None:
        if destination == RETURN:
            self.out.emit("return value", value=value)
        elif destination != DISCARD:
            self.out.emit("variable = value", variable=destination, value=value)
        elif not isinstance(value, ast.Name):
            self.out.emit("_ = value", value=value)

    def operands(self, nodes: Sequence[Node]) -> list[ast.expr]:
        """The values of some nodes, evaluated from left to right."""
        out = self.out
        values: list[ast.expr] = []
        settled = 0
        spares: list[str] = []
        for node in nodes:
            with out.nested() as statements:
                value = self.value(node)
            if statements:
                # The operands so far must be evaluated before these statements.
                for index in range(settled, len(values)):
                    values[index] = out.name(out.keep(values[index], spares[index]))
                settled = len(values)
                out.block += statements
            values.append(value)
            spares.append(out.slot())
        return values

    def piece(self, node: Node) -> str:
        """The name of a Python function of no arguments that gives the node's value."""
        whole = self.out
        self.out = piece = Writer(whole.line, whole)
        self.deliver(node, RETURN)
        self.out = whole
        # It may be called after more slots have been filled, so its own stay taken.
        whole.free_slot = piece.highest_slot
        whole.highest_slot = max(whole.highest_slot, piece.highest_slot)
        return piece.finish_piece()

    def is_seen(self, name: Symbol, scope: Scope) -> bool:
        return self.in_doubt or self.visibility.sees(scope, name)

    def form(self, form: Form, compile_node: Callable[[Node], _Result]) -> _Result:
        out, line = self.out, self.out.line
        outer = self.names.sites[line - 1]
        out.line = self.names.site(support.Site(form.form, outer, outer.function))
        node = form.node
        if self.in_doubt and form.can_restart and len(self.lexicals) <= _MOST_LEXICALS:
            node = If(STILL_VALID, node, self._restart(form))
        result = compile_node(node)
        out.line = line
        return result

    def _restart(self, form: Form) -> Node:
        """Evaluates a form from its source, for a unit that is no longer valid."""
        variables = {variable.name: variable for variable in self.lexicals}
        if not variables:
            return Call(self.host.evaluate, [Constant(form.form)])
        source: list[Node] = [Constant(form.form), Constant(tuple(variables))]
        return Call(self.host.evaluate_within, [*source, *map(CellOf, variables.values())])


@VALUES.of(Constant)
def _constant(emitter: Emitter, node: Constant) -> ast.expr:
    return emitter.out.name(emitter.constant(node.value))


@TESTS.of(Constant)
def _constant_test(emitter: Emitter, node: Constant) -> ast.expr:
    return templates.literal(node.value is not NIL, emitter.out.line)


@VALUES.of(Form)
def _form_value(emitter: Emitter, node: Form) -> ast.expr:
    return emitter.form(node, emitter.value)


@TESTS.of(Form)
def _form_test(emitter: Emitter, node: Form) -> ast.expr:
    return emitter.form(node, emitter.test)


@STATEMENTS.of(Form)
def _form(emitter: Emitter, node: Form, destination: str) -> None:
    emitter.form(node, lambda inner: emitter.deliver(inner, destination))


@STATEMENTS.of(Progn)
def _progn(emitter: Emitter, node: Progn, destination: str) -> None:
    for effect in node.effects:
        emitter.deliver(effect, DISCARD)
    emitter.deliver(node.result, destination)
