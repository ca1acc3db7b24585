"""The statements of ALGOL 60 (section 4 of the Report)."""

from abc import ABC, abstractmethod

from formalgol.errors import AlgolSyntaxError, Place
from formalgol.syntax import advice
from formalgol.syntax.expressions import ExpressionParser
from formalgol.syntax.operators import Level
from formalgol.syntax.scopes import DECLARATORS
from formalgol.syntax.tokens import END_OF_TEXT, NAME, NUMBER, STRING, Token
from formalgol.syntax.tree import (
    Assignment,
    Block,
    Compound,
    Declaration,
    Dummy,
    Expression,
    For,
    ForElement,
    FunctionCall,
    Goto,
    If,
    Labelled,
    Name,
    Once,
    ProcedureStatement,
    Statement,
    StepUntil,
    Variable,
    While,
)

NOT_A_STATEMENT = "An expression cannot stand as a statement."

_STARTS_STATEMENT = (NAME, "begin", "if", "for", "goto", *DECLARATORS)
_STARTS_EXPRESSION = (NUMBER, STRING, "true", "false", "(", "[", "-", "+", "¬", ".", "<")
_MISPLACED_WORDS = {
    "while": advice.LOOPS,
    "do": advice.LOOPS,
    "value": "A value part stands in a procedure heading, straight after the parameters.",
    "label": "A label needs no declaration.",
    "string": "Only a parameter can be a string. A symbol variable can hold one.",
    "/": advice.COMMENTS,
}


