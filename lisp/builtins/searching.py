"""Searching and substituting."""

from collections.abc import Callable
from typing import Any

from lisp.builtins.checks import QUICK_WALK, pair
from lisp.builtins.trees import are_eq, are_equal, rebuild
from lisp.catalog import builtin
from lisp.errors import WrongType
from lisp.runtime.machine import Machine
from lisp.values.data import NIL, Cons, Symbol, Value, elements, make_list, walk

Comparison = Callable[[Value, Value], bool]


# The commonest searches are written out, as one more call would double their cost. At anything
# unusual, such as a dotted or a circular list, they give way to a careful search.


@builtin("MEMBER")
def _member(x: Value, items: Any) -> Any:
    """The tail of the list that starts with an element EQUAL to x, or NIL.

    (MEMBER 'B '(A B C)) ⇒ (B C)
    """
    rest = items
    try:
        if type(x) is Symbol:
            for _ in QUICK_WALK:
                if rest is NIL or rest.car is x:
                    return rest
                rest = rest.cdr
        elif type(x) is int:
            for _ in QUICK_WALK:
                if rest is NIL or (rest.car == x and type(rest.car) is int):
                    return rest
                rest = rest.cdr
        else:
            for _ in QUICK_WALK:
                if rest is NIL or are_equal(x, rest.car):
                    return rest
                rest = rest.cdr
    except AttributeError:
        pass
    return _tail(x, items, are_equal)


@builtin("MEMQ")
def _memq(x: Value, items: Value) -> Any:
    """Like MEMBER, but compares by EQ.

    (MEMQ '(B) '(A (B))) ⇒ NIL
    """
    return _member(x, items) if type(x) is Symbol or type(x) is int else _tail(x, items, are_eq)


def _tail(x: Value, items: Value, same: Comparison) -> Value:
    return next((cell for cell in walk(items) if same(x, cell.car)), NIL)


@builtin("ASSOC")
def _assoc(key: Value, pairs: Any) -> Any:
    """The first pair of an association list whose CAR is EQUAL to the key, or NIL.

    (ASSOC 'Y '((X . 5) (Y . 9))) ⇒ (Y . 9)
    """
    rest = pairs
    try:
        if type(key) is Symbol:
            for _ in QUICK_WALK:
                if rest is NIL or rest.car.car is key:
                    return rest.car
                rest = rest.cdr
        elif type(key) is int:
            for _ in QUICK_WALK:
                if rest is NIL or (rest.car.car == key and type(rest.car.car) is int):
                    return rest.car
                rest = rest.cdr
        elif key is not NIL:  # which is the CAR of a NIL among the pairs
            for _ in QUICK_WALK:
                if rest is NIL or are_equal(key, rest.car.car):
                    return rest.car
                rest = rest.cdr
    except AttributeError:
        pass
    return _pair_with(key, pairs, are_equal)


@builtin("ASSQ")
def _assq(key: Value, pairs: Value) -> Any:
    """Like ASSOC, but compares by EQ.

    (ASSQ 'X '((X . 5) (Y . 9))) ⇒ (X . 5)
    """
    is_plain = type(key) is Symbol or type(key) is int
    return _assoc(key, pairs) if is_plain else _pair_with(key, pairs, are_eq)


def _pair_with(key: Value, pairs: Value, same: Comparison) -> Value:
    for cell in walk(pairs):
        if type(entry := cell.car) is Cons:
            if same(key, entry.car):
                return entry
        elif entry is not NIL:
            raise WrongType("a list of pairs", pairs)
    return NIL


@builtin("SASSOC", is_open=True)
def _sassoc(machine: Machine, key: Value, pairs: Value, otherwise: Value) -> Value:
    """Like ASSOC, but calls a function of no arguments if there is no such pair.

    (SASSOC 'Z '((X . 5)) '(LAMBDA () 'NONE)) ⇒ NONE
    """
    found = _assoc(key, pairs)
    return machine.apply(otherwise, ()) if found is NIL else found


@builtin("RASSOC")
def _rassoc(value: Value, pairs: Value) -> Value:
    """The first pair of an association list whose CDR is EQUAL to the value, or NIL.

    (RASSOC 9 '((X . 5) (Y . 9))) ⇒ (Y . 9)
    """
    entries = (pair(cell.car) for cell in walk(pairs) if cell.car is not NIL)
    return next((entry for entry in entries if are_equal(value, entry.cdr)), NIL)


@builtin("REMOVE")
def _remove(x: Value, items: Value) -> Value:
    """A new list without the elements that are EQUAL to x.

    (REMOVE 'A '(A B A C)) ⇒ (B C)
    """
    return make_list([item for item in elements(items) if not are_equal(x, item)])


@builtin("SUBST")
def _subst(machine: Machine, new: Value, old: Value, expression: Value) -> Value:
    """A copy of an S-expression with new in place of each part that is EQUAL to old.

    (SUBST '(A . B) 'X '((X . A) . X)) ⇒ (((A . B) . A) A . B)
    """

    def replacement(part: Value) -> Value | None:
        return new if part is old or (type(part) is kind and are_equal(part, old)) else None

    kind = None if isinstance(old, Symbol) else type(old)
    return rebuild(expression, replacement, machine.limits)


@builtin("SUBLIS")
def _sublis(machine: Machine, pairs: Value, expression: Value) -> Value:
    """A copy of an S-expression with the CDR of each pair in place of the atom that is its CAR.

    (SUBLIS '((X . 1) (Y . 2)) '(PLUS X Y)) ⇒ (PLUS 1 2)
    """

    def replacement(part: Value) -> Value | None:
        entry: Any = NIL if type(part) is Cons else _assq(part, pairs)
        return None if entry is NIL else entry.cdr

    return rebuild(expression, replacement, machine.limits)
