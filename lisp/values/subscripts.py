"""Finds an array's elements by their subscripts."""

from collections.abc import Sequence

from lisp.errors import Mistake
from lisp.values.data import NIL, Array, Function, Value


def offset(array: Array, subscripts: Sequence[Value]) -> int:
    """Where an element lies among the items of the array."""
    name = array if array.name is NIL else array.name
    if len(subscripts) != len(array.dimensions):
        wording = "The array {0:name} needs a subscript for each of its dimensions: {1}, not {2}."
        raise Mistake(wording, name, len(array.dimensions), len(subscripts))
    result = 0
    for subscript, size in zip(subscripts, array.dimensions, strict=True):
        if type(subscript) is not int or not 0 <= subscript < size:
            wording = "A subscript of the array {0:name} is {1}, not an integer from 0 to {2}."
            raise Mistake(wording, name, subscript, size - 1)
        result = result * size + subscript
    return result


def accessor(array: Array) -> Function:
    """The array as a function of its subscripts."""
    return lambda *subscripts: array.items[offset(array, subscripts)]
