"""Storing into places."""

from collections.abc import Callable
from typing import NamedTuple

from lisp.builtins import variables
from lisp.builtins.properties import getting, putting
from lisp.catalog import is_selector, special
from lisp.compiler import primitives
from lisp.compiler.expander import Expander, TooDeep
from lisp.compiler.tree import Call, Constant, Node, Primitive, Progn, progn
from lisp.errors import Mistake
from lisp.values.data import Cons, Symbol, Value
from lisp.values.environment import ARRAY, MACRO


class _Place(NamedTuple):
    """Somewhere that holds a value. The terms that pick it out have been evaluated, once."""

    value: Node
    store: Callable[[Node], Node]


@special("SETF")
def _setf(expander: Expander, *places_and_terms: Value) -> Node:
    """Stores a value in a variable, a C…R, an NTH, a GET, an array's element or a macro for one.

    (SETQ U (LIST 'A 'B)) (SETF (CADR U) 'X) U ⇒ (A X)
    """
    stores = []
    for target, term in variables.in_pairs(places_and_terms):
        outer, place = expander.scope, _place(expander, target)
        stores.append(expander.close(outer, place.store(expander.term(term))))
    return progn(stores)


@special("STORE")
def _store(expander: Expander, element: Value, term: Value) -> Node:
    """Stores a value in an element of an array. The value is evaluated before the subscripts.

    (ARRAY ROW T 3) (STORE (ROW 0) 'X) (ROW 0) ⇒ X
    """
    outer = expander.scope
    value = expander.hold(expander.term(term))
    return expander.close(outer, _place(expander, element).store(value))


@special("PUSH")
def _push(expander: Expander, term: Value, place: Value) -> Node:
    """Puts a value on the front of the list that a place holds.

    (SETQ U '(B)) (PUSH 'A U) ⇒ (A B)
    """
    outer = expander.scope
    item, stack = expander.hold(expander.term(term)), _place(expander, place)
    return expander.close(outer, stack.store(Primitive("CONS", [item, stack.value])))


@special("POP")
def _pop(expander: Expander, place: Value, into: Value | None = None) -> Node:
    """Takes the first element off the list that a place holds, and may store it in another.

    (SETQ U '(A B)) (LIST (POP U) U) ⇒ (A (B))
    """
    outer, stack = expander.scope, _place(expander, place)
    items = expander.hold(stack.value)
    item = expander.hold(Primitive("CAR", [items]))
    result = item if into is None else _place(expander, into).store(item)
    return expander.close(outer, Progn([stack.store(Primitive("CDR", [items]))], result))


@special("INCF")
def _incf(expander: Expander, place: Value, amount: Value = 1) -> Node:
    """Adds to the number that a place holds.

    (SETQ N 5) (INCF N) ⇒ 6
    """
    return _update(expander, place, "PLUS", amount)


@special("DECF")
def _decf(expander: Expander, place: Value, amount: Value = 1) -> Node:
    """Subtracts from the number that a place holds.

    (SETQ N 5) (DECF N 2) ⇒ 3
    """
    return _update(expander, place, "DIFFERENCE", amount)


def _update(expander: Expander, target: Value, operator: str, amount: Value) -> Node:
    outer, place = expander.scope, _place(expander, target)
    changed = Primitive(operator, [place.value, expander.term(amount)])
    return expander.close(outer, place.store(changed))


def _place(expander: Expander, target: Value) -> _Place:
    """This opens scopes, which the caller must close."""
    form = _without_macros(expander, target)
    if type(form) is not Cons:
        return _Place(expander.term(form), lambda value: expander.assign(form, value))
    head, *operands = expander.parts(form, "a place")
    definition = expander.definition(head)
    if isinstance(head, Symbol) and definition and definition.kind is ARRAY:
        subscripts = _held(expander, operands)
        return _element(expander, [expander.named_array(head), *subscripts])
    entry = expander.environment.builtins.get(head) if isinstance(head, Symbol) else None
    name = entry.name if entry else None
    if name == "ARRAYCALL":
        name, operands = "AREF", operands[1:]
    if name and (place := _builtin_place(expander, name, _held(expander, operands))):
        return place
    hint = "A place is a variable, a C…R, an NTH, a GET, or an element of an array that exists."
    raise Mistake("{who} cannot store into {0}.", target, hint=hint)


def _without_macros(expander: Expander, form: Value) -> Value:
    for _ in range(expander.host.limits.nesting):
        if type(form) is not Cons or not isinstance(head := form.car, Symbol):
            return form
        definition = expander.definition(head)
        if not definition or definition.kind is not MACRO:
            return form
        expansion = expander.expand_once(head, definition.value, form)
        if expansion is None:
            return form
        form = expansion
    raise TooDeep


def _held(expander: Expander, operands: list[Value]) -> list[Node]:
    nodes = (expander.term(operand) for operand in operands)
    return [node if isinstance(node, Constant) else expander.hold(node) for node in nodes]


def _builtin_place(expander: Expander, name: str, arguments: list[Node]) -> _Place | None:
    match name, arguments:
        case _, [whole] if is_selector(name):
            cell = expander.hold(Primitive(f"C{name[2:]}", [whole])) if len(name) > 3 else whole
            return _part(expander, cell, name[1])
        case "NTH", [_, _]:
            return _part(expander, expander.hold(expander.builtin_call("NTHCDR", *arguments)), "A")
        case "GET", [owner, indicator]:
            value = getting(expander, owner, indicator)
            return _Place(value, lambda new: putting(expander, owner, new, indicator))
        case "AREF" | "FUNCALL", [_, _, *_]:
            return _element(expander, arguments)
        case "SYMEVAL" | "PLIST", [owner]:
            setter = "SET" if name == "SYMEVAL" else "SETPLIST"
            value = expander.builtin_call(name, owner)
            return _Place(value, lambda new: expander.builtin_call(setter, owner, new))
        case "ARG", [position]:
            where = [variables.lexpr_arguments(expander), position]
            value = Call(variables.argument, where)
            return _Place(value, lambda new: Call(variables.set_argument, [*where, new]))
    return None


def _part(expander: Expander, cell: Node, letter: str) -> _Place:
    def store(value: Node) -> Node:
        outer, held = expander.scope, expander.hold(value)
        return expander.close(outer, Progn([Primitive(f"RPLAC{letter}", [cell, held])], held))

    return _Place(Primitive(f"C{letter}R", [cell]), store)


def _element(expander: Expander, arguments: list[Node]) -> _Place:
    """The arguments are an array and its subscripts."""

    def store(value: Node) -> Node:
        if primitives.has_template("store", len(arguments) + 1):
            return Primitive("store", [*arguments, value])
        return expander.builtin_call("ASET", value, *arguments)

    return _Place(expander.builtin_call("AREF", *arguments), store)
