from pairs import Cons, append, length, linked, mapcar, member, upto


def union(u, v):
    while u is not None:
        if not member(u.car, v):
            return Cons(u.car, union(u.cdr, v))
        u = u.cdr
    return v


def subsets(u):
    if u is None:
        return Cons(None, None)
    rest = subsets(u.cdr)
    return append(mapcar(lambda s: Cons(u.car, s), rest), rest)


def main():
    rest, primes, n = subsets(upto(16)), linked([2, 3, 5, 7, 11, 13]), 0
    while rest is not None:
        n += length(union(rest.car, primes))
        rest = rest.cdr
    return n
