"""The expressions of ALGOL 60 (section 3 of the Report).

Each layer of the parser extends the one before: expressions, statements and declarations make a
parser for ALGOL 60, and the later layers override its methods to add Formula Algol.
"""

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax.cursor import Cursor
from formalgol.syntax.literals import number_value
from formalgol.syntax.operators import INFIX, PREFIX, Level
from formalgol.syntax.spelling import WORD_OPERATORS
from formalgol.syntax.tokens import NAME, NUMBER, STRING
from formalgol.syntax.tree import (
    Binary,
    Conditional,
    Expression,
    FunctionCall,
    LogicalValue,
    Name,
    Number,
    Parenthesized,
    String,
    Subscripted,
    Unary,
    Variable,
)

# The lexer leaves these apart, since each `>` may also close a contents bracket.
_AFTER_GREATER = {"=": "≥", ">": ">>"}
_MOST_TOKENS_SHOWN = 80


class ExpressionParser(Cursor):
    def expression(self) -> Expression:
        """expression ::= conditional | simple_expression"""
        return self.conditional() if self.at("if") else self.simple_expression()

    def conditional(self) -> Conditional:
        """conditional ::= if_clause simple_expression "else" expression"""
        place = self.token.place
        branches = []
        with self.nested():
            while self.at("if"):
                opener = self.token
                condition = self.if_clause()
                if self.at("if"):
                    raise self.error(
                        'An "if" cannot stand straight after "then" (Report 3.3.1).',
                        "Put the inner conditional expression in parentheses.",
                    )
                with self.awaiting(""):
                    branches.append((condition, self.simple_expression()))
                self.expect_for("else", opener)
            return Conditional(branches, self.simple_expression(), place=place)

    def if_clause(self) -> Expression:
        """if_clause ::= "if" expression "then" """
        opener = self.advance()
        with self.awaiting(""):
            condition = self.expression()
        self.expect_for("then", opener)
        return condition

    def simple_expression(self, loosest: Level = Level.PRODUCTION) -> Expression:
        """simple_expression ::= operand { infix operand }, with no operator below `loosest`"""
        left = self.operand(loosest)
        while (level := self.infix_level()) is not None and level >= loosest:
            left = self.operation(left, level)
            if level == Level.RELATION == self.infix_level():
                raise self.error(
                    "One relation cannot be an operand of another.",
                    'Write "a < b ∧ b < c" for a chain, and "≡" or "equiv" between truth values.',
                )
        return left

    def operator_ahead(self, distance: int = 0) -> tuple[str, int]:
        """The sign that some tokens would have as an operator, and how many tokens that takes."""
        token = self.peek(distance)
        if token.kind == ">" and (sign := _AFTER_GREATER.get(self.peek(distance + 1).kind)):
            return sign, 2
        return "∨" if token.kind == "|" else WORD_OPERATORS.get(token.word, token.kind), 1

    def infix_level(self) -> Level | None:
        """The level of the infix operator that stands here, if one does."""
        return INFIX.get(self.operator_ahead()[0])

    def operation(self, left: Expression, level: Level) -> Expression:
        """operation ::= left infix simple_expression"""
        sign, length = self.operator_ahead()
        place = self.advance(length).place
        return Binary(sign, left, self.right_operand(level), place=place)

    def right_operand(self, level: Level) -> Expression:
        """All that binds tighter than an operator of some level."""
        return self.simple_expression(Level(level + 1))

    def operand(self, loosest: Level) -> Expression:
        """operand ::= ( "+" | "-" | "¬" ) simple_expression | primary"""
        if self.token.kind not in PREFIX:
            return self.primary()
        sign = self.advance()
        return Unary(sign.kind, self.prefixed(PREFIX[sign.kind], loosest), place=sign.place)

    def prefixed(self, level: Level, loosest: Level) -> Expression:
        """The operand of a prefix operator, which itself may stand after an infix one."""
        with self.nested():
            return self.simple_expression(max(Level(level + 1), loosest))

    def primary(self) -> Expression:
        """primary ::= number | "true" | "false" | string | designator | "(" expression ")" """
        token = self.token
        if token.kind == NAME:
            return self.designator()
        if self.accept(NUMBER):
            value = number_value(token.text, token.place, self.most_digits)
            return Number(value, place=token.place)
        if self.accept("true") or self.accept("false"):
            return LogicalValue(token.kind == "true", place=token.place)
        if token.kind == STRING:
            return self.string()
        if token.kind == "(":
            with self.nested(), self.brackets("("):
                return Parenthesized(self.expression(), place=token.place)
        raise self.no_expression()

    def no_expression(self) -> AlgolSyntaxError:
        if self.at("if"):
            return self.error(
                "A conditional expression cannot be an operand as it stands (Report 3.3.1).",
                'Put it in parentheses: "1 + (if b then 2 else 3)".',
            )
        previous = self.peek(-1)
        after = f' after "{previous.text}"' if self.position and previous.kind != STRING else ""
        return self.expected("an expression" + after)

    def string(self) -> String:
        """string ::= STRING { STRING }, so that a long one can be written on several lines"""
        place = self.token.place
        pieces = []
        while piece := self.accept(STRING):
            pieces.append(piece.text)
        return String("".join(pieces), place=place)

    def designator(self) -> Expression:
        """designator ::= name arguments | variable"""
        if self.peek().kind == "(" and self.is_call():
            name = self.name("a name")
            return FunctionCall(name, self.arguments(name), place=name.place)
        return self.variable()

    def is_call(self) -> bool:
        """Whether the parentheses after this name hold its arguments. In ALGOL 60 they must."""
        return True

    def variable(self) -> Variable:
        """variable ::= name [ subscripts ]"""
        name = self.name("a variable")
        return Subscripted(name, self.subscripts(), place=name.place) if self.at("[") else name

    def subscripts(self) -> list[Expression]:
        """subscripts ::= "[" expression { "," expression } "]" """
        with self.nested(), self.brackets("["):
            return self.separated(self.expression)

    def arguments(self, name: Name) -> list[Expression]:
        """arguments ::= "(" expression { parameter_delimiter expression } ")" """
        with self.nested(), self.brackets("("):
            if self.at(")"):
                raise self.error(
                    "Parentheses cannot be empty.",
                    f'A procedure without parameters is called by its name alone: "{name.text}".',
                )
            return self.separated(self.actual_parameter)

    def actual_parameter(self) -> Expression:
        start, node = self.position, self.expression()
        node.tokens = self.tokens[start : min(self.position, start + _MOST_TOKENS_SHOWN)]
        return node
