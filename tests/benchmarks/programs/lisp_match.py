from pairs import Cons, assoc, equal, linked

BOX = ["BOX", ["BIG", "RED"]]
FACTS = linked(
    [
        ["ON", ["BLOCK", 1], ["BLOCK", 2]],
        ["ON", ["BLOCK", 3], ["BLOCK", 3]],
        ["COLOR", ["BLOCK", 1], "RED"],
        ["ON", BOX, BOX],
        ["ON", "TABLE", "FLOOR"],
        ["NEAR", ["BLOCK", 2], ["BLOCK", 2]],
    ]
)
FAIL = "FAIL"


def match(pattern, fact, bindings):
    while bindings is not FAIL:
        if not isinstance(pattern, Cons):
            return bindings if pattern == fact else FAIL
        if pattern.car == "?":
            return match_variable(pattern.cdr.car, fact, bindings)
        if not isinstance(fact, Cons):
            break
        pattern, fact, bindings = pattern.cdr, fact.cdr, match(pattern.car, fact.car, bindings)
    return FAIL


def match_variable(name, fact, bindings):
    old = assoc(name, bindings)
    if old is None:
        return Cons(Cons(name, fact), bindings)
    return bindings if equal(old.cdr, fact) else FAIL


def answers(query):
    n, facts = 0, FACTS
    while facts is not None:
        if match(query, facts.car, None) is not FAIL:
            n += 1
        facts = facts.cdr
    return n


def main():
    twice = linked([["?", "R"], ["?", "X"], ["?", "X"]])
    on = linked(["ON", ["BLOCK", ["?", "X"]], ["?", "Y"]])
    return sum(answers(twice) + answers(on) for _ in range(15000))
