"""Every kind of value as text, in the language's own notation.

Each kind has a generator of the pieces that it is written as: text, and the values inside it. One
loop expands them, so depth costs no stack and a limit on the length is a limit on the work.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from formalgol.syntax.grouping import level, needs_parentheses
from formalgol.syntax.numerals import brief_text, constant_text, digit_count
from formalgol.syntax.operators import PREFIX, Level
from formalgol.values import formulae, lists, patterns, tables
from formalgol.values.formulae import Formula, Value, is_pattern, plain

ELLIPSIS = "…"
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"})


class _Inner(NamedTuple):
    """A value inside another. The names in `dotted` are to be written with a dot."""

    value: Value
    dotted: frozenset[str] = frozenset()


_Pieces = Iterator[str | _Inner]


def to_text(value: Value, limit: int | None = None) -> str:
    """The value in the language's notation, cut with "…" at about `limit` characters."""
    if isinstance(value, str):
        return value if limit is None or len(value) <= limit else value[:limit] + ELLIPSIS
    written: list[str] = []
    length = 0
    for text in _texts(value, limit):
        written.append(text)
        length += len(text)
        if limit is not None and length > limit:
            return "".join(written)[:limit] + ELLIPSIS
    return "".join(written)


def brief(value: Value) -> str:
    """The value, short enough for a message."""
    return _quoted(to_text(value, 60)) if isinstance(value, str) else to_text(value, 60)


def _texts(value: Value, limit: int | None) -> Iterator[str]:
    unfinished: list[tuple[_Pieces, frozenset[str]]] = [(iter([_Inner(value)]), frozenset())]
    while unfinished:
        pieces, dotted = unfinished[-1]
        piece = next(pieces, None)
        if piece is None:
            unfinished.pop()
        elif isinstance(piece, str):
            yield piece
        elif (text := _atom_text(plain(piece.value), dotted | piece.dotted, limit)) is not None:
            yield text
        elif limit is not None and len(unfinished) > 10 * limit:
            # A sum that leans to the left can be very deep before its first character.
            yield ELLIPSIS
        else:
            inner = _WRITERS[type(piece.value)](piece.value)
            unfinished.append((inner, piece.dotted or dotted))


def _atom_text(value: Value, dotted: frozenset[str], limit: int | None) -> str | None:
    match value:
        case formulae.Name(head=spelling):
            return "." + spelling if spelling in dotted else spelling
        case int() if limit is not None and digit_count(value) > 100 * limit:
            return f"({brief_text(value)})"
        case int() | float():
            return constant_text(value)
        case lists.Symbol():
            return value.spelling
        case str():
            return _quoted(value)
    return None


def _quoted(text: str) -> str:
    return f"'{text}'" if text.isalpha() else f'"{text.translate(_ESCAPES)}"'


def _separated(values: Iterable[Value]) -> _Pieces:
    for index, value in enumerate(values):
        if index:
            yield ", "
        yield _Inner(value)


def _enclosed(opening: str, values: Iterable[Value], closing: str) -> _Pieces:
    yield opening
    yield from _separated(values)
    yield closing


def _operand(node: Formula, index: int, dotted: frozenset[str] = frozenset()) -> _Pieces:
    inner = _Inner(node.operands[index], dotted)
    return iter(("(", inner, ")") if needs_parentheses(node, index) else (inner,))


def _applied(node: Formula, infix: str, prefix: str) -> _Pieces:
    if len(node.operands) == 2:
        yield from _operand(node, 0)
        yield infix
    else:
        yield prefix
    yield from _operand(node, len(node.operands) - 1)


def _operation(node: formulae.Operation) -> _Pieces:
    sign = node.head
    if len(node.operands) == 1 and sign not in PREFIX:
        return _enclosed(f"{sign}(", node.operands, ")")
    return _applied(node, sign if level(node) >= Level.PRODUCT else f" {sign} ", sign)


def _conditional(node: formulae.Conditional) -> _Pieces:
    for index, word in enumerate((".if ", " then ", " else ")):
        yield word
        yield from _operand(node, index)


def _array_formula(node: formulae.ArrayFormula) -> _Pieces:
    # With plain subscripts it is the name of an element, which needs no dot.
    dot = "" if all(type(subscript) is int for subscript in node.operands) else "."
    return _enclosed(f"{node.head}{dot}[", node.operands, "]")


def _assignment(node: formulae.Assignment) -> _Pieces:
    yield node.head
    if node.subscripts:
        yield from _enclosed("[", node.subscripts, "]")
    yield " .← "
    yield from _operand(node, len(node.subscripts))


def _extractor(node: patterns.Extractor) -> _Pieces:
    yield f"{node.head}:"
    yield from _operand(node, 0)


def _production(node: patterns.Production) -> _Pieces:
    yield from _operand(node, 0)
    yield f" {node.head} "
    yield from _operand(node, 1, dotted=extractor_names(node.pattern))


def extractor_names(pattern: Value) -> frozenset[str]:
    """The variables that a formula pattern assigns. Right of an arrow they are written `.A`."""
    names, seen, waiting = set(), set(), [pattern]
    while waiting:
        part = waiting.pop()
        if isinstance(part, Formula) and is_pattern(part) and part not in seen:
            seen.add(part)
            waiting.extend(part.operands)
            if isinstance(part, patterns.Extractor):
                names.add(part.head)
    return frozenset(names)


def _description(description: lists.Description) -> _Pieces:
    yield "/"
    for attribute, values in description:
        yield "["
        yield _Inner(attribute)
        yield from _enclosed(": " if values else ":", values, "]")


def _described(element: lists.Described) -> _Pieces:
    inner = _Inner(element.value)
    yield from (inner,) if level(element.value) is Level.PRIMARY else ("(", inner, ")")
    yield _Inner(element.description)


_WRITERS: dict[type, Callable[[Any], _Pieces]] = {
    formulae.Operation: _operation,
    formulae.Conditional: _conditional,
    formulae.ProcedureFormula: lambda node: _enclosed(f"{node.head}.(", node.operands, ")"),
    formulae.ArrayFormula: _array_formula,
    formulae.Assignment: _assignment,
    patterns.TypeWord: lambda node: iter([node.head]),
    patterns.OneOf: lambda node: iter([f"of({node.head})"]),
    patterns.Satisfying: lambda node: iter([f"of({node.head})"]),
    patterns.Extractor: _extractor,
    patterns.ClassOperation: lambda node: _applied(node, f" |{node.head}| ", f"|{node.head}| "),
    patterns.LateOperation: lambda node: _applied(node, f" |<{node.head}>| ", f"|<{node.head}>| "),
    patterns.Production: _production,
    lists.List: lambda elements: _enclosed("[", elements, "]"),
    tables.Table: lambda table: _enclosed("[", map(table.at, table.subscripts), "]"),
    lists.Description: _description,
    lists.Described: _described,
    lists.Operator: lambda operator: iter([operator.sign]),
    lists.Segment: lambda segment: iter(["$" if segment.count is None else f"${segment.count}"]),
    lists.ClassName: lambda name: iter([f"(|{name.symbol.spelling}|)"]),
}
