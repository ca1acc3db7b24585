"""The Python that stands in line for a call of a simple built-in function.

The operands are a to f; `t` and `u` are spare variables, and `slow` is the built-in itself. Unless
it is branching, a template must evaluate each operand, in order, before anything that might not be
evaluated. Few check their operands: an atom has no `car`, and only numbers do arithmetic.
"""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache

from lisp.compiler.tree import Constant, Node, Primitive
from lisp.data import Symbol

OPERANDS = "abcdef"
SPARES = "tu"
_SELECTOR = re.compile("C[AD]{1,40}R")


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


@lru_cache(maxsize=256)
def _selector(name: str) -> Template:
    return Template("a" + "".join(f".c{letter.lower()}r" for letter in reversed(name[1:-1])))


def _list(count: int) -> Template:
    first, *others = OPERANDS[:count]
    steps = [f"u.cdr = u = Cons(); u.car = {other}" for other in others]
    return Template("t", preparation="; ".join([f"t = u = Cons(); t.car = {first}", *steps, _END]))


def _product(factors: str) -> Template:
    # Python compares integers of this size fastest. A larger product is held to the limit.
    is_small = f"type(t := {factors}) is float or t < 1073741823 and t > -1073741823"
    return _arithmetic(f"t if {is_small} else slow(t)")


def _replacement(name: str, part: str) -> Template:
    is_plain = "type(a) is Cons and a not in code_cells"
    return _store("a", is_plain, f"a.{part} = b", "slow(a, b)", name)


_END = "u.cdr = NIL"
# Python rounds a quotient down and Lisp towards zero, which agree unless a sign is negative.
_NATURALS = "type(a) is type(b) is int and a >= 0 and b > 0"
_IN_VECTOR = "type(a) is Array and type(b) is int and b >= 0 and b < a.length"
_IN_MATRIX = (
    "type(a) is Array and type(b) is type(c) is int and 0 <= b < a.rows and 0 <= c < a.columns"
)
_OF_MATRIX = "a.items[b * a.columns + c]"

_TEMPLATES = {
    **{("LIST", count): _list(count) for count in range(1, len(OPERANDS) + 1)},
    ("CONS", 2): Template("t", preparation="t = Cons(); t.car = a; t.cdr = b"),
    ("RPLACA", 2): _replacement("RPLACA", "car"),
    ("RPLACD", 2): _replacement("RPLACD", "cdr"),
    ("AREF", 2): Template(f"a.items[b] if {_IN_VECTOR} else slow(a, b)", is_branching=True),
    ("AREF", 3): Template(f"{_OF_MATRIX} if {_IN_MATRIX} else slow(a, b, c)", is_branching=True),
    ("ATOM", 1): _test("type(a) is not Cons"),
    ("PAIRP", 1): _test("type(a) is Cons"),
    ("SYMBOLP", 1): _test("type(a) is Symbol or a is NIL"),
    ("NUMBERP", 1): _test("type(a) is int or type(a) is float"),
    ("FIXP", 1): _test("type(a) is int"),
    ("FLOATP", 1): _test("type(a) is float"),
    ("EQ", 2): _test("a is b or type(a) is int and a == b and type(b) is int"),
    ("EQUAL", 2): _test(
        "a is b or (a == b and type(b) is int if type(a) is int"
        " else type(a) is not Symbol and slow(a, b) is not NIL)"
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
    ("TIMES", 2): _product("a * b"),
    ("TIMES", 3): _product("a * b * c"),
    ("*$", 2): _arithmetic("1.0 * a * b"),
    ("*$", 3): _arithmetic("1.0 * a * b * c"),
    ("/$", 2): _arithmetic("a / b"),
    ("QUOTIENT", 2): _arithmetic(
        f"a // b if {_NATURALS} else a / b if type(a) is float or type(b) is float else slow(a, b)"
    ),
    ("REMAINDER", 2): _arithmetic(f"a % b if {_NATURALS} else slow(a, b)"),
    ("LESSP", 2): _comparison("a < b"),
    ("GREATERP", 2): _comparison("a > b"),
    ("LESSEQP", 2): _comparison("a <= b"),
    ("GREATEREQP", 2): _comparison("a >= b"),
    ("MINUSP", 1): _comparison("a < 0"),
    ("PLUSP", 1): _comparison("a > 0"),
    # Python's == would take any operands without complaint.
    ("=", 2): _comparison("a <= b and a >= b"),
    ("ZEROP", 1): _comparison("a <= 0 and a >= 0"),
    ("NULL", 1): _test("not a"),  # its operand is compiled as a test
    # The compiler's own, which no user can name.
    ("supplied", 1): _test("a is not None"),  # an &OPTIONAL argument
    ("tail", 1): Template("a", preparation="_ = a.cdr"),  # of a list: it must not be an atom
    ("contents", 1): Template("a.value"),
    ("property", 2): Template(
        "properties[a].get(b, NIL) if type(a) is Symbol else slow(a, b)", slow="GET"
    ),
    ("put", 3): _store(
        "b", "type(a) is Symbol", "properties[a][c] = b", "slow(a, b, c)", "PUTPROP"
    ),
    ("store", 3): _store("c", _IN_VECTOR, "a.items[b] = c", "slow(c, a, b)", "ASET"),
    ("store", 4): _store("d", _IN_MATRIX, f"{_OF_MATRIX} = d", "slow(d, a, b, c)", "ASET"),
}

# Where an operand is a constant, less is left to check.
_SAME_SYMBOL = _test("a is b")
_SAME_INTEGER = [_comparison("a == b and type(b) is int"), _comparison("a == b and type(a) is int")]
_PLAIN_PRODUCT = _arithmetic("a * b")
_BY_POSITIVE = {
    "QUOTIENT": _arithmetic("a // b if type(a) is int and a >= 0 else slow(a, b)"),
    "REMAINDER": _arithmetic("a % b if a >= 0 else slow(a, b)"),
}


def is_selector(name: str) -> bool:
    return bool(_SELECTOR.fullmatch(name))


def has_template(name: str, count: int) -> bool:
    return (name, count) in _TEMPLATES or (count == 1 and is_selector(name))


def template(node: Primitive) -> Template:
    general = _TEMPLATES.get((node.name, len(node.arguments))) or _selector(node.name)
    if len(node.arguments) != 2:
        return general
    first, second = node.arguments
    return _with_constant(node.name, second, 1) or _with_constant(node.name, first, 0) or general


def _with_constant(name: str, operand: Node, position: int) -> Template | None:
    match name, operand.value if isinstance(operand, Constant) else None:
        case "EQ" | "EQUAL", Symbol():
            return _SAME_SYMBOL
        case "EQ" | "EQUAL", int():
            return _SAME_INTEGER[position]
        case "TIMES", float():
            return _PLAIN_PRODUCT
        case "TIMES", int(factor) if factor.bit_length() <= 32:
            return _PLAIN_PRODUCT  # the product grows no faster than a sum could
        case "QUOTIENT" | "REMAINDER", int(divisor) if position == 1 and divisor > 0:
            return _BY_POSITIVE[name]
    return None
