from pairs import Cons, linked

PROPERTIES = {
    "SUM": {"RULE": lambda x, y: value(x) + value(y)},
    "LESS": {"RULE": lambda x, y: value(x) - value(y)},
    "A": {},
}


def value(e):
    if isinstance(e, int):
        return e
    if not isinstance(e, Cons):
        return PROPERTIES[e].get("VALUE")
    return PROPERTIES[e.car].get("RULE")(e.cdr.car, e.cdr.cdr.car)


def main():
    e = linked(["SUM", ["LESS", "A", 1], ["SUM", ["LESS", 7, "A"], ["SUM", "A", "A"]]])
    s = 0
    for i in range(150000):
        PROPERTIES["A"]["VALUE"] = i
        s += value(e)
    return s
