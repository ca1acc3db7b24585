from pairs import Cons, assoc, linked

TEXT = "A LIST IS A PAIR OF AN ATOM AND A LIST OR A PAIR OF A LIST AND A LIST OR IT IS AN ATOM"


def reverse(u):
    v = None
    while u is not None:
        v, u = Cons(u.car, v), u.cdr
    return v


def tally(words):
    counts = None
    while words is not None:
        entry = assoc(words.car, counts)
        if entry is None:
            counts = Cons(Cons(words.car, 1), counts)
        else:
            entry.cdr += 1
        words = words.cdr
    return reverse(counts)


def main():
    words = linked(TEXT.split())
    return sum(tally(words).car.cdr for _ in range(20000))
