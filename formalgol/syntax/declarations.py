"""The declarations of ALGOL 60 (section 5 of the Report), with the types of Formula Algol."""

from typing import get_args

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax.advice import quoted
from formalgol.syntax.scopes import SPECIFIERS
from formalgol.syntax.statements import StatementParser
from formalgol.syntax.tokens import Token
from formalgol.syntax.tree import (
    ArrayDeclaration,
    ArraySegment,
    Declaration,
    Expression,
    Name,
    Parameter,
    ProcedureDeclaration,
    Specifier,
    SwitchDeclaration,
    Type,
    VariableDeclaration,
)

_TYPES: tuple[Type, ...] = get_args(Type)
_TYPED_SPECIFIERS: tuple[Specifier, ...] = ("array", "procedure")
_PLAIN_SPECIFIERS: tuple[Specifier, ...] = ("label", "switch", "string")
_BOUNDS = 'An array is declared as in "integer array a[1:10]".'


class DeclarationParser(StatementParser):
    def declaration(self) -> Declaration:
        """declaration ::= switch | [ type ] procedure | [ "own" ] [ type ] ( arrays | names )"""
        first = self.token
        if self.at("switch"):
            return self.switch()
        own = bool(self.accept("own"))
        type_ = self.optional_type()
        if own and self.at("procedure", "switch"):
            raise self.error('Only variables and arrays can be "own".')
        if self.accept("procedure"):
            return self.procedure(type_, first)
        if self.accept("array"):
            segments = self.separated(self.array_segment)
            return ArrayDeclaration(type_ or "real", own, segments, place=first.place)
        if type_ is None:
            raise self.expected('a type after "own"')
        return VariableDeclaration(type_, own, self.variables(), place=first.place)

    def optional_type(self) -> Type | None:
        """type ::= "integer" | "real" | "Boolean" | "form" | "symbol" """
        return next((type_ for type_ in _TYPES if self.accept(type_)), None)

    def names(self, purpose: str) -> list[Name]:
        """names ::= name { "," name }"""
        return self.separated(lambda: self.name(purpose))

    def variables(self) -> list[Name]:
        """The names of a type declaration."""
        names = self.names("the name of a variable")
        if self.at(":=", "="):
            raise self.error(
                "A declaration cannot give a variable its value.",
                'Declare it first and assign to it afterwards: "integer n; n := 1".',
            )
        if self.at("["):
            raise self.error("Only an array has bounds.", _BOUNDS)
        return names

    def array_segment(self) -> ArraySegment:
        """array_segment ::= names "[" bound_pair { "," bound_pair } "]" """
        names = self.names("the name of an array")
        if not self.at("["):
            raise self.expected("the bounds of the array", _BOUNDS)
        with self.brackets("["):
            return ArraySegment(names, self.separated(self.bound_pair), place=names[0].place)

    def bound_pair(self) -> tuple[Expression, Expression]:
        """bound_pair ::= expression ":" expression"""
        with self.awaiting(":"):
            lower = self.expression()
            self.expect(":", "between the lower and the upper bound", _BOUNDS)
            return lower, self.expression()

    def switch(self) -> SwitchDeclaration:
        """switch ::= "switch" name ":=" expression { "," expression }"""
        place = self.advance().place
        name = self.name("the name of a switch")
        if not self.accept_first_assignment_sign():
            raise self.expected('":=" and the labels of the switch')
        return SwitchDeclaration(name, self.separated(self.expression), place=place)

    # Procedures

    def procedure(self, type_: Type | None, first: Token) -> ProcedureDeclaration:
        """procedure ::= "procedure" name [ formals ] ";" [ values ] { specification } statement"""
        name = self.name("the name of a procedure")
        parameters = self.formals() if self.at("(") else {}
        self.expect(";", "after the name and parameters of a procedure")
        while self.accept("value"):
            self.values(parameters, name)
        while self.at(*SPECIFIERS):
            self.specification(parameters, name)
        if self.at("value"):
            raise self.error("The value part must stand before the specifications.")
        body = self.statement()
        return ProcedureDeclaration(
            type_, name, [*parameters.values()], body, self.text_since(first), place=first.place
        )

    def formals(self) -> dict[str, Parameter]:
        """formals ::= "(" name { parameter_delimiter name } ")" """
        with self.brackets("("):
            if self.at(")"):
                raise self.error("A procedure without parameters is declared without parentheses.")
            names = self.separated(self.formal)
        parameters: dict[str, Parameter] = {}
        for name in names:
            if name.text in parameters:
                raise AlgolSyntaxError(f"{quoted(name.text)} is a parameter twice.", name.place)
            parameters[name.text] = Parameter(name, place=name.place)
        return parameters

    def formal(self) -> Name:
        if self.at(*SPECIFIERS) or self.peek().kind == ":":
            raise self.error(
                "Only the names of the parameters stand between the parentheses.",
                'Their types follow: "procedure p(x, n); real x; integer n; …".',
            )
        return self.name("the name of a parameter")

    def values(self, parameters: dict[str, Parameter], procedure: Name) -> None:
        """values ::= "value" names ";" """
        for name in self.names("the name of a parameter"):
            parameter = _parameter(name, parameters, procedure)
            if parameter.by_value:
                message = f"{quoted(name.text)} stands twice in the value part."
                raise AlgolSyntaxError(message, name.place)
            parameter.by_value = True
        self.expect(";", "after the value part")

    def specification(self, parameters: dict[str, Parameter], procedure: Name) -> None:
        """specification ::= specifier names ";" """
        type_ = self.optional_type()
        choices = _TYPED_SPECIFIERS if type_ else _TYPED_SPECIFIERS + _PLAIN_SPECIFIERS
        specifier: Specifier = next((word for word in choices if self.accept(word)), "simple")
        for name in self.names("the name of a parameter"):
            parameter = _parameter(name, parameters, procedure)
            if parameter.specifier:
                message = f"The parameter {quoted(name.text)} is specified twice."
                raise AlgolSyntaxError(message, name.place)
            parameter.specifier, parameter.type = specifier, type_
        if self.at("["):
            raise self.error("An array parameter has no bounds: it takes those of its argument.")
        self.expect(";", "after a specification")


def _parameter(name: Name, parameters: dict[str, Parameter], procedure: Name) -> Parameter:
    if name.text not in parameters:
        raise AlgolSyntaxError(
            f"{quoted(name.text)} is not a parameter of {quoted(procedure.text)}.",
            name.place,
            hint='A procedure declares its own variables in its body, after a "begin".',
        )
    return parameters[name.text]
