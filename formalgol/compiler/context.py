"""The compiler's state, and the tables through which it finds the rule for each kind of node.

Each module of this package adds its rules with the decorators here.
"""

from __future__ import annotations

import ast
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from formalgol.checker import entities
from formalgol.checker.analysis import Analysis
from formalgol.compiler import python as py
from formalgol.compiler.output import Output
from formalgol.compiler.toplevel import Toplevel
from formalgol.rules import Rules
from formalgol.runtime.core import arithmetic
from formalgol.runtime.core.conversion import CONVERSIONS, to_condition
from formalgol.syntax import tree
from formalgol.values.types import NUMERIC, PRIMITIVE, Type

expression_rule: Rules[Compiler, ast.expr] = Rules()
statement_rule: Rules[Compiler, py.Code] = Rules()
#: For the left parts that Formula Algol adds: each gives code for the variable that is meant.
target_rule: Rules[Compiler, ast.expr] = Rules()
#: For the for-list elements that Formula Algol adds: each gives code for an iterable of values.
element_rule: Rules[Compiler, ast.expr] = Rules()
#: For those of its expressions that are more than a value as parameters: each gives an `Actual`.
actual_rule: Rules[Compiler, ast.expr] = Rules()

#: Python compares integers up to this size most quickly.
_SMALL_INTEGER = 2**30 - 1
_SIMPLE_STATEMENTS = (tree.Assignment, tree.Goto, tree.ProcedureStatement, tree.Result)


@dataclass
class Presumption:
    """What the quick version of a loop takes for granted."""

    loop: tree.For
    #: Subscripts, each with code for a number that it is never below.
    floors: list[tuple[tree.Expression, ast.expr]] = field(default_factory=list)
    #: Likewise, never above.
    ceilings: list[tuple[tree.Expression, ast.expr]] = field(default_factory=list)
    #: The rows that stay the same throughout, each as a variable and the code that finds it.
    rows: dict[str, tuple[str, ast.expr]] = field(default_factory=dict)


class Compiler(Output):
    def __init__(self, analysis: Analysis, toplevel: Toplevel, digits: int) -> None:
        super().__init__()
        self.analysis = analysis
        self.toplevel = toplevel
        self.source_map.is_library = toplevel.is_library
        self.layout.lasting_cell = toplevel.cell
        self._most_bits = int(digits * math.log2(10))
        #: The procedure whose body is being compiled, and the statements that may end that body.
        self.procedure: entities.Procedure | None = None
        self.last_statements: set[tree.Statement] = set()
        #: The innermost region, and those whose labels are reached by an exception.
        self.region: entities.Region | None = None
        self.catching: set[entities.Region] = set()
        #: The few statements, ending in a jump, that follow each label that has such.
        self.tails: dict[entities.Entity, Sequence[tree.Node]] = {}
        #: The least value of each controlled variable for which that is known here.
        self.floors: dict[entities.Entity, int] = {}
        self.presumption: Presumption | None = None
        #: Set while the second operand of a connective is being compiled.
        self.in_second_operand = False
        #: Expressions whose value may have overflowed. Python does not say when a real becomes
        #: infinite, but + - × keep it so, and one test serves for a whole formula.
        self.unchecked: set[ast.expr] = set()

    def reading(self, node: tree.Expression) -> tree.Expression:
        return self.analysis.readings.get(node, node)

    def type_of(self, node: tree.Expression) -> Type:
        return self.analysis.types[node]

    def entity(self, node: tree.Expression) -> entities.Entity:
        return self.analysis.entities[node]

    def statement(self, node: tree.Node) -> py.Code:
        code = self.deeper_statement(
            lambda: statement_rule.of(node)(self, node),
            is_simple=isinstance(node, _SIMPLE_STATEMENTS),
        )
        if isinstance(node, tree.Compound | tree.Labelled):
            return code
        return [self.placed(node.place, each) for each in code]

    def raw(self, node: tree.Expression) -> ast.expr:
        """An expression whose value may be `unchecked`."""
        node = self.reading(node)
        rule = expression_rule.of(node)
        if isinstance(node, tree.Name | tree.Number):
            return self.placed(node.place, rule(self, node))
        inner: list[ast.expr] = []

        def write() -> ast.expr:
            inner.append(self.placed(node.place, rule(self, node)))
            return inner[0]

        code = self.deeper_expression(write)
        if inner[0] in self.unchecked:
            self.unchecked.add(code)
        return self.placed(node.place, code)

    def value(self, node: tree.Expression, wanted: Type | None = None) -> ast.expr:
        """An expression's value, converted as for assignment to a variable of the wanted type."""
        return self.placed(node.place, self.convert(self.raw(node), self.type_of(node), wanted))

    def condition(self, node: tree.Expression) -> ast.expr:
        if self.type_of(node) is Type.BOOLEAN:
            return self.value(node)
        return self.placed(node.place, self.call(to_condition, self.value(node)))

    def subscript(self, node: tree.Expression) -> ast.expr:
        return self.value(node, None if self.type_of(node) is Type.INTEGER else Type.INTEGER)

    def convert(self, code: ast.expr, source: Type, wanted: Type | None) -> ast.expr:
        if code in self.unchecked and source is Type.REAL:
            code = self._finite(code)
        elif code in self.unchecked and wanted not in (None, Type.REAL):
            code = self._bounded(code)
        if wanted is None or wanted in (source, Type.SYMBOL, Type.UNKNOWN):
            return code
        if source in PRIMITIVE and wanted in (Type.FORM, Type.NUMBER):
            return code
        if source in NUMERIC and wanted is Type.REAL:
            literal = py.as_real(code)
            return py.binary(code, "+", 0.0) if literal is code else literal
        if source is Type.REAL and wanted is Type.INTEGER:
            return self.call(math.floor, py.binary(code, "+", 0.5))
        return self.call(CONVERSIONS[wanted], code)

    def _finite(self, code: ast.expr) -> ast.expr:
        first, again = self.kept(code)
        fits = _within(first, again, arithmetic.MAX_REAL)
        return py.usually(fits, again, self.call(arithmetic.overflow))

    def _bounded(self, code: ast.expr) -> ast.expr:
        """Only products can make an integer run away, and only if they are stored."""
        first, again = self.kept(code)
        is_short = py.binary(py.method(again, "bit_length"), "<", self._most_bits)
        fits = py.either(_within(first, again, _SMALL_INTEGER), is_short)
        return py.usually(fits, again, self.call(arithmetic.bounded, again))


def _within(first: ast.expr, again: ast.expr, size: float) -> ast.expr:
    return py.both(py.binary(first, "≤", size), py.binary(again, "≥", -size))
