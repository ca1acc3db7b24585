"""Symbolic expressions, lists and list patterns (sections 3.2 and 4.2 of the paper)."""

from formalgol.syntax.formula_expressions import FormulaParser
from formalgol.syntax.operators import Level
from formalgol.syntax.spelling import ORDINAL_SUFFIXES
from formalgol.syntax.symbolic_tree import (
    AllBeside,
    AllOfKind,
    Between,
    ClassName,
    Contents,
    Described,
    Description,
    Dollar,
    First,
    Last,
    ListExpression,
    Offset,
    Ordinal,
    Position,
    Retrieval,
    Selection,
    Selector,
    Side,
    Transformation,
    TypePattern,
)
from formalgol.syntax.tokens import NAME, NUMBER, Token
from formalgol.syntax.tree import Expression, Number

_SELECTOR_WORDS = ("first", "last", "all", "between")
SIDES: tuple[Side, ...] = ("before", "after")


class ListParser(FormulaParser):
    def primary(self) -> Expression:
        """primary ::= symbolic { "↓" symbolic | description_list }"""
        primary = self.symbolic()
        while True:
            place = self.token.place
            if self.accept("↓"):
                primary = Transformation(primary, self.symbolic(), place=place)
            elif self.at_description_list():
                primary = Described(primary, self.description_list(), place=place)
            else:
                return primary

    def symbolic(self) -> Expression:
        """symbolic ::= selector "of" symbolic | "the" expression "of" symbolic | atom"""
        opener = self.token
        if opener.keyword == "the" and self.starts_value(1):
            with self.nested():
                self.advance()
                attribute = self.simple_expression()
                return Retrieval(attribute, self.source_after(opener), place=opener.place)
        if self.at_selector_word():
            with self.nested():
                return Selection(self.selector(), self.source_after(opener), place=opener.place)
        atom = self.atom()
        if self.token.word not in ORDINAL_SUFFIXES:
            return atom
        with self.nested():
            suffix = self.token
            return Selection(
                self.position_from(atom), self.source_after(suffix), place=opener.place
            )

    def source_after(self, opener: Token) -> Expression:
        self.expect_for("of", opener)
        return self.symbolic()

    def atom(self) -> Expression:
        """atom ::= "<" symbolic ">" | list | "$" [ count ] | class_name | a formula's primary"""
        opener = self.token
        if self.accept("<"):
            with self.nested(), self.awaiting(""):
                symbol = self.symbolic()
            self.expect_for(">", opener, "close")
            return Contents(symbol, place=opener.place)
        if self.at("["):
            with self.nested(), self.brackets("["):
                return ListExpression(self.elements(), place=opener.place)
        if self.accept("$"):
            with self.nested():
                return Dollar(
                    self.atom() if self.at(NUMBER, NAME, "(") else None, place=opener.place
                )
        if self.at_class_name():
            return self.class_name()
        if self.at_description_list():
            raise self.error(
                "A description list must be attached to something.",
                'Write "S ← /[color: red]", or "[A/[color: red], B]" within a list.',
            )
        return super().primary()

    def starts_value(self, distance: int = 0) -> bool:
        """Whether an expression starts at a token that follows a keyword."""
        return self.starts_operand(distance) or self.peek(distance).kind in ("<", "-")

    def is_call(self) -> bool:
        """In `insert Y (after 1 st of, …) S` the parentheses are not Y's."""
        return self.peek(2).keyword not in SIDES and super().is_call()

    # Lists and description lists

    def elements(self) -> list[Expression]:
        """elements ::= [ element { "," element } ]"""
        return [] if self.at("]") else self.separated(self.element)

    def element(self) -> Expression:
        """element ::= operator | expression"""
        return self.operator_value() or self.expression()

    def at_description_list(self) -> bool:
        return self.at("/") and self.peek().kind == "["

    def description_list(self) -> list[Description]:
        """description_list ::= "/" description { description }"""
        self.advance()
        descriptions = []
        while self.at("["):
            descriptions.append(self.description())
        return descriptions

    def description(self) -> Description:
        """description ::= "[" expression ":" elements "]" """
        with self.nested(), self.brackets("[") as opener:
            with self.awaiting(":"):
                attribute = self.expression()
            self.expect(":", "after the attribute", 'A description is written "[color: red]".')
            return Description(attribute, self.elements(), place=opener.place)

    # Classes

    def at_class_name(self) -> bool:
        """Tell `(|vowel|)` from the unary operator class in `(|R| X)`."""
        if not (self.at("(") and self.peek().kind == "|"):
            return False
        closed = self.position in self.mates
        return not closed or self.peek(self.past_group(0) - 2).kind == "|"

    def class_name(self) -> ClassName:
        """class_name ::= "(" "|" symbolic "|" ")" """
        with (
            self.nested(),
            self.brackets("(", 'to start a class name such as "(|vowel|)"') as opener,
        ):
            bar = self.expect("|", "before the name of the class")
            alone = self.at(NAME) and self.peek().kind == "|"
            symbol = self.name("the name of a class") if alone else self.symbolic()
            self.expect_for("|", bar, "close")
        return ClassName(symbol, place=opener.place)

    # Selectors

    def at_selector_word(self) -> bool:
        """A lone `last` is left to be a name, so that the mistake is that it is not declared."""
        if self.token.keyword not in _SELECTOR_WORDS:
            return False
        return self.starts_value(1) or self.peek().word in ("of", *SIDES)

    def selector(self) -> Selector:
        """selector ::= "between" position "and" position | "all" ( side position | kind )
        | "first" count | "last" count | position
        """
        opener = self.token
        if opener.keyword == "between":
            self.advance()
            start = self.list_position()
            if self.operator_ahead()[0] != "∧":
                raise self.expected('"and" to go with the "between"')
            self.advance()
            return Between(start, self.list_position(), place=opener.place)
        if opener.keyword == "all":
            self.advance()
            if side := self.optional_side():
                return AllBeside(side, self.list_position(), place=opener.place)
            return AllOfKind(self.kind(), place=opener.place)
        return self.end_of_list() if opener.keyword in ("first", "last") else self.list_position()

    def end_of_list(self) -> Selector:
        """`first 3` and `last k` count elements, while `last real` and `last` are positions."""
        opener = self.token
        names_an_integer = self.peek().kind == "integer"
        ordinal = self.ordinal()
        if names_an_integer or isinstance(ordinal.kind, TypePattern | ClassName | ListExpression):
            return ordinal
        if ordinal.kind is None:
            return ordinal
        if opener.word == "first":
            return First(ordinal.kind, place=opener.place)
        return Last(ordinal.kind, place=opener.place)

    def list_position(self) -> Position:
        """position ::= ordinal | index suffix side ordinal"""
        if self.token.keyword in ("first", "last"):
            return self.ordinal()
        return self.position_from(self.index())

    def position_from(self, index: Expression) -> Position:
        self.advance()
        if side := self.optional_side():
            return Offset(index, side, self.ordinal(), place=index.place)
        return Ordinal(index, self.optional_kind(), place=index.place)

    def ordinal(self) -> Ordinal:
        """ordinal ::= ( index suffix | "first" | "last" ) [ kind ]"""
        opener = self.token
        index: Expression | None = None
        if opener.keyword == "first":
            index = Number(1, place=opener.place)
        elif opener.keyword != "last":
            index = self.index()
        self.advance()
        return Ordinal(index, self.optional_kind(), place=opener.place)

    def index(self) -> Expression:
        """The primary of `3 rd` or `(N + 1) th`. The suffix is seen, but not passed."""
        if not self.starts_value():
            raise self.expected('a position such as "1 st" or "last"')
        index = self.atom()
        if self.token.word not in ORDINAL_SUFFIXES:
            raise self.expected('"st", "nd", "rd" or "th" after the number of a position')
        return index

    def optional_side(self) -> Side | None:
        """side ::= "before" | "after" """
        return next((side for side in SIDES if self.accept_word(side)), None)

    def optional_kind(self) -> Expression | None:
        return self.kind() if self.starts_value() and self.token.word != "of" else None

    def kind(self) -> Expression:
        """kind ::= "integer" primary | type_word | class_name | expression

        The expression stops before a connective, since "and" may belong to a "between".
        """
        if self.at("integer") and self.starts_value(1) and self.peek().word != "of":
            self.advance()
            return self.operand(Level.PRIMARY)
        return self.simple_expression(Level.NEGATION)
