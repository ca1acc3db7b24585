from operator import add

from pairs import Cons, upto


def each(f, u):
    return None if u is None else Cons(f(u.car), each(f, u.cdr))


def fold(f, total, u):
    while u is not None:
        total, u = f(total, u.car), u.cdr
    return total


def shifted_sum(k, u):
    return fold(add, 0, each(lambda x: x + k, u))


def main():
    u = upto(100)
    return sum(shifted_sum(i, u) for i in range(8000))
