from pairs import Cons, upto


def join(u, v):
    return v if u is None else Cons(u.car, join(u.cdr, v))


def naive(u):
    return None if u is None else join(naive(u.cdr), Cons(u.car, None))


def main():
    v = upto(100)
    for _ in range(201):
        v = naive(v)
    return v.car
