"""Seeded random Lisp, as text in internal notation."""

import re
from random import Random

# Names that external notation could take for its own words, or cannot write plainly.
AWKWARD_NAMES = ["X", "Y", "U", "F", "A", "D", "N", "AT", "ADD", "IF", "THEN", "LABEL", "MOD"]
AWKWARD_NAMES += ["IN", "TRUE", "WHERE", "MY-X", "|r|", "|X'|", "∪"]
CONSTANTS = ["T", "NIL", "0", "1", "-2", "2.5", "-0.5", "1.0E-9", '"s"', "'A", "'F", "'A-B", "'+"]
CONSTANTS += ["'|a|", "'IF", "'(A . B)", "'((X) # Y)", "'(1 |x|)"]
_ARITIES = {
    1: "CAR CDR CADR ATOM NULL NOT MINUS ABS FACTORIAL LIST F A N ADD MY-F WHERE",
    2: "CONS EQ EQUAL LESSP GREATERP LESSEQP GREATEREQP MEMBER APPEND PLUS DIFFERENCE TIMES "
    "QUOTIENT REMAINDER POWER AND OR LIST F ADD ∪ ⊂ MOD",
    3: "PLUS TIMES AND OR LIST LESSP DIFFERENCE F",
}


def any_term(random: Random, depth: int) -> str:
    """A term of any shape that external notation has, whether or not it has a value."""

    def terms(count):
        return " ".join(any_term(random, depth - 1) for _ in range(count))

    roll = random.random()
    if depth == 0 or roll < 0.15:
        return random.choice(AWKWARD_NAMES if random.random() < 0.5 else CONSTANTS)
    if roll < 0.25:
        clauses = [f"({random.choice(AWKWARD_NAMES)} {terms(1)})"]
        clauses += [f"({terms(2)})" for _ in range(random.randrange(3))]
        return f"(COND {' '.join(clauses)})"
    if roll < 0.35:
        function = f"(LAMBDA ({' '.join(random.sample(AWKWARD_NAMES, 2))}) {terms(1)})"
        function = random.choice([function, f"(LABEL F {function})"])
        return random.choice([f"#'{function}", f"({function} {terms(2)})"])
    if roll < 0.38:
        return f"(BOOLE {random.choice('1467')} {terms(2)})"
    count = random.choice([1, 1, 2, 2, 2, 3])
    return f"({random.choice(_ARITIES[count].split())} {terms(count)})"


def any_statement(random: Random) -> str:
    body = any_term(random, random.randrange(1, 6))
    if random.random() < 0.6:
        return body
    count = random.choice([1, 2])
    name = random.choice([one for one in _ARITIES[count].split() if one not in ("AND", "OR")])
    return f"(DEFUN {name} ({' '.join(random.sample(AWKWARD_NAMES, count))}) {body})"


class Programs:
    """Functions with free variables and functional arguments, and terms that call them.

    Every term is of a kind, a number or a list of numbers, so that most have a value. A function
    calls only those before it and itself on a shorter list, so that every term ends.
    """

    VARIABLES = {"number": ["N", "X"], "list": ["U", "A"]}  # noqa: RUF012

    def __init__(self, random: Random):
        self.random = random
        self.functions = []
        self.may_call_parameter = False

    def prelude(self):
        lines = ["(SETQ N 2) (SETQ X -1) (SETQ U '(1 2 3)) (SETQ A '(0 4))"]
        for index in range(3):
            kind, name = self.random.choice(["number", "list"]), f"F{index}"
            number = self.random.choice(self.VARIABLES["number"])
            self.may_call_parameter = True
            again = f"({name} G (CDR V) {self.term('number', 1)})"
            step = f"({'CONS' if kind == 'list' else 'PLUS'} {self.term('number', 2)} {again})"
            body = f"(COND ((NULL V) {self.term(kind, 1)}) (T {step}))"
            lines.append(f"(DEFUN {name} (G V {number}) {body})")
            self.may_call_parameter = False
            self.functions.append((kind, name))
        return "\n".join(lines)

    def call(self):
        _, name = self.random.choice(self.functions)
        return self.filled(f"({name} function list number)", 1)

    def term(self, kind, depth):
        if depth == 0:
            constants = ["0", "1", "3"] if kind == "number" else ["NIL", "'(5)", "'(2 1)"]
            return self.random.choice(constants + self.VARIABLES[kind])
        shapes = [*_SHAPES[kind], *_SHAPES["either"]]
        shapes += [f"({name} function list number)" for of, name in self.functions if of == kind]
        if self.may_call_parameter and kind == "number":
            shapes += ["(G number)", "(FUNCALL G number)"]
        return self.filled(self.random.choice(shapes).replace("same", kind), depth - 1)

    def filled(self, shape, depth):
        return re.sub("[a-z]+", lambda hole: self.part(hole[0], depth), shape)

    def part(self, kind, depth):
        if kind == "function":
            # A function that called G might be given to G as itself.
            saved, self.may_call_parameter = self.may_call_parameter, False
            function = self.filled(self.random.choice(_SHAPES[kind]), depth)
            self.may_call_parameter = saved
            return function
        if kind == "test":
            return self.filled(
                self.random.choice(_SHAPES[kind][: None if depth else 5]), max(depth - 1, 0)
            )
        return self.term(kind, depth)


_SHAPES = {
    "number": [
        "(PLUS number number)",
        "(- number number)",
        "(* number 2)",
        "(1+ number)",
        "(MINUS number)",
        "(QUOTIENT number number)",
        "(LENGTH list)",
        "(CAR (CONS number list))",
        "(APPLY function (LIST number))",
        "(EVAL '(PLUS N X))",
    ],
    "list": [
        "(CONS number list)",
        "(CDR list)",
        "(APPEND list list list)",
        "(LIST number number)",
        "(MAPCAR function list)",
        "(MAPLIST #'LENGTH list)",
        "(OR list list)",
        "((LABEL R (LAMBDA (W) (COND (W (CONS X (R (CDR W))))))) list)",
    ],
    "either": [
        "(COND (test same) (test same) (T same))",
        "(IF test same same)",
        "(COND ((AND test same)) (T same))",
        "((LAMBDA (N U) same) number list)",
        "(LET ((X number) (A list)) same)",
        "(LET* ((N number) (X number)) same)",
    ],
    "test": [
        "(NULL list)",
        "(< number number)",
        "(EQUAL list list)",
        "(MEMBER number list)",
        "(ZEROP number)",
        "(NOT test)",
        "(AND test test)",
        "(OR test test test)",
    ],
    "function": [
        "#'ABS",
        "'ADD1",
        "#'(LAMBDA (N) number)",
        "(LAMBDA (Y) (PLUS Y number))",
        "'(LAMBDA (Y) (TIMES Y X))",
    ],
}
