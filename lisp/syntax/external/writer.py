"""Writes a term or definition in external notation, with no more brackets than it needs."""

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from lisp.errors import LispError, Mistake
from lisp.limits import Limits, room_to_recurse
from lisp.syntax.external.cursor import Cursor
from lisp.syntax.external.heads import read_head
from lisp.syntax.external.lexer import tokenize
from lisp.syntax.external.names import NoNames
from lisp.syntax.external.operators import (
    ARITHMETIC,
    FACTORIAL,
    INFIX,
    MAGNITUDE,
    PREFIX,
    SPARE_OPERATIONS,
    SPARE_RELATIONS,
    Operator,
    Priority,
    selector_function,
    selector_word,
)
from lisp.syntax.external.recovery import LenientRecovery, Recovery, unsayable
from lisp.syntax.external.spelling import constant_text, is_plain_constant, name_text
from lisp.syntax.external.stars import is_number, products
from lisp.syntax.external.statements import statement
from lisp.syntax.external.tree import (
    Call,
    Conditional,
    Constant,
    Definition,
    Label,
    Lambda,
    Name,
    Node,
)
from lisp.syntax.internal.printer import to_text
from lisp.syntax.layout import LONGEST, SPACE, Gap, Group, Layout, lay_out, separated
from lisp.syntax.pieces import Piece, joined
from lisp.syntax.source import Source
from lisp.values.data import NIL, QUOTE, Cons, Symbol, T, Value

_OPERATORS = {(one.function, one.code): one for one in INFIX.values() if not one.negated}
_PREFIXES = {operator.function: operator for operator in PREFIX.values()}
_NOT = PREFIX["¬"].function
_HEAD_SIGNS = {INFIX[sign].function for sign in ("*", "mod", *SPARE_RELATIONS, *SPARE_OPERATIONS)}
_HEAD_SIGNS.add(MAGNITUDE.function)


class _Style(NamedTuple):
    """How the steps of a computation are written. Such text need not read back."""

    longest_constant: int
    signs: Container[str]  # ε and ! are written only if they are here


def to_external(form: Value) -> str:
    """A term or definition as text that reads back with the same meaning."""
    return joined(external_pieces(form))


def external_pieces(form: Value) -> Sequence[Piece]:
    """A term or definition as pieces to be typeset."""
    if len(to_text(form, LONGEST)) > LONGEST:
        raise LispError(f"This term is too long to write: it passes {LONGEST:,} characters.")
    with room_to_recurse(Limits()):
        recovery = Recovery()
        try:
            node = recovery.statement(form)
        except Mistake:
            raise unsayable(form, "a circular term") from None
        layout = _Writer(recovery, None).statement(node)
        pieces = lay_out(layout)
        if not isinstance(node, Definition) and _reads_as_definition(pieces):
            return lay_out(_bracketed(layout))
        return pieces


def step_writer(typed: str) -> Callable[[Value, int], Sequence[Piece]]:
    """Writes the steps of a computation that began with this text, cutting long constants."""
    signs = {token.kind for token in tokenize(Source(typed), Limits())[0]}

    def write(form: Value, longest_constant: int) -> Sequence[Piece]:
        recovery = LenientRecovery()
        node = recovery.term(form)
        writer = _Writer(recovery, _Style(longest_constant, signs))
        return lay_out(writer.proposition(node, Priority.CONDITIONAL))

    return write


def _reads_as_definition(pieces: Sequence[Piece]) -> bool:
    """As f[x] = y would, unless it is put in brackets."""
    cursor = Cursor(Source(joined(pieces)), Limits())
    if read_head(cursor) is None:
        return False
    cursor.index = 0
    return isinstance(statement(cursor, NoNames()), Definition)


class _Written(NamedTuple):
    layout: Layout
    priority: int


