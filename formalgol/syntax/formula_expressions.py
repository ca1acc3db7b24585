"""Formula expressions, patterns and productions (sections 3.1, 4.1 and 5.4 of the paper)."""

from abc import abstractmethod
from functools import cached_property
from typing import get_args

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax.declarations import DeclarationParser
from formalgol.syntax.operators import (
    ARITHMETIC,
    CONNECTIVES,
    INFIX,
    PATTERN_TESTS,
    PREFIX,
    RELATIONS,
    Level,
)
from formalgol.syntax.spelling import ORDINAL_SUFFIXES, WORD_OPERATORS
from formalgol.syntax.symbolic_tree import (
    ArrayFormula,
    AssignmentFormula,
    ClassOperation,
    ConditionalFormula,
    ContainsTest,
    DottedBinary,
    DottedUnary,
    Evaluation,
    Extractor,
    InstanceTest,
    NameOf,
    OfPattern,
    OperatorValue,
    ProcedureFormula,
    Production,
    Substitution,
    TypePattern,
    TypeWord,
)
from formalgol.syntax.tokens import END_OF_TEXT, NAME, NUMBER, STRING, Token
from formalgol.syntax.tree import Binary, Expression, Name, Variable

_TYPE_WORDS: dict[str, TypeWord] = {word: word for word in get_args(TypeWord)}
_FORMULA_OPERATORS = (*ARITHMETIC, *RELATIONS, *CONNECTIVES)
_ENDS_VALUE = (",", ";", ")", "]", "then", "else", "end", "do", END_OF_TEXT)
_STARTS_OPERAND = (NUMBER, STRING, "true", "false", "(", "[", "$", "if", "¬", *_TYPE_WORDS)
_JOINING_WORDS = ("of", "before", "after", "to", "is", *ORDINAL_SUFFIXES, *WORD_OPERATORS)


