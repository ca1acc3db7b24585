"""A plain walk over the syntax tree, to check the compiler against.

It follows the Report's own wording and takes no shortcut: parameters are substituted by name, for
statements are expanded, and a jump searches the text for its label. It knows integers and Boolean
values only, and trusts its programs to be valid.
"""

import itertools
import operator
from dataclasses import dataclass

from formalgol.syntax import parse_cell, tree


class Fault(Exception):
    pass


class TooLong(Exception):
    pass


@dataclass
class Jump(Exception):
    scope: "Scope"
    label: str


@dataclass
class Scope:
    outer: "Scope | None"
    names: dict

    def find(self, name):
        return self.names[name] if name in self.names else self.outer.find(name)


@dataclass
class Closure:
    """A procedure, a switch, a label or an actual parameter, with the scope that it belongs to."""

    node: object
    scope: Scope


def quotient(a, b):
    if b == 0:
        raise Fault
    return abs(a) // abs(b) * (1 if a * b >= 0 else -1)


OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "×": operator.mul,
    "÷": quotient,
    "<": operator.lt,
    "≤": operator.le,
    "=": operator.eq,
    "≠": operator.ne,
    "∧": operator.and_,
    "∨": operator.or_,
}


def parts(statement):
    match statement:
        case tree.Labelled(_, inner) | tree.For(_, _, inner):
            return [inner]
        case tree.Compound(statements):
            return statements
        case tree.If(branches, otherwise):
            return [branch for _, branch in branches] + [otherwise]
    return []


def labels(statement):
    own = [name.text for name in statement.labels] if isinstance(statement, tree.Labelled) else []
    return own + [label for part in parts(statement) for label in labels(part)]


