"""Comparing and copying S-expressions, however deep, shared or circular they are."""

from collections.abc import Callable

from lisp.limits import Limits, too_large
from lisp.values.data import Cons, String, Symbol, Value, circular, cons

_SMALL_TREE = 5000  # cells; a walk that meets more starts to look out for sharing and circles


def are_eq(one: Value, other: Value) -> bool:
    return one is other or (type(one) is int and type(other) is int and one == other)


def are_equal(one: Value, other: Value) -> bool:
    if type(one) is not Cons or type(other) is not Cons:
        return one is other or (type(one) is not Symbol and _are_equal_atoms(one, other))
    x: Value = one
    y: Value = other
    steps = _SMALL_TREE
    waiting: list[tuple[Value, Value]] = []
    while steps := steps - 1:
        if type(x) is Cons and type(y) is Cons and x is not y:
            if x.car is y.car:
                x, y = x.cdr, y.cdr
            else:
                waiting.append((x.cdr, y.cdr))
                x, y = x.car, y.car
        elif x is not y and (type(x) is Symbol or not _are_equal_atoms(x, y)):
            return False
        elif waiting:
            x, y = waiting.pop()
        else:
            return True
    return _are_equal_with_care(one, other)


def _are_equal_atoms(x: Value, y: Value) -> bool:
    if type(x) is String:
        return type(y) is String and x.text == y.text
    return type(x) is type(y) and x == y


def _are_equal_with_care(one: Value, other: Value) -> bool:
    """Compares no two cells twice. Meeting a cell again shows either sharing or a circle."""
    met: dict[Cons, Cons] = {}
    met_again: set[tuple[Cons, Cons]] = set()
    waiting = [(one, other)]
    while waiting:
        x, y = waiting.pop()
        if type(x) is not Cons or type(y) is not Cons:
            if x is not y and not _are_equal_atoms(x, y):
                return False
        elif x is not y and (x, y) not in met_again:
            if x in met:
                if not met_again and is_circular(one) and is_circular(other):
                    raise circular(one)
                met_again.add((x, y))
            met[x] = y
            waiting += (x.cdr, y.cdr), (x.car, y.car)
    return True


def is_circular(value: Value) -> bool:
    is_open: dict[Cons, bool] = {}
    waiting = [(value, True)]
    while waiting:
        part, is_entering = waiting.pop()
        if type(part) is not Cons:
            continue
        if not is_entering:
            is_open[part] = False
        elif part not in is_open:
            is_open[part] = True
            waiting += (part, False), (part.cdr, True), (part.car, True)
        elif is_open[part]:
            return True
    return False


def rebuild(tree: Value, replacement: Callable[[Value], Value | None], limits: Limits) -> Value:
    """A copy of a tree, in which each part that has a replacement gives way to it."""
    holder = cons(tree, tree)
    waiting, count = [holder], 0
    while waiting:
        cell = waiting.pop()
        if (new := replacement(part := cell.car)) is not None:
            cell.car = new
        elif type(part) is Cons:
            cell.car = copy = cons(part.car, part.cdr)
            waiting.append(copy)
        if cell is holder:
            continue
        if (new := replacement(part := cell.cdr)) is not None:
            cell.cdr = new
        elif type(part) is Cons:
            cell.cdr = copy = cons(part.car, part.cdr)
            waiting.append(copy)
        count += 1
        if count == _SMALL_TREE and is_circular(tree):
            raise circular(tree)
        if count > limits.elements:
            raise too_large("a list", "elements", limits)
    return holder.car
