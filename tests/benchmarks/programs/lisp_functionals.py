from operator import add

from pairs import mapcar, upto


def fold(f, total, u):
    while u is not None:
        total, u = f(total, u.car), u.cdr
    return total


def shifted_sum(k, u):
    return fold(add, 0, mapcar(lambda x: x + k, u))


def main():
    u = upto(100)
    return sum(shifted_sum(i, u) for i in range(8000))
