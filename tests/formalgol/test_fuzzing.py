"""Whatever is done to a valid program, it runs or gets one of our own errors, with a place.

For a long run: FUZZ_INPUTS=100000 pytest tests/formalgol/test_fuzzing.py
"""

import contextlib
import os
import random
import re
import sys
from pathlib import Path

from formalgol import AlgolError, Interpreter, Limits

INPUTS = int(os.environ.get("FUZZ_INPUTS", "150"))
LIMITS = Limits(depth=100, digits=200, elements=10_000)
SOURCES = sorted((Path(__file__).parent.parent / "programs" / "algol60").glob("*.a60"))
PROGRAMS = [path.read_text(encoding="utf-8") for path in SOURCES if "invalid" not in path.stem]

#: A word is replaced by another of its class, so that most mutants get past the parser.
CLASSES = [
    ["integer", "real", "Boolean", "form", "symbol", "label", "string", "array", "procedure"],
    [*"+-×/÷↑<=∧∨≡"],
    ["0", "1", "2.5", "10", "true", '"s"', "maxreal", "sin", "print", "(-1)", "nil"],
]
KEYWORDS = [
    "begin",
    "end",
    "if",
    "then",
    "else",
    "for",
    "step",
    "until",
    "while",
    "do",
    "goto",
    "value",
    "own",
    "switch",
    "comment",
]


class OutOfSteps(BaseException):
    pass


@contextlib.contextmanager
def at_most(steps):
    """Cut compiled code short, since a mutant may loop for ever."""

    def count(frame, _event, _argument):
        nonlocal steps
        steps -= 1
        if steps < 0:
            raise OutOfSteps
        return count

    def follow(frame, _event, _argument):
        frame.f_trace_opcodes = is_ours = frame.f_code.co_filename == "<algol>"
        return count if is_ours else None

    before = sys.gettrace()
    sys.settrace(follow)
    try:
        with contextlib.suppress(OutOfSteps):
            yield
    finally:
        sys.settrace(before)


def mutant(chance):
    pieces = re.split(r"(\w+|[^\w\s])", chance.choice(PROGRAMS))
    names = [piece for piece in pieces if piece.isalnum() and piece not in KEYWORDS + CLASSES[0]]
    for _ in range(chance.randint(1, 2)):
        position = chance.randrange(1, len(pieces), 2)
        word = pieces[position]
        peers = next((words for words in CLASSES[:2] if word in words), None)
        if word in names:
            peers = chance.choice([names, names, CLASSES[2]])
        pieces[position] = chance.choice(peers or [word, word, ""])
    return "".join(pieces)


def test_only_our_own_errors():
    chance, ran = random.Random(1960), 0
    for _ in range(INPUTS):
        text = mutant(chance)
        interpreter = Interpreter(write=len, warn=lambda *_: None, limits=LIMITS)
        try:
            with at_most(10_000):
                interpreter.run(text)
            ran += 1
        except AlgolError as error:
            assert error.place, text
    assert ran > INPUTS // 10
