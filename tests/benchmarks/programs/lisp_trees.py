from pairs import Cons, append, length


def insert(x, tree):
    if tree is None:
        return Cons(x, Cons(None, Cons(None, None)))
    if x == tree.car:
        return tree
    if x < tree.car:
        return Cons(tree.car, Cons(insert(x, tree.cdr.car), Cons(tree.cdr.cdr.car, None)))
    return Cons(tree.car, Cons(tree.cdr.car, Cons(insert(x, tree.cdr.cdr.car), None)))


def height(tree):
    return 0 if tree is None else 1 + max(height(tree.cdr.car), height(tree.cdr.cdr.car))


def keys(tree):
    if tree is None:
        return None
    return append(keys(tree.cdr.car), Cons(tree.car, keys(tree.cdr.cdr.car)))


def main():
    tree, seed = None, 1
    for _ in range(15000):
        seed = (seed * 1103 + 12345) % 65536
        tree = insert(seed, tree)
    return height(tree) + length(keys(tree))
