"""However Formula Algol's constructions are combined, the outcome is a value or our own error.

For a long run: FUZZ_INPUTS=30000 pytest tests/formalgol/test_formula_fuzzing.py
"""

import os
import random
import re

from formalgol import AlgolError, Interpreter, Limits, to_text

INPUTS = int(os.environ.get("FUZZ_INPUTS", "600"))
PRELUDE = """
form A, F, X; symbol R, S, T, c; integer N; real U; Boolean B;
form array W[0:2]; symbol array Q[0:2]; integer array V[0:2];
form procedure f(E); form E; f ← E;
symbol procedure g(L); value L; symbol L; g ← L;
Boolean procedure p(E); value E; form E; p ← E == atom;
R ← /[operator: +, -, sin][comm: true, false, false][index: N];
S ← [T, 1, [X, 2.5]/[c: 1], 'if', X + 1]; S ← /[c: T, [T]]; F ← X + sin(X); Q[1] ← S;
let (|c|) = [Z | Z == atom];
"""
# Each lower-case word in braces is filled from its own list. No schema here can run for ever.
GRAMMAR = {
    "variable": "A|F|X|R|S|T|c|N|U|B|W[1]|Q[1]|V[N]|y|z",
    "leaf": '{variable}|{variable}|S|F|0|1|2.5|true|nil|"a"|[]|any|form|symbol|$1|.{variable}',
    "term": """{leaf}|{leaf}|{leaf}|({term} + {term})|({term} × {term})|({term} ↑ {term})|(-{term})
        |({term} ∧ {term})|({term} < {term})|({term} .- {term})|sin({term})|f({term})|g({term})
        |f.({term})|W.[{term}]|Q.[{term}]|({variable} .← {term})|<{term} >|of({variable})|of(p)
        |(.if {term} then {term} else {term})|(if {term} then {term} else {term})
        |(eval {term})|(eval ({term}) {term} ({term}))|(subs (<S>) {term} (<{variable}>))
        |replace({term})|Derv({term}, {term})|Mark({term})|Clear({term})|Test({term})
        |Length({term})|Empty({term})|Create({term})|[{element}]|[{element}, {element}]
        |c({term})|(the {term} of {term})|({selector} of {term})|({selector} of S)
        |({term} == {element})|({term} >> {term})|({variable}:{term} >> {variable}:{term})
        |({variable}:{term})|({term} ¦R¦ {term})|(¦<R>¦ {term})|(¦{variable}¦)|$({term})
        |({term} .→ {term})|({term} ↓ [{term} .→ {term}])|({term} ↓ {variable})""",
    "element": "{term}|{term}|{term}|{term}/[{term}: {element}]|+|sin|$",
    "position": "1 st|last|{term} th|1 st {term}|1 st after last {term}|{term} th before last",
    "selector": """{position}|{position}|first {term}|last {term}|all {term}
        |all after {position}|between {position} and {position}""",
    "place": "{variable}|S|S|<{variable}>|{selector} of {place}|c({place})|.{variable}|{term}",
    "statement": """print({term})|print({term})|{place} ← {term}|{place} ← /[{term}: {element}]
        |↓{place}|↑↑{place}|insert [{element}] after {position} of {place}|delete {place}
        |alter {selector} of {place} to {element}|the {term} of {place} is also {element}
        |the c of {place} is not {element}|for {place} ← elements of {term} do {statement}
        |for T ← attributes of {place} do print(T)|Eradl({place})
        |parallel for [{variable}, T] ← elements of [[{term}], {term}] do {statement}
        |let (¦{variable}¦) = [Z ¦ Z == {term}]|let (¦T¦) = ¬(¦c¦) ∨ (¦{variable}¦)""",
    "specification": "|form y, z;|symbol y, z;|value y; form y; symbol z;|integer y; real z;",
    "program": "procedure test(y, z); {specification} begin {statement}; {statement} end; "
    "test({place}, {term})",
}


def phrase(kind, chance, depth):
    choices = GRAMMAR["leaf" if kind == "term" and depth > 4 else kind].split("|")
    return re.sub(
        r"{(\w+)}", lambda hole: phrase(hole[1], chance, depth + 1), chance.choice(choices)
    ).replace("¦", "|")


def test_random_programs():
    chance, finished = random.Random(1966), 0
    interpreter = Interpreter(write=len, warn=lambda *_: None, limits=Limits(depth=2000))
    interpreter.run(PRELUDE + "symbol y; form z;")
    for _ in range(INPUTS):
        program = phrase(chance.choice(["program", "statement", "term"]), chance, 1)
        with interpreter.trial():
            try:
                value = interpreter.run(program)
                finished += value is None or bool(to_text(value))
            except AlgolError as error:
                assert error.place, program
            except Exception as error:
                error.add_note(program)
                raise
    assert finished > INPUTS // 10