class StatementParser(ExpressionParser, ABC):
    # The first `begin` whose `end` is indented less than it is: a likely one to lack its own.
    misaligned: tuple[Place, Place] | None = None

    @abstractmethod
    def declaration(self) -> Declaration:
        """Blocks hold declarations, and procedures hold statements: the next layer has this."""

    def statement(self) -> Statement:
        """statement ::= { label ":" } unlabelled"""
        labels = []
        while self.at(NAME, NUMBER) and self.peek().kind == ":":
            labels.append(self.label())
        if not labels:
            return self.unlabelled()
        place = labels[0].place
        body = Dummy(place=self.token.place) if self.at(END_OF_TEXT) else self.unlabelled()
        return Labelled(labels, body, place=place)

    def label(self) -> Name:
        """label ::= name | unsigned_integer"""
        token = self.advance(2)
        if token.kind == NUMBER and not token.text.isdigit():
            raise AlgolSyntaxError("A label is a name or an unsigned integer.", token.place)
        return Name(token.text.lstrip("0") or "0", place=token.place)

    def unlabelled(self) -> Statement:
        """unlabelled ::= block | if_statement | for_statement | goto | dummy | basic_statement"""
        token = self.token
        match token.kind:
            case "begin":
                return self.block()
            case "if":
                return self.if_statement()
            case "for":
                return self.for_statement()
            case "goto":
                self.advance()
                return Goto(self.expression(), place=token.place)
            case ";" | "end" | "else":
                self.warn_of_early_semicolon()
                return Dummy(place=token.place)
        return self.basic_statement()

    def warn_of_early_semicolon(self) -> None:
        """`do; begin …` on one line, or `then;` with an indented line below it."""
        word, following = self.peek(-1), self.peek()
        if not (self.at(";") and word.kind in ("do", "then", "else")):
            return
        if word.place.line != self.token.place.line or following.kind in ("end", END_OF_TEXT):
            return
        is_indented = _indentation(following.place) > _indentation(word.place)
        if is_indented or (following.kind == "begin" and following.place.line == word.place.line):
            message = f'This semicolon ends the statement, so nothing belongs to the "{word.kind}".'
            self.warnings.append((message, self.token.place))

    # Blocks

    def block(self) -> Block | Compound:
        """block ::= "begin" { declaration ";" } statement { ";" statement } "end" """
        with self.nested():
            opener = self.advance()
            declarations = []
            while self.at(*DECLARATORS):
                declarations.append(self.declaration())
                self.require_end_later(opener)
                self.expect(";", "after a declaration")
            statements = [self.statement_of(opener)]
            while self.accept(";"):
                statements.append(self.statement_of(opener))
            self.close_block(opener)
        statements = [statement for statement in statements if not isinstance(statement, Dummy)]
        if declarations:
            return Block(declarations, statements, place=opener.place)
        return Compound(statements, place=opener.place)

    def statement_of(self, opener: Token) -> Statement:
        self.require_end_later(opener)
        return self.statement()

    def require_end_later(self, opener: Token) -> None:
        if self.at(END_OF_TEXT):
            raise AlgolSyntaxError(
                f'Expected "end" to close the "begin" at line {opener.place.line}, '
                "but found the end of the text.",
                opener.place,
                hint=self.indentation_hint(),
                unfinished=True,
            )

    def close_block(self, opener: Token) -> None:
        self.require_end_later(opener)
        if not self.at("end"):
            raise self.no_semicolon()
        closer = self.advance().place
        if not self.misaligned and closer.line > opener.place.line:
            outdented = not opener.place.text[: closer.column].strip()
            self.misaligned = (opener.place, closer) if outdented else None

    def indentation_hint(self) -> str | None:
        if not self.misaligned:
            return None
        opener, closer = self.misaligned
        return (
            f'To judge by the indentation, the "begin" at line {opener.line} should have been '
            f"closed before line {closer.line}."
        )

    def no_semicolon(self) -> AlgolSyntaxError:
        """Why a statement is followed by something that cannot follow one."""
        found = advice.describe(self.token)
        if self.at("else") and self.peek(-1).kind == ";":
            return self.error(
                'A semicolon cannot stand before "else", since it ends the whole "if" statement.',
                'Remove it. To put several statements after "then", use "begin" and "end".',
            )
        if self.at("else"):
            return self.error('This "else" has no "if" to go with.')
        if self.at(")", "]", "end"):
            return self.error(f"This {found} has nothing to close.")
        on_new_line = self.token.place.line > self.peek(-1).place.line
        if self.at(*_STARTS_STATEMENT) and (on_new_line or self.peek().kind == ":="):
            return self.error(f"A semicolon is missing before {found}.", self.hint())
        return self.expected("a semicolon to end the statement")

    # Conditionals and loops

    def if_statement(self) -> If:
        """if_statement ::= if_clause unconditional [ "else" statement ] | if_clause for_statement

        A chain of `else if` is read in a loop, so that its length costs no depth.
        """
        place = self.token.place
        branches = []
        with self.nested():
            while True:
                branches.append((self.if_clause(), self.consequent()))
                if not self.accept("else"):
                    return If(branches, None, place=place)
                if not self.at("if"):
                    return If(branches, self.statement(), place=place)

    def consequent(self) -> Statement:
        """What follows `then`. The Report's two bans leave no doubt which `if` an `else` has."""
        distance = 0
        while self.peek(distance).kind in (NAME, NUMBER) and self.peek(distance + 1).kind == ":":
            distance += 2
        first = self.peek(distance)
        if first.kind == "if":
            self.advance(distance)
            raise self.error(
                'An "if" cannot stand straight after "then" (Report 4.5.1).',
                'Put the inner statement between "begin" and "end".',
            )
        statement = self.statement()
        if first.kind == "for" and self.at("else"):
            raise self.error(
                'An "else" cannot follow a for statement.',
                'Put the for statement between "begin" and "end".',
            )
        return statement

    def for_statement(self) -> For:
        """for_statement ::= "for" variable ":=" for_element { "," for_element } "do" statement"""
        with self.nested():
            opener = self.advance()
            variable = self.target(self.primary())
            if not self.accept_first_assignment_sign():
                raise self.expected('":=" after the controlled variable', advice.LOOPS)
            elements = self.separated(self.for_element)
            self.expect_for("do", opener)
            return For(variable, elements, self.statement(), place=opener.place)

    def for_element(self) -> ForElement:
        """for_element ::= value [ "step" expression "until" expression | "while" expression ]"""
        place = self.token.place
        value = self.expression()
        if self.accept("while"):
            return While(value, self.expression(), place=place)
        if opener := self.accept("step"):
            step = self.expression()
            self.expect_for("until", opener)
            return StepUntil(value, step, self.expression(), place=place)
        if self.at("until"):
            raise self.error('An "until" needs a "step" before it.', advice.LOOPS)
        return Once(value, place=place)

    # Assignments and calls

    def basic_statement(self) -> Statement:
        """basic_statement ::= assignment | name [ arguments ]"""
        first = self.token
        if self.at(*DECLARATORS):
            raise self.error(
                'A declaration must stand straight after "begin" or after another declaration.',
                'Move it above the first statement, or start a new block with "begin".',
            )
        if not self.at(NAME, *_STARTS_EXPRESSION) and not first.word:
            raise self.expected("a statement", _MISPLACED_WORDS.get(first.kind))
        head = self.operand(Level.PRIMARY)
        if sign := self.accept_first_assignment_sign():
            return self.assignment(self.target(head), sign)
        if self.at("="):
            raise self.error('An assignment is written with ":=", and "=" only compares.')
        if isinstance(head, Name | FunctionCall) and self.infix_level() is None:
            name, arguments = (head, []) if isinstance(head, Name) else (head.name, head.arguments)
            return ProcedureStatement(name, arguments, place=name.place)
        raise AlgolSyntaxError(
            NOT_A_STATEMENT,
            first.place,
            hint='Assign it with ":=", or show it with "print(…)".',
            unfinished=self.at(END_OF_TEXT),
        )

    def accept_first_assignment_sign(self) -> Token | None:
        """As a statement's first sign, `<-` assigns too. Anywhere else `x<-1` compares."""
        if self.at("<") and self.peek().kind == "-" and self.peek().start == self.token.stop:
            return self.advance(2)
        return self.accept(":=")

    def assignment(self, first: Expression, sign: Token) -> Statement:
        """assignment ::= target ":=" { target ":=" } expression"""
        targets = [first]
        while (ending := self.special_assignment(targets, sign)) is None:
            value = self.expression()
            if not self.at(":="):
                return Assignment(targets, value, place=sign.place)
            targets.append(self.target(value))
            self.advance()
        return ending

    def special_assignment(self, targets: list[Expression], sign: Token) -> Statement | None:
        """An assignment whose right side is not an expression. ALGOL 60 has none."""
        return None

    def target(self, expression: Expression) -> Expression:
        if not isinstance(expression, Variable):
            is_call = isinstance(expression, FunctionCall)
            raise AlgolSyntaxError(
                'Only a variable can stand on the left of ":=".',
                expression.place,
                hint="Subscripts go in square brackets." if is_call else None,
            )
        return expression


def _indentation(place: Place) -> int:
    return len(place.text) - len(place.text.lstrip())
