from pairs import Cons, append, assoc, linked

REV_STEP = ["JOIN", ["REV", ["CDR", "U"]], ["CONS", ["CAR", "U"], None]]
JOIN_STEP = ["CONS", ["CAR", "U"], ["JOIN", ["CDR", "U"], "V"]]
FUNCTIONS = [
    ["REV", "LAMBDA", ["U"], ["COND", [["ATOM", "U"], None], ["T", REV_STEP]]],
    ["JOIN", "LAMBDA", ["U", "V"], ["COND", [["ATOM", "U"], "V"], ["T", JOIN_STEP]]],
]


def evaluate(e, a):
    if not isinstance(e, Cons):
        return e if isinstance(e, int) or e is None or e == "T" else assoc(e, a).cdr
    head = e.car
    if isinstance(head, Cons):
        return evaluate(head.cdr.cdr.car, append(prup(head.cdr.car, evlist(e.cdr, a)), a))
    if head == "QUOTE":
        return e.cdr.car
    if head == "COND":
        return evcond(e.cdr, a)
    if head == "CAR":
        return evaluate(e.cdr.car, a).car
    if head == "CDR":
        return evaluate(e.cdr.car, a).cdr
    if head == "CONS":
        return Cons(evaluate(e.cdr.car, a), evaluate(e.cdr.cdr.car, a))
    if head == "ATOM":
        return None if isinstance(evaluate(e.cdr.car, a), Cons) else "T"
    return evaluate(Cons(assoc(head, a).cdr, e.cdr), a)


def evcond(u, a):
    while evaluate(u.car.car, a) is None:
        u = u.cdr
    return evaluate(u.car.cdr.car, a)


def evlist(u, a):
    return None if u is None else Cons(evaluate(u.car, a), evlist(u.cdr, a))


def prup(u, v):
    return None if u is None else Cons(Cons(u.car, v.car), prup(u.cdr, v.cdr))


def main():
    term, functions = linked(["REV", ["QUOTE", list(range(1, 11))]]), linked(FUNCTIONS)
    for _ in range(400):
        u = evaluate(term, functions)
    return u.car
