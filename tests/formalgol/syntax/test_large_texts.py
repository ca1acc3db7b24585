"""Length costs the parser no depth, and depth has a limit."""

import sys

import pytest

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax import parse_cell
from formalgol.syntax.cursor import Cursor

# Each is (opening, middle, closing), to be nested by repeating the first and the last.
NESTS = [
    ("(", "1", ")"),
    ("f(", "1", ")"),
    ("a[", "1", "]"),
    ("[", "", "]"),
    ("<", "S", ">"),
    ("- ", "1", ""),
    ("A:", "any", ""),
    ("last of ", "S", ""),
    ("1 st of ", "S", ""),
    ("the A of ", "S", ""),
    ("eval ", "F", ""),
    ("eval (X) ", "2", " (1)"),
    ("F .← ", "1", ""),
    (".if F then 1 else ", "1", ""),
    ("if ", "b", " then b else b"),
    ("begin ", "", " end "),
    ("for i := 1 do ", "p", ""),
    ("begin procedure p; ", "", "; end "),
]


def nest(opening, middle, closing, depth):
    text = opening * depth + middle + closing * depth
    return text if opening.startswith(("begin", "for")) else f"x := {text}"


@pytest.mark.parametrize("parts", NESTS, ids=[parts[0] for parts in NESTS])
def test_the_limit_on_nesting(parts):
    assert parse_cell(nest(*parts, 20), nesting=20).items
    with pytest.raises(AlgolSyntaxError, match="more than 20 deep") as caught:
        parse_cell(nest(*parts, 22), nesting=20)
    assert caught.value.limit == "nesting"


def test_running_out_of_python_frames_is_our_mistake_too():
    depth = sys.getrecursionlimit()
    with pytest.raises(AlgolSyntaxError, match="nested too deeply"):
        parse_cell(nest("(", "1", ")", depth), nesting=depth)


def test_long_chains_are_not_nesting():
    assert parse_cell("1" + " + 1" * 3000, nesting=5).result
    [statement] = parse_cell("if b then x := 1 else " * 2000 + "p", nesting=5).items
    assert len(statement.branches) == 2000
    result = parse_cell("if b then 1 else " * 2000 + "0", nesting=5).result
    assert len(result.expression.branches) == 2000
    [labelled] = parse_cell("".join(f"{n}: " for n in range(500)), nesting=5).items
    assert len(labelled.labels) == 500


@pytest.mark.parametrize("parts", NESTS, ids=[parts[0] for parts in NESTS])
def test_twice_the_depth_is_twice_the_looking(parts, monkeypatch):
    looks = []
    peek = Cursor.peek
    monkeypatch.setattr(Cursor, "peek", lambda *arguments: looks.append(1) or peek(*arguments))
    parse_cell(nest(*parts, 15))
    shallow = len(looks)
    parse_cell(nest(*parts, 30))
    assert len(looks) - shallow <= 2.2 * shallow
