from pairs import Cons

target = visits = None


class Found(Exception):
    pass


def grow(depth, n):
    return n if depth == 0 else Cons(grow(depth - 1, 2 * n), grow(depth - 1, 2 * n + 1))


def visit(x):
    global visits
    while True:
        visits += 1
        if x == target:
            raise Found(visits)
        if not isinstance(x, Cons):
            return
        visit(x.car)
        x = x.cdr


def search(wanted, tree):
    global target, visits
    target, visits = wanted, 0
    try:
        visit(tree)
    except Found as found:
        return found.args[0]


def main():
    tree = grow(5, 0)
    return sum(search(i % 32, tree) for i in range(60000))
