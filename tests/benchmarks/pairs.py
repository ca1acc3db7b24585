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
