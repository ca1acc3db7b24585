"""Typesets a list such as (PLUS (TIMES X Y) X 3) as the mathematics that it stands for."""

from collections.abc import Sequence
from functools import reduce

from formalgol.syntax.operators import INFIX, Level
from formalisp.views.bundle import ViewError
from formalisp.views.printing import text_of
from formalisp.views.typesetting import notation
from formalisp.views.typesetting.allowance import Allowance
from formalisp.views.typesetting.lines import tex_of
from formalisp.views.typesetting.notation import OMITTED, Math, bracketed, grouped, row, symbol
from lisp.values.data import NIL, Cons, Symbol, Value

_SPELLINGS = {
    "+": "PLUS",
    "-": "DIFFERENCE MINUS",
    "×": "TIMES *",
    "/": "QUOTIENT",
    "↑": "POWER EXPT ^",
    "=": "EQUAL",
    "≠": "",
    "<": "LESSP",
    ">": "GREATERP",
    "≤": "LESSEQP <=",
    "≥": "GREATEREQP >=",
    "¬": "NOT",
    "∧": "AND",
    "∨": "OR",
    "⊃": "IMPLIES",
    "≡": "EQUIV IFF",
    "∃": "EXIST EXISTS",
    "∀": "ALL FORALL",
}
_SIGNS = {word: sign for sign, words in _SPELLINGS.items() for word in (sign, *words.split())}
_QUANTIFIERS = {"∃": r"\exists ", "∀": r"\forall "}
_FUNCTIONS = ("SIN", "COS", "TAN", "ARCTAN", "LOG", "LN", "SQRT", "ABS")
_INFINITY = ("∞", "INF", "INFINITY")
_CHARACTERS_PER_PART = 10
_MOST_DIVIDED = 8


def typeset(value: Value, allowance: Allowance) -> Math:
    return _Typesetter(allowance).term(value)


class _Typesetter:
    def __init__(self, allowance: Allowance) -> None:
        self.allowance = allowance
        self.enclosing: set[Cons] = set()

    def term(self, value: Value, *, is_proposition: bool = False) -> Math:
        if not isinstance(value, Cons):
            return self.atom(value, is_proposition)
        if value in self.enclosing:
            raise _no_formula(value, "it is circular")
        if self.allowance.refuses():
            return OMITTED
        self.enclosing.add(value)
        with self.allowance.one_level_down():
            math = self.compound(value, is_proposition)
        self.enclosing.remove(value)
        return math

    def atom(self, atom: Value, is_proposition: bool) -> Math:
        text = atom.name if isinstance(atom, Symbol) else text_of(atom, notation.LONGEST_NUMERAL)
        if self.allowance.refuses(1 + len(text) // _CHARACTERS_PER_PART):
            return OMITTED
        if not isinstance(atom, Symbol):
            return notation.number(text)
        if text in _INFINITY:
            return symbol(r"\infty ")
        # As in the book, variables and functions are small letters and predicates are capitals.
        return notation.name(text if is_proposition else text.lower())

    def compound(self, form: Cons, is_proposition: bool) -> Math:
        head = form.car
        if not isinstance(head, Symbol):
            raise _no_formula(form, "it does not start with the name of an operator or a function")
        sign = _SIGNS.get(head.name, "")
        if sign in _QUANTIFIERS or head.name == "INTEGRAL":
            return self.binder(form, sign)
        is_logical = sign == "¬" or INFIX.get(sign, Level.PRIMARY) < Level.NEGATION
        operands = self.operands(form, is_logical)
        return (
            _operation(sign, operands)
            or _special_form(head.name, operands)
            or notation.applied(self.atom(head, is_proposition), operands)
        )

    def operands(self, form: Cons, are_propositions: bool = False) -> list[Math]:
        maths: list[Math] = []
        rest, passed = form.cdr, set()
        while isinstance(rest, Cons) and OMITTED not in maths[-1:]:
            if rest in passed:
                raise _no_formula(form, "it is circular")
            passed.add(rest)
            maths.append(self.term(rest.car, is_proposition=are_propositions))
            rest = rest.cdr
        if rest is not NIL and not isinstance(rest, Cons):
            raise _no_formula(form, "it does not end in NIL")
        return maths

    def binder(self, form: Cons, sign: str) -> Math:
        match form.cdr:
            case Cons(car=bound, cdr=Cons(car=body, cdr=end)) if sign and end is NIL:
                variable = self.term(bound)
                return _quantified(sign, variable, self.term(body, is_proposition=True))
        operands = self.operands(form)
        if not sign and len(operands) in (2, 4):
            *limits, integrand, variable = operands
            return _integral(integrand, variable, limits)
        return notation.applied(self.atom(form.car, is_proposition=False), operands)


def _operation(sign: str, operands: Sequence[Math]) -> Math | None:
    """None if the sign is not written with so many operands."""
    match sign, operands:
        case "-" | "¬", [only]:
            loosest = Level.PRODUCT if sign == "-" else Level.POWER
            return notation.prefixed(sign, grouped(only, loosest))
        case "/", _ if 2 <= len(operands) <= _MOST_DIVIDED:
            return reduce(notation.fraction, operands)
        case "↑", [base, exponent]:
            return notation.power(base, exponent)
        case _, [first, *others] if others and sign in INFIX and sign not in "/↑":
            level = INFIX[sign]
            # (PLUS (PLUS X Y) Z) is another list than (PLUS X Y Z), and looks it.
            first, *others = (grouped(operand, level + 1) for operand in operands)
            if operands[0].kind == "signed" and level is Level.SUM:
                first = operands[0]
            return notation.chained(first, [(sign, other) for other in others], level)
    return None


def _special_form(name: str, operands: Sequence[Math]) -> Math | None:
    match name, operands:
        case "EXP", [exponent]:
            return notation.power(notation.name("e"), exponent)
        case "FACTORIAL", [only]:
            return row(grouped(only, Level.PRIMARY), "!", level=Level.POWER)
        case _, [only] if name in _FUNCTIONS:
            return notation.standard_function(name.lower(), only)
    return None


def _quantified(sign: str, variable: Math, body: Math) -> Math:
    if Level.POSTPONED < body.level < Level.PRIMARY:
        body = bracketed(body, "[", "]")
    return row(_QUANTIFIERS[sign], variable, r"{:}\;", body, level=Level.POSTPONED)


def _integral(integrand: Math, variable: Math, limits: Sequence[Math]) -> Math:
    scripts = [
        f"{mark}{{{tex_of(limit.atoms)}}}" for mark, limit in zip("_^", limits, strict=False)
    ]
    sign = symbol(rf"\int{''.join(scripts)} ", 2)._replace(storeys=1)
    parts = grouped(integrand, Level.PRODUCT), r"\,d", grouped(variable, Level.PRIMARY)
    return row(sign, *parts, level=Level.PRODUCT)._replace(closes="other")


def _no_formula(form: Cons, reason: str) -> ViewError:
    return ViewError(
        f"{text_of(form, 60)} cannot be shown as mathematics, because {reason}. "
        "%math takes a list such as (PLUS (TIMES X Y) 3)."
    )
