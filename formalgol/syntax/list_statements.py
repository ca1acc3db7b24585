"""The statements that Formula Algol adds (sections 3.2.5, 4.2.6 and 5.1 to 5.3 of the paper)."""

from collections.abc import Callable

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax.list_expressions import ListParser
from formalgol.syntax.symbolic_tree import (
    Alter,
    AttributesOf,
    ClassDefinition,
    Contents,
    Delete,
    DescriptionAssignment,
    DescriptionEdit,
    ElementsOf,
    Erase,
    Extractor,
    Insert,
    NameOf,
    ParallelFor,
    PopUp,
    Position,
    PushDown,
    Retrieval,
    Selection,
    Selector,
    Side,
)
from formalgol.syntax.tokens import NAME, Token
from formalgol.syntax.tree import (
    Assignment,
    Binary,
    Expression,
    ForElement,
    FunctionCall,
    Statement,
    Unary,
)

_STACK_WORDS = {"push": "↓", "pop": "↑"}


class ListStatementParser(ListParser):
    def basic_statement(self) -> Statement:
        """basic_statement ::= … | stack_statement | parallel_for | let | editing_statement"""
        word = self.token.keyword
        if self.at("↓", "↑") or (word in _STACK_WORDS and self.starts_value(1)):
            return self.stack_statement()
        if word == "parallel" and self.peek().kind == "for":
            return self.parallel_for()
        statements: dict[str, Callable[[Token], Statement]] = {
            "let": self.class_definition,
            "insert": self.insert,
            "delete": self.delete,
            "alter": self.alter,
            "the": self.description_edit,
        }
        if word in statements and self.starts_value(1):
            return statements[word](self.advance())
        return super().basic_statement()

    # Assignments

    def target(self, expression: Expression) -> Expression:
        """Any expression that gives a symbol may stand for that symbol (3.2.3)."""
        if isinstance(expression, Contents | Selection | Retrieval | NameOf):
            return expression
        if isinstance(expression, FunctionCall) and self.mentions_formulae:
            return expression
        if isinstance(expression, Extractor):
            raise AlgolSyntaxError(
                "A colon cannot end a statement.", expression.place, hint="Write a semicolon."
            )
        return super().target(expression)

    def special_assignment(self, targets: list[Expression], sign: Token) -> Statement | None:
        """special_assignment ::= targets "←" ( description_list | operator )"""
        if self.at_description_list():
            return DescriptionAssignment(targets, self.description_list(), place=sign.place)
        if self.mentions_formulae and (operator := self.operator_value()):
            return Assignment(targets, operator, place=sign.place)
        return None

    def stack_statement(self) -> PushDown | PopUp:
        """stack_statement ::= "↓" { "↓" } symbolic | "↑" { "↑" } symbolic"""
        opener = self.token
        arrow = _STACK_WORDS.get(opener.keyword, opener.kind)
        times = 0
        while _STACK_WORDS.get(self.token.keyword, self.token.kind) == arrow:
            self.advance()
            times += 1
        if arrow == "↓":
            return PushDown(times, self.symbolic(), place=opener.place)
        return PopUp(times, self.symbolic(), place=opener.place)

    # Loops

    def for_element(self) -> ForElement:
        """for_element ::= … | ( "elements" | "attributes" ) "of" symbolic"""
        opener = self.token
        if opener.word not in ("elements", "attributes") or self.peek().word != "of":
            return super().for_element()
        self.advance(2)
        if opener.word == "elements":
            return ElementsOf(self.symbolic(), place=opener.place)
        return AttributesOf(self.symbolic(), place=opener.place)

    def parallel_for(self) -> ParallelFor:
        """parallel_for ::= "parallel" "for" list "←" "elements" "of" symbolic "do" statement"""
        with self.nested():
            opener = self.peek()
            place = self.advance(2).place
            with self.brackets("[", "before the controlled variables"):
                variables = self.separated(lambda: self.target(self.primary()))
            if not self.accept_first_assignment_sign():
                raise self.expected('":=" after the controlled variables')
            lists = self.source_after(self.expect_for("elements", opener))
            self.expect_for("do", opener)
            return ParallelFor(variables, lists, self.statement(), place=place)

    # Classes

    def class_definition(self, opener: Token) -> ClassDefinition:
        """let ::= "let" class_name "=" ( "[" name "|" expression "]" | class_expression )"""
        name = self.class_name()
        self.expect_for("=", opener)
        if not (self.at("[") and self.peek().kind == NAME):
            return ClassDefinition(name, None, self.class_expression(), place=opener.place)
        with self.brackets("["):
            parameter = self.name("a name")
            self.expect("|", "between the parameter and the condition")
            return ClassDefinition(name, parameter, self.expression(), place=opener.place)

    def class_expression(self) -> Expression:
        """class_expression ::= class_factor { "∨" class_factor }"""
        return self.class_chain("∨", self.class_factor)

    def class_factor(self) -> Expression:
        """class_factor ::= class_secondary { "∧" class_secondary }"""
        return self.class_chain("∧", self.class_secondary)

    def class_chain(self, sign: str, part: Callable[[], Expression]) -> Expression:
        left = part()
        while self.operator_ahead()[0] == sign:
            place = self.advance().place
            left = Binary(sign, left, part(), place=place)
        return left

    def class_secondary(self) -> Expression:
        """class_secondary ::= "¬" class_secondary | "[" class_expression "]" | class_name"""
        with self.nested():
            if sign := self.accept("¬"):
                return Unary("¬", self.class_secondary(), place=sign.place)
            if self.at("["):
                with self.brackets("["):
                    return self.class_expression()
        return self.class_name()

    # Editing

    def insert(self, opener: Token) -> Insert:
        """insert ::= "insert" expression ( locator | "(" locator { "," locator } ")" ) symbolic"""
        value = self.expression()
        if self.at("("):
            with self.brackets("("):
                locators = self.separated(lambda: self.locator(opener))
        else:
            locators = [self.locator(opener)]
        return Insert(value, locators, self.symbolic(), place=opener.place)

    def locator(self, opener: Token) -> tuple[Side, Position]:
        """locator ::= side position "of" """
        side = self.optional_side()
        if side is None:
            raise self.expected(
                f'"before" or "after" to go with the "{opener.text}"',
                'Unless that word is declared, it is used as in "insert X before last of S".',
            )
        position = self.list_position()
        self.expect_for("of", opener)
        return side, position

    def delete(self, opener: Token) -> Delete | Erase:
        """delete ::= "delete" ( parts | symbolic )"""
        selectors, target = self.parts(opener)
        if selectors:
            return Delete(selectors, target, place=opener.place)
        return Erase(target, place=opener.place)

    def alter(self, opener: Token) -> Alter:
        """alter ::= "alter" parts "to" element"""
        selectors, target = self.parts(opener)
        if not selectors:
            raise AlgolSyntaxError(
                f'"{opener.text}" must say which part of a list to alter.',
                target.place,
                hint='It is used as in "alter 2 nd of S to X".',
            )
        self.expect_for("to", opener)
        return Alter(selectors, target, self.element(), place=opener.place)

    def parts(self, opener: Token) -> tuple[list[Selector], Expression]:
        """parts ::= ( selector | "(" selector { "," selector } ")" ) "of" symbolic

        A symbolic expression that selects nothing is given with no selectors.
        """
        if self.at("(") and self.peek(self.past_group(0)).word == "of":
            with self.brackets("("):
                selectors = self.separated(self.selector)
            return selectors, self.source_after(opener)
        whole = self.symbolic()
        return ([whole.selector], whole.source) if isinstance(whole, Selection) else ([], whole)

    def description_edit(self, opener: Token) -> Statement:
        """description_edit ::= "the" expression "of" symbolic "is" [ "not" | "also" ] element"""
        attribute = self.simple_expression()
        owner = self.source_after(opener)
        if sign := self.accept_first_assignment_sign():
            return self.assignment(Retrieval(attribute, owner, place=opener.place), sign)
        self.expect_for("is", opener)
        # `is ¬B` gives the value ¬B: only the word takes a value away.
        if self.token.text.lower() == "not" and self.accept("¬"):
            return DescriptionEdit(attribute, owner, "is not", self.element(), place=opener.place)
        if self.token.keyword == "also":
            self.advance()
            return DescriptionEdit(attribute, owner, "is also", self.element(), place=opener.place)
        return DescriptionEdit(attribute, owner, "is", self.element(), place=opener.place)