class _Writer:
    def __init__(self, recovery: Recovery, style: _Style | None) -> None:
        self.style = style
        multiplying = products(recovery.stars, recovery.arithmetic, usual=False)
        self.misread = {star for star, number in recovery.stars.items() if number in multiplying}

    def statement(self, node: Definition | Node) -> Layout:
        if not isinstance(node, Definition):
            return self.term(node)
        return Group(self.head(node), SPACE, _sign("←"), Gap(4), self.term(node.body))

    def head(self, node: Definition) -> Layout:
        if node.parameters is None:
            return _variable(node.name.symbol)
        call = Call(node.span, node.name, [*node.parameters])
        if node.name.symbol in _HEAD_SIGNS and len(node.parameters) <= 2 and not self.misread:
            return self.term(call)
        return self.bracketed_call(call)

    def term(self, node: Node, loosest: int = Priority.CONDITIONAL) -> Layout:
        layout, priority = self.written(node)
        return layout if priority >= loosest else _bracketed(layout)

    def test(self, node: Node, loosest: int) -> Layout:
        if self.style and isinstance(node, Constant) and node.value in (T, NIL):
            return _keyword("true" if node.value is T else "false")
        return self.term(node, loosest)

    def proposition(self, node: Node, loosest: int) -> Layout:
        """Brackets keep a computation's own = apart from those that join its steps."""
        return self.test(node, Priority.CONS if self.style and _is_equality(node) else loosest)

    def written(self, node: Node) -> _Written:
        match node:
            case Constant():
                return self.constant(node.value)
            case Name():
                word = selector_word(node.symbol) if node.operator else None
                name = _keyword(word) if word else _variable(node.symbol, bool(node.selector))
                return _Written(name, Priority.PRIMARY)
            case Call():
                return self.call(node)
            case Conditional():
                return _Written(self.conditional(node), Priority.CONDITIONAL)
            case Lambda():
                names = separated([_variable(one.symbol) for one in node.parameters], SPACE)
                layout = Group(_sign("λ"), *names, _sign(":"), Gap(2), self.term(node.body))
                return _Written(layout, Priority.CONDITIONAL)
            case Label():
                layout = Group(_keyword("label"), self.arguments([node.name, node.function]))
                return _Written(layout, Priority.PRIMARY)

    def constant(self, value: Value) -> _Written:
        if isinstance(value, Symbol) and is_plain_constant(value):
            return _Written(Piece("constant", value.name), Priority.PRIMARY)
        if isinstance(value, Symbol):
            layout = Group(Piece("variable", "quote"), _bracketed(_variable(value)))
            return _Written(layout, Priority.PRIMARY)
        text = to_text(value, self.style.longest_constant) if self.style else constant_text(value)
        if isinstance(value, int | float):
            priority = Priority.NEGATION if text.startswith("-") else Priority.PRIMARY
            return _Written(Piece("number", text), priority)
        return _Written(Piece("constant", text), Priority.PRIMARY)

    def conditional(self, node: Conditional) -> Layout:
        lines: list[Layout] = []
        for test, result in node.clauses:
            opening: list[Layout] = [_keyword("else"), SPACE] if lines else []
            value = self.term(result, Priority.OR)
            if lines and len(lines) + 1 == len(node.clauses) and _is_true(test):
                lines.append(Group(*opening, value))
            else:
                opening += _keyword("if"), SPACE, self.test(test, Priority.OR), SPACE
                lines.append(Group(*opening, _keyword("then"), Gap(4), value))
        return Group(*separated(lines, Gap()))

    def call(self, node: Call) -> _Written:
        if node.name in ARITHMETIC and not self.style:
            node.arguments = [_meant_as_list(argument) for argument in node.arguments]
        match node.arguments:
            case [Call(arguments=[_, _]) as inner] if node.name is _NOT and _is_equality(inner):
                return self.infix(INFIX["≠"], inner.arguments)
            case [only] if node.name and (written := self.unary(node.name, only)):
                return written
            case [Constant(value=int() as code), x, y] if (node.name, code) in _OPERATORS:
                assert node.name
                return self.infix(_OPERATORS[node.name, code], [x, y])
        if operator := self.operator(node):
            return self.infix(operator, node.arguments)
        if node.name and node.name.name == "LIST":
            items = [self.term(item, Priority.CONS) for item in node.arguments]
            return _Written(_enclosed("<", items, ">"), Priority.PRIMARY)
        return _Written(self.bracketed_call(node), Priority.PRIMARY)

    def operator(self, node: Node) -> Operator | None:
        """The infix operator with which a call is written, if there is one."""
        if not isinstance(node, Call) or node.name is None or node in self.misread:
            return None
        operator = _OPERATORS.get((node.name, None))
        if operator is None or not self.uses(operator) or len(node.arguments) < 2:
            return None
        many = operator.grouping == "many" or operator.sign == "*"
        return operator if many or len(node.arguments) == 2 else None

    def uses(self, operator: Operator) -> bool:
        """A name says more than ε or !, except to someone who has just typed the sign."""
        return operator.sign not in "ε!" or bool(self.style and operator.sign in self.style.signs)

    def infix(self, operator: Operator, operands: list[Node]) -> _Written:
        if operator.sign == "↑":
            return self.power(operands[0], operands[1])
        write = self.proposition if operator.priority <= Priority.AND else self.term
        first, *others = operands
        nested = operator.grouping == "many" and self.operator(first) is operator
        parts = [write(first, operator.left_priority + nested)]
        # Like the book, a computation shows each cons that is waiting: A . [C . alt[(E)]].
        while operator.grouping == "right" and not self.style:
            last = others[-1]
            if not isinstance(last, Call) or self.operator(last) is not operator:
                break
            others[-1:] = last.arguments
        parts += [write(other, operator.priority + 1) for other in others]
        sign = _keyword(operator.sign) if operator.sign[0] in "bem" else _sign(operator.sign)
        return _Written(Group(*separated(parts, Gap(2), sign, SPACE)), operator.priority)

    def power(self, base: Node, exponent: Node) -> _Written:
        layout, priority = self.written(exponent)
        opening, closing = ("↑", "") if priority == Priority.PRIMARY else ("↑[", "]")
        raised = Piece("raise", opening), layout, Piece("lower", closing)
        return _Written(Group(self.term(base, Priority.PRIMARY), *raised), Priority.POWER)

    def unary(self, name: Symbol, operand: Node) -> _Written | None:
        # The reader would take n[n - 1] for a slip, so that is written null[n - 1].
        if (word := selector_word(name)) and (self.style or not is_number(operand)):
            return self.selection(word, operand)
        if name is _NOT:
            return _Written(Group(_sign("¬"), self.test(operand, Priority.CONS)), Priority.NOT)
        if name in _PREFIXES:
            # Without its brackets, -[2] would be a numeral.
            loosest = Priority.PRIMARY + 1 if isinstance(operand, Constant) else Priority.POWER
            return _Written(Group(_sign("-"), self.term(operand, loosest)), Priority.NEGATION)
        if name is MAGNITUDE.function:
            return _Written(_enclosed("|", [self.term(operand)], "|"), Priority.PRIMARY)
        if name is FACTORIAL.function and self.uses(FACTORIAL):
            layout = Group(self.term(operand, Priority.FACTORIAL), _sign("!"))
            return _Written(layout, Priority.FACTORIAL)
        return None

    def selection(self, word: str, operand: Node) -> _Written:
        layout, priority = self.written(operand)
        if priority >= Priority.APPLICATION and _first_piece(layout).role != "sign":
            return _Written(Group(_keyword(word), SPACE, layout), Priority.APPLICATION)
        return _Written(Group(_keyword(word), _bracketed(layout)), Priority.PRIMARY)

    def bracketed_call(self, node: Call) -> Layout:
        if node.name:
            mistakable = len(node.arguments) == 1 and selector_function(node.name.name.lower())
            return Group(_variable(node.name, bool(mistakable)), self.arguments(node.arguments))
        function = self.term(node.function, Priority.PRIMARY)
        return Group(function, Gap(2, spaced=False), self.arguments(node.arguments))

    def arguments(self, nodes: list[Node]) -> Layout:
        return _enclosed("[", [self.term(node) for node in nodes], "]")


