"""The Python that stands in line for a call of a simple built-in function.

The operands are a to f; `t` and `u` are spare variables, and `slow` is the built-in itself. Unless
it is branching, a template must evaluate each operand, in order, before anything that might not be
evaluated. Few check their operands: an atom has no `car`, and only numbers do arithmetic.
The usual branch of a conditional is quicker if it is written last.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from lisp.catalog import is_selector
from lisp.compiler.kinds import kind_of
from lisp.compiler.tree import Constant, Kind, Node, Primitive, Reference
from lisp.values.data import Symbol

OPERANDS = "abcdef"
SPARES = "tu"


@dataclass(frozen=True)
class Template:
    result: str
    is_test: bool = False  # the result is a Python truth value
    is_numeric: bool = False  # a number may be written into it as a literal
    is_branching: bool = False  # its operands are all evaluated beforehand
    preparation: str = ""  # statements that come first
    slow: str | None = None  # the built-in to fall back on, if it has another name

    @cached_property
    def uses(self) -> Counter[str]:
        return Counter(re.findall(r"\w+", f"{self.preparation} {self.result}"))


def _test(result: str) -> Template:
    return Template(result, is_test=True)


def _arithmetic(result: str) -> Template:
    return Template(result, is_numeric=True)


def _comparison(result: str) -> Template:
    return Template(result, is_test=True, is_numeric=True)


def _store(result: str, condition: str, store: str, otherwise: str, slow: str) -> Template:
    preparation = f"if {condition}: {store}\nelse: {otherwise}"
    return Template(result, is_branching=True, preparation=preparation, slow=slow)


def _subscripted(result: str, condition: str, access: str, otherwise: str, slow: str) -> Template:
    """Python checks all about a subscript but its sign, and `slow` says what was wrong."""
    attempt = f"try:\n if {condition}: {access}\n else: {otherwise}"
    preparation = f"{attempt}\nexcept BadSubscript: {otherwise}"
    return Template(result, is_branching=True, preparation=preparation, slow=slow)


@lru_cache(maxsize=256)
def _selector(name: str) -> Template:
    return Template("a" + "".join(f".c{letter.lower()}r" for letter in reversed(name[1:-1])))


def _list(count: int) -> Template:
    first, *others = list(OPERANDS[:count])
    steps = [f"u.cdr = u = Cons(); u.car = {other}" for other in others]
    return Template("t", preparation="; ".join([f"t = u = Cons(); t.car = {first}", *steps, _END]))


def _product(factors: str) -> Template:
    # Python compares integers of this size fastest. A larger product is held to the limit.
    is_small = f"type(t := {factors}) is float or t < 1073741823 and t > -1073741823"
    return _arithmetic(f"slow(t) if not ({is_small}) else t")


def _replacement(name: str, part: str) -> Template:
    is_plain = "type(a) is Cons and a not in code_cells"
    return _store("a", is_plain, f"a.{part} = b", "slow(a, b)", name)


_END = "u.cdr = NIL"
# Python rounds a quotient down and Lisp towards zero, which agree unless a sign is negative.
_NATURALS = "type(a) is type(b) is int and a >= 0 and b > 0"
_IN_VECTOR, _OF_VECTOR = "b >= 0", "a.vector[b]"
_IN_MATRIX, _OF_MATRIX = "b >= 0 and c >= 0 and c < a.columns", "a.items[b * a.columns + c]"

_TEMPLATES = {
    **{("LIST", count): _list(count) for count in range(1, len(OPERANDS) + 1)},
    ("CONS", 2): Template("t", preparation="t = Cons(); t.car = a; t.cdr = b"),
    ("RPLACA", 2): _replacement("RPLACA", "car"),
    ("RPLACD", 2): _replacement("RPLACD", "cdr"),
    ("AREF", 2): _subscripted("t", _IN_VECTOR, f"t = {_OF_VECTOR}", "t = slow(a, b)", "AREF"),
    ("AREF", 3): _subscripted("t", _IN_MATRIX, f"t = {_OF_MATRIX}", "t = slow(a, b, c)", "AREF"),
    ("ATOM", 1): _test("type(a) is not Cons"),
    ("PAIRP", 1): _test("type(a) is Cons"),
    ("LISTP", 1): _test("type(a) is Cons or a is NIL"),
    ("SYMBOLP", 1): _test("type(a) is Symbol or a is NIL"),
    ("NUMBERP", 1): _test("type(a) is int or type(a) is float"),
    ("FIXP", 1): _test("type(a) is int"),
    ("FLOATP", 1): _test("type(a) is float"),
    ("EQ", 2): _test("a is b or type(a) is int and a == b and type(b) is int"),
    ("EQUAL", 2): _test(
        "a is b or (a == b and type(b) is int if type(a) is int"
        " else type(a) is not Symbol and type(a) is type(b) and slow(a, b) is not NIL)"
    ),
    ("PLUS", 2): _arithmetic("a + b"),
    ("PLUS", 3): _arithmetic("a + b + c"),
    ("PLUS", 4): _arithmetic("a + b + c + d"),
    ("DIFFERENCE", 2): _arithmetic("a - b"),
    ("DIFFERENCE", 3): _arithmetic("a - b - c"),
    ("-", 1): _arithmetic("-a"),
    ("-", 2): _arithmetic("a - b"),
    ("-", 3): _arithmetic("a - b - c"),
    ("MINUS", 1): _arithmetic("-a"),
    ("ADD1", 1): _arithmetic("a + 1"),
    ("SUB1", 1): _arithmetic("a - 1"),
    ("ABS", 1): _arithmetic("a if a > 0 else 0 - a"),
    ("MAX", 2): _arithmetic("(a if a >= b else b) if type(a) is type(b) else slow(a, b)"),
    ("MIN", 2): _arithmetic("(a if a <= b else b) if type(a) is type(b) else slow(a, b)"),
    ("TIMES", 2): _product("a * b"),
    ("TIMES", 3): _product("a * b * c"),
    ("*$", 2): _arithmetic("1.0 * a * b"),
    ("*$", 3): _arithmetic("1.0 * a * b * c"),
    ("/$", 2): _arithmetic("a / b"),
    ("QUOTIENT", 2): _arithmetic(
        f"a // b if {_NATURALS} else a / b if type(a) is float or type(b) is float else slow(a, b)"
    ),
    ("MOD", 2): _arithmetic("a % b"),
    ("REMAINDER", 2): _arithmetic(f"a % b if {_NATURALS} else slow(a, b)"),
    ("LESSP", 2): _comparison("a < b"),
    ("GREATERP", 2): _comparison("a > b"),
    ("LESSP", 3): _comparison("(a < b) & (b < c)"),
    ("LESSEQP", 3): _comparison("(a <= b) & (b <= c)"),
    ("LESSEQP", 2): _comparison("a <= b"),
    ("GREATEREQP", 2): _comparison("a >= b"),
    ("MINUSP", 1): _comparison("a < 0"),
    ("PLUSP", 1): _comparison("a > 0"),
    # Python's == would take any operands without complaint.
    ("=", 2): _comparison("a >= b and a <= b"),
    ("/=", 2): _comparison("not (a >= b and a <= b)"),
    ("ZEROP", 1): _comparison("a <= 0 and a >= 0"),
    ("ODDP", 1): _comparison("a & 1 if type(a) is int else slow(a)"),
    ("EVENP", 1): _comparison("not a & 1 if type(a) is int else slow(a)"),
    ("NULL", 1): _test("not a"),  # its operand is compiled as a test
    # The compiler's own, which no user can name.
    ("supplied", 1): _test("a is not None"),  # an &OPTIONAL argument
    ("tail", 1): Template("a", preparation="_ = a.cdr"),  # of a list: it must not be an atom
    ("contents", 1): Template("a.value"),
    ("property", 2): Template(
        "slow(a, b) if (t := properties_of(a)) is None else t.get(b, NIL)", slow="GET"
    ),
    ("property", 3): Template(  # with the indicators that `slow` must see to
        "properties[a].get(b, NIL) if (type(a) is Symbol) & (b not in c) else slow(a, b)",
        slow="GET",
    ),
    ("put", 3): _store(
        "b", "type(a) is Symbol", "properties[a][c] = b", "slow(a, b, c)", "PUTPROP"
    ),
    ("store", 3): _subscripted("c", _IN_VECTOR, f"{_OF_VECTOR} = c", "slow(c, a, b)", "ASET"),
    ("store", 4): _subscripted("d", _IN_MATRIX, f"{_OF_MATRIX} = d", "slow(d, a, b, c)", "ASET"),
}

# Where something is known of the operands, less is left to check.
_IDENTICAL = _test("a is b")
_EQUAL = _comparison("a == b")
_SAME_INTEGER = [_comparison("a == b and type(b) is int"), _comparison("a == b and type(a) is int")]
_SAME_NUMBER = _comparison("a == b and type(a) is type(b)")
_DOWN_TO = _comparison("a <= b and a >= b")
_ZERO = _comparison("a == 0")
_PLAIN_PRODUCTS = {2: _arithmetic("a * b"), 3: _arithmetic("a * b * c")}
_FLOAT_QUOTIENT = _arithmetic("a / b")
_EXACT_QUOTIENT = _arithmetic("a // b if a >= 0 else slow(a, b)")
_QUOTIENT_BY_POSITIVE = _arithmetic("a // b if type(a) is int and a >= 0 else slow(a, b)")
_REMAINDER_BY_POSITIVE = _arithmetic("a % b if a >= 0 else slow(a, b)")
_FLOORED_QUOTIENT, _FLOORED_REMAINDER = _arithmetic("a // b"), _arithmetic("a % b")
_SMALL_FACTOR = 2**32  # by which a product grows no faster than a sum could


def has_template(name: str, count: int) -> bool:
    return (name, count) in _TEMPLATES or (count == 1 and is_selector(name))


def template(node: Primitive) -> Template:
    better = _IMPROVERS[node.name](*node.arguments) if node.name in _IMPROVERS else None
    return better or _TEMPLATES.get((node.name, len(node.arguments))) or _selector(node.name)


def _constant(node: Node) -> object:
    return node.value if isinstance(node, Constant) else None


def _is_number(node: Node) -> bool:
    return not kind_of(node) & Kind.OTHER


def _is_positive_integer(node: Node) -> bool:
    return isinstance(value := _constant(node), int) and value > 0


def _better_eq(*operands: Node) -> Template | None:
    if any(isinstance(_constant(operand), Symbol) for operand in operands):
        return _IDENTICAL
    for position, operand in enumerate(operands):
        if kind_of(operand) & ~Kind.NEGATIVE == Kind.INTEGER:
            may_be_float = kind_of(operands[1 - position]) & Kind.FLOAT
            if not may_be_float:
                return _EQUAL
            if isinstance(operand, Constant):
                return _SAME_INTEGER[position]
    return None


def _better_equal(*operands: Node) -> Template | None:
    is_fresh_number = any(_is_number(x) and not isinstance(x, Reference) for x in operands)
    return _better_eq(*operands) or (_SAME_NUMBER if is_fresh_number else None)


def _better_equality(one: Node, other: Node) -> Template | None:
    if _is_number(one) and _is_number(other):
        return _EQUAL
    return _DOWN_TO if _constant(other) in (0, 1) else None


def _better_zerop(operand: Node) -> Template | None:
    return _ZERO if _is_number(operand) else None


def _better_product(*factors: Node) -> Template | None:
    values = [_constant(factor) for factor in factors]
    small = [value for value in values if isinstance(value, int) and abs(value) < _SMALL_FACTOR]
    is_float = any(not kind_of(factor) & Kind.INTEGER for factor in factors)
    return _PLAIN_PRODUCTS[len(factors)] if is_float or len(small) >= len(factors) - 1 else None


def _better_quotient(dividend: Node, divisor: Node) -> Template | None:
    if not kind_of(dividend) & kind_of(divisor) & Kind.INTEGER:
        return _FLOAT_QUOTIENT
    if not _is_positive_integer(divisor):
        return None
    if kind_of(dividend) & Kind.FLOAT:
        return _QUOTIENT_BY_POSITIVE
    return _EXACT_QUOTIENT if kind_of(dividend) & Kind.NEGATIVE else _FLOORED_QUOTIENT


def _better_remainder(dividend: Node, divisor: Node) -> Template | None:
    if not _is_positive_integer(divisor):
        return None
    return _REMAINDER_BY_POSITIVE if kind_of(dividend) & Kind.NEGATIVE else _FLOORED_REMAINDER


_IMPROVERS: dict[str, Callable[..., Template | None]] = {
    "EQ": _better_eq,
    "EQUAL": _better_equal,
    "=": _better_equality,
    "ZEROP": _better_zerop,
    "TIMES": _better_product,
    "QUOTIENT": _better_quotient,
    "REMAINDER": _better_remainder,
}
