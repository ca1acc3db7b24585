"""Typesets the values of Formula Algol.

Parentheses stand where the language's own printer puts them, unless a fraction bar or a raised
exponent does their work, or a minus negates a product.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeGuard

from formalgol.explain.steps import STILL_TO_DIFFERENTIATE
from formalgol.syntax.grouping import level, needs_parentheses
from formalgol.syntax.operators import INFIX, PREFIX, Level
from formalgol.syntax.printer import extractor_names
from formalgol.values import formulae, lists, patterns, tables
from formalgol.values.formulae import Formula, Path, Value, plain
from formalisp.views.printing import element_text
from formalisp.views.typesetting import notation, spelling
from formalisp.views.typesetting.allowance import Allowance
from formalisp.views.typesetting.notation import OMITTED, Math, bracketed, keyword, name, row

_CHARACTERS_PER_PART = 10
_LONGEST_CHAIN, _END_OF_CHAIN = 3000, 20
_DOT = "{.}"  # bare, it would be spaced as punctuation


class _Context(NamedTuple):
    """`path` leads from the top to the part to highlight. It is None off the way there."""

    path: Path | None = None
    depth: int = 0
    #: The names that stand for what a pattern took, and so have a dot.
    dotted: frozenset[str] = frozenset()

    @property
    def is_highlighted(self) -> bool:
        return self.path is not None and self.depth == len(self.path)

    def within(self, index: int) -> _Context:
        is_on_the_way = self.path and self.path[self.depth : self.depth + 1] == (index,)
        return _Context(self.path if is_on_the_way else None, self.depth + 1, self.dotted)


def typeset(
    value: Value, allowance: Allowance, highlight: Path | None = None, *, every_sign: bool = False
) -> Math:
    """With `every_sign`, each product has its ×, as it has in the patterns that it is to match."""
    return _Typesetter(allowance, every_sign).value(value, _Context(highlight))


class _Typesetter:
    def __init__(self, allowance: Allowance, every_sign: bool) -> None:
        self.allowance = allowance
        self.every_sign = every_sign

    def value(self, value: Value, context: _Context) -> Math:
        if self.allowance.refuses():
            return OMITTED
        with self.allowance.one_level_down():
            value = plain(value)
            math = self.formula(value, context) if isinstance(value, Formula) else self.datum(value)
        return notation.highlighted(math) if context.is_highlighted else math

    def operand(self, node: Formula, index: int, context: _Context) -> Math:
        math = self.value(node.operands[index], context.within(index))
        is_grouped = math.kind == "fraction" or math is OMITTED
        if node.head == "-" and len(node.operands) == 1 and not self.every_sign:
            is_grouped |= math.level is Level.PRODUCT  # a textbook has -2x
        return bracketed(math) if needs_parentheses(node, index) and not is_grouped else math

    def each(self, values: Iterable[Value], context: _Context) -> list[Math]:
        maths = []
        for index, value in enumerate(values):
            maths.append(self.value(value, context.within(index)))
            if maths[-1] is OMITTED:
                break
        return maths

    def formula(self, node: Formula, context: _Context) -> Math:
        match node:
            case formulae.Name(head=head):
                return row(_DOT, name(head)) if head in context.dotted else name(head)
            case formulae.Operation():
                return self.operation(node, context)
            case formulae.Conditional():
                test, yes, no = (self.operand(node, index, context) for index in range(3))
                parts = _spaced("then"), yes, _spaced("else"), no
                return row(_DOT, keyword("if"), r"\;", test, *parts, level=Level.POSTPONED)
            case formulae.ProcedureFormula() if node.referent is STILL_TO_DIFFERENTIATE:
                formula, variable = self.each(node.operands, context)
                sign = notation.fraction(name("d"), row("d", variable))
                return row(sign, bracketed(formula, "[", "]"), level=Level.POWER)
            case formulae.ProcedureFormula(head=head, operands=arguments):
                return notation.applied(row(name(head), _DOT), self.each(arguments, context))
            case formulae.ArrayFormula(head=head, operands=subscripts):
                dot = "" if all(type(subscript) is int for subscript in subscripts) else _DOT
                element = row(name(head), dot, self.subscripts(subscripts, context))
                return element._replace(closes="letter")
            case formulae.Assignment(head=head, subscripts=subscripts):
                place = row(name(head), self.subscripts(subscripts, context) if subscripts else "")
                arrow = notation.joint(r"\mathrel{{.}{\leftarrow}}", Level.POSTPONED)
                new = self.operand(node, len(subscripts), context)
                return row(place, arrow, new, level=Level.POSTPONED)
        return self.pattern(node, context)

    def subscripts(self, values: Iterable[Value], context: _Context) -> Math:
        return notation.listed(self.each(values, context), "[", "]")

    def operation(self, node: formulae.Operation, context: _Context) -> Math:
        if node.head in PREFIX and len(node.operands) == 1:
            return notation.prefixed(node.head, self.operand(node, 0, context))
        if _is_infix(node):
            return self.chain(node, context)
        parts = [self.value(part, context.within(n)) for n, part in enumerate(node.operands)]
        if len(parts) == 1:
            return notation.standard_function(node.head, *parts)
        return notation.fraction(*parts) if node.head == "/" else notation.power(*parts)

    def chain(self, node: Formula, context: _Context) -> Math:
        """A sum or the like. However long it is, it counts as one level of nesting."""
        tightness = None if needs_parentheses(node, 0) else level(node)
        spine = [(node, context)]
        while _is_infix(left := node.operands[0]) and INFIX[left.head] is tightness:
            inner = context if context.path is None else context.within(0)
            if inner.is_highlighted:
                break
            node, context = left, inner
            spine.append((node, context))
            if len(spine) > _LONGEST_CHAIN:
                # Its start is too far down to fetch, so its end is shown.
                self.allowance.is_cut = True
                return self.continued(OMITTED, spine[:_END_OF_CHAIN])
        return self.continued(self.operand(node, 0, context), spine)

    def continued(self, first: Math, spine: Sequence[tuple[Formula, _Context]]) -> Math:
        """The first operand, and then the right operand of each operation from the innermost."""
        others = []
        for node, context in reversed(spine):
            if self.allowance.refuses():
                others.append((node.head, OMITTED))
                break
            others.append((node.head, self.operand(node, 1, context)))
        return notation.chained(first, others, level(spine[0][0]), every_sign=self.every_sign)

    def pattern(self, node: Formula, context: _Context) -> Math:
        match node:
            case patterns.Production():
                left = self.operand(node, 0, context)
                right = self.operand(node, 1, _Context(dotted=extractor_names(node.pattern)))
                arrow = r"\mathrel{{.}{\rightarrow}}" if node.stops else r"\rightarrow"
                parts = left, r"\;", notation.joint(arrow, Level.PRODUCTION), r"\;", right
                return row(*parts, level=Level.PRODUCTION)
            case patterns.Extractor():
                taken = row(name(node.head), "{:}", self.operand(node, 0, context))
                # With an exponent it gets brackets, and in a product a sign.
                return taken._replace(level=Level.POWER, opens="other", closes="other")
            case patterns.ClassOperation() | patterns.LateOperation():
                *others, last = (self.operand(node, n, context) for n in range(len(node.operands)))
                return row(*others, _class_sign(node), last, level=Level.OPERATOR_CLASS)
            case patterns.OneOf() | patterns.Satisfying():
                return row(keyword("of"), bracketed(name(node.head)))._replace(closes="other")
        return keyword(node.head)

    def datum(self, value: Value) -> Math:
        match value:
            case lists.List():
                return notation.listed(self.each(value, _Context()), "[", "]")
            case tables.Table():
                elements = map(value.at, value.subscripts)
                return notation.listed(self.each(elements, _Context()), "[", "]")
            case lists.Described(value=element, description=description):
                math = notation.grouped(self.value(element, _Context()), Level.PRIMARY)
                return row(math, self.datum(description))
            case lists.Description():
                return row(
                    "/", *(self.entry(entry) for entry in value if not self.allowance.is_cut)
                )
            case lists.Symbol() if value is not lists.NIL:
                return name(value.spelling)
            case bool() | lists.Symbol():
                return keyword(element_text(value, notation.LONGEST_NAME))
        text = element_text(value, notation.LONGEST_NUMERAL)
        if self.allowance.refuses(len(text) // _CHARACTERS_PER_PART):
            return OMITTED
        return notation.number(text) if isinstance(value, (int, float)) else notation.words(text)

    def entry(self, entry: lists.Entry) -> Math:
        opening = row("[", self.value(entry.attribute, _Context()), r"{:}\;")
        values = notation.listed(self.each(entry.values, _Context()), "[", "]")
        return row(notation.BREAK, opening, Math(values.atoms[1:-1]), "]")


def _is_infix(value: Value) -> TypeGuard[formulae.Operation]:
    return type(value) is formulae.Operation and len(value.operands) == 2 and value.head not in "/↑"


def _spaced(word: str) -> Math:
    return notation.joint(rf"\;{spelling.bold(word)}\;", Level.POSTPONED, 3)


def _class_sign(node: Formula) -> Math:
    inner = spelling.variable(node.head)
    if isinstance(node, patterns.LateOperation):
        inner = rf"\langle {inner}\rangle"
    return notation.joint(rf"\mathrel{{|{inner}|}}", Level.OPERATOR_CLASS, 2.5)