class FormulaParser(DeclarationParser):
    # Looking ahead

    @cached_property
    def mates(self) -> dict[int, int]:
        """The position of each opening bracket -> that of the bracket which closes it."""
        mates = {}
        unclosed = []
        for position, token in enumerate(self.tokens):
            if token.kind in ("(", "["):
                unclosed.append(position)
            elif token.kind in (")", "]") and unclosed:
                mates[unclosed.pop()] = position
        return mates

    def past_group(self, distance: int) -> int:
        """The distance to the token after the brackets that open at some distance."""
        return self.mates.get(self.position + distance, len(self.tokens)) + 1 - self.position

    def starts_operand(self, distance: int = 0) -> bool:
        """Whether a token can only start an operand, and cannot go on from one."""
        token = self.peek(distance)
        if token.kind == ".":
            following = self.peek(distance + 1)
            return following.kind in (NAME, "if", "¬") and following.keyword not in WORD_OPERATORS
        if token.kind == NAME or token.word:
            return token.keyword not in _JOINING_WORDS
        return token.kind in _STARTS_OPERAND

    @cached_property
    def mentions_formulae(self) -> bool:
        return any(
            token.declared in ("form", "symbol") or token.keyword in _TYPE_WORDS
            for token in self.tokens
        )

    def at_operator_class(self) -> bool:
        """`|R|` is an operator where R is a symbol variable. Elsewhere `|` means "or"."""
        if not self.at("|"):
            return False
        if self.peek().kind == "<":
            return True
        closer = self.past_group(2) if self.peek(2).kind == "[" else 2
        return self.peek().declared == "symbol" and self.peek(closer).kind == "|"

    # Operators

    def operator_ahead(self, distance: int = 0) -> tuple[str, int]:
        # A text without formulae has no use for productions; MARST's programs write ⊃ as `->`.
        token = self.peek(distance)
        if token.kind == "→" and token.text == "->" and not self.mentions_formulae:
            return "⊃", 1
        return super().operator_ahead(distance)

    def infix_level(self) -> Level | None:
        if self.at_operator_class():
            return Level.OPERATOR_CLASS
        if self.at("."):
            sign = self.operator_ahead(1)[0]
            return None if sign in PATTERN_TESTS else INFIX.get(sign)
        return super().infix_level()

    def operation(self, left: Expression, level: Level) -> Expression:
        """operation ::= left ( operator_class | [ "." ] ( infix | "→" ) | "==" | ">>" ) right"""
        if level == Level.OPERATOR_CLASS:
            return self.class_operation(left, level)
        dotted = self.at(".")
        sign, length = self.operator_ahead(dotted)
        if sign in _FORMULA_OPERATORS and not dotted:
            return super().operation(left, level)
        place = self.advance(dotted + length).place
        if sign == "→":
            replacement = self.conditional() if self.at("if") else self.right_operand(level)
            return Production(left, replacement, dotted, place=place)
        if sign == "==":
            pattern = self.operator_value() or self.right_operand(level)
            return InstanceTest(left, pattern, place=place)
        right = self.right_operand(level)
        if sign == ">>":
            return _contains_test(ContainsTest(left, right, None, place=place))
        return DottedBinary(sign, left, right, place=place)

    def operand(self, loosest: Level) -> Expression:
        """operand ::= … | "." prefix simple_expression | operator_class simple_expression"""
        if self.at(".") and self.peek().kind in PREFIX:
            sign = self.peek().kind
            place = self.advance(2).place
            return DottedUnary(sign, self.prefixed(PREFIX[sign], loosest), place=place)
        if self.at_operator_class():
            return self.class_operation(None, loosest)
        return super().operand(loosest)

    def class_operation(self, left: Expression | None, loosest: Level) -> ClassOperation:
        """operator_class ::= "|" variable "|" | "|" "<" variable ">" "|" """
        opener = self.advance()
        bracket = self.accept("<")
        variable = self.variable()
        if bracket:
            self.expect_for(">", bracket, "close")
        self.expect_for("|", opener, "close")
        right = self.prefixed(Level.OPERATOR_CLASS, loosest)
        return ClassOperation(variable, bool(bracket), left, right, place=opener.place)

    def operator_value(self) -> OperatorValue | None:
        """An operator that stands alone, as in `R ← ×`, if one stands here."""
        sign, length = self.operator_ahead()
        is_operator = sign in (*_FORMULA_OPERATORS, "¬") and not self.token.declared
        if is_operator and self.peek(length).kind in _ENDS_VALUE:
            return OperatorValue(sign, place=self.advance(length).place)
        return None

    # Primaries

    def primary(self) -> Expression:
        """primary ::= … | dotted | evaluated | type_word | "of" "(" variable ")" | postponed"""
        token = self.token
        if token.kind == ".":
            return self.dotted()
        if word := _TYPE_WORDS.get(token.keyword or token.kind):
            return TypePattern(word, place=self.advance().place)
        if token.keyword == "of" and self.peek().kind == "(":
            self.advance()
            with self.brackets("("):
                return OfPattern(self.variable(), place=token.place)
        if token.keyword in ("eval", "subs") and (
            self.starts_operand(1) or self.peek().kind == "<"
        ):
            with self.nested():
                return self.evaluated()
        primary = super().primary()
        return self.after_variable(primary) if isinstance(primary, Variable) else primary

    def dotted(self) -> Expression:
        """dotted ::= "." ( conditional_formula | name arguments | variable )"""
        place = self.advance().place
        if self.at("if"):
            opener = self.token
            with self.nested():
                condition = self.if_clause()
                with self.awaiting(""):
                    consequent = self.expression()
                self.expect_for("else", opener)
                return ConditionalFormula(condition, consequent, self.last_part(), place=place)
        if not self.at(NAME):
            raise self.expected('a name, an operator or "if" after the dot')
        if self.peek().kind == "(" and self.is_call():
            name = self.name("a name")
            return ProcedureFormula(name, self.arguments(name), place=name.place)
        return NameOf(self.variable(), place=place)

    def last_part(self) -> Expression:
        """The end of `.if` or `.←`, which takes all it can but the arrow of a production."""
        return self.conditional() if self.at("if") else self.simple_expression(Level.POSTPONED)

    def after_variable(self, variable: Variable) -> Expression:
        """postponed ::= name "." ( arguments | subscripts ) | variable "." "←" expression
        extractor ::= variable ":" primary
        """
        place = variable.place
        if self.at(":") and self.awaited != ":":
            self.advance()
            with self.nested():
                return Extractor(variable, self.operand(Level.PRIMARY), place=place)
        following = self.peek().kind if self.at(".") else ""
        if following == ":=":
            place = self.advance(2).place
            with self.nested():
                return AssignmentFormula(variable, self.last_part(), place=place)
        if following in ("(", "[") and isinstance(variable, Name):
            self.advance()
            if following == "(":
                return ProcedureFormula(variable, self.arguments(variable), place=place)
            return ArrayFormula(variable, self.subscripts(), place=place)
        return variable

    # eval and subs

    def evaluated(self) -> Evaluation | Substitution:
        """evaluated ::= "eval" primary | ( "eval" | "subs" ) group expression group"""
        opener = self.advance()
        if opener.word == "eval" and not self.at_bound_variables():
            return Evaluation([], self.symbolic(), [], place=opener.place)
        names = self.group(opener, "the variables")
        if self.at(*_ENDS_VALUE):
            raise self.expected("a formula after the variables", _whole_form(opener))
        with self.awaiting("("):
            formula = self.expression()
        values = self.group(opener, "the values")
        if opener.word == "eval":
            return Evaluation(names, formula, values, place=opener.place)
        return Substitution(names, formula, values, place=opener.place)

    @abstractmethod
    def symbolic(self) -> Expression:
        """A primary or a selection, such as `1 st of S`: the next layer has this."""

    def at_bound_variables(self) -> bool:
        """Tell `eval (X) F (1)` from `eval (F + 1)`."""
        if not self.at("("):
            return False
        after = self.past_group(0)
        if self.peek(2).kind == ",":
            return True
        if self.peek(after).kind in ("+", "-", "<"):
            return self.values_follow(after)
        return self.starts_operand(after)

    def values_follow(self, distance: int) -> bool:
        """Tell `eval (X) -F (1)` from `eval (F) - sin(1)`: `F (1)` cannot be a call."""
        while (token := self.peek(distance)).kind not in _ENDS_VALUE and token.keyword != "eval":
            if token.kind in ("(", "["):
                distance = self.past_group(distance) - 1
            distance += 1
            is_operand = token.kind in ("(", "[", NUMBER) or _is_variable(token)
            closes_contents = token.kind == ">" and self.peek(distance - 3).kind == "<"
            if self.peek(distance).kind == "(" and (is_operand or closes_contents):
                return True
        return False

    def group(self, opener: Token, what: str) -> list[Expression]:
        """group ::= "(" expression { "," expression } ")" """
        if not self.at("("):
            raise self.expected(
                f'{what} for "{opener.text}" in parentheses',
                _whole_form(opener),
            )
        with self.brackets("("):
            return self.separated(self.expression)

    def is_call(self) -> bool:
        """In `eval (X) f(Y) + G (1)`, the last group holds the values and belongs to no name."""
        if self.awaited != "(":
            return True
        distance = self.past_group(1)
        if _is_variable(self.token):
            return self.token.declared == "symbol" and self.peek(distance).kind == "("
        while (kind := self.peek(distance).kind) not in _ENDS_VALUE:
            if kind == "(":
                return True
            distance = self.past_group(distance) if kind == "[" else distance + 1
        return False


