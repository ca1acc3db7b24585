"""Words of 36 bits."""

from lisp.builtins.checks import integer
from lisp.catalog import builtin
from lisp.errors import WrongType
from lisp.values.data import Value

_WIDTH = 36
_MASK = (1 << _WIDTH) - 1
_SIGN = 1 << (_WIDTH - 1)
_AND, _XOR, _OR = 1, 6, 7


def _signed(word: int) -> int:
    return ((word & _MASK) ^ _SIGN) - _SIGN


@builtin("BOOLE")
def _boole(code: Value, word: Value, *words: Value) -> Value:
    """The operation on bits whose truth table is the code: 1 is and, 7 is or, 6 is exclusive or.

    (BOOLE 1 4 6) ⇒ 4
    """
    if type(code) is not int or not 0 <= code <= 15:
        raise WrongType("a code from 0 to 15", code)
    x = integer(word)
    for each in words:
        y = integer(each)
        x = (
            (x & y if code & 1 else 0)
            | (~x & y if code & 2 else 0)
            | (x & ~y if code & 4 else 0)
            | (~x & ~y if code & 8 else 0)
        )
    return _signed(x)


@builtin("LOGAND")
def _logand(*words: Value) -> Value:
    """The bits that are in all the words.

    (LOGAND 12 10) ⇒ 8
    """
    return _boole(_AND, -1, *words)


@builtin("LOGOR", "LOGIOR")
def _logor(*words: Value) -> Value:
    """The bits that are in any of the words.

    (LOGOR 12 10) ⇒ 14
    """
    return _boole(_OR, 0, *words)


@builtin("LOGXOR")
def _logxor(*words: Value) -> Value:
    """The bits that are in an odd number of the words.

    (LOGXOR 12 10) ⇒ 6
    """
    return _boole(_XOR, 0, *words)


@builtin("LSH", "LEFTSHIFT")
def _lsh(word: Value, places: Value) -> Value:
    """The word shifted left, or right if the count is negative. Zeros fill the space.

    (LSH 3 2) ⇒ 12
    """
    bits, count = integer(word) & _MASK, integer(places)
    return _signed(bits << min(count, _WIDTH) if count >= 0 else bits >> min(-count, _WIDTH))


@builtin("ROT")
def _rot(word: Value, places: Value) -> Value:
    """The word rotated left, or right if the count is negative.

    (ROT 1 -1) ⇒ -34359738368
    """
    bits, count = integer(word) & _MASK, integer(places) % _WIDTH
    return _signed(bits << count | bits >> (_WIDTH - count))


@builtin("HAULONG")
def _haulong(n: Value) -> Value:
    """The number of bits in the magnitude of an integer.

    (HAULONG 12) ⇒ 4
    """
    return integer(n).bit_length()