class Oracle:
    def __init__(self, steps):
        self.steps, self.output, self.own = steps, [], {}

    def run(self, text):
        """What the program prints, and whether it ends in a fault."""
        try:
            self.block([], parse_cell(text).items, Scope(None, {}))
        except Fault:
            return "".join(self.output), True
        return "".join(self.output), False

    def tick(self):
        self.steps -= 1
        if self.steps < 0:
            raise TooLong

    # Expressions

    def meaning(self, name, scope):
        """What a name stands for, through any parameters that are just names."""
        found = scope.find(name.text)
        if isinstance(found, Closure) and isinstance(found.node, tree.Name):
            return self.meaning(found.node, found.scope)
        return found

    def place(self, node, scope):
        """A container and a key."""
        if isinstance(node, tree.Subscripted):
            array = self.meaning(node.name, scope)
            key = tuple(self.value(subscript, scope) for subscript in node.subscripts)
            if key not in array:
                raise Fault
            return array, key
        if not isinstance(node, tree.Name):
            raise Fault
        found = scope.find(node.text)
        if not isinstance(found, Closure):
            return found, 0
        if isinstance(found.node, tree.ProcedureDeclaration):
            raise Fault
        return self.place(found.node, found.scope)

    def target(self, node, scope):
        found = scope.find(node.text) if isinstance(node, tree.Name) else None
        if isinstance(found, Closure) and isinstance(found.node, tree.ProcedureDeclaration):
            return scope.find("result of " + node.text), 0
        return self.place(node, scope)

    def value(self, node, scope):
        self.tick()
        match node:
            case tree.Number(value) | tree.LogicalValue(value):
                return value
            case tree.Parenthesized(inner):
                return self.value(inner, scope)
            case tree.Unary(sign, operand):
                return (operator.neg if sign == "-" else operator.not_)(self.value(operand, scope))
            case tree.Binary(sign, left, right):
                result = OPERATORS[sign](self.value(left, scope), self.value(right, scope))
                if abs(result) > 10**30:
                    raise TooLong
                return result
            case tree.Conditional():
                return self.value(self.chosen(node, scope), scope)
            case tree.FunctionCall(name, arguments):
                return self.call(name, arguments, scope)
            case tree.Name(text) if isinstance(found := scope.find(text), Closure):
                if isinstance(found.node, tree.ProcedureDeclaration):
                    return self.call(node, [], scope)
                return self.value(found.node, found.scope)
        container, key = self.place(node, scope)
        return container[key]

    def chosen(self, node, scope):
        holding = (part for condition, part in node.branches if self.value(condition, scope))
        return next(holding, node.otherwise)

    def destination(self, node, scope):
        self.tick()
        match node:
            case tree.Parenthesized(inner):
                return self.destination(inner, scope)
            case tree.Conditional():
                return self.destination(self.chosen(node, scope), scope)
            case tree.Subscripted(name, [subscript]):
                switch, index = self.meaning(name, scope), self.value(subscript, scope)
                entries = dict(enumerate(switch.node.destinations, 1))
                return self.destination(entries[index], switch.scope) if index in entries else None
        found = scope.find(node.text)
        return self.destination(found.node, found.scope) if isinstance(found, Closure) else found

    def call(self, name, arguments, scope):
        if name.text == "print":
            values = [self.value(argument, scope) for argument in arguments]
            return self.output.append(" ".join(map(str, values)) + "\n")
        procedure, result = self.meaning(name, scope), [0]
        inner = Scope(procedure.scope, {"result of " + procedure.node.name.text: result})
        for formal, actual in zip(procedure.node.parameters, arguments, strict=True):
            inner.names[formal.name.text] = self.parameter(formal, actual, scope)
        self.block([], [procedure.node.body], inner)
        return result[0]

    def parameter(self, formal, actual, scope):
        if not formal.by_value:
            return Closure(actual, scope)
        if formal.specifier == "label":
            return self.destination(actual, scope)
        if formal.specifier == "array":
            return dict(self.meaning(actual, scope))
        return [self.value(actual, scope)]

    # Statements

    def declare(self, node, scope):
        match node:
            case tree.VariableDeclaration(_, own, names):
                for name in names:
                    scope.names[name.text] = self.own.setdefault(name, [0]) if own else [0]
            case tree.ArrayDeclaration(_, _, [tree.ArraySegment([name], bounds)]):
                pairs = [[self.value(bound, scope.outer) for bound in pair] for pair in bounds]
                keys = itertools.product(*(range(lower, upper + 1) for lower, upper in pairs))
                scope.names[name.text] = dict.fromkeys(keys, 0)
            case _:
                scope.names[node.name.text] = Closure(node, scope)

    def block(self, declarations, statements, outer):
        body, scope = tree.Compound(statements, place=None), Scope(outer, {})
        scope.names.update({label: Jump(scope, label) for label in labels(body)})
        for declaration in declarations:
            self.declare(declaration, scope)
        self.catching(body, scope)

    def catching(self, body, scope):
        label = None
        while True:
            try:
                return self.execute(body, scope, label)
            except Jump as jump:
                if jump.scope is not scope or jump.label not in labels(body):
                    raise
                label = jump.label

    def execute(self, node, scope, label=None):
        """Run a statement from its start, or from a label within it."""
        self.tick()
        match node:
            case tree.Labelled(names, inner):
                self.execute(inner, scope, None if label in [n.text for n in names] else label)
            case tree.Compound(statements):
                for statement in statements:
                    if label is None or label in labels(statement):
                        self.execute(statement, scope, label)
                        label = None
            case tree.If() if label:
                self.execute(next(p for p in parts(node) if label in labels(p)), scope, label)
            case tree.If():
                self.execute(self.chosen(node, scope), scope)
            case tree.Block(declarations, statements):
                self.block(declarations, statements, scope)
            case tree.For(variable, elements, body):
                for element in elements:
                    self.loop(variable, element, body, scope)
            case _:
                self.basic_statement(node, scope)

    def basic_statement(self, node, scope):
        match node:
            case tree.Assignment(targets, value):
                self.assign(targets, value, scope)
            case tree.ProcedureStatement(name, arguments):
                self.call(name, arguments, scope)
            case tree.Goto(destination) if jump := self.destination(destination, scope):
                raise Jump(jump.scope, jump.label)

    def assign(self, targets, node, scope):
        places = [self.target(target, scope) for target in targets]
        value = self.value(node, scope)
        for container, key in places:
            container[key] = value

    def loop(self, variable, element, body, scope):
        def value(node):
            return self.value(node, scope)

        match element:
            case tree.Once(first):
                self.assign([variable], first, scope)
                self.catching(body, scope)
            case tree.While(following, condition):
                while self.assign([variable], following, scope) or value(condition):
                    self.catching(body, scope)
            case tree.StepUntil(first, step, limit):
                self.assign([variable], first, scope)
                while (value(variable) - value(limit)) * value(step) <= 0:
                    self.catching(body, scope)
                    self.assign([variable], tree.Binary("+", variable, step, place=None), scope)
