"""The basic functions."""

from itertools import product
from typing import Any

from lisp.builtins.trees import are_eq, are_equal
from lisp.catalog import builtin, special
from lisp.compiler.expander import Expander
from lisp.compiler.tree import Constant, Node
from lisp.values.data import NIL, Array, Cons, String, Symbol, T, Value, cons, intern, truth

_TYPE_NAMES = {Cons: "LIST", int: "FIXNUM", float: "FLONUM", String: "STRING", Array: "ARRAY"}
_SYNONYMS = {
    "CADR": ["SECOND"],
    "CADDR": ["THIRD"],
    "CADDDR": ["FOURTH"],
}


@special("QUOTE")
def _quote(expander: Expander, expression: Value) -> Node:
    """The S-expression itself, not its value. 'X is short for (QUOTE X).

    (QUOTE (A B)) ⇒ (A B)
    """
    return Constant(expression)


@builtin("CAR", "FIRST")
def _car(pair: Any) -> Any:
    """The first element of a list, or the a-part of a pair. That of NIL is NIL.

    (CAR '(A B C)) ⇒ A
    """
    return pair.car


@builtin("CDR", "REST")
def _cdr(pair: Any) -> Any:
    """A list without its first element, or the d-part of a pair. That of NIL is NIL.

    (CDR '(A B C)) ⇒ (B C)
    """
    return pair.cdr


def _enter_composition(letters: str) -> None:
    parts = ["car" if letter == "A" else "cdr" for letter in reversed(letters)]

    def select(pair: Any) -> Any:
        for part in parts:
            pair = getattr(pair, part)
        return pair

    name, sample = f"C{letters}R", "X"
    for letter in letters:
        sample = f"({sample} . O)" if letter == "A" else f"(O . {sample})"
    meaning = " of the ".join(f"C{letter}R" for letter in letters)
    select.__doc__ = f"The {meaning}.\n\n({name} '{sample}) ⇒ X"
    # A mistake is traced to its built-in by the code, so each needs a copy of its own.
    select.__code__ = select.__code__.replace(co_name=name)
    builtin(name, *_SYNONYMS.get(name, ()))(select)


for _length in (2, 3, 4):
    for _letters in product("AD", repeat=_length):
        _enter_composition("".join(_letters))


@builtin("CONS")
def _cons(first: Value, rest: Value) -> Value:
    """A new pair. If the second part is a list, this is that list with one more element in front.

    (CONS 'A '(B C)) ⇒ (A B C)
    """
    return cons(first, rest)


@builtin("ATOM")
def _atom(x: Value) -> Value:
    """Whether it is anything but a pair.

    (ATOM '(A . B)) ⇒ NIL
    """
    return NIL if type(x) is Cons else T


@builtin("EQ")
def _eq(x: Value, y: Value) -> Value:
    """Whether they are the same symbol, equal integers or the very same cell.

    (EQ 'A 'A) ⇒ T
    """
    return truth(are_eq(x, y))


@builtin("EQL")
def _eql(x: Value, y: Value) -> Value:
    """Whether they are EQ, or are equal floating-point numbers.

    (EQL 1.5 1.5) ⇒ T
    """
    return truth(are_eq(x, y) or (type(x) is type(y) is float and x == y))


@builtin("EQUAL")
def _equal(x: Value, y: Value) -> Value:
    """Whether they are the same S-expression. No float is EQUAL to an integer.

    (EQUAL '(A (B)) '(A (B))) ⇒ T
    """
    return T if are_equal(x, y) else NIL


@builtin("NULL", "NOT")
def _null(x: Value) -> Value:
    """Whether it is NIL, which is both the empty list and falsehood.

    (NULL '()) ⇒ T
    """
    return T if x is NIL else NIL


@builtin("PAIRP", "CONSP")
def _pairp(x: Value) -> Value:
    """Whether it is a pair.

    (PAIRP '(A)) ⇒ T
    """
    return truth(type(x) is Cons)


@builtin("LISTP")
def _listp(x: Value) -> Value:
    """Whether it is a pair or NIL.

    (LISTP NIL) ⇒ T
    """
    return truth(type(x) is Cons or x is NIL)


@builtin("SYMBOLP")
def _symbolp(x: Value) -> Value:
    """Whether it is an atom that is a name.

    (SYMBOLP 3) ⇒ NIL
    """
    return truth(isinstance(x, Symbol))


@builtin("NUMBERP")
def _numberp(x: Value) -> Value:
    """Whether it is a number.

    (NUMBERP 3.5) ⇒ T
    """
    return truth(type(x) is int or type(x) is float)


@builtin("TYPEP")
def _typep(x: Value) -> Value:
    """One of SYMBOL, LIST, FIXNUM, BIGNUM, FLONUM, STRING, ARRAY and RANDOM (for a closure).

    (TYPEP 3) ⇒ FIXNUM
    """
    if isinstance(x, Symbol):
        return intern("SYMBOL")
    is_big = type(x) is int and not -(2**35) <= x < 2**35
    return intern("BIGNUM" if is_big else _TYPE_NAMES.get(type(x), "RANDOM"))
