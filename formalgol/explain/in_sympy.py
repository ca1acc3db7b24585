"""A value as SymPy would have it. Only SymPy asks for this, so it is never imported here."""

import operator
import sys
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from formalgol.syntax.printer import brief
from formalgol.values import formulae
from formalgol.values.formulae import Formula, Value, plain
from formalgol.values.lists import List, Symbol, bare

_SIGNS: dict[tuple[str, int], Callable[..., Any]] = {
    ("+", 1): operator.pos,
    ("-", 1): operator.neg,
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("×", 2): operator.mul,
    ("/", 2): operator.truediv,
    ("↑", 2): operator.pow,
}
#: SymPy's name for each other operator and standard function, unless it is the same.
NAMES = {
    "<": "StrictLessThan",
    "≤": "LessThan",
    ">": "StrictGreaterThan",
    "≥": "GreaterThan",
    "=": "Equality",
    "≠": "Unequality",
    "∧": "And",
    "∨": "Or",
    "¬": "Not",
    "⊃": "Implies",
    "≡": "Equivalent",
    "ln": "log",
    "arctan": "atan",
    "abs": "Abs",
    "entier": "floor",
}
# Within these bounds, hardly one real in 10,000 equals a fraction by chance.
_LARGEST_DENOMINATOR = 10**6
_LARGEST_PRODUCT = 10**12  # of the numerator and the denominator


def in_sympy(root: Value) -> Any:
    """Without recursion, and with each shared node made once."""
    sympy = sys.modules["sympy"]
    made: dict[int, Any] = {}
    stack = [root]
    while stack:
        node = stack[-1]
        if id(node) in made:
            stack.pop()
        elif waiting := [part for part in _parts(node) if id(part) not in made]:
            stack += waiting
        else:
            parts = [made[id(part)] for part in _parts(node)]
            made[id(node)] = _node(sympy, plain(bare(node)), parts)
    return made[id(root)]


def _parts(value: Value) -> Sequence[Value]:
    value = bare(value)
    if isinstance(value, List):
        return value.elements()
    return value.operands if isinstance(value, Formula) else ()


def _node(sympy: Any, value: Value, parts: list[Any]) -> Any:
    match value:
        case float():
            return _real(sympy, value)
        case int():
            return sympy.sympify(value)
        case formulae.Name(head=spelling) | Symbol(spelling=spelling):
            return sympy.Symbol(spelling)
        case List():
            return sympy.Tuple(*parts)
        case formulae.Operation(head=sign):
            return _operation(sympy, sign, parts)
        case formulae.Conditional():
            return sympy.Piecewise((parts[1], parts[0]), (parts[2], True))
        case formulae.ProcedureFormula(head=spelling):
            return sympy.Function(spelling)(*parts)
        case formulae.ArrayFormula(head=spelling):
            return sympy.Indexed(spelling, *parts)
    raise TypeError(f"{brief(value)} has no counterpart in SymPy.")


def _operation(sympy: Any, sign: str, parts: list[Any]) -> Any:
    if sign == "÷":  # which rounds towards zero
        quotient = parts[0] / parts[1]
        return sympy.sign(quotient) * sympy.floor(abs(quotient))
    return (_SIGNS.get((sign, len(parts))) or getattr(sympy, NAMES.get(sign, sign)))(*parts)


def _real(sympy: Any, real: float) -> Any:
    """Algol works out 1/3 as soon as it sees it, so the fraction has to be found again."""
    near = Fraction(real).limit_denominator(_LARGEST_DENOMINATOR)
    is_plain = float(near) == real and abs(near.numerator) * near.denominator <= _LARGEST_PRODUCT
    return sympy.Rational(near) if is_plain else sympy.Float(real)
