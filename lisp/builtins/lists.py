"""Building lists and taking them apart."""

from typing import Any

from lisp.builtins.checks import QUICK_WALK, natural
from lisp.builtins.trees import rebuild
from lisp.catalog import builtin, open_coded
from lisp.compiler.expander import Expander
from lisp.compiler.tree import Call, Node, Primitive
from lisp.errors import Mistake
from lisp.limits import too_large
from lisp.runtime.machine import Machine
from lisp.values.data import (
    MOST_QUICK_STEPS,
    NIL,
    Cons,
    Value,
    cells,
    cons,
    elements,
    make_list,
    not_a_list,
    spine,
)


@builtin("LIST")
def _list(*elements: Value) -> Value:
    """A list of the arguments.

    (LIST 'A '(B) 3) ⇒ (A (B) 3)
    """
    return make_list(elements)


@builtin("LIST*")
def _list_star(first: Value, *others: Value) -> Value:
    """The last argument, with the others CONSed on in front.

    (LIST* 'A 'B '(C D)) ⇒ (A B C D)
    """
    return make_list((first, *others[:-1]), others[-1]) if others else first


@builtin("NCONS")
def _ncons(element: Value) -> Value:
    """A list of one element.

    (NCONS 'A) ⇒ (A)
    """
    return cons(element, NIL)


@open_coded("NCONS")
def _code_ncons(expander: Expander, operands: list[Value]) -> Node:
    return Primitive("LIST", expander.terms(operands))


@builtin("XCONS")
def _xcons(rest: Value, first: Value) -> Value:
    """CONS with its arguments the other way round.

    (XCONS '(B) 'A) ⇒ (A B)
    """
    return cons(first, rest)


@builtin("MAKE-LIST")
def _make_list(machine: Machine, length: Value) -> Value:
    """A list of so many NILs.

    (MAKE-LIST 2) ⇒ (NIL NIL)
    """
    if natural(length) > machine.limits.elements:
        raise too_large("a list", "elements", machine.limits)
    return make_list([NIL] * natural(length))


@builtin("APPEND")
def _append(*lists: Value) -> Value:
    """The elements of all the lists in one. The last list is shared and the others are copied.

    (APPEND '(A B) '(C) '(D E)) ⇒ (A B C D E)
    """
    result = lists[-1] if lists else NIL
    for items in reversed(lists[:-1]):
        result = append(items, result)
    return result


@open_coded("APPEND")
def _code_append(expander: Expander, operands: list[Value]) -> Node | None:
    return Call(append, expander.terms(operands)) if len(operands) == 2 else None


def append(front: Value, back: Value) -> Value:
    if front is NIL:
        return back
    rest, first = front, Cons()
    last = first
    for _ in QUICK_WALK:
        if type(rest) is not Cons:
            break
        last.car = rest.car
        rest = rest.cdr
        if rest is NIL:
            last.cdr = back
            return first
        last.cdr = last = Cons()
    return make_list(elements(front), back)


@builtin("REVERSE")
def _reverse(items: Value) -> Value:
    """A new list with the elements in the opposite order.

    (REVERSE '(A (B C) D)) ⇒ (D (B C) A)
    """
    rest = items
    result: Value = NIL
    for _ in QUICK_WALK:
        if type(rest) is not Cons:
            break
        cell = Cons()
        cell.car = rest.car
        cell.cdr = result
        result = cell
        rest = rest.cdr
    return result if rest is NIL else make_list(elements(items)[::-1])


@builtin("LENGTH")
def _length(items: Value) -> Value:
    """The number of elements of a list.

    (LENGTH '(A (B C) D)) ⇒ 3
    """
    rest, count = items, 0
    while type(rest) is Cons and count < MOST_QUICK_STEPS:
        rest, count = rest.cdr, count + 1
    return count if rest is NIL else len(cells(items))


@builtin("LAST")
def last_cell(items: Value) -> Value:
    """The last cell of a list: a list of its last element.

    (LAST '(A B C)) ⇒ (C)
    """
    if type(items) is not Cons:
        if items is not NIL:
            raise not_a_list(items)
        return NIL
    cell = items
    for _ in QUICK_WALK:
        if type(rest := cell.cdr) is not Cons:
            return cell
        cell = rest
    return spine(items)[0][-1]


@builtin("BUTLAST")
def _butlast(items: Value) -> Value:
    """A new list of all the elements but the last.

    (BUTLAST '(A B C)) ⇒ (A B)
    """
    return make_list(elements(items)[:-1])


@builtin("NTHCDR")
def nthcdr(count: Value, items: Any) -> Any:
    """A list without its first so many elements.

    (NTHCDR 2 '(A B C)) ⇒ (C)
    """
    for _ in range(natural(count)):
        if items is NIL:
            break
        items = items.cdr
    return items


@builtin("NTH")
def _nth(position: Value, items: Value) -> Any:
    """The element at a position, counting from 0, or NIL if the list is too short.

    (NTH 1 '(A B C)) ⇒ B
    """
    return nthcdr(position, items).car


@builtin("COPY", "COPY-TREE", "COPYTREE")
def _copy(machine: Machine, expression: Value) -> Value:
    """An EQUAL S-expression made of new cells throughout.

    (COPY '(A (B))) ⇒ (A (B))
    """
    return rebuild(expression, lambda _part: None, machine.limits)


@builtin("PAIRLIS", "PAIR")
def _pairlis(keys: Value, values: Value, pairs: Value = NIL) -> Value:
    """An association list of the keys and values, in front of any other pairs.

    (PAIRLIS '(X Y) '(1 2)) ⇒ ((X . 1) (Y . 2))
    """
    firsts, seconds = elements(keys), elements(values)
    if len(firsts) != len(seconds):
        raise Mistake("{who} needs lists of one length, but was given {0} and {1}.", keys, values)
    return make_list(map(cons, firsts, seconds), pairs)
