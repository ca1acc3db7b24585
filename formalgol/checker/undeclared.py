"""What to say about a name that has no declaration where it is used."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, TypeAlias

from formalgol.errors import AlgolError
from formalgol.syntax import tree
from formalgol.syntax.symbolic_tree import ParallelFor

_OUTPUT = "To write something, use print(…), or outinteger, outreal or outstring on channel 1."
_INPUT = "To read a number, use ininteger(0, n) or inreal(0, x)."

#: Names that other languages, or other ALGOL systems, declare for the programmer.
_FOREIGN_NAMES = {
    **dict.fromkeys(("write", "writeln", "println", "printf", "output", "outtext"), _OUTPUT),
    **dict.fromkeys(("read", "readln", "input", "scanf"), _INPUT),
    **dict.fromkeys(("break", "continue"), "To leave a loop or skip a round, go to a label."),
    "pi": "Declare it real and give it the value 4 × arctan(1).",
    "tan": "Write sin(x) / cos(x).",
    "atan": "The standard function is arctan.",
    "log": "The natural logarithm is ln.",
    "floor": "The standard function is entier.",
    "round": "Write entier(x + 0.5). Assignment to an integer variable rounds too.",
    "mod": "The remainder of a by b is a - a ÷ b × b.",
    "return": "A procedure gives its value by assigning it to its own name.",
}

Use: TypeAlias = Literal["variable", "procedure", "array", "label", "switch"]
_ADVICE: dict[Use, str] = {
    "variable": 'A variable needs a declaration, such as "real {0};", "form {0};" or '
    '"symbol {0};".',
    "procedure": 'A procedure needs a declaration with a body, such as "procedure {0}(x); …;".',
    "array": 'An array needs a declaration with its bounds, such as "real array {0}[1:10];".',
    "label": 'A label is declared by standing before a statement, as in "{0}: …".',
    "switch": 'A switch needs a declaration with its labels, such as "switch {0} := L, M;".',
}


class Undeclared(AlgolError):
    def __init__(self, name: tree.Name, use: Use, known: Iterable[str]) -> None:
        is_number = name.text.isdigit()
        complaint = (
            f"There is no label {name.text}" if is_number else f"{name.text} is not declared"
        )
        hint = None if is_number else _hint(name.text, known) or _ADVICE[use].format(name.text)
        super().__init__(f"{complaint} (Report 5).", name.place, hint=hint)
        self.name, self.use = name.text, use

    def add_offer(self, offer: str) -> None:
        """A library's procedure is the likeliest meaning of a call, but not of a variable."""
        if self.use == "procedure" and self.name.lower() not in _FOREIGN_NAMES:
            self.hint = offer
        elif self.use in ("procedure", "variable"):
            self.hint = f"{self.hint} {offer}"

    def explained(self, cell: tree.Cell) -> AlgolError:
        """The better message, if some other block has the name."""
        for name, is_label in _declared_within(cell.items):
            if name.text == self.name and is_label:
                return AlgolError(
                    f"The label {name.text} on line {name.place.line} is local to its own block, "
                    "and a jump cannot lead into a block (Report 4.3.4).",
                    self.place,
                )
            if name.text == self.name:
                self.hint = f"The {name.text} on line {name.place.line} is local to its own block."
        return self


def _hint(name: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches  # only a mistake pays for this import

    spellings = {each.lower(): each for each in known}
    close = get_close_matches(name.lower(), spellings, n=1, cutoff=0.75)
    if name.lower() in _FOREIGN_NAMES and name.lower() not in spellings:
        return _FOREIGN_NAMES[name.lower()]
    return f"Did you mean {spellings[close[0]]}?" if close else None


def _declared_within(nodes: Sequence[tree.Node]) -> Iterator[tuple[tree.Name, bool]]:
    """The names that these statements declare, at any depth, and whether each is a label."""
    pending = list(nodes)
    while pending:
        match pending.pop():
            case tree.Labelled(labels, statement):
                yield from ((label, True) for label in labels)
                pending.append(statement)
            case tree.VariableDeclaration(_, _, names) | tree.ArraySegment(names):
                yield from ((name, False) for name in names)
            case tree.ProcedureDeclaration(_, name, parameters, body):
                yield from ((each, False) for each in [name, *(p.name for p in parameters)])
                pending.append(body)
            case tree.ArrayDeclaration(_, _, parts) | tree.Compound(parts):
                pending += parts
            case tree.Block(declarations, statements):
                pending += [*declarations, *statements]
            case tree.For(body=body) | ParallelFor(body=body):
                pending.append(body)
            case tree.If(branches, otherwise):
                pending += [branch for _, branch in branches] + ([otherwise] if otherwise else [])