def _whole_form(opener: Token) -> str:
    return f'The whole form is "{opener.word} (X, Y) F (1, 2)".'


def _is_variable(token: Token) -> bool:
    return token.declared not in (None, "procedure")


def _contains_test(test: ContainsTest) -> ContainsTest:
    """In `A:F + G >> B:P × Q` each extractor stands for its whole side, not for one primary."""
    rest, subject = _without_extractor(test.subject)
    if rest is None:
        return test
    part, pattern = _without_extractor(test.pattern)
    if part is None:
        raise AlgolSyntaxError(
            'An extractor on the left of ">>" needs one on the right.',
            rest.place,
            hint='"A:F >> B:P" puts the matching part in B, and in A a copy of F with the old '
            "value of B in its place.",
        )
    return ContainsTest(subject, pattern, (rest, part), place=test.place)


def _without_extractor(side: Expression) -> tuple[Variable | None, Expression]:
    """Take off the extractor that an expression starts with, if it has one."""
    if isinstance(side, Extractor):
        return side.variable, side.pattern
    node = side
    while isinstance(node, Binary | DottedBinary | ClassOperation) and node.left:
        if isinstance(node.left, Extractor):
            variable, node.left = node.left.variable, node.left.pattern
            return variable, side
        node = node.left
    return None, side
