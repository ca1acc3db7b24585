from pairs import Cons, linked, mapcar, member

MAP = "ABCD BACEF CABDFG DACGH EBFI FBCEGIJ GCDFHJ HDGJ IEFJ JFGHI"
ROADS = {row[0]: linked(list(row[1:])) for row in MAP.split()}


def total(u):
    s = 0
    while u is not None:
        s, u = s + u.car, u.cdr
    return s


def paths(start, end, seen):
    if start == end:
        return 1
    if member(start, seen):
        return 0
    return total(mapcar(lambda town: paths(town, end, Cons(start, seen)), ROADS[start]))


def main():
    return sum(paths("A", "J", None) for _ in range(200))
