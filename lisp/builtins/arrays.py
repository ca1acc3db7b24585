"""Arrays."""

import math

from lisp.builtins.checks import natural, symbol
from lisp.catalog import builtin, special
from lisp.compiler.expander import Expander
from lisp.compiler.tree import Call, Constant, Node
from lisp.errors import WrongType
from lisp.limits import too_large
from lisp.runtime.machine import Machine
from lisp.values.data import NIL, Array, Symbol, T, Value, elements, intern, make_list
from lisp.values.environment import ARRAY
from lisp.values.subscripts import offset

_FIRST_VALUES: dict[Value, Value] = {T: NIL, NIL: NIL, intern("FIXNUM"): 0, intern("FLONUM"): 0.0}


def array_named(machine: Machine, value: Value) -> Array | None:
    """The value if it is an array, or the array that it names."""
    if isinstance(value, Symbol) and value in machine.environment.definitions:
        value = machine.environment.definitions[value].value
    return value if isinstance(value, Array) else None


def _array(machine: Machine, value: Value) -> Array:
    if array := array_named(machine, value):
        return array
    raise WrongType("an array", value)


@special("ARRAY")
def _array_form(expander: Expander, name: Value, kind: Value, size: Value, *sizes: Value) -> Node:
    """Makes an array of kind T, FIXNUM or FLONUM, used as a function of subscripts from 0.

    (ARRAY GRID FIXNUM 2 3) (GRID 1 2) ⇒ 0
    """
    arguments = [Constant(name), Constant(kind), *expander.terms([size, *sizes])]
    if name is NIL:
        return Call(_make_array, arguments)  # with no name, it defines nothing
    return expander.builtin_call("*ARRAY", *arguments)


@builtin("*ARRAY", is_open=True)
def _make_array(machine: Machine, name: Value, kind: Value, size: Value, *sizes: Value) -> Value:
    """Like ARRAY, but evaluates all its arguments. If the name is NIL, the value is the array.

    (*ARRAY NIL T 3) ⇒ #<ARRAY T 3>
    """
    if kind not in _FIRST_VALUES:
        raise WrongType("the kind T, FIXNUM or FLONUM after the name", kind)
    dimensions = tuple(map(natural, (size, *sizes)))
    if max(math.prod(dimensions), *dimensions) > machine.limits.elements:
        raise too_large("an array", "elements", machine.limits)
    items = [_FIRST_VALUES[kind]] * math.prod(dimensions)
    array = Array(symbol(name), symbol(kind), dimensions, items)
    return array if name is NIL else machine.define(name, ARRAY, array)


@special("ARRAYCALL")
def _arraycall(expander: Expander, _kind: Value, array: Value, *subscripts: Value) -> Node:
    """An element of an array that is given as a value.

    (ARRAYCALL FLONUM (ARRAY NIL FLONUM 3) 0) ⇒ 0.0
    """
    return expander.builtin_call("AREF", *expander.terms([array, *subscripts]))


@builtin("AREF")
def _aref(machine: Machine, array: Value, *subscripts: Value) -> Value:
    """Like ARRAYCALL, without the kind.

    (AREF (ARRAY NIL FIXNUM 3) 0) ⇒ 0
    """
    found = _array(machine, array)
    return found.items[offset(found, subscripts)]


@builtin("ASET")
def _aset(machine: Machine, value: Value, array: Value, *subscripts: Value) -> Value:
    """Stores a value in an element of an array.

    (ARRAY ROW T 2) (ASET 'X 'ROW 1) (ROW 1) ⇒ X
    """
    found = _array(machine, array)
    found.items[offset(found, subscripts)] = value
    return value


@builtin("ARRAYDIMS")
def _arraydims(machine: Machine, array: Value) -> Value:
    """A list of the kind of an array and its sizes.

    (ARRAY GRID T 2 3) (ARRAYDIMS 'GRID) ⇒ (T 2 3)
    """
    found = _array(machine, array)
    return make_list([found.kind, *found.dimensions])


@builtin("FILLARRAY")
def _fillarray(machine: Machine, array: Value, source: Value) -> Value:
    """Fills an array from another, or from a list, whose last element is repeated if need be.

    (ARRAY ROW T 3) (LISTARRAY (FILLARRAY 'ROW '(A B))) ⇒ (A B B)
    """
    items, other = _array(machine, array).items, array_named(machine, source)
    values = other.items if other else elements(source)
    if not other:
        values += values[-1:] * (len(items) - len(values))
    items[: len(values)] = values[: len(items)]
    return array


@builtin("LISTARRAY")
def _listarray(machine: Machine, array: Value, count: Value | None = None) -> Value:
    """A list of the elements of an array, row by row, or of the first so many.

    (ARRAY ROW FIXNUM 2) (LISTARRAY 'ROW) ⇒ (0 0)
    """
    return make_list(_array(machine, array).items[: None if count is None else natural(count)])
