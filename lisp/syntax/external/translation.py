"""Turns a parsed term into internal notation, noting where each part was written."""

from collections import Counter

from lisp.errors import LispSyntaxError
from lisp.limits import Limits
from lisp.syntax.external.cursor import too_deep
from lisp.syntax.external.names import Foreseen
from lisp.syntax.external.operators import ARITHMETIC
from lisp.syntax.external.tree import (
    Call,
    Conditional,
    Constant,
    Definition,
    Label,
    Lambda,
    Name,
    Node,
    Program,
    between,
)
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Source, Span, Spans
from lisp.values.data import (
    FUNCTION,
    LABEL,
    LAMBDA,
    NIL,
    QUOTE,
    Cons,
    Symbol,
    T,
    Value,
    cons,
    intern,
)

_COND, _DECLARE, _DEFUN, _DEFPROP = map(intern, ("COND", "DECLARE", "DEFUN", "DEFPROP"))
_EQUAL, _EXPR, _FUNCALL, _SETQ = map(intern, ("EQUAL", "EXPR", "FUNCALL", "SETQ"))
_Part = tuple[Value, Span]


class Translation:
    """The translation of one top-level term or definition."""

    def __init__(self, source: Source, limits: Limits, names: Foreseen) -> None:
        self.source = source
        self.limits = limits
        self.names = names
        self.spans = Spans()
        self.bound: Counter[Symbol] = Counter()
        self.depth = 0

    def statement(self, node: Definition | Node) -> Value:
        if not isinstance(node, Definition):
            return self.term(node)[0]
        span, name = node.span, (node.name.symbol, node.name.span)
        if node.parameters is not None:
            parts = [(_DEFUN, span), name, *self.binding(node.parameters, node.body)]
        elif isinstance(node.body, Lambda | Label):
            parts = [(_DEFPROP, span), name, self.function(node.body), (_EXPR, span)]
        else:
            parts = [(_SETQ, span), name, self.term(node.body)]
        return self.form(span, parts)[0]

    def declaration(self, node: Definition) -> Value:
        """An equation as a DECLARE, which Lisp accepts and does not act on."""
        span = node.span
        head = Call(span, node.name, [*(node.parameters or [])])
        equation = self.term(Call(span, Name(span, _EQUAL), [head, node.body]))
        return self.form(span, [(_DECLARE, span), equation])[0]

    def term(self, node: Node) -> _Part:
        self.depth += 1
        if self.depth > self.limits.nesting:
            raise too_deep(self.source, node.span, self.limits)
        match node:
            case Constant():
                part = self.constant(node)
            case Name():
                part = self.name(node)
            case Program():
                part = self.program(node)
            case Call():
                part = self.call(node)
            case Conditional():
                part = self.conditional(node)
            case Lambda() | Label():
                part = self.marked(FUNCTION, self.function(node))
        self.depth -= 1
        return part

    def constant(self, node: Constant) -> _Part:
        if isinstance(node.value, Cons | Symbol) and node.value not in (T, NIL):
            return self.marked(QUOTE, (node.value, node.span))
        return node.value, node.span

    def name(self, node: Name) -> _Part:
        if node.operator:
            return self.marked(FUNCTION, (node.symbol, node.span))
        # The single letters a, d and n are far more often variables: see `argument`.
        if len(node.symbol.name) > 1 and (function := self.free_selector(node)):
            return self.marked(FUNCTION, (function, node.span))
        return node.symbol, node.span

    def free_selector(self, node: Node) -> Symbol | None:
        """The function that a word such as `at` stands for, unless it is a variable here."""
        if not isinstance(node, Name) or self.bound[node.symbol]:
            return None
        return node.selector if node.selector and not self.names.has_value(node.symbol) else None

    def call(self, node: Call) -> _Part:
        match node.arguments:
            case [Constant() as only] if node.name is QUOTE:
                return self.marked(QUOTE, (only.value, only.span))
            case [Name() | Lambda() | Label() as only] if node.name in (QUOTE, FUNCTION):
                return self.form(node.span, [self.function(node.function), self.function(only)])
        if node.name in ARITHMETIC:
            self.check_numbers(node)
        function = self.function(node.function)
        parts = [self.argument(one, function[0], at) for at, one in enumerate(node.arguments)]
        if isinstance(node.function, Name | Lambda | Label):
            return self.form(node.span, [function, *parts])
        return self.form(node.span, [(_FUNCALL, node.span), function, *parts])

    def program(self, node: Program) -> _Part:
        symbols = [variable.symbol for variable in node.variables]
        variables = self.form(node.span, [(one.symbol, one.span) for one in node.variables])
        self.bound.update(symbols)
        statements = [self.term(statement) for statement in node.arguments]
        self.bound.subtract(symbols)
        return self.form(node.span, [self.function(node.function), variables, *statements])

    def argument(self, node: Node, function: Value, position: int) -> _Part:
        selector = self.free_selector(node)
        if selector and self.names.takes_function(function, position):
            return self.marked(FUNCTION, (selector, node.span))
        return self.term(node)

    def conditional(self, node: Conditional) -> _Part:
        clauses = [
            self.form(between(test.span, result.span), [self.term(test), self.term(result)])
            for test, result in node.clauses
        ]
        return self.form(node.span, [(_COND, node.span), *clauses])

    def function(self, node: Node) -> _Part:
        """A term that stands where a function must."""
        span = node.span
        match node:
            case Name():
                return node.symbol, span
            case Lambda():
                return self.form(span, [(LAMBDA, span), *self.binding(node.parameters, node.body)])
            case Label():
                name = node.name.symbol, node.name.span
                return self.form(span, [(LABEL, span), name, self.function(node.function)])
        return self.term(node)

    def binding(self, parameters: list[Name], body: Node) -> list[_Part]:
        """A list of variables, and the term in which they are bound."""
        symbols = [parameter.symbol for parameter in parameters]
        self.bound.update(symbols)
        translated = self.term(body)
        self.bound.subtract(symbols)
        span = between(parameters[0].span, parameters[-1].span) if parameters else body.span
        return [self.form(span, [(one.symbol, one.span) for one in parameters]), translated]

    def marked(self, mark: Symbol, part: _Part) -> _Part:
        return self.form(part[1], [(mark, part[1]), part])

    def form(self, span: Span, parts: list[_Part]) -> _Part:
        form: Value = NIL
        for value, place in reversed(parts):
            form = cons(value, form)
            if isinstance(value, Symbol):
                self.spans.atoms[form] = place
        if isinstance(form, Cons):
            self.spans.lists[form] = span
        return form, span

    def check_numbers(self, node: Call) -> None:
        """Refuse 2 × (3 + 4), unless the user has given the operator a meaning for lists."""
        for operand in node.arguments:
            is_list = isinstance(operand, Constant) and isinstance(operand.value, Cons)
            if is_list and node.name and self.names.definition(node.name) is None:
                assert isinstance(operand, Constant)
                raise LispSyntaxError(
                    f"Parentheses make a constant: {to_text(operand.value, 40)} is a list, "
                    "not a number.",
                    self.source.place(*operand.span),
                    hint="Terms are grouped with brackets, as in 2 × [3 + 4].",
                )
