"""A list pattern takes what the like regular expression does."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from formalgol.patterns.predicates import is_instance
from formalgol.runtime.formulae.building import extractor
from formalgol.values.lists import List, Segment, Symbol

ITEMS = {
    "a": (Symbol("a"), "a"),
    "b": (Symbol("b"), "b"),
    "$": (Segment(None), ".*?"),
    "$0": (Segment(0), ""),
    "$2": (Segment(2), ".."),
}


def regular_expression(written):
    pieces, named = [], set()
    for name, item in written:
        piece = ITEMS[item][1]
        if name in named:
            # The item must take the same again, and that must suit the item too.
            piece = f"(?=(?P={name})(?P<rest{len(pieces)}>.*)$){piece}(?=(?P=rest{len(pieces)})$)"
        elif name:
            piece = f"(?P<{name}>{piece})"
            named.add(name)
        pieces.append(piece)
    return "".join(pieces)


@settings(max_examples=500)
@given(
    st.text("ab", max_size=7),
    st.lists(
        st.tuples(st.just(""), st.sampled_from(["a", "b", "$", "$", "$2"]))
        | st.tuples(st.sampled_from("TU"), st.sampled_from(["$", "$", "$0", "$2"])),
        max_size=5,
    ),
)
def test_against_regular_expressions(word, written):
    variables = {name: Symbol(name) for name, _ in written if name}
    pattern = List(
        extractor(variables[name], ITEMS[item][0]) if name else ITEMS[item][0]
        for name, item in written
    )
    expected = re.fullmatch(regular_expression(written), word)
    assert is_instance(List(map(Symbol, word)), pattern) == bool(expected)
    for name, variable in variables.items():
        if expected:
            assert "".join(letter.spelling for letter in variable.value) == expected[name]
        else:
            assert variable.value is variable


def test_many_dollars_do_not_multiply_the_work():
    a, b, dollar = Symbol("a"), Symbol("b"), Segment(None)
    assert not is_instance(List([a] * 500), List([dollar, a] * 20 + [dollar, b]))
