from pairs import Cons, linked


def mapcar(f, u):
    return None if u is None else Cons(f(u.car), mapcar(f, u.cdr))


def maplist(f, u):
    return None if u is None else Cons(f(u), maplist(f, u.cdr))


def diff(e, v):
    if not isinstance(e, Cons):
        return 1 if e == v else 0
    if e.car == "PLUS":
        return Cons("PLUS", mapcar(lambda x: diff(x, v), e.cdr))

    def product(x):
        return Cons("TIMES", maplist(lambda y: diff(y.car, v) if x is y else y.car, e.cdr))

    return Cons("PLUS", maplist(product, e.cdr))


def main():
    terms = [["TIMES", 3, "X", "X"], ["TIMES", "A", "X", ["PLUS", "X", 1]], ["TIMES", "B", "X"], 5]
    e = linked(["PLUS", *terms])
    for _ in range(15000):
        d = diff(e, "X")
    length = 0
    while d is not None:
        d, length = d.cdr, length + 1
    return length
