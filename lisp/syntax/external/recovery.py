"""Recovers from internal notation the tree that the parser would have made: translation undone."""

from collections import Counter

from lisp.errors import LispError, Mistake
from lisp.limits import Limits
from lisp.syntax.external.names import FUNCTION_FIRST
from lisp.syntax.external.operators import (
    ARITHMETIC,
    INFIX,
    ORDERINGS,
    selector_function,
    selector_word,
)
from lisp.syntax.external.tree import (
    Call,
    Conditional,
    Constant,
    Definition,
    Label,
    Lambda,
    Name,
    Node,
)
from lisp.syntax.internal.printer import to_text
from lisp.values.data import NIL, Cons, Symbol, T, Value, intern, spine

_NOWHERE = 0, 0
_APPEND = INFIX["*"].function

# MACLISP's and Steele and Sussman's names for the functions that the book writes as signs.
_SIGNS = {"+": "+", "-": "-", "*": "×", "/": "/", "↑": "↑", "=": "=", "<": "<", ">": ">"}
_SIGNS |= {"^": "↑", "EXPT": "↑", "<=": "≤", ">=": "≥"}

# These hold parts that are not terms, and external notation has only terms.
_UNSAYABLE = frozenset(
    """CASEQ DE DECLARE DEFINE DEFMACRO DEFPROP DEFUN DO DOLIST DOTIMES GO LABEL LAMBDA LET LET*
    PROG QUASIQUOTE SELECTQ UNQUOTE UNQUOTE-SPLICING""".split()  # noqa: SIM905
)


class Recovery:
    """The tree of one term or definition, with what the meaning of each * would depend on."""

    def __init__(self) -> None:
        self.stars: dict[Call, int] = {}
        self.arithmetic: list[Call] = []
        self.bound: Counter[Symbol] = Counter()
        self.defined: Symbol | None = None
        self.depth = 0

    def statement(self, form: Value) -> Definition | Node:
        match _parts(form) if isinstance(form, Cons) else []:
            case [Symbol(name="DEFUN" | "DE"), Symbol() as name, parameters, *body]:
                return self.definition(name, parameters, body)
            case [Symbol(name="DEFINE"), Cons(car=Symbol() as name, cdr=parameters), first, *body]:
                return self.definition(name, parameters, [first, *body])
            case [Symbol(name="DEFPROP"), Symbol() as name, Cons() as value, Symbol(name="EXPR")]:
                return Definition(_NOWHERE, _name(name), None, self.function(value))
            case [Symbol(name="SETQ"), Symbol() as name, value] if name not in (T, NIL):
                node = self.term(value)
                if not isinstance(node, Lambda | Label):
                    return Definition(_NOWHERE, _name(name), None, node)
        return self.term(form)

    def definition(self, name: Symbol, parameters: Value, body: list[Value]) -> Definition:
        self.defined = name
        function = self.abstraction(parameters, body)
        if name is _APPEND and len(function.parameters) == 2:
            self.call(name, [*function.parameters])
        return Definition(_NOWHERE, _name(name), function.parameters, function.body)

    def term(self, form: Value) -> Node:
        if isinstance(form, Symbol) and form not in (T, NIL):
            return self.variable(form, may_be_function=len(form.name) > 1)
        if not isinstance(form, Cons):
            return Constant(_NOWHERE, form)
        self.depth += 1
        if self.depth > Limits.nesting:
            raise LispError("This term is circular, or nested too deeply to be written.")
        node = self.compound(form)
        self.depth -= 1
        return node

    def variable(self, symbol: Symbol, *, may_be_function: bool) -> Name:
        """A variable, marked with the selector that it could be mistaken for."""
        free = may_be_function and not self.bound[symbol]
        return Name(_NOWHERE, symbol, selector_function(symbol.name.lower()) if free else None)

    def compound(self, form: Cons) -> Node:
        match _parts(form):
            case [Symbol(name="QUOTE"), value]:
                return Constant(_NOWHERE, value)
            case [Symbol(name="FUNCTION"), Symbol() as name]:
                return self.function_named(name)
            case [Symbol(name="FUNCTION"), function]:
                return self.function(function)
            case [Symbol(name="LAMBDA" | "LABEL"), *_]:
                return self.function(form)
            case [Symbol(name="COND"), *clauses]:
                return self.conditional([_parts(clause) for clause in clauses])
            case [Symbol(name="IF"), test, result, *others]:
                return self.conditional([[test, result], *([[T, *others]] if others else [])])
            case [Symbol(name="LET" | "LET*" as kind), Cons() | Symbol(name="NIL") as given, *body]:
                return self.let(_parts(given), body, in_turn=kind == "LET*")
            case [Symbol() as name, *arguments] if name.name not in _UNSAYABLE:
                return self.application(name, arguments)
            case [Cons() as function, *arguments]:
                return Call(_NOWHERE, self.function(function), [self.term(a) for a in arguments])
        raise unsayable(form)

    def application(self, name: Symbol, arguments: list[Value]) -> Node:
        operands = [self.term(argument) for argument in arguments]
        if name in FUNCTION_FIRST and arguments and isinstance(arguments[0], Symbol):
            operands[0] = self.variable(arguments[0], may_be_function=True)
        if name is self.defined:
            return self.call(name, operands)
        match name.name, operands:
            case "1+" | "1-", [only]:
                return self.call(INFIX[name.name[1]].function, [only, Constant(_NOWHERE, 1)])
            case "-", [_]:
                return self.call(intern("MINUS"), operands)
            case sign, [_, _, *_] if sign in _SIGNS and (sign != "=" or len(operands) == 2):
                return self.call(INFIX[_SIGNS[sign]].function, operands)
        return self.call(name, operands)

    def call(self, name: Symbol, operands: list[Node]) -> Call:
        call = Call(_NOWHERE, _name(name), operands)
        if name is _APPEND:
            self.stars[call] = len(self.stars)
        elif name in ARITHMETIC or name in ORDERINGS:
            self.arithmetic.append(call)
        return call

    def conditional(self, clauses: list[list[Value]]) -> Node:
        """Built from the last clause back, since a clause that is only a test needs an ∨."""
        found: list[tuple[Node, Node]] = []
        for clause in reversed(clauses):
            if not clause:
                raise unsayable(NIL, "a conditional with an empty clause")
            test = self.term(clause[0])
            if len(clause) > 1:
                found.append((test, self.sequence(clause[1:])))
            else:
                either = self.call(intern("OR"), [test, _chosen(found[::-1])]) if found else test
                found = [(Constant(_NOWHERE, T), either)]
        return _chosen(found[::-1])

    def let(self, bindings: list[Value], body: list[Value], *, in_turn: bool) -> Node:
        """LET is a λ applied at once, and LET* a nest of them."""
        pairs = [_parts(one) if isinstance(one, Cons) else [one] for one in bindings]
        groups = [[pair] for pair in pairs] if in_turn and pairs else [pairs]
        layers = []
        for group in groups:
            values = [self.term(pair[1] if len(pair) > 1 else NIL) for pair in group]
            variables = [_parameter(pair[0]) for pair in group]
            self.bound.update(variable.symbol for variable in variables)
            layers.append((variables, values))
        node = self.sequence(body)
        for variables, values in reversed(layers):
            self.bound.subtract(variable.symbol for variable in variables)
            node = Call(_NOWHERE, Lambda(_NOWHERE, variables, node), values)
        return node

    def function_named(self, name: Symbol) -> Node:
        word = selector_word(name)
        if word and len(word) > 1 and not self.bound[intern(word.upper())]:
            return Name(_NOWHERE, name, operator=True)
        if self.bound[name] or selector_function(name.name.lower()) or name in (T, NIL):
            return self.call(intern("FUNCTION"), [_name(name)])
        return _name(name)

    def function(self, form: Value) -> Node:
        match _parts(form):
            case [Symbol(name="LAMBDA"), parameters, *body]:
                return self.abstraction(parameters, body)
            case [Symbol(name="LABEL"), Symbol() as name, Cons(car=Symbol(name="LAMBDA")) as inner]:
                return Label(_NOWHERE, _name(name), self.function(inner))
        raise unsayable(form)

    def abstraction(self, parameters: Value, body: list[Value]) -> Lambda:
        if isinstance(parameters, Symbol) and parameters is not NIL:
            raise unsayable(parameters, "a FEXPR, a LEXPR or a MACRO")
        names = [_parameter(parameter) for parameter in _parts(parameters)]
        self.bound.update(name.symbol for name in names)
        node = self.sequence(body)
        self.bound.subtract(name.symbol for name in names)
        return Lambda(_NOWHERE, names, node)

    def sequence(self, forms: list[Value]) -> Node:
        terms = [self.term(form) for form in forms if not _is_declaration(form)]
        if len(terms) > 1:
            return self.call(intern("PROGN"), terms)
        return terms[0] if terms else Constant(_NOWHERE, NIL)


