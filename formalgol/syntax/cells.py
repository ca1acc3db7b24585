"""The top of the grammar: a cell or a whole program, and the terms that a magic takes."""

from collections.abc import Callable, Container, Mapping
from types import MappingProxyType
from typing import Any, TypeVar

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax.lexer import tokenize
from formalgol.syntax.list_statements import ListStatementParser
from formalgol.syntax.names import resolve_names
from formalgol.syntax.scopes import DECLARATORS
from formalgol.syntax.source import Source
from formalgol.syntax.spelling import Habit
from formalgol.syntax.statements import NOT_A_STATEMENT
from formalgol.syntax.tokens import END_OF_TEXT, Kind
from formalgol.syntax.tree import (
    Cell,
    Conditional,
    Declaration,
    Dummy,
    Expression,
    FunctionCall,
    If,
    Labelled,
    Name,
    ProcedureStatement,
    Result,
    Statement,
)

T = TypeVar("T")

_NOTHING: Mapping[str, Kind] = MappingProxyType({})


def parse_cell(text: str, **settings: Any) -> Cell:
    """Parse a cell or a program. The settings are those of `_CellParser`."""
    parser = _CellParser(text, **settings)
    return parser.guarded(parser.cell)


def parse_terms(text: str, **settings: Any) -> list[tuple[str, Expression]]:
    """Parse expressions separated by commas or semicolons, and give each with its text."""
    parser = _CellParser(text, **settings)
    return parser.guarded(parser.terms)


class _CellParser(ListStatementParser):
    """`declared` holds the names that earlier cells declared.

    Each level of nesting takes up to 20 Python frames: raise the recursion limit to suit.
    """

    def __init__(
        self,
        text: str,
        declared: Mapping[str, Kind] = _NOTHING,
        origin: str = "",
        first_line: int = 1,
        nesting: int = 1_000,
        digits: int = 1_000_000,
        habits: Container[Habit] = (),
    ) -> None:
        source = Source(text, origin, first_line)
        tokens, warnings = tokenize(source, declared, habits)
        super().__init__(source, resolve_names(tokens, declared, source), nesting, digits)
        self.warnings += warnings

    def guarded(self, production: Callable[[], T]) -> T:
        try:
            return production()
        except RecursionError:
            message = "This is nested too deeply to be read."
            raise AlgolSyntaxError(message, self.token.place, limit="nesting") from None

    def terms(self) -> list[tuple[str, Expression]]:
        """terms ::= [ expression { ( "," | ";" ) expression } [ ";" ] ]"""
        terms = []
        while not self.at(END_OF_TEXT):
            first = self.token
            term = self.expression()
            terms.append((self.text_since(first), term))
            if self.accept(",") and self.at(END_OF_TEXT):
                raise self.no_expression()
            if self.peek(-1).kind != "," and not self.accept(";") and not self.at(END_OF_TEXT):
                raise self.expected("a comma between two expressions")
        return terms

    def cell(self) -> Cell:
        """cell ::= { ( declaration | statement ) ";" } [ declaration | statement | expression ]"""
        items: list[Declaration | Statement] = []
        while not self.at(END_OF_TEXT):
            item = self.item_or_result()
            if isinstance(item, Result):
                return Cell(items, item, self.warnings)
            if not isinstance(item, Dummy):
                items.append(item)
            self.accept(";")
        return Cell(items, None, self.warnings)

    def item(self) -> Declaration | Statement:
        item = self.declaration() if self.at(*DECLARATORS) else self.statement()
        if not self.at(";", END_OF_TEXT):
            raise self.no_semicolon()
        return item

    def item_or_result(self) -> Declaration | Statement | Result:
        """The one place where the parser reads a stretch twice, and it does so once in a cell."""
        start = self.position
        try:
            item = self.item()
        except AlgolSyntaxError as mistake:
            return self.result_instead(start, mistake)
        if not (self.could_be_expression(item, start) and self.only_semicolons_remain()):
            return item
        stop = self.position
        self.move_to(start)
        try:
            expression = self.expression()
        except AlgolSyntaxError:
            expression = None
        is_whole = self.position == stop
        self.move_to(stop)
        if expression is None or not is_whole:
            return item
        may_call = isinstance(expression, Name | FunctionCall | Conditional)
        statement = item if may_call and isinstance(item, Statement) else None
        return Result(expression, statement, place=self.tokens[start].place)

    def could_be_expression(self, item: Declaration | Statement, start: int) -> bool:
        if isinstance(item, If):
            parts = [*(statement for _, statement in item.branches), item.otherwise]
            return all(isinstance(part, ProcedureStatement) for part in parts)
        if isinstance(item, Labelled):  # `A:any` is a pattern
            return self.tokens[start].declared in ("form", "symbol")
        return isinstance(item, ProcedureStatement)

    def result_instead(self, start: int, mistake: AlgolSyntaxError) -> Result:
        """Read as the cell's result what is no statement, or blame the reading that got further."""
        reached = self.position
        self.move_to(start)
        try:
            expression = self.expression()
            if not self.at(";", END_OF_TEXT):
                raise self.no_semicolon()
        except AlgolSyntaxError as other:
            further = self.position > reached or (self.position == reached and _is_vague(mistake))
            raise (other if further else mistake) from None
        if not self.only_semicolons_remain():
            raise mistake
        return Result(expression, None, place=self.tokens[start].place)

    def only_semicolons_remain(self) -> bool:
        distance = 0
        while self.peek(distance).kind == ";":
            distance += 1
        return self.peek(distance).kind == END_OF_TEXT


def _is_vague(mistake: AlgolSyntaxError) -> bool:
    return mistake.message == NOT_A_STATEMENT
