"""Whatever is read or run, the only thing that goes wrong is a LispError.

Set FUZZ_INPUTS for a longer run.
"""

import os
import random
import sys

import lisp
from lisp.catalog import BUILTINS
from lisp.values.data import String, Symbol, cons, intern
from support.lisp_programs import Generator
from support.lisp_session import Session

INPUTS = int(os.environ.get("FUZZ_INPUTS", "3000"))
PIECES = [
    *"()()'`,@.|\"/;#\\[]\n\t\f\r 0123456789+-EeAb=",
    *["#'", "#|", "|#", "#1=", "#1#", "#/", ",@", "1.5", "1E999", " . ", "NIL", "\x00", "\ud800"],
    *"’“”−×²\u00a0\u200bλß İ𝐚（）",
]
OPERANDS = [
    "NIL", "T", "0", "1", "-1", "2", "36", "2.5", "-0.5", "BIG", "INFINITE",
    "(- INFINITE INFINITE)", "(GET X 'A)",
    '""', '"~A~%"', "'A", "X", "UNSET", "'(A B)", "'(1 2)", "'(A . B)", "'((A . 1) (B . 2))",
    "(LIST 3 1 2)", "(RING)", "(KNOT)", "'CAR", "'COND", "'EXPR", "'ARRAY", "'MACRO", "'ROW",
    "(ARRAY NIL T 2 2)", "'(LAMBDA (X) X)", "(LAMBDA (X Y) X)", "'(LAMBDA . 1)", "'(LABEL)", "(X)",
    "((X 1))", "((X))", "(X 1)", "(X . 1)", "(CAR X)", "(ROW 0)", "(GO A)", "(RETURN 1)", "&REST",
    "(&OPTIONAL (Y . 1))", "FEXPR", "MACRO", "'||", "#1=(A . #1#)", "#2=(#2#)", "`(,@X)",
]  # fmt: skip
SETTING = """
(SETQ X '(1 2) BIG (POWER 10 400) INFINITE (TIMES 1E308 10)) (ARRAY ROW T 2)
(DEFUN RING () (LET ((U (LIST 1 2))) (NCONC U U)))
(DEFUN KNOT () (LET ((U (LIST 1 2))) (RPLACA U U)))
"""


class TooLong(KeyboardInterrupt):
    pass


def random_text(chance):
    if chance.random() < 0.5:
        return "".join(chance.choices(PIECES, k=chance.randint(1, 25)))
    text = list(Generator(chance.random()).fill("n", 2))
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(text) + 1)
        text[start : start + chance.randint(0, 2)] = chance.choices(PIECES, k=chance.randint(0, 2))
    return "".join(text)


def same(one, other):
    return lisp.to_text(one) == lisp.to_text(other) and type(one) is type(other)


def read_random_texts(seed, count):
    """How many could be read. What can be read prints as something that reads back."""
    chance, interpreter, readable = random.Random(seed), lisp.Interpreter(), 0
    for _ in range(count):
        text = random_text(chance)
        try:
            terms = interpreter.read(text)
        except lisp.LispSyntaxError as error:
            assert 1 <= error.place.column <= len(error.place.text) + 1, repr(text)
            continue
        readable += 1
        for term in terms:
            (again,) = interpreter.read(lisp.to_text(term.form))
            assert same(again.form, term.form), repr(text)
    return readable


def test_the_reader():
    assert INPUTS / 6 < read_random_texts(1, INPUTS) < INPUTS * 5 / 6


def random_expression(chance, depth):
    if depth and chance.random() < 0.7:
        return cons(random_expression(chance, depth - 1), random_expression(chance, depth - 1))
    text = "".join(chance.choices(PIECES, k=chance.randint(0, 3))).replace("\r", "")
    number = chance.randint(-(10**30), 10**30) // 10 ** chance.randint(0, 30)
    return chance.choice(
        [intern(text), String(text), number, number * 10.0 ** chance.randint(-99, 99)]
    )


def parts(value):
    if hasattr(value, "cdr") and not isinstance(value, Symbol):
        return [parts(value.car), parts(value.cdr)]
    return type(value), value.text if isinstance(value, String) else value


def test_printing_and_then_reading_gives_back_the_same_expression():
    chance, interpreter = random.Random(2), lisp.Interpreter()
    for _ in range(1500):
        expression = random_expression(chance, 4)
        (term,) = interpreter.read(lisp.to_text(expression))
        assert parts(term.form) == parts(expression)


def run_briefly(session, text):
    """The message of the mistake, if there is one. A loop is interrupted after a while."""
    steps = iter(range(30_000))

    def count(frame, _event, _argument):
        if next(steps, None) is None:
            raise TooLong
        return count

    def start(frame, _event, _argument):
        may_loop = frame.f_code.co_filename == "<lisp>" or frame.f_code.co_name in (
            "_run",
            "nthcdr",
        )
        return count if may_loop else None

    tracer = sys.gettrace()
    sys.settrace(start)
    try:
        session(text)
    except lisp.LispError as error:
        return error.message
    except TooLong:
        pass
    finally:
        sys.settrace(tracer)
    return None


def call_at_random(seed, names, rounds):
    chance = random.Random(seed)
    for name in names:
        scope, arity = chance.choice(["dynamic", "lexical"]), BUILTINS[name].arity
        session = Session(SETTING, scope=scope, depth=300, nesting=40, elements=20_000, digits=2000)
        for _ in range(rounds):
            count = chance.randint(arity.least, arity.most or arity.least + 2)
            head = lisp.to_text(name)
            head = chance.choice([head, head, f"FUNCALL (CAR '({head}))"])
            text = f"({head} {' '.join(chance.choices(OPERANDS, k=count))})"
            assert "cannot use the arguments" not in (run_briefly(session, text) or ""), text


def test_every_builtin_with_any_arguments():
    call_at_random(1, [name for name, entry in BUILTINS.items() if name is entry.symbol], 4)
