"""The top of a value's tree, grown level by level until it is as large as a picture can be."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal, TypeAlias

from formalgol.syntax.printer import extractor_names
from formalgol.values import formulae, lists, patterns
from formalisp.views.lettering import ELLIPSIS, printable, shortened
from formalisp.views.printing import element_text, is_algol, text_of
from lisp.values.data import NIL, Cons, Symbol

MOST_NODES, MOST_BRANCHES, DEEPEST = 200, 30, 24
_LONGEST_LABEL = 24
_LABELS: dict[type, str] = {
    formulae.Conditional: ".if",
    formulae.ProcedureFormula: "{}.( )",
    formulae.ArrayFormula: "{}.[ ]",
    formulae.Assignment: "{} .←",
    patterns.Extractor: "{}:",
    patterns.ClassOperation: "|{}|",
    patterns.LateOperation: "|<{}>|",
}
#: A node's label and its branches, of which there is at most one too many. A leaf has None.
_Split: TypeAlias = tuple[str, Sequence[object] | None]


@dataclass(eq=False)
class Node:
    label: str = ELLIPSIS
    kind: Literal["operator", "leaf", "cut"] = "cut"
    children: list[Node] = field(default_factory=list)


def grow(value: object) -> tuple[Node, bool]:
    """The tree, and whether any of it is cut off."""
    root, count, is_cut = Node(), 1, False
    waiting = deque([(root, value, 0, frozenset[str]())])
    while waiting:
        node, part, depth, dotted = waiting.popleft()
        label, branches = _split_algol(part, dotted) if is_algol(value) else _split_lisp(part)
        if branches and (count >= MOST_NODES or depth >= DEEPEST):
            is_cut = True
            continue
        node.label = printable(shortened(label, _LONGEST_LABEL))
        node.kind = "leaf" if branches is None else "operator"
        node.children = [Node() for _ in branches or ()]
        count += len(node.children)
        is_cut |= len(node.children) > MOST_BRANCHES
        for index, branch in enumerate(islice(branches or (), MOST_BRANCHES)):
            if isinstance(part, patterns.Production) and index == 1:
                dotted = extractor_names(part.pattern)
            waiting.append((node.children[index], branch, depth + 1, dotted))
    return root, is_cut


def _split_algol(value: object, dotted: frozenset[str]) -> _Split:
    match value:
        case formulae.Name(head=head) if head in dotted:
            return f".{head}", None
        case formulae.Formula(head=head, operands=operands) if operands:
            return _LABELS.get(type(value), "{}").format(head), operands[: MOST_BRANCHES + 1]
        case lists.List():
            return "[ ]", list(islice(value, MOST_BRANCHES + 1))
        case lists.Described():
            return text_of(value.description, _LONGEST_LABEL), [value.value]
    return element_text(value, _LONGEST_LABEL), None


def _split_lisp(value: object) -> _Split:
    """A list that starts with a name hangs from that name. Any other hangs from "( )"."""
    if not isinstance(value, Cons):
        return text_of(value, _LONGEST_LABEL), None
    elements: list[object] = []
    rest: object = value
    while isinstance(rest, Cons) and len(elements) <= MOST_BRANCHES + 1:
        elements.append(rest.car)
        rest = rest.cdr
    if rest is not NIL and not isinstance(rest, Cons):
        return "•", [value.car, value.cdr]
    if isinstance(value.car, Symbol) and value.car is not NIL:
        return text_of(value.car, _LONGEST_LABEL), elements[1:]
    return "( )", elements[: MOST_BRANCHES + 1]
