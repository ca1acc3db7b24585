"""The cons cell of the Python baselines. None is the empty list, and a string is a symbol."""


class Cons:
    __slots__ = ("car", "cdr")

    def __init__(self, car, cdr):
        self.car = car
        self.cdr = cdr


def linked(items):
    """A nested Python list as cons cells."""
    if not isinstance(items, list):
        return items
    result = None
    for item in reversed(items):
        result = Cons(linked(item), result)
    return result


def upto(n):
    return linked(list(range(1, n + 1)))


def equal(x, y):
    while isinstance(x, Cons):
        if not (isinstance(y, Cons) and equal(x.car, y.car)):
            return False
        x, y = x.cdr, y.cdr
    return x == y


def member(atom, u):
    while u is not None and u.car != atom:
        u = u.cdr
    return u


def assoc(atom, pairs):
    while pairs is not None:
        if pairs.car.car == atom:
            return pairs.car
        pairs = pairs.cdr
    return None


def append(u, v):
    return v if u is None else Cons(u.car, append(u.cdr, v))


def mapcar(f, u):
    return None if u is None else Cons(f(u.car), mapcar(f, u.cdr))


def length(u):
    n = 0
    while u is not None:
        n, u = n + 1, u.cdr
    return n
