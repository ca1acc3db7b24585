"""Turns a form into an expression by putting values in place of its variables."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import NoReturn

from lisp.builtins.backquote import spliced, template_parts, unquoted
from lisp.catalog import BUILTINS, is_selector
from lisp.compiler.parameters import arity_of, parse_function
from lisp.errors import Mistake
from lisp.explain.stepper.parameters import bound_by
from lisp.explain.stepper.terms import (
    Abstraction,
    Application,
    Bindings,
    Blocked,
    Choice,
    Connective,
    Datum,
    Enclosure,
    Expression,
    Obstacle,
    Selection,
    TooLarge,
)
from lisp.runtime.machine import Machine
from lisp.values.data import (
    LAMBDA,
    NIL,
    Closure,
    Cons,
    Symbol,
    T,
    Value,
    elements,
    intern,
    list_of,
    make_list,
)
from lisp.values.environment import ARRAY, EXPR, MACRO, is_function_expression

_DECLARE, _OR = intern("DECLARE"), intern("OR")
_MOST_FORMS = 200_000  # in one substitution: code that shares its parts can be vast


class Substitution:
    """Unless it is to `fill_lambdas`, a λ-term is shown with its free variables as they are."""

    def __init__(
        self, machine: Machine, expansion: Callable[[Value, Cons], Value], *, fill_lambdas: bool
    ) -> None:
        self.expansion = expansion  # of a macro's call
        self.machine = machine
        self.environment = machine.environment
        self.fill_lambdas = fill_lambdas
        self.enclosures: dict[Closure, Enclosure] = {}

    def body(self, forms: Sequence[Value], bindings: Bindings) -> Expression:
        return _Walk(self, bindings).body(forms, frozenset())

    def value_of(self, name: Symbol, bindings: Bindings) -> Datum | None:
        name = self.environment.constants.get(name, name)
        if name in bindings:
            return bindings[name]
        value = self.environment.value(name)
        return None if value is None else Datum(value)

    def as_function(self, form: Cons, bindings: Bindings) -> Value:
        """The value of a function expression: itself, or under lexical scope a closure."""
        if not self.environment.lexical:
            return form
        closure = Closure(form, arity_of(form), _never_called)
        self.enclosures[closure] = Enclosure(form, bindings)
        return closure


def _never_called(*_arguments: Value) -> NoReturn:
    raise AssertionError("the stepper applies its own closures, and lets none escape")


class _Walk:
    """One substitution. `hidden` holds the variables of the λ-terms around the form in hand."""

    def __init__(self, owner: Substitution, bindings: Bindings) -> None:
        self.owner = owner
        self.machine = owner.machine
        self.bindings = bindings
        self.filled: list[tuple[Symbol, Datum]] = []
        self.depth = self.count = self.commas = 0

    def body(self, forms: Sequence[Value], hidden: frozenset[Symbol]) -> Expression:
        forms = [one for one in forms if not (isinstance(one, Cons) and one.car is _DECLARE)]
        if len(forms) > 1:  # all but the last are there for their effects
            return self.built_in("PROGN", self.terms(forms, hidden))
        return self.term(forms[0] if forms else NIL, hidden)

    def terms(self, forms: Sequence[Value], hidden: frozenset[Symbol]) -> list[Expression]:
        return [self.term(form, hidden) for form in forms]

    def term(self, form: Value, hidden: frozenset[Symbol]) -> Expression:
        if isinstance(form, Symbol):
            return self.variable(form, hidden)
        if not isinstance(form, Cons):
            return Datum(form)
        self.count += 1
        if self.depth > self.machine.limits.nesting or self.count > _MOST_FORMS:
            raise TooLarge
        self.depth += 1
        try:
            return self.compound(form, hidden)
        except Mistake:
            return Obstacle(form)
        finally:
            self.depth -= 1

    def variable(self, name: Symbol, hidden: frozenset[Symbol]) -> Expression:
        if found := self.fill(name, hidden):
            return found
        is_function = name not in hidden and self.machine.is_function(name)
        return Datum(name, name) if is_function else Obstacle(name)

    def fill(self, name: Symbol, hidden: frozenset[Symbol]) -> Datum | None:
        if name is T or name is NIL:
            return Datum(name)
        if name in hidden or (hidden and not self.owner.fill_lambdas):
            return None
        if found := self.owner.value_of(name, self.bindings):
            self.filled.append((name, found))
        return found

    def compound(self, form: Cons, hidden: frozenset[Symbol]) -> Expression:
        head, *operands = elements(form)
        if not isinstance(head, Symbol):
            return self.call(self.term(head, hidden), self.terms(operands, hidden))
        if definition := self.machine.environment.definitions.get(head):
            if definition.kind is MACRO:
                return self.macro_call(definition.value, form, hidden)
            if definition.kind not in (EXPR, ARRAY):
                return Obstacle(form, head)
        elif entry := self.machine.environment.builtins.get(head):
            if entry is not BUILTINS.get(head):
                return Obstacle(form, head)  # it is a dialect's own
            if not entry.arity.allows(len(operands)):
                return Obstacle(form)
            if entry.is_special:
                return self.special(form, head, operands, hidden)
        return self.call(self.named_function(head, hidden), self.terms(operands, hidden))

    def macro_call(self, macro: Value, form: Cons, hidden: frozenset[Symbol]) -> Expression:
        try:
            expansion = self.owner.expansion(macro, form)
        except Blocked as blocked:
            return Obstacle(form, None if blocked.unexplained is None else form.car)
        return self.term(expansion, hidden)

    def built_in(self, name: str, arguments: list[Expression]) -> Expression:
        return Application(Datum(intern(name), intern(name)), arguments, self.bindings, True)

    def call(self, function: Expression, arguments: list[Expression]) -> Expression:
        if isinstance(function, Datum):
            return Application(function, arguments, self.bindings)
        return self.built_in("FUNCALL", [function, *arguments])

    def named_function(self, name: Symbol, hidden: frozenset[Symbol]) -> Datum:
        """A variable whose value is a function comes before a definition, but not a built-in."""
        found = None if name in BUILTINS else self.fill(name, hidden)
        if found is None:
            return Datum(name, name)
        if isinstance(found.value, Symbol) and self.is_function(found.value):
            return Datum(found.value, found.value)
        if isinstance(found.value, Closure) or is_function_expression(found.value):
            return found if found.shown_as else Datum(found.value, name)
        return Datum(name, name)

    def is_function(self, name: Symbol) -> bool:
        return self.machine.is_function(name) or is_selector(name.name)

    def special(
        self, form: Cons, head: Symbol, operands: list[Value], hidden: frozenset[Symbol]
    ) -> Expression:
        match head.name, operands:
            case "QUOTE", [value]:
                return Datum(value)
            case "FUNCTION", [Symbol() as name]:
                return self.function_named(name, hidden)
            case "FUNCTION", [function] if is_function_expression(function):
                return self.function(function, hidden)
            case "LAMBDA" | "LABEL", _:
                return self.function(form, hidden)
            case "AND" | "OR", []:
                return Datum(NIL if head is _OR else T)
            case "AND" | "OR", _:
                return connective(head, self.terms(operands, hidden))
            case "COND" | "IF" | "WHEN" | "UNLESS", _:
                return self.choice(_clauses(head, operands), hidden)
            case "CASEQ" | "SELECTQ" | "CASE", [key, *clauses]:
                return Selection(
                    self.term(key, hidden), [self.case(one, hidden) for one in clauses]
                )
            case "QUASIQUOTE", [template]:
                return self.template(template, 1, hidden)
            case "PROGN", _:
                return self.body(operands, hidden)
            case "LET" | "LET*", [given, *body] if call := _as_call(head, given, body):
                return self.term(call, hidden)
        return Obstacle(form, head)

    def case(self, clause: Value, hidden: frozenset[Symbol]) -> tuple[Value, Expression]:
        if not isinstance(clause, Cons):
            raise Mistake("A clause is a list.")
        if isinstance(clause.car, Cons):
            elements(clause.car)  # which must not end in a dot
        return clause.car, self.body(elements(clause.cdr), hidden)

    def template(self, part: Value, level: int, hidden: frozenset[Symbol]) -> Expression:
        """A backquote as calls of LIST and APPEND. The `level` counts backquotes less commas."""
        if not isinstance(part, Cons):
            return Datum(part)
        if (term := unquoted(part, level)) is not None:
            return self.comma(term, hidden)
        self.count += 1
        if self.count > _MOST_FORMS:
            raise TooLarge
        level, cells, end = template_parts(part, level)
        before, lists = self.commas, list[Expression]()
        for is_spliced, run in groupby(cells, lambda cell: spliced(cell.car, level) is not None):
            if is_spliced:
                lists += [self.comma(spliced(cell.car, level), hidden) for cell in run]
            else:
                parts = [self.template(cell.car, level, hidden) for cell in run]
                lists.append(self.built_in("LIST", parts))
        lists += [] if end is NIL else [self.template(end, level, hidden)]
        if self.commas == before:
            return Datum(part)
        return self.built_in("APPEND", lists) if lists[1:] else lists[0]

    def comma(self, term: Value | None, hidden: frozenset[Symbol]) -> Expression:
        self.commas += 1
        return self.term(NIL if term is None else term, hidden)

    def choice(self, clauses: list[list[Value]], hidden: frozenset[Symbol]) -> Expression:
        """Built from the last clause back, since a clause that is only a test needs an OR."""
        found: list[tuple[Expression, Expression]] = []
        for clause in reversed(clauses):
            test = self.test(clause, hidden)
            if len(clause) > 1:
                found.append((test, self.body(clause[1:], hidden)))
            else:
                found = [(Datum(T), Connective(_OR, [test, choice(found[::-1])]))]
        return choice(found[::-1])

    def test(self, clause: list[Value], hidden: frozenset[Symbol]) -> Expression:
        match clause:
            case []:
                return Obstacle(NIL)
            case [Symbol() as name, _, *_]:  # in (COND (ATOM X) …) the bare ATOM is a mistake
                return self.fill(name, hidden) or Obstacle(name)
        return self.term(clause[0], hidden)

    def function_named(self, name: Symbol, hidden: frozenset[Symbol]) -> Datum:
        return (
            self.named_function(name, hidden)
            if self.machine.environment.lexical
            else Datum(name, name)
        )

    def function(self, form: Cons, hidden: frozenset[Symbol]) -> Datum:
        parts = parse_function(form)
        labels = [name for name, _ in parts.labels]
        own = {*labels, *bound_by(parts.variables), LAMBDA}
        start = len(self.filled)
        shown = Abstraction(labels, parts.variables, self.body(parts.body, hidden | own))
        assumed = {} if self.machine.environment.lexical else dict(self.filled[start:])
        return Datum(self.owner.as_function(form, self.bindings), shown, assumed)


def choice(clauses: list[tuple[Expression, Expression]]) -> Expression:
    match clauses:
        case []:
            return Datum(NIL)
        case [(Datum(test), result)] if test is T:
            return result
    return Choice(clauses)


def connective(name: Symbol, operands: list[Expression]) -> Expression:
    return Connective(name, operands) if len(operands) > 1 else operands[0]


def _clauses(conditional: Symbol, operands: list[Value]) -> list[list[Value]]:
    match conditional.name, operands:
        case "IF", [test, result, *others]:
            return [[test, result], [T, *(others or [NIL])]]
        case "WHEN", [test, *body]:
            return [[test, *(body or [NIL])]]
        case "UNLESS", [test, *body]:
            return [[test, NIL], [T, *(body or [NIL])]]
    return [elements(clause) for clause in operands]


def _as_call(let: Symbol, given: Value, body: list[Value]) -> Value | None:
    """LET is a λ applied at once, and LET* a nest of them, unless it takes a value apart."""
    pairs = [elements(one) if isinstance(one, Cons) else [one] for one in elements(given)]
    for group in reversed([[pair] for pair in pairs] if let.name == "LET*" and pairs else [pairs]):
        variables = [pair[0] for pair in group if isinstance(pair[0], Symbol) and len(pair) <= 2]
        if len(set(variables)) < len(group):
            return None
        function = list_of(LAMBDA, make_list(variables), *body)
        body = [list_of(function, *(pair[1] if len(pair) > 1 else NIL for pair in group))]
    return body[0]
