"""Random valid ALGOL 60 programs, full of jumps, side effects and parameters called by name."""

import itertools
from dataclasses import dataclass, field, replace

#: The kinds of formal parameter, with their specifications.
SPECIFIERS = {
    "value": "integer",
    "name": "integer",
    "variable": "integer",
    "label": "label",
    "array": "integer array",
    "function": "integer procedure",
    "switch": "switch",
}


@dataclass(frozen=True)
class Visible:
    """The names that may be used at some point, by their kinds."""

    variable: tuple = ()
    name: tuple = ()
    array: tuple = ()
    label: tuple = ()
    switch: tuple = ()
    function: tuple = ()
    result: tuple = ()
    procedures: dict = field(default_factory=dict)

    def plus(self, **more):
        return replace(self, **{kind: (*getattr(self, kind), *new) for kind, new in more.items()})


class ProgramMaker:
    def __init__(self, chance):
        self.chance = chance
        self.pick = chance.choice
        self.serials = itertools.count()

    def new(self, letter):
        return f"{letter}{next(self.serials)}"

    def one_of(self, *choices):
        """Each choice is a weight and a function."""
        weights, makers = zip(*choices, strict=True)
        return self.chance.choices(makers, weights)[0]()

    def program(self):
        return self.block(Visible(), 4)

    # Expressions

    def variable(self, seen, depth=1):
        if seen.array and self.chance.random() < 0.25:
            return f"{self.pick(seen.array)}[{self.subscript(seen, depth - 1)}]"
        return self.pick(seen.variable[-5:] if self.chance.random() < 0.7 else seen.variable)

    def subscript(self, seen, depth):
        return self.one_of(
            (4, lambda: self.pick("0123")),
            (4, lambda: self.pick(seen.variable[-5:]) + self.pick(["", "", " + 1", " - 1"])),
            (depth > 0, lambda: self.number(seen, depth)),
        )

    def number(self, seen, depth=2):
        def inner():
            return self.number(seen, depth - 1)

        deep = depth > 0
        return self.one_of(
            (4, lambda: self.pick(["0", "1", "1", "2", "3", "(-1)"])),
            (4, lambda: self.variable(seen, depth)),
            (2 * bool(seen.name), lambda: self.pick(seen.name)),
            (3 * deep, lambda: f"({inner()} {self.pick('++--×')} {inner()})"),
            (0.3 * deep, lambda: f"({inner()} ÷ {self.pick(['2', '(-2)', inner()])})"),
            (0.5 * deep, lambda: f"(if {self.truth(seen, depth - 1)} then {inner()} else 1)"),
            (deep * bool(seen.function), lambda: f"{self.pick(seen.function)}({inner()})"),
            (deep * bool(seen.procedures), lambda: self.call(seen, depth - 1)),
        )

    def truth(self, seen, depth=1):
        relation = f"{self.number(seen, depth)} {self.pick('<≤=≠')} {self.number(seen, depth)}"
        if depth > 0 and self.chance.random() < 0.2:
            return f"¬{relation} {self.pick('∧∨')} {self.truth(seen, depth - 1)}"
        return relation

    def destination(self, seen, depth=1):
        def inner():
            return self.destination(seen, depth - 1)

        return self.one_of(
            (6, lambda: self.pick(seen.label[-4:])),
            (1, lambda: self.pick(seen.label)),
            (2 * bool(seen.switch), lambda: f"{self.pick(seen.switch)}[{self.subscript(seen, 1)}]"),
            (depth > 0, lambda: f"(if {self.truth(seen)} then {inner()} else {inner()})"),
        )

    def call(self, seen, depth=1):
        name, kinds = self.pick(list(seen.procedures.items()))
        actuals = [self.actual(seen, kind, depth) for kind in kinds]
        return f"{name}({', '.join(actuals)})" if actuals else name

    def actual(self, seen, kind, depth):
        return {
            "value": lambda: self.number(seen, depth),
            "name": lambda: self.number(seen, depth),
            "variable": lambda: self.variable(seen, depth + 1),
            "label": lambda: self.destination(seen, depth),
        }.get(kind, lambda: self.pick(getattr(seen, kind)))()

    # Statements. `unplaced` holds the labels that are still to be put on one.

    def statement(self, seen, depth, unplaced):
        label = f"{unplaced.pop()}: " if unplaced and self.chance.random() < 0.3 else ""
        deep = depth > 0
        return label + self.one_of(
            (3, lambda: f"print({self.variable(seen)}, {self.number(seen)})"),
            (3, lambda: f"{self.variable(seen)} := {self.number(seen)}"),
            (1, lambda: f"{self.variable(seen)} := {self.variable(seen)} := {self.number(seen)}"),
            (2 * bool(seen.result), lambda: f"{self.pick(seen.result)} := {self.number(seen)}"),
            (2 * bool(seen.procedures), lambda: self.call(seen)),
            (2, lambda: self.jump(seen)),
            (2 * deep, lambda: self.conditional(seen, depth - 1, unplaced)),
            (2 * deep, lambda: self.loop(seen, depth - 1)),
            (deep, lambda: self.compound(seen, depth - 1, unplaced)),
            (deep, lambda: self.block(seen, depth - 1)),
        )

    def jump(self, seen):
        """Most jumps count, so that most programs end."""
        counter, goto = seen.variable[0], f"goto {self.destination(seen)}"
        return self.one_of(
            (4, lambda: f"begin {counter} := {counter} + 1; if {counter} < 9 then {goto} end"),
            (2, lambda: f"if {self.truth(seen)} then {goto}"),
            (0.3, lambda: goto),
        )

    def statements(self, seen, depth, unplaced, most=3):
        return [self.statement(seen, depth, unplaced) for _ in range(self.chance.randint(1, most))]

    def compound(self, seen, depth, unplaced):
        return f"begin {'; '.join(self.statements(seen, depth, unplaced))} end"

    def conditional(self, seen, depth, unplaced):
        start = f"if {self.truth(seen)} then {self.compound(seen, depth, unplaced)}"
        if self.chance.random() < 0.3:
            return start
        return f"{start} else {self.statement(seen, depth, unplaced)}"

    def region(self, seen, depth, labels, most):
        unplaced = list(labels)
        statements = self.statements(seen, depth, unplaced, most)
        return ";\n".join(statements + [f"{label}: print({label[1:]})" for label in unplaced])

    def loop(self, seen, depth):
        variable = self.variable(seen)
        elements = [self.element(seen, variable) for _ in range(self.pick([1, 1, 1, 2, 3]))]
        labels = [self.new("L") for _ in range(self.pick([0, 0, 1, 2]))]
        body = self.region(seen.plus(label=labels), depth, labels, 2)
        return f"for {variable} := {', '.join(elements)} do begin {body} end"

    def element(self, seen, variable):
        start, limit = self.number(seen, 1), self.number(seen, 1)
        step = self.pick(["1", "1", "1", "1", "2", "-1", "-1", self.number(seen, 1)])
        return self.one_of(
            (5, lambda: f"{start} step {step} until {limit}"),
            (1, lambda: start),
            (1, lambda: f"{variable} + 1 while {variable} < {limit}"),
        )

    def block(self, outer, depth):
        variables, labels = [self.new("v"), self.new("v")], [self.new("L") for _ in range(3)]
        array, switch, function = self.new("a"), self.new("s"), self.new("f")
        seen = outer.plus(variable=variables, label=labels, array=[array], switch=[switch])
        lower = self.pick(["-9", "-3", "-1", "0", "0", *(f"{v} - 4" for v in outer.variable[:1])])
        second_entry = self.destination(replace(seen, switch=outer.switch))
        declarations = [
            f"{self.pick(['', '', 'own '])}integer {', '.join(variables)}",
            f"integer array {array}[{lower}:{self.pick(['6', '12'])}]",
            f"switch {switch} := {labels[0]}, {second_entry}",
            self.procedure(seen, function, [self.pick(["value", "name"])], 0),
        ]
        seen = seen.plus(function=[function])
        for _ in range(self.chance.randint(0, min(depth, 3))):
            name = self.new("p")
            kinds = self.chance.choices(
                list(SPECIFIERS), [2, 4, 3, 1, 1, 1, 1], k=self.pick([0, 2, 3])
            )
            later = replace(seen, procedures={**seen.procedures, name: kinds})
            declarations.append(
                self.procedure(self.pick([seen, seen, later]), name, kinds, depth - 2)
            )
            seen = later
        return f"begin {'; '.join(declarations)};\n{self.region(seen, depth, labels, 6)} end"

    def procedure(self, seen, name, kinds, depth):
        formals, values, specifications = [], [], ""
        for kind in kinds:
            formal = self.new("x")
            formals.append(formal)
            if kind == "value" or (kind in ("label", "array") and self.chance.random() < 0.3):
                values.append(formal)
            if formal in values or self.chance.random() < 0.8:
                specifications += f"{SPECIFIERS[kind]} {formal}; "
            seen = seen.plus(**{"variable" if kind == "value" else kind: [formal]})
        heading = f"({', '.join(formals)})" if formals else ""
        value_part = f"value {', '.join(values)}; " if values else ""
        body = self.compound(seen.plus(result=[name]), depth, [])
        return f"integer procedure {name}{heading}; {value_part}{specifications}\n{body}"
