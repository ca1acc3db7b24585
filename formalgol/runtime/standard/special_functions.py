"""The special functions of Formula Algol (paper 6), and its standard symbols."""

import itertools

from formalgol.runtime.core.actuals import Actual
from formalgol.runtime.formulae.derivative import derivative
from formalgol.runtime.formulae.substitution import replace_as_written
from formalgol.runtime.lists.building import is_empty, length
from formalgol.runtime.lists.descriptions import (
    COMM,
    INDEX,
    OPERATOR,
    erase_description,
    owner_meant,
)
from formalgol.runtime.lists.symbols import cells, create
from formalgol.runtime.references import place_for
from formalgol.runtime.standard.environment import Standard, standard
from formalgol.values.lists import NIL, Symbol
from formalgol.values.marks import clear, is_marked, mark


def _erase_description(actual: Actual) -> None:
    erase_description(owner_meant(place_for("", actual)))


def _standard_symbol(symbol: Symbol, description: str, example: str) -> Standard:
    return standard(f"symbol {symbol.spelling}", lambda: symbol, description, example)


_ON_FORMULAE = (
    standard(
        "form Derv(form F, form X)",
        derivative,
        "The derivative of F with respect to the name X, simplified as by eval.",
        "form X; Derv(X↑3, X)",
    ),
    standard(
        "form Replace(form F)",
        replace_as_written,
        "F with each variable's present value in place of its name, simplified as by eval.",
        "form F, X; F ← X + 1; X ← 2; Replace(F)",
    ),
    standard("form Mark(form F)", mark, "F with a mark on it.", "form X; Test(Mark(X))"),
    standard("Boolean Test(form F)", is_marked, "Whether F is marked.", "form X; Test(X)"),
    standard("form Clear(form F)", clear, "F without its mark.", "form X; Test(Clear(Mark(X)))"),
)

_ON_LISTS = (
    standard("Boolean Empty(symbol L)", is_empty, "Whether L is [] or nil.", "Empty([])"),
    standard(
        "integer Length(symbol L)",
        length,
        "The number of elements at the top level of the list L, or of characters in a string.",
        "Length([1, [2, 3]])",
    ),
    standard(
        "Eradl(variable S)",
        _erase_description,
        "Erases the description list of S.",
        "symbol S, color; S ← /[color: 1]; Eradl(S); color(S)",
    ),
    standard(
        "integer Cells",
        cells,
        "About how many more nodes of formulae would fit in the free memory.",
        "Cells > 0",
    ),
    _standard_symbol(
        NIL, "The value of a symbol variable with no contents.", "3 rd of [1, 2] == nil"
    ),
)

_ATTRIBUTES = {
    OPERATOR: "The attribute that lists the operators of an operator class.",
    COMM: "The attribute that says which operators of a class commute.",
    INDEX: "The attribute that names the variable to which a class or a schema reports.",
}
_CLASS_EXAMPLE = "symbol R; integer J; R ← /[operator: +, -][comm: true, false][index: J]"


def special_functions() -> list[Standard]:
    """For one interpreter, which numbers the symbols that it creates."""
    serial_numbers = itertools.count(1)
    creating = standard(
        "symbol Create(integer N)",
        lambda count: create(count, serial_numbers),
        "A list of N new symbols.",
        "Create(2)",
    )
    attributes = [
        _standard_symbol(Symbol(word), description, _CLASS_EXAMPLE)
        for word, description in _ATTRIBUTES.items()
    ]
    return [*_ON_FORMULAE, *_ON_LISTS, creating, *attributes]
