"""Writes the lines of a chain, in either notation."""

from collections.abc import Sequence

from lisp.builtins.conditionals import DEFAULT_KEYS
from lisp.explain.stepper.terms import (
    Abstraction,
    Application,
    Choice,
    Connective,
    Datum,
    Expression,
    Obstacle,
    Selection,
    TooLarge,
)
from lisp.syntax.external import step_writer
from lisp.syntax.internal.pretty import step_pieces
from lisp.syntax.internal.printer import to_text
from lisp.syntax.pieces import Piece, Role
from lisp.syntax.source import Term
from lisp.values.data import (
    FUNCTION,
    LABEL,
    LAMBDA,
    NIL,
    QUOTE,
    Closure,
    Cons,
    Symbol,
    T,
    Value,
    elements,
    intern,
    list_of,
)

_CASEQ, _COND, _EQUAL, _KEY, _OR = map(intern, ("CASEQ", "COND", "EQUAL", "KEY", "OR"))
_LONGEST_CONSTANT = 200
_LONGEST_VALUE = 2000
_MOST_PARTS = 1500  # of one line


class Display:
    """Writes in the notation, and with the signs, of the term that is being explained."""

    def __init__(self, term: Term) -> None:
        self.external = term.source.notation == "external"
        self.write = step_writer(term.text) if self.external else step_pieces
        self.parts = 0

    def given(self, form: Value) -> Sequence[Piece]:
        return self.write(form, _LONGEST_CONSTANT)

    def line(self, term: Expression) -> Sequence[Piece]:
        if isinstance(term, Datum) and not self.is_lambda_term(term):
            role: Role = "number" if isinstance(term.value, int | float) else "constant"
            return [Piece(role, to_text(term.value, _LONGEST_VALUE))]
        self.parts = 0
        return self.given(self.form(term))

    def is_lambda_term(self, result: Datum) -> bool:
        """Whether a result is better shown as a λ-term than as Lisp would print it."""
        prints_well = not self.external and not isinstance(result.value, Closure)
        return isinstance(result.shown_as, Abstraction) and not prints_well

    def form(self, term: Expression) -> Value:
        self.parts += 1
        if self.parts > _MOST_PARTS:
            raise TooLarge
        match term:
            case Datum(shown_as=None):
                quoted = isinstance(term.value, Cons | Symbol) and term.value not in (T, NIL)
                return list_of(QUOTE, term.value) if quoted else term.value
            case Datum():
                return list_of(FUNCTION, self.function(term))
            case Application():
                return list_of(self.function(term.function), *self.forms(term.arguments))
            case Choice():
                return list_of(_COND, *[list_of(*self.forms(clause)) for clause in term.clauses])
            case Selection() if self.external:
                return self.conditional(term)
            case Selection():
                clauses = [list_of(keys, self.form(result)) for keys, result in term.clauses]
                return list_of(_CASEQ, self.form(term.key), *clauses)
            case Connective():
                return list_of(term.name, *self.forms(term.operands))
            case Obstacle():
                return term.form

    def conditional(self, term: Selection) -> Value:
        """External notation has no CASEQ. A key that is not yet a value is given a name."""
        key = self.form(term.key) if isinstance(term.key, Datum) else _KEY
        clauses = []
        for keys, result in term.clauses:
            listed = elements(keys) if isinstance(keys, Cons) else [keys]
            tests = [list_of(_EQUAL, key, self.form(Datum(each))) for each in listed]
            test = T if keys in DEFAULT_KEYS else list_of(_OR, *tests) if tests[1:] else tests[0]
            clauses.append(list_of(test, self.form(result)))
        form = list_of(_COND, *clauses)
        if isinstance(term.key, Datum):
            return form
        return list_of(list_of(LAMBDA, list_of(_KEY), form), self.form(term.key))

    def forms(self, terms: Sequence[Expression]) -> list[Value]:
        return [self.form(term) for term in terms]

    def function(self, function: Datum) -> Value:
        shown = function.shown_as
        if not isinstance(shown, Abstraction):
            return shown or function.value
        form = list_of(LAMBDA, shown.variables, self.form(shown.body))
        for label in reversed(shown.labels):
            form = list_of(LABEL, label, form)
        return form