def _enclosed(opening: str, items: list[Layout], closing: str) -> Layout:
    simple = all(isinstance(item, Piece) for item in items)
    return Group(_sign(opening), *separated(items, _sign(","), Gap(1)), _sign(closing), fill=simple)


def _bracketed(layout: Layout) -> Layout:
    return _enclosed("[", [layout], "]")


def _first_piece(layout: Layout) -> Piece:
    while isinstance(layout, Group):
        layout = layout.parts[0]
    assert isinstance(layout, Piece)
    return layout


def _meant_as_list(node: Node) -> Node:
    """The reader would take 2 × (3 + 4) for a slip, but not 2 × quote[(3 + 4)]."""
    is_list = isinstance(node, Constant) and isinstance(node.value, Cons)
    return Call(node.span, Name(node.span, QUOTE), [node]) if is_list else node


def _is_true(node: Node) -> bool:
    return isinstance(node, Constant) and node.value is T


def _is_equality(node: Node) -> bool:
    return isinstance(node, Call) and node.name is INFIX["="].function


def _variable(name: Symbol, quoted: bool = False) -> Piece:
    return Piece("variable", name_text(name, quoted=quoted))


def _keyword(word: str) -> Piece:
    return Piece("keyword", word)


def _sign(sign: str) -> Piece:
    return Piece("sign", sign)
