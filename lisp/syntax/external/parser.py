"""Parses a term by recursive descent, with one method for each production."""

from collections import Counter
from collections.abc import Container

from lisp.syntax.external import calls, checks, programs
from lisp.syntax.external.cursor import Cursor, too_deep
from lisp.syntax.external.names import Names
from lisp.syntax.external.operators import (
    ARITHMETIC,
    FACTORIAL,
    INFIX,
    MAGNITUDE,
    NAMING,
    ORDERINGS,
    PREFIX,
    Operator,
    Priority,
)
from lisp.syntax.external.tree import (
    Call,
    Conditional,
    Constant,
    Label,
    Lambda,
    Name,
    Node,
    Program,
)
from lisp.values.data import Symbol, T, intern

_LIST = intern("LIST")
_SEPARATORS = (",", ";")


class Parser:
    """Reads one top-level term. `products` holds the offset of each * that means ×."""

    def __init__(self, cursor: Cursor, names: Names, products: Container[int]) -> None:
        self.cursor = cursor
        self.names = names
        self.products = products
        self.bound: Counter[Symbol] = Counter()
        self.depth = 0
        self.in_program = False
        # What the meaning of * depends on.
        self.stars: dict[Call, int] = {}
        self.arithmetic: list[Call] = []

    def term(self, loosest: int = Priority.CONDITIONAL) -> Node:
        """term: operand { infix term | superscript }"""
        self.descend()
        left = self.operand()
        while (operator := self.infix()) and operator.priority >= loosest:
            if self.cursor.token.kind == "exponent":
                left = self.operation(operator, [left, self.superscript()])
            elif operator.grouping == "chain":
                left = self.comparison(left)
            else:
                left = self.run_of(operator, left)
        self.depth -= 1
        return left

    def infix(self) -> Operator | None:
        kind, token = self.cursor.next_kind, self.cursor.token
        if kind == "exponent":
            return INFIX["↑"]
        if kind == "*" and token.start in self.products:
            return INFIX["×"]
        if token.closes and self.cursor.open and self.cursor.open[-1].kind == "<":
            return None
        return INFIX.get(kind)

    def run_of(self, operator: Operator, first: Node) -> Node:
        """run: term operator term { operator term }"""
        sign = self.cursor.advance()
        operands = [first, self.term(operator.right_priority)]
        while self.takes_many(operator) and self.infix() is operator:
            self.cursor.advance()
            operands.append(self.term(operator.right_priority))
        call = self.operation(operator, operands)
        if operator.sign == "*":
            self.stars[call] = sign.start
        return call

    def takes_many(self, operator: Operator) -> bool:
        """The built-in PLUS takes any number of arguments, but the user's x + y takes two."""
        return operator.grouping == "many" and self.names.definition(operator.function) is None

    def comparison(self, first: Node) -> Node:
        """comparison: term relation term { relation term }"""
        relations, operands = [], [first]
        while (relation := self.infix()) and relation.grouping == "chain":
            self.cursor.advance()
            relations.append(relation)
            operands.append(self.term(relation.right_priority))
        pairs = [self.operation(one, operands[at : at + 2]) for at, one in enumerate(relations)]
        return pairs[0] if len(pairs) == 1 else calls.chain(relations, operands)

    def superscript(self) -> Node:
        token = self.cursor.advance()
        if isinstance(token.value, Symbol):
            return Name(token.span, token.value)
        return Constant(token.span, token.value)

    def operand(self) -> Node:
        """operand: assignment | conditional | λ-term | prefix term | application"""
        token = self.cursor.token
        if self.in_program and token.kind == "name" and self.cursor.ahead(1).kind == ":=":
            return programs.assignment(self.cursor, self.term)
        if token.kind == "if":
            return self.conditional()
        if token.kind == "λ" and not self.at_bracketed_lambda():
            return self.lambda_term()
        if token.kind in PREFIX and not self.at_operator_as_name():
            return self.prefixed(PREFIX[token.kind])
        return self.application()

    def prefixed(self, operator: Operator) -> Node:
        sign = self.cursor.advance()
        first = self.cursor.token
        operand = self.term(operator.priority)
        span = self.cursor.span_from(sign.start)
        is_numeral = first is self.cursor.previous and isinstance(first.value, int | float)
        if operator.sign == "-" and is_numeral:
            return Constant(span, -first.value)
        call = self.operation(operator, [operand])
        call.span = span
        return call

    def conditional(self) -> Node:
        """conditional: if term then term { else if term then term } [ else term ]"""
        start = self.cursor.token.start
        clauses = [self.clause()]
        while self.cursor.accept("else"):
            if self.cursor.token.kind != "if":
                clauses.append((Constant(self.cursor.previous.span, T), self.term()))
                break
            clauses.append(self.clause())
        return Conditional(self.cursor.span_from(start), clauses)

    def clause(self) -> tuple[Node, Node]:
        self.cursor.enter()
        test = self.term()
        self.cursor.leave("then")
        return test, self.term()

    def lambda_term(self) -> Node:
        """λ-term: λ { name } ( : | . ) term  |  λ [ { name } ] : term"""
        start = self.cursor.advance().start
        parameters = self.parameter_list() if self.cursor.token.kind == "[" else self.parameters()
        if self.cursor.token.kind not in (":", "."):
            raise self.cursor.expected("a lower-case variable or the colon of λx y: …")
        self.cursor.advance()
        body = self.body(parameters)
        return Lambda(self.cursor.span_from(start), parameters, body)

    def at_bracketed_lambda(self) -> bool:
        return self.cursor.ahead(1).kind == self.cursor.ahead(2).kind == "["

    def bracketed_lambda(self) -> Node:
        """bracketed λ: λ [ [ { name } ] ; term ]"""
        start = self.cursor.advance().start
        self.cursor.enter()
        parameters = self.parameter_list()
        if not self.cursor.accept(*_SEPARATORS):
            raise self.cursor.expected("a semicolon after the variables of λ[[x; y]; …]")
        body = self.body(parameters)
        return Lambda((start, self.cursor.leave("]")[1]), parameters, body)

    def parameter_list(self) -> list[Name]:
        self.cursor.enter()
        parameters = self.parameters()
        self.cursor.leave("]")
        return parameters

    def parameters(self) -> list[Name]:
        parameters = []
        while self.cursor.token.kind == "name":
            parameters.append(calls.name(self.cursor.advance()))
            self.cursor.accept(*_SEPARATORS)
        return parameters

    def body(self, parameters: list[Name]) -> Node:
        """A term in which the parameters are bound."""
        symbols = [parameter.symbol for parameter in parameters]
        checks.parameters(self.cursor, parameters)
        self.bound.update(symbols)
        body = self.term()
        self.bound.subtract(symbols)
        return body

    def application(self) -> Node:
        """application: name application | primary { [ arguments ] | ! }"""
        token = self.cursor.token
        node = self.primary()
        if token.kind == "name" and isinstance(node, Name) and self.argument_follows(node):
            self.descend()
            argument = self.application()
            self.depth -= 1
            return self.call(node, [argument])
        while self.cursor.next_kind in ("[", "!"):
            if self.cursor.accept("!"):
                node = self.operation(FACTORIAL, [node])
                node.span = self.cursor.span_from(token.start)
            else:
                checks.applicable(self.cursor, node)
                node = self.call(node, self.brackets())
        return node

    def argument_follows(self, name: Name) -> bool:
        if self.cursor.next_kind == "<":
            is_variable = self.bound[name.symbol] or self.names.has_value(name.symbol)
            return self.cursor.token.may_open and not is_variable
        return self.cursor.next_kind in ("name", "constant", "number")

    def primary(self) -> Node:
        """primary: name | constant | numeral | [ term ] | list | magnitude | label | …"""
        token = self.cursor.token
        if token.defines:
            raise self.cursor.expected("a term")
        if self.at_operator_as_name():
            return Name(self.cursor.advance().span, NAMING[token.kind].function, operator=True)
        match token.kind:
            case "name":
                return self.named()
            case "constant":
                return Constant(self.cursor.advance().span, token.value)
            case "number":
                return self.numeral()
            case "[":
                return self.group()
            case "{":
                return self.arguments_first()
            case "<":
                return self.list_term()
            case "|":
                return self.magnitude()
            case "λ":
                return self.bracketed_lambda()
        raise self.cursor.expected("a term")

    def named(self) -> Node:
        if self.cursor.token.text == "label" and self.cursor.ahead(1).kind == "[":
            return self.label()
        if programs.at_program(self.cursor):
            return self.program()
        return calls.name(self.cursor.advance())

    def at_operator_as_name(self) -> bool:
        """Whether an operator stands for its function, as in eq[x, y] and apply[+, u]."""
        kind, after = self.cursor.token.kind, self.cursor.ahead(1).kind
        if kind not in NAMING:
            return False
        if after == "[":
            return self.cursor.token.text.isalpha() and kind != "¬"
        return after in (",", ";", "]") and self.cursor.previous.kind in ("[", ",", ";")

    def numeral(self) -> Node:
        """numeral: number [ term ], where a term that touches the number is multiplied by it"""
        token = self.cursor.advance()
        number = Constant(token.span, token.value)
        if self.cursor.token.spaced or self.cursor.next_kind not in ("name", "["):
            return number
        return self.operation(INFIX["×"], [number, self.term(Priority.POWER)])

    def group(self) -> Node:
        start = self.cursor.token.start
        terms = self.brackets()
        span = self.cursor.span_from(start)
        if len(terms) != 1:
            message = "Brackets with no function before them must hold exactly one term."
            raise self.cursor.error(
                message, span, "A list is written <x, y>, or (A B) if constant."
            )
        terms[0].span = span
        return terms[0]

    def arguments_first(self) -> Node:
        """arguments first: { terms } [ function ]"""
        start = self.cursor.enter().start
        arguments = self.terms()
        span = self.cursor.leave("}")
        function = self.group() if self.cursor.next_kind == "[" else None
        if not isinstance(function, Lambda | Label | Name):
            message = "Braces hold the arguments of a function that follows: {x + 1}[λy: y × y]."
            raise self.cursor.error(message, span, "Terms are grouped with brackets: [x + 1].")
        return self.noted(Call(self.cursor.span_from(start), function, arguments))

    def brackets(self) -> list[Node]:
        """brackets: [ terms ]  |  [ term → term { ; term → term } ]"""
        self.cursor.enter()
        terms = [] if self.cursor.token.kind == "]" else self.terms()
        if len(terms) == 1 and self.cursor.accept("→"):
            clauses = self.arrow_clauses(terms[0])
            return [Conditional(self.cursor.leave("]"), clauses)]
        self.cursor.leave("]")
        return terms

    def arrow_clauses(self, first_test: Node) -> list[tuple[Node, Node]]:
        clauses = [(first_test, self.term())]
        while self.cursor.accept(*_SEPARATORS):
            test = self.term()
            if not self.cursor.accept("→"):
                raise self.cursor.expected("the → of a clause such as T → x")
            clauses.append((test, self.term()))
        return calls.with_falsity(clauses)

    def terms(self) -> list[Node]:
        """terms: term { , term }"""
        terms = [self.term()]
        while self.cursor.accept(*_SEPARATORS):
            terms.append(self.term())
        return terms

    def list_term(self) -> Node:
        """list: < [ terms ] >"""
        opener = self.cursor.enter()
        elements = [] if self.cursor.token.kind == ">" else self.terms()
        return Call(self.cursor.leave(">"), Name(opener.span, _LIST), elements)

    def magnitude(self) -> Node:
        """magnitude: | term |"""
        self.cursor.enter()
        call = self.operation(MAGNITUDE, [self.term()])
        call.span = self.cursor.leave("|")
        return call

    def label(self) -> Node:
        """label: label [ name , term ]"""
        start = self.cursor.advance().start
        match self.brackets():
            case [Name() as name, Lambda() | Label() | Name() as function]:
                return Label(self.cursor.span_from(start), name, function)
        message = "A label takes a name and a function, as in label[f, λx: …]."
        raise self.cursor.error(message, self.cursor.span_from(start))

    def program(self) -> Node:
        """program: prog [ [ { name } ] statements ]"""
        word = calls.name(self.cursor.advance())
        self.cursor.enter()
        variables, was_in_program = self.parameter_list(), self.in_program
        checks.parameters(self.cursor, variables)
        self.bound.update(variable.symbol for variable in variables)
        self.in_program = True
        statements = programs.statements(self.cursor, self.term)
        self.in_program = was_in_program
        self.bound.subtract(variable.symbol for variable in variables)
        if self.cursor.token.kind not in ("]", "end"):
            raise self.cursor.expected("a semicolon between statements, or the ] that ends prog")
        return Program((word.span[0], self.cursor.leave("]")[1]), word, statements, variables)

    def call(self, function: Node, arguments: list[Node]) -> Call:
        span = self.cursor.span_from(function.span[0])
        if isinstance(function, Name) and self.bound[function.symbol]:
            checks.no_product(self.cursor, function, arguments)
        call = Call(span, calls.applied(function, len(arguments)), arguments)
        return self.noted(programs.with_bare_label(call))

    def operation(self, operator: Operator, operands: list[Node]) -> Call:
        return self.noted(calls.operation(operator, operands))

    def noted(self, call: Call) -> Call:
        if call.name in ARITHMETIC or call.name in ORDERINGS:
            self.arithmetic.append(call)
        return call

    def descend(self) -> None:
        self.depth += 1
        if self.depth > self.cursor.limits.nesting:
            raise too_deep(self.cursor.source, self.cursor.token.span, self.cursor.limits)
