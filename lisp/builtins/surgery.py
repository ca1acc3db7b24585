"""Altering lists."""

from collections.abc import Callable
from typing import Any

from lisp.builtins.arrays import array_named
from lisp.builtins.checks import natural, pair
from lisp.builtins.functionals import with_known_function
from lisp.builtins.lists import last_cell
from lisp.builtins.searching import Comparison
from lisp.builtins.trees import are_eq, are_equal
from lisp.catalog import builtin, open_coded
from lisp.compiler.expander import Expander
from lisp.compiler.tree import Node
from lisp.runtime.machine import Machine
from lisp.values.data import NIL, Closure, Cons, Value, cells


@builtin("RPLACA")
def _rplaca(machine: Machine, cell: Value, new: Value) -> Value:
    """Replaces the CAR of a cell. The value is the cell.

    (RPLACA (LIST 'A 'B) 'X) ⇒ (X B)
    """
    machine.alter(pair(cell)).car = new
    return cell


@builtin("RPLACD")
def _rplacd(machine: Machine, cell: Value, new: Value) -> Value:
    """Replaces the CDR of a cell. The value is the cell.

    (RPLACD (LIST 'A 'B) 'X) ⇒ (A . X)
    """
    machine.alter(pair(cell)).cdr = new
    return cell


@builtin("DISPLACE")
def _displace(machine: Machine, cell: Value, new: Value) -> Value:
    """Replaces both parts of a cell by those of another.

    (DISPLACE (LIST 'A) '(B C)) ⇒ (B C)
    """
    altered, model = machine.alter(pair(cell)), pair(new)
    altered.car, altered.cdr = model.car, model.cdr
    return altered


@builtin("NCONC", "CONC")
def nconc(machine: Machine, *lists: Value) -> Value:
    """Joins lists by altering the last cell of each.

    (NCONC (LIST 'A 'B) (LIST 'C)) ⇒ (A B C)
    """
    result = lists[-1] if lists else NIL
    for items in lists[-2::-1]:
        if type(last := last_cell(items)) is Cons:
            machine.alter(last).cdr = result
            result = items
    return result


@builtin("NREVERSE")
def _nreverse(machine: Machine, items: Value) -> Value:
    """Reverses a list by altering its cells.

    (NREVERSE (LIST 'A 'B 'C)) ⇒ (C B A)
    """
    return _nreconc(machine, items, NIL)


@builtin("NRECONC")
def _nreconc(machine: Machine, items: Value, tail: Value) -> Value:
    """Reverses a list by altering its cells, and joins it to a tail.

    (NRECONC (LIST 'B 'A) '(C)) ⇒ (A B C)
    """
    for cell in machine.alter_all(cells(items)):
        cell.cdr = tail
        tail = cell
    return tail


@builtin("DELETE")
def _delete(machine: Machine, x: Value, items: Value, count: Value | None = None) -> Value:
    """Unlinks the elements that are EQUAL to x, or the first so many of them.

    (DELETE 'A (LIST 'A 'B 'A 'C)) ⇒ (B C)
    """
    return _without(machine, x, items, count, are_equal)


@builtin("DELQ")
def _delq(machine: Machine, x: Value, items: Value, count: Value | None = None) -> Value:
    """Like DELETE, but compares by EQ.

    (DELQ 'A (LIST 'A 'B 'A) 1) ⇒ (B A)
    """
    return _without(machine, x, items, count, are_eq)


@builtin("EFFACE")
def _efface(machine: Machine, x: Value, items: Value) -> Value:
    """Unlinks the first element that is EQUAL to x.

    (EFFACE 'A (LIST 'B 'A 'A)) ⇒ (B A)
    """
    return _without(machine, x, items, 1, are_equal)


def _without(
    machine: Machine, x: Value, items: Value, count: Value | None, same: Comparison
) -> Value:
    found = cells(items)
    left, last_kept = len(found) if count is None else natural(count), None
    for cell in found:
        if not left or not same(x, cell.car):
            last_kept = cell
            continue
        left -= 1
        if last_kept is None:
            items = cell.cdr
        else:
            machine.alter(last_kept).cdr = cell.cdr
    return items


@builtin("SORT", is_open=True)
def _sort(machine: Machine, items: Value, precedes: Value) -> Value:
    """Puts a list or an array in order, by altering it. Equal elements keep their order.

    (SORT (LIST 3 1 2) 'LESSP) ⇒ (1 2 3)
    """
    return _rearrange(machine, items, _predicate(machine, precedes))


@builtin("SORTCAR", is_open=True)
def _sortcar(machine: Machine, items: Value, precedes: Value) -> Value:
    """Like SORT, but compares the CARs of the elements.

    (SORTCAR (LIST '(2 B) '(1 A)) 'LESSP) ⇒ ((1 A) (2 B))
    """
    test = _predicate(machine, precedes)
    return _rearrange(machine, items, lambda one, other: test(one.car, other.car))


@open_coded("SORT", "SORTCAR")
def _code_sort(expander: Expander, operands: list[Value]) -> Node | None:
    return with_known_function(expander, operands, 1)


def _predicate(machine: Machine, precedes: Value) -> Callable[[Any, Any], Value]:
    """The function is looked for at each call, since a call may put its code out of date."""
    function, ready = machine.function(precedes, 2), machine.program.linkage.ready[2]
    if type(precedes) is Closure:
        return function
    return lambda one, other: (ready.get(precedes) or machine.function(precedes, 2))(one, other)


def _rearrange(machine: Machine, items: Value, precedes: Callable[[Any, Any], Value]) -> Value:
    if array := array_named(machine, items):
        array.items[:] = _merge_sort(array.items, precedes)
        return items
    found = cells(items)
    in_order = _merge_sort([cell.car for cell in found], precedes)
    for cell, item in zip(machine.alter_all(found), in_order, strict=True):
        cell.car = item
    return items


def _merge_sort(items: list[Value], precedes: Callable[[Any, Any], Value]) -> list[Value]:
    """Python's own sort would call the predicate from C, where a deep recursion is fatal."""
    if len(items) < 2:
        return items
    half = len(items) // 2
    left, right = _merge_sort(items[:half], precedes), _merge_sort(items[half:], precedes)
    merged, taken = [], 0
    for item in right:
        while taken < half and precedes(item, left[taken]) is NIL:
            merged.append(left[taken])
            taken += 1
        merged.append(item)
    return merged + left[taken:]