class LenientRecovery(Recovery):
    """Leaves in internal notation each part that external notation has no way to write."""

    def compound(self, form: Cons) -> Node:
        depth = self.depth
        try:
            return super().compound(form)
        except (LispError, Mistake):
            self.depth = depth
            return Constant(_NOWHERE, form)

    def conditional(self, clauses: list[list[Value]]) -> Node:
        match clauses:
            case [[test, result]]:  # "if true then x" is a step on the way to x
                return Conditional(_NOWHERE, [(self.term(test), self.term(result))])
        return super().conditional(clauses)


def unsayable(form: Value, what: str | None = None) -> LispError:
    return LispError(
        f"External notation has no way to write {what or to_text(form, 50)}.",
        hint="It has constants, variables, calls, conditionals, λ, label and definitions.",
    )


def _parts(form: Value) -> list[Value]:
    found, end = spine(form)
    if end is not NIL:
        raise unsayable(form)
    return [cell.car for cell in found]


def _name(symbol: Symbol) -> Name:
    return Name(_NOWHERE, symbol)


def _parameter(form: Value) -> Name:
    if not isinstance(form, Symbol) or form.name.startswith("&") or form in (T, NIL):
        raise unsayable(form, f"{to_text(form, 50)} as a parameter")
    return _name(form)


def _chosen(clauses: list[tuple[Node, Node]]) -> Node:
    match clauses:
        case []:
            return Constant(_NOWHERE, NIL)
        case [(Constant(value=test), result)] if test is T:
            return result
    return Conditional(_NOWHERE, clauses)


def _is_declaration(form: Value) -> bool:
    return isinstance(form, Cons) and form.car is intern("DECLARE")
