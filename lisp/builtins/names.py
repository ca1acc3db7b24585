"""Print names and strings."""

import sys
from collections.abc import Iterable

from lisp.builtins.checks import integer, natural, symbol
from lisp.catalog import builtin
from lisp.errors import LispSyntaxError, Mistake, WrongType
from lisp.limits import too_large
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.syntax.internal.reader import read_term
from lisp.syntax.numerals import integer_text
from lisp.syntax.source import Source
from lisp.values.data import (
    NIL,
    Cons,
    String,
    Symbol,
    Value,
    elements,
    enter,
    intern,
    make_list,
    truth,
)

_SURROGATES = range(0xD800, 0xE000)


def text_of(machine: Machine, value: Value, *, readably: bool) -> str:
    """A value as PRIN1 or PRINC would print it."""
    text = to_text(value, machine.limits.elements, readably=readably)
    if len(text) > machine.limits.elements:
        raise too_large("a text", "elements", machine.limits)
    return text


def character(value: Value) -> str:
    """A character is given by its code, or as the start of a symbol or a string."""
    if type(value) is int and 0 <= value <= sys.maxunicode and value not in _SURROGATES:
        return chr(value)
    if isinstance(value, Symbol | String) and (name := _print_name(value)):
        return name[0]
    raise WrongType("a character or its code", value)


def _print_name(atom: Value) -> str:
    if type(atom) is Cons:
        raise WrongType("an atom", atom)
    return atom.name if isinstance(atom, Symbol) else to_text(atom, readably=False)


def _joined(characters: Value) -> str:
    return "".join(map(character, elements(characters)))


def _symbols(text: Iterable[str]) -> Value:
    return make_list(map(intern, text))


@builtin("EXPLODE")
def _explode(machine: Machine, x: Value) -> Value:
    """A list of the characters that PRIN1 would print, as symbols.

    (EXPLODE 'CAT) ⇒ (C A T)
    """
    return _symbols(text_of(machine, x, readably=True))


@builtin("EXPLODEC")
def _explodec(machine: Machine, x: Value) -> Value:
    """A list of the characters that PRINC would print, as symbols.

    (EXPLODEC "HI") ⇒ (H I)
    """
    return _symbols(text_of(machine, x, readably=False))


@builtin("EXPLODEN")
def _exploden(machine: Machine, x: Value) -> Value:
    """A list of the codes of the characters that PRINC would print.

    (EXPLODEN 'AB) ⇒ (65 66)
    """
    return make_list(map(ord, text_of(machine, x, readably=False)))


@builtin("FLATSIZE")
def _flatsize(machine: Machine, x: Value) -> Value:
    """The number of characters that PRIN1 would print.

    (FLATSIZE '(A B)) ⇒ 5
    """
    return len(text_of(machine, x, readably=True))


@builtin("FLATC")
def _flatc(machine: Machine, x: Value) -> Value:
    """The number of characters that PRINC would print.

    (FLATC "HI") ⇒ 2
    """
    return len(text_of(machine, x, readably=False))


@builtin("IMPLODE")
def _implode(characters: Value) -> Value:
    """The symbol that is spelt by a list of characters or their codes.

    (IMPLODE '(C A T)) ⇒ CAT
    """
    return intern(_joined(characters))


@builtin("MAKNAM")
def _maknam(characters: Value) -> Value:
    """Like IMPLODE, but the symbol is new and is EQ to no other.

    (EQ (MAKNAM '(C A T)) 'CAT) ⇒ NIL
    """
    return Symbol(_joined(characters))


@builtin("READLIST")
def _readlist(machine: Machine, characters: Value) -> Value:
    """The S-expression that READ would make of a list of characters.

    (READLIST (EXPLODE '(A 12))) ⇒ (A 12)
    """
    try:
        return read_term(Source(_joined(characters) + " "), 0, machine.limits).form
    except LispSyntaxError as error:
        raise Mistake("{who} cannot read {0}. {1}", characters, error.message) from None


@builtin("ASCII")
def _ascii(code: Value) -> Value:
    """The symbol whose name is the character with this code.

    (ASCII 65) ⇒ A
    """
    return intern(character(integer(code)))


@builtin("GETCHAR")
def _getchar(atom: Value, position: Value) -> Value:
    """The character at a position of a name, counting from 1, or NIL if there is none.

    (GETCHAR 'CAT 2) ⇒ A
    """
    name, index = _print_name(atom), integer(position) - 1
    return intern(name[index]) if 0 <= index < len(name) else NIL


@builtin("GETCHARN")
def _getcharn(atom: Value, position: Value) -> Value:
    """The code of the character at a position of a name, or 0 if there is none.

    (GETCHARN 'CAT 2) ⇒ 65
    """
    name, index = _print_name(atom), integer(position) - 1
    return ord(name[index]) if 0 <= index < len(name) else 0


@builtin("GENSYM")
def _gensym(machine: Machine, start: Value | None = None) -> Value:
    """A new symbol that is EQ to no other. A symbol sets their first letter, a number their count.

    (GENSYM) ⇒ G0001
    """
    machine.gensym_count += 1
    if type(start) is int:
        machine.gensym_count = natural(start)
    elif start is not None:
        machine.gensym_prefix = character(start)
    return Symbol(machine.gensym_prefix + integer_text(machine.gensym_count, None).zfill(4))


@builtin("INTERN")
def _intern(name: Value) -> Value:
    """The symbol that READ would give for this name.

    (EQ (INTERN (MAKNAM '(A))) 'A) ⇒ T
    """
    return intern(name.text) if isinstance(name, String) else enter(symbol(name))


@builtin("ALPHALESSP")
def _alphalessp(one: Value, other: Value) -> Value:
    """Whether the first name comes before the second, in the order of the characters' codes.

    (ALPHALESSP 'APPLE 'PEAR) ⇒ T
    """
    return truth(_print_name(one) < _print_name(other))


@builtin("SAMEPNAMEP")
def _samepnamep(one: Value, other: Value) -> Value:
    """Whether two atoms are spelt alike.

    (SAMEPNAMEP 'CAT "CAT") ⇒ T
    """
    return truth(_print_name(one) == _print_name(other))


@builtin("STRINGP")
def _stringp(x: Value) -> Value:
    """Whether it is a string.

    (STRINGP "text") ⇒ T
    """
    return truth(type(x) is String)


@builtin("STRING-APPEND", "STRING")
def _string_append(machine: Machine, *atoms: Value) -> Value:
    """One string made of the names of the atoms.

    (STRING-APPEND "No. " 7) ⇒ "No. 7"
    """
    names = list(map(_print_name, atoms))
    if sum(map(len, names)) > machine.limits.elements:
        raise too_large("a text", "elements", machine.limits)
    return String("".join(names))


@builtin("STRING-LENGTH")
def _string_length(atom: Value) -> Value:
    """The number of characters in a string or a name.

    (STRING-LENGTH "text") ⇒ 4
    """
    return len(_print_name(atom))


@builtin("SUBSTRING")
def _substring(atom: Value, start: Value, end: Value | None = None) -> Value:
    """The characters from start up to but not including end, counting from 0.

    (SUBSTRING "integer" 2 5) ⇒ "teg"
    """
    return String(_print_name(atom)[natural(start) : None if end is None else natural(end)])
